#include "station/controllers/controller.h"

#include "station/controllers/nt7108/program.h"
#include "station/controllers/rw1062/program.h"
#include "station/controllers/ssd1963/program.h"

const LcmController *const lcm_controllers[] = {&lcm_nt7108_controller, &lcm_ssd1963_controller,
                                                &lcm_rw1062_controller, NULL};

const LcmController *lcm_controller_read(LcmKeys *keys)
{
    const char *names[G_N_ELEMENTS(lcm_controllers)] = {NULL};

    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        names[i] = lcm_controllers[i]->name;
    return lcm_controllers[lcm_keys_get_choice(keys, "module", "controller", names)];
}
