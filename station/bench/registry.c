#include "station/bench/registry.h"

/* A row for each folder of station/controllers. The first is the self-test's default. */
#define REGISTRY(ROW)                                                                              \
    ROW(lcm_nt7108_controller)                                                                     \
    ROW(lcm_ssd1963_controller)                                                                    \
    ROW(lcm_rw1062_controller)

#define DECLARE(controller) extern const LcmController controller;
#define LIST(controller) &(controller),

REGISTRY(DECLARE)
const LcmController *const lcm_controllers[] = {REGISTRY(LIST) NULL};

static const LcmController *read_controller(LcmKeys *keys, const char *group)
{
    const char *names[G_N_ELEMENTS(lcm_controllers)] = {NULL};

    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        names[i] = lcm_controllers[i]->traits.name;
    return lcm_controllers[lcm_keys_get_choice(keys, group, "controller", names)];
}

const LcmControllerTraits *lcm_controller_read(LcmKeys *keys)
{
    return &read_controller(keys, "module")->traits;
}

const LcmController *lcm_registry_get_controller(const LcmProfile *profile)
{
    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        if (&lcm_controllers[i]->traits == profile->controller)
            return lcm_controllers[i];
    g_assert_not_reached();
}

LcmWiring *lcm_registry_load_wiring(const char *name_or_path, GError **error)
{
    LcmKeys *keys = lcm_catalog_open(&lcm_wiring_catalog, name_or_path, error);

    if (keys == NULL)
        return NULL;

    const LcmController *controller = read_controller(keys, "fixture");
    return lcm_wiring_new(keys, controller->traits.name, &controller->pinout, error);
}
