/* What every row of the station's registry, and of the simulator's, has to keep to. */
#include "fixtures/sim/registry.h"
#include "station/bench/registry.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

static int count_controllers(void)
{
    int n_controllers = 0;

    while (lcm_controllers[n_controllers] != NULL)
        n_controllers++;
    return n_controllers;
}

/* A built-in module that has it. The caller frees the name. */
static char *find_part(const LcmController *controller)
{
    g_auto(GStrv) parts = lcm_catalog_list(&lcm_profile_catalog);

    for (size_t i = 0; parts[i] != NULL; i++) {
        g_auto(SimRig) top = sim_rig_make(parts[i], NULL, "");
        if (g_str_equal(top.rig->wiring->controller, controller->traits.name))
            return g_strdup(parts[i]);
    }
    ck_abort_msg("no built-in module has the %s", controller->traits.name);
    return NULL;
}

START_TEST(both_registries_list_the_same_controllers_once)
{
    const int n_controllers = count_controllers();

    ck_assert_int_ge(n_controllers, 3);
    for (int i = 0; i < n_controllers; i++) {
        ck_assert_msg(lcm_sim_find_model(lcm_controllers[i]->traits.name) != NULL,
                      "no model of the %s", lcm_controllers[i]->traits.name);
        for (int j = 0; j < i; j++)
            ck_assert_str_ne(lcm_controllers[i]->traits.name, lcm_controllers[j]->traits.name);
    }
    ck_assert_ptr_null(lcm_sim_models[n_controllers]);
}
END_TEST

START_TEST(a_row_is_whole)
{
    const LcmController *controller = lcm_controllers[_i];
    const LcmSimModel *model = lcm_sim_find_model(controller->traits.name);

    ck_assert(controller->n_steps > 0 && controller->new_driver && controller->probe &&
              controller->set_pace && controller->start && controller->show && controller->verify);
    ck_assert(controller->is_unchanged && controller->n_module_paces > 0);
    ck_assert(controller->traits.patterns && controller->traits.read_settings);
    ck_assert(model->n_signals > 0 && model->grammar && model->create && model->render);
}
END_TEST

START_TEST(a_row_passes_a_good_module_and_misses_an_absent_one)
{
    static const char *const kinds[] = {"direct", "instrumented"};
    g_autofree char *part = find_part(lcm_controllers[_i]);

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autofree char *fixture = g_strjoin("-", lcm_controllers[_i]->traits.name, kinds[i], NULL);
        g_auto(SimRig) good = sim_rig_make(part, fixture, "");
        g_auto(SimRig) empty = sim_rig_make(part, fixture, "empty");
        g_autoptr(LcmRun) good_run = sim_rig_run(&good);
        g_autoptr(LcmRun) empty_run = sim_rig_run(&empty);

        ck_assert_int_eq(good_run->outcome, LCM_OUTCOME_PASS);
        ck_assert_pstr_eq(lcm_simulator_get_violations(good.rig->simulator).first, NULL);
        ck_assert_int_eq(empty_run->outcome, LCM_OUTCOME_ERROR);
    }
}
END_TEST

START_TEST(another_controller_may_share_a_bus_and_its_roles)
{
    static const LcmPinRole pins[] = {
        {LCM_SIGNAL_E, "E", false}, {LCM_SIGNAL_RW, "R/W", false}, {LCM_SIGNAL_DI, "RS", false}};
    const LcmPinout pinout = {LCM_BUS_6800, pins, G_N_ELEMENTS(pins)};
    LcmKeys *keys =
        lcm_keys_parse("other", "other", "[pins]\nE=ADBUS3\nR/W=ADBUS4\nRS=ADBUS5", NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmWiring) wiring = lcm_wiring_new(keys, "other", &pinout, &error);

    ck_assert_no_error(error);
    ck_assert_uint_eq(lcm_wiring_get_pin(wiring, LCM_SIGNAL_DI), 5);
    ck_assert_uint_eq(wiring->outputs, 0x38);
    ck_assert(wiring->has_data_lines && !lcm_wiring_has(wiring, LCM_SIGNAL_CS1));
}
END_TEST

START_TEST(a_model_takes_only_its_own_faults)
{
    static const char *const faults[] = {"stuck=DB6:0", "cell=CS1:3:17:5:0", "nack-after=40"};
    static const struct {
        const char *controller;
        bool takes[3];
    } rows[] = {{"nt7108", {true, true, false}},
                {"ssd1963", {true, false, false}},
                {"rw1062", {false, false, true}}};

    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        for (size_t j = 0; j < G_N_ELEMENTS(faults); j++)
            ck_assert_msg(lcm_simulator_takes_fault(rows[i].controller, faults[j]) ==
                              rows[i].takes[j],
                          "%s, %s", rows[i].controller, faults[j]);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, both_registries_list_the_same_controllers_once);
    tcase_add_loop_test(tests, a_row_is_whole, 0, count_controllers());
    tcase_add_loop_test(tests, a_row_passes_a_good_module_and_misses_an_absent_one, 0,
                        count_controllers());
    tcase_add_test(tests, another_controller_may_share_a_bus_and_its_roles);
    tcase_add_test(tests, a_model_takes_only_its_own_faults);
}
