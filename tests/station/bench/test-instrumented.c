#include <math.h>

#include "station/bench/changeover.h"
#include "tests/support/fault-cases.h"

#define RG "RG12864B-BIW-V", "nt7108-instrumented"
#define AGM "AGM-12864A-201-T", "nt7108-instrumented"
#define TFT "RFC570B-EIW-DAN", "ssd1963-instrumented"
#define RX "RX2402A-FHW", "rw1062-instrumented"

static const struct {
    const char *part;
    const char *fixture;
} benches[] = {{RG}, {AGM}, {TFT}, {RX}};

static const LcmMeasurement *find_measurement(const LcmRun *run, const char *name)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (g_str_equal(lcm_run_get_measurement(run, i)->name, name))
            return lcm_run_get_measurement(run, i);
    ck_abort_msg("there is no measurement %s", name);
    return NULL;
}

static void assert_socket_is_off(const SimRig *top)
{
    const LcmSimStats stats = lcm_sim_get_stats(top->rig->simulator);

    ck_assert(!stats.powered && !stats.backlight_on && !stats.connected);
}

START_TEST(good_module_passes_at_every_corner)
{
    static const char *const corners[] = {"command-time=50 slow-instruments", "command-time=550"};

    assert_good_module_passes(benches[_i / 2].part, benches[_i / 2].fixture, corners[_i % 2]);
}
END_TEST

START_TEST(patterns_show_with_the_power_on_until_the_release)
{
    g_auto(SimRig) top = sim_rig_make(benches[_i].part, benches[_i].fixture, "");

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), NULL);
    ck_assert(lcm_sim_get_stats(top.rig->simulator).backlight_on);
    ck_assert(lcm_rig_release(top.rig, NULL));
    assert_socket_is_off(&top);
    assert_no_violation(&top);
}
END_TEST

static const struct {
    const char *part;
    const char *fixture;
    const char *faults;
    const char *name;
    double value;
    double tolerance;
    LcmReadingOutcome outcome;
} readings[] = {
    {RG, "supply-v=4.8", "logic-voltage", 4.8, 0.01, LCM_READING_PASS},
    {RG, "logic-ma=4.9", "logic-current", 4.9, 0.05, LCM_READING_PASS},
    {RG, "logic-ma=5.1", "logic-current", 5.1, 0.05, LCM_READING_NG},
    {RG, "logic-ma=2.9", "logic-current", 2.9, 0.05, LCM_READING_NG},
    {RG, "backlight-ma=59", "backlight-current", 59, 0.5, LCM_READING_PASS},
    {RG, "backlight-ma=61", "backlight-current", 61, 0.5, LCM_READING_NG},
    {RG, "backlight-ma=42", "backlight-current", 42, 0.5, LCM_READING_NG},
    {RG, "negative-v=-7.25", "negative-output", -7.25, 0.01, LCM_READING_PASS},
    {RG, "negative-v=-2.5", "negative-output", -2.5, 0.01, LCM_READING_WARNING},
    {AGM, "logic-ma=60", "logic-current", 60, 0.5, LCM_READING_RECORDED},
    {AGM, "", "lcd-voltage", 8.95, 0.03, LCM_READING_PASS},
    {AGM, "contrast-v=8.5", "lcd-voltage", 8.5, 0.03, LCM_READING_WARNING},
    {TFT, "backlight-v=10.8", "backlight-voltage", 10.8, 0.03, LCM_READING_WARNING},
    {RX, "", "logic-current", 0.92, 0.02, LCM_READING_RECORDED},
    {RX, "contrast-v=4.7", "lcd-voltage", 4.7, 0.02, LCM_READING_WARNING},
    {RX, "backlight-open", "backlight-current", 0, 0.1, LCM_READING_NG},
};

START_TEST(reading_is_what_the_circuit_has)
{
    g_auto(SimRig) top = sim_rig_make(readings[_i].part, readings[_i].fixture, readings[_i].faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    const LcmMeasurement *measurement = find_measurement(run, readings[_i].name);

    ck_assert_double_eq_tol(measurement->value, readings[_i].value, readings[_i].tolerance);
    ck_assert_int_eq(measurement->outcome, readings[_i].outcome);
    ck_assert_int_eq(run->outcome, readings[_i].outcome == LCM_READING_NG ? NG : PASS);
}
END_TEST

static const struct {
    const char *part;
    const char *fixture;
    FaultCase expected; /* of its diagnosis, a part */
} faults[] = {
    {RG, {"supply-short", NG, "1.5: short circuit: it drew 50 mA or more"}},
    {TFT, {"supply-short", NG, "E2: short circuit"}},
    {RX, {"supply-short", NG, "1.5: short circuit"}},
    {RG, {"backlight-short", NG, "8.3: the backlight is shorted"}},
    {TFT, {"backlight-short", NG, "E1: the backlight is shorted"}},
    {RG, {"backlight-open", NG, "8.3: the backlight is open"}},
    {RG, {"no-negative", NG, "1.4: there is no negative output"}},
    {RX, {"no-pump", NG, "1.4: the charge pump does not work"}},
    {RX, {"stuck=SDA:0", NG, "1.4: SDA stuck low"}},
    {RX, {"jam-sda=300", NG, "SDA stuck low"}},
    {RG, {"no-reset=CS2", NG, "RST has no effect on the CS2 chip"}},
    {RG, {"empty", ERROR, NO_MODULE}},
    {RX, {"empty", ERROR, NO_MODULE}},
    {RX, {"absent=expander", ERROR, "TCA9534 at address 20 does not answer"}},
    {RX, {"absent=logic", ERROR, "INA226 at address 40 does not answer"}},
    {RX, {"absent=backlight", ERROR, "INA226 at address 41 does not answer"}},
    {RX, {"absent=adc", ERROR, "ADS1115 at address 48 does not answer"}},
    {RX, {"absent-after=logic:12", ERROR, "INA226 at address 40 does not answer"}},
    {RX, {"wrong-chip=logic", ERROR, "address 40 does not act as the fixture's INA226"}},
    {RX, {"hung=backlight", ERROR, "address 41 does not act"}},
    {RX, {"hung=adc", ERROR, "address 48 does not act"}},
    {RG, {"expander-reset=300", ERROR, "address 20 does not act"}},
    {RX, {"expander-reset=200", ERROR, "address 20 does not act"}},
    {RG, {"empty supply-v=4.2", ERROR, "logic supply is at 4.2 V, and this module needs 4.5 to"}},
    {TFT, {"supply-v=5", ERROR, "logic supply is at 5 V"}},
    {RG, {"supply-sag=300:2", ERROR, "logic supply is at"}},
    {RG, {"backlight-supply-v=4.2", ERROR, "backlight supply is at 4.2 V"}},
    {RX, {"rail-v=2.2", ERROR, "reference rail"}},
    {RG, {"negative-v=-15", ERROR, "beyond what the fixture can measure"}},
    {RX, {"sda-low", ERROR, "I2C bus is held low"}},
};

START_TEST(fault_is_named_and_the_socket_is_left_off)
{
    const FaultCase *expected = &faults[_i].expected;
    g_auto(SimRig) top = sim_rig_make(faults[_i].part, faults[_i].fixture, expected->faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *diagnosis = sim_rig_sum_up(run, LCM_DIAGNOSIS_STATION);

    ck_assert_contains(diagnosis, expected->diagnosis);
    ck_assert_int_eq(run->outcome, expected->outcome);
    assert_socket_is_off(&top);
}
END_TEST

START_TEST(short_is_cut_at_once_and_gives_no_value)
{
    g_auto(SimRig) top = sim_rig_make(RG, "supply-short");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    const LcmSimStats stats = lcm_sim_get_stats(top.rig->simulator);

    ck_assert_double_nan(find_measurement(run, "logic-current")->value);
    ck_assert_uint_gt(stats.longest_short_ns, 0);
    ck_assert_uint_lt(stats.longest_short_ns, 10000000);
    ck_assert_uint_eq(stats.n_power_ons, 1);
    ck_assert_uint_eq(stats.n_strobes, 0);
}
END_TEST

START_TEST(short_in_mid_test_is_no_empty_socket)
{
    assert_case(RG,
                &(FaultCase){"supply-short-after=300", NG,
                             "1.5: short circuit: it drew 50 mA or more, and the power was cut"});
}
END_TEST

START_TEST(short_that_begins_during_a_reading_is_no_wrong_supply)
{
    g_auto(SimRig) top = sim_rig_make("RX2402A-FHW", "rw1062-instrumented",
                                      "command-time=550 supply-short-after=17");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_str_eq(lcm_run_get_cause(run)->code, "supply-shorted");
}
END_TEST

START_TEST(wrong_supply_never_reaches_the_module)
{
    g_auto(SimRig) top = sim_rig_make(benches[_i].part, benches[_i].fixture, "supply-v=6");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_int_eq(run->outcome, ERROR);
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).n_power_ons, 0);
}
END_TEST

START_TEST(direct_fixture_has_them_not_measured)
{
    g_auto(SimRig) top = sim_rig_make("RX2402A-FHW", NULL, "backlight-open");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_int_eq(run->outcome, PASS);
    ck_assert_int_eq(find_measurement(run, "backlight-current")->outcome, LCM_READING_NOT_MEASURED);
    ck_assert_double_nan(find_measurement(run, "logic-voltage")->value);
}
END_TEST

static void cancel_at_step(const LcmRun *run G_GNUC_UNUSED, unsigned index, void *cancellable)
{
    if (index == GPOINTER_TO_UINT(g_object_get_data(cancellable, "step")))
        g_cancellable_cancel(cancellable);
}

START_TEST(abort_in_any_step_cuts_the_power)
{
    g_auto(SimRig) top = sim_rig_make(RX, "");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(LcmRun) run = lcm_run_new();

    g_object_set_data(G_OBJECT(cancellable), "step", GINT_TO_POINTER(_i));
    lcm_sequence_run(top.rig, run, &(LcmWatch){cancel_at_step, cancellable, cancellable, true});
    ck_assert_int_eq(run->outcome, LCM_OUTCOME_ABORTED);
    assert_socket_is_off(&top);
    assert_no_violation(&top);
}
END_TEST

START_TEST(abort_before_the_first_transfer_leaves_the_bus_open_drain)
{
    g_auto(SimRig) top = sim_rig_make(RG, "");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(LcmRun) run = lcm_run_new();

    g_cancellable_cancel(cancellable);
    lcm_sequence_run(top.rig, run, &(LcmWatch){.cancellable = cancellable});
    ck_assert_int_eq(run->outcome, LCM_OUTCOME_ABORTED);
    assert_socket_is_off(&top);
    assert_no_violation(&top);
}
END_TEST

static LcmOccupancy poll_with_lid(const SimRig *top, LcmChangeover *changeover, const char *lid,
                                  int64_t now_s)
{
    ck_assert(lcm_rig_change_simulated_module(top->rig, (const char *const[]){lid, NULL}, NULL));
    ck_assert(lcm_changeover_poll(changeover, top->rig, now_s * G_TIME_SPAN_SECOND, NULL));
    return changeover->socket;
}

START_TEST(lid_must_open_and_close_and_the_socket_stays_off)
{
    g_auto(SimRig) top = sim_rig_make(RG, "");
    LcmChangeover changeover = {.socket = LCM_SOCKET_OLD};

    ck_assert_int_eq(poll_with_lid(&top, &changeover, "lid=open", 0), LCM_SOCKET_OLD);
    ck_assert_int_eq(poll_with_lid(&top, &changeover, "lid=closed", 1), LCM_SOCKET_OLD);
    ck_assert_int_eq(poll_with_lid(&top, &changeover, "lid=open", 2), LCM_SOCKET_OLD);
    ck_assert_int_eq(poll_with_lid(&top, &changeover, "lid=open", 3), LCM_SOCKET_EMPTY);
    ck_assert_int_eq(poll_with_lid(&top, &changeover, "lid=closed", 4), LCM_SOCKET_FILLED);
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).n_power_ons, 0);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, good_module_passes_at_every_corner, 0, 2 * G_N_ELEMENTS(benches));
    tcase_add_loop_test(tests, patterns_show_with_the_power_on_until_the_release, 1,
                        G_N_ELEMENTS(benches));
    tcase_add_loop_test(tests, reading_is_what_the_circuit_has, 0, G_N_ELEMENTS(readings));
    tcase_add_loop_test(tests, fault_is_named_and_the_socket_is_left_off, 0, G_N_ELEMENTS(faults));
    tcase_add_test(tests, short_is_cut_at_once_and_gives_no_value);
    tcase_add_test(tests, short_in_mid_test_is_no_empty_socket);
    tcase_add_test(tests, short_that_begins_during_a_reading_is_no_wrong_supply);
    tcase_add_loop_test(tests, wrong_supply_never_reaches_the_module, 0, G_N_ELEMENTS(benches));
    tcase_add_test(tests, direct_fixture_has_them_not_measured);
    tcase_add_test(tests, abort_before_the_first_transfer_leaves_the_bus_open_drain);
    tcase_add_loop_test(tests, abort_in_any_step_cuts_the_power, 0, 7);
    tcase_add_test(tests, lid_must_open_and_close_and_the_socket_stays_off);
}
