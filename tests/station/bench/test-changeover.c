#include "station/bench/changeover.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

static const char *const parts[] = {"RG12864B-BIW-V", "RFC570B-EIW-DAN", "RX2402A-FHW"};

/* What each probe meets, 250 ms apart: M for a module, and a dash for none. */
static const struct {
    const char *probes;
    LcmOccupancy socket;
} stories[] = {
    {"MMM", LCM_SOCKET_OLD},
    {"M---MMM", LCM_SOCKET_OLD},
    {"----M----MM", LCM_SOCKET_OLD},
    {"M-----", LCM_SOCKET_EMPTY},
    {"-----M-M", LCM_SOCKET_EMPTY},
    {"-----MM", LCM_SOCKET_FILLED},
    {"-----MM-----", LCM_SOCKET_EMPTY},
};

START_TEST(a_short_gap_is_no_change_and_the_pins_stay_released)
{
    g_auto(SimRig) top = sim_rig_make(parts[_i], NULL, "");

    for (size_t i = 0; i < G_N_ELEMENTS(stories); i++) {
        LcmChangeover changeover = {.socket = LCM_SOCKET_OLD};

        for (const char *probe = stories[i].probes; *probe != '\0'; probe++) {
            const char *const faults[] = {*probe == 'M' ? NULL : "empty", NULL};

            ck_assert(lcm_rig_change_simulated_module(top.rig, faults, NULL));
            ck_assert(lcm_changeover_poll(&changeover, top.rig,
                                          (probe - stories[i].probes) * 250000, NULL));
            ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).driven_pins, 0);
        }
        ck_assert_msg(changeover.socket == stories[i].socket, "after %s", stories[i].probes);
    }
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_short_gap_is_no_change_and_the_pins_stay_released, 0,
                        G_N_ELEMENTS(parts));
}
