#include <math.h>

#include "station/bench/diagnosis.h"
#include "station/bench/touch-targets.h"
#include "station/bench/touch/panel.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

#define PART "AGM-12864A-201-T"
#define FIXTURE "nt7108-instrumented"
#define MS UINT64_C(1000000)

static const LcmMeasurement *find_measurement(const LcmRun *run, const char *name)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (g_str_equal(lcm_run_get_measurement(run, i)->name, name))
            return lcm_run_get_measurement(run, i);
    return NULL;
}

static const struct {
    const char *faults;
    LcmOutcome outcome;
    const char *says;
} automatic_cases[] = {
    {"touch-ohm=X:205 touch-ohm=Y:890", LCM_OUTCOME_PASS, ""},
    {"touch-ohm=X:190", LCM_OUTCOME_NG, "1.3: Touch panel resistance, X is 19"},
    {"touch-ohm=Y:920", LCM_OUTCOME_NG, "1.3: Touch panel resistance, Y is 92"},
    {"touch-open=X1", LCM_OUTCOME_NG, "1.3: touch panel lead X1 or X2 is open"},
    {"touch-open=X2", LCM_OUTCOME_NG, "1.3: touch panel lead X1 or X2 is open"},
    {"touch-open=Y1", LCM_OUTCOME_NG, "1.3: touch panel lead Y1 or Y2 is open"},
    {"touch-open=Y2", LCM_OUTCOME_NG, "1.3: touch panel lead Y1 or Y2 is open"},
    {"touch-short=X1:X2", LCM_OUTCOME_NG, "lead X1 is shorted to X2"},
    {"touch-short=Y1:Y2", LCM_OUTCOME_NG, "lead Y1 is shorted to Y2"},
    {"touch-short=X1:Y1", LCM_OUTCOME_NG, "lead X1 is shorted to Y1"},
    {"touch-short=X1:Y2", LCM_OUTCOME_NG, "lead X1 is shorted to Y2"},
    {"touch-short=X2:Y1", LCM_OUTCOME_NG, "lead X2 is shorted to Y1"},
    {"touch-short=X2:Y2", LCM_OUTCOME_NG, "lead X2 is shorted to Y2"},
    {"touch-stuck", LCM_OUTCOME_NG, "a touch with nothing pressed, at 67% of X and 33% of Y"},
    {"absent=touch", LCM_OUTCOME_ERROR, "TSC2007 at address 49 does not answer"},
    {"hung=touch", LCM_OUTCOME_ERROR, "does not act as the fixture's TSC2007 should"},
};

START_TEST(automatic_step_names_the_fault)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, automatic_cases[_i].faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *summary = sim_rig_sum_up(run, LCM_DIAGNOSIS_STATION);

    ck_assert_contains(summary, automatic_cases[_i].says);
    ck_assert_int_eq(run->outcome, automatic_cases[_i].outcome);
    ck_assert_pstr_eq(lcm_sim_get_stats(top.rig->simulator).first_violation, NULL);
}
END_TEST

START_TEST(open_layer_has_no_value_and_may_be_the_cable)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "touch-open=X1");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *of_pins = sim_rig_sum_up(run, LCM_DIAGNOSIS_PIN);

    ck_assert_double_nan(find_measurement(run, LCM_TOUCH_X_RESISTANCE)->value);
    ck_assert_int_eq(find_measurement(run, LCM_TOUCH_Y_RESISTANCE)->outcome, LCM_READING_PASS);
    ck_assert_str_eq(of_pins, "1.3: touch panel lead X1 or X2 is open");
}
END_TEST

START_TEST(direct_fixture_measures_nothing_of_the_panel)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert(!lcm_touch_is_due_after(run));
    ck_assert_int_eq(find_measurement(run, LCM_TOUCH_X_RESISTANCE)->outcome,
                     LCM_READING_NOT_MEASURED);
    ck_assert_int_eq(find_measurement(run, LCM_TOUCH_CHATTER)->outcome, LCM_READING_NOT_MEASURED);
}
END_TEST

/* Runs the step alone, with a hand that rests on one place and then on another. */
static LcmRun *run_step_with_hand(const SimRig *top, uint64_t first_ns, uint64_t second_ns)
{
    LcmRun *run = lcm_run_new();

    ck_assert(lcm_rig_power_up(top->rig, NULL));

    LcmTest test = {
        .fixture = top->rig->fixture,
        .controller = top->rig->controller,
        .profile = top->profile,
        .criteria = top->criteria,
        .driver = top->rig->driver,
        .run = run,
        .step = "",
        .outcome = LCM_OUTCOME_PASS,
    };
    const LcmTraffic before = lcm_mpsse_get_traffic(test.fixture->mpsse);
    lcm_mpsse_flush(test.fixture->mpsse);
    lcm_sim_press(top->rig->simulator, 0.4, 0.4, 0, first_ns);
    lcm_sim_press(top->rig->simulator, 0.43, 0.4, first_ns, second_ns);
    lcm_touch_step.run(&test);

    const LcmTraffic after = lcm_mpsse_get_traffic(test.fixture->mpsse);
    run->bench_us =
        (int64_t)(lcm_traffic_get_bench_ns(&after) - lcm_traffic_get_bench_ns(&before)) / 1000;
    lcm_run_word_diagnoses(run);
    run->outcome = test.outcome;
    return run;
}

START_TEST(step_is_modelled_to_take_under_a_tenth_of_a_second)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    g_autoptr(LcmRun) run = run_step_with_hand(&top, 0, 0);

    ck_assert_int_eq(run->outcome, LCM_OUTCOME_PASS);
    ck_assert_int_lt(run->bench_us, 100000);
}
END_TEST

START_TEST(hand_that_goes_is_waited_for)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    g_autoptr(LcmRun) run = run_step_with_hand(&top, _i == 0 ? 20 * MS : 2000 * MS, 0);

    ck_assert_int_eq(run->outcome, LCM_OUTCOME_PASS);
    ck_assert_uint_eq(run->measurements->len, 2);
    ck_assert_contains(lcm_run_get_diagnosis(run, 0)->text, "measured again");
}
END_TEST

START_TEST(hand_that_stays_is_no_ng)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    g_autoptr(LcmRun) run = run_step_with_hand(&top, 1000 * MS, 9000 * MS);

    ck_assert_int_eq(run->outcome, LCM_OUTCOME_ERROR);
    ck_assert_contains(lcm_run_get_cause(run)->text, "Keep hands off");
}
END_TEST

static const struct {
    const char *faults;
    unsigned found;
    int failing; /* an LcmTouchQuantity, or -1 */
} target_cases[] = {
    {"", 0, -1},
    {"touch-chatter=13.5 touch-bow=X:1.3 touch-bow=Y:1.3", 0, -1},
    {"touch-chatter=16", 0, LCM_TOUCH_READING_CHATTER},
    {"touch-chatter=150", 0, LCM_TOUCH_READING_CHATTER},
    {"touch-bow=X:1.8", 0, LCM_TOUCH_READING_X},
    {"touch-bow=Y:1.9", 0, LCM_TOUCH_READING_Y},
    {"touch-swap", LCM_TOUCH_SWAPPED | LCM_TOUCH_GUESSED, -1},
    {"touch-mirror=X", LCM_TOUCH_MIRRORED_X | LCM_TOUCH_GUESSED, -1},
    {"touch-mirror=Y", LCM_TOUCH_MIRRORED_Y | LCM_TOUCH_GUESSED, -1},
};

START_TEST(targets_find_the_fault_and_no_other)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, target_cases[_i].faults);
    LcmTouchTest test = {0};

    while (test.phase != LCM_TOUCH_DONE) {
        ck_assert(lcm_touch_poll(&test, top.rig, NULL));
        ck_assert_uint_lt(test.idle_ns, 5000 * MS);
    }

    const LcmTouchFit fit = lcm_touch_fit(top.profile, &test.record);
    ck_assert_uint_eq(test.record.faults, target_cases[_i].found);
    for (int i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        const bool fails = i == target_cases[_i].failing;

        ck_assert_msg(fit.readings[i].outcome == (fails ? LCM_READING_NG : LCM_READING_PASS),
                      "%s is %g", fit.readings[i].limit.name, fit.readings[i].value);
        ck_assert(!fails || fit.targets[fit.readings[i].target].n_presses >= 3);
    }
    ck_assert_int_eq(test.record.passed, target_cases[_i].failing < 0);
    ck_assert_pstr_eq(lcm_sim_get_stats(top.rig->simulator).first_violation, NULL);
}
END_TEST

/* An operator whose press number `odd_one` is off by `off_x`, and lasts `hold_ms`. */
typedef struct {
    unsigned odd_one;
    double off_x;
    unsigned hold_ms;
    LcmTouchReason reason;
    unsigned n_presses;
} Operator;

static const Operator operators[] = {
    {4, 0.3, 250, LCM_TOUCH_MISSED, 15},
    {0, 0.3, 250, LCM_TOUCH_MISSED, 17}, /* a corner pulls its neighbour off the line too */
    {6, 0.025, 250, LCM_TOUCH_BEYOND_LIMIT, 15},
    {2, 0, 10, LCM_TOUCH_TOO_BRIEF, 13},
};

/* The rig is kept from its simulator, so that its own finger does not press. */
static void poll_without_finger(LcmTouchTest *test, LcmRig *rig)
{
    ck_assert(lcm_rig_connect(rig, NULL));

    LcmSim *sim = g_steal_pointer(&rig->simulator);
    ck_assert(lcm_touch_poll(test, rig, NULL));
    rig->simulator = sim;
}

START_TEST(bad_press_is_asked_again_and_fails_nothing)
{
    const Operator *hand = &operators[_i];
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    LcmTouchTest test = {0};
    unsigned reasons = 0;

    for (unsigned n = 0; test.phase != LCM_TOUCH_DONE;) {
        const bool shows_target = test.phase == LCM_TOUCH_PRESS && !test.shown;

        poll_without_finger(&test, top.rig);
        if (shows_target) {
            const LcmTouchFit fit = lcm_touch_fit(top.profile, &test.record);
            const unsigned *dot = fit.targets[test.target].dot;
            const bool is_odd = n++ == hand->odd_one;

            reasons |= 1U << test.reason;
            lcm_sim_press(top.rig->simulator, (dot[0] + 0.5) / 128 + (is_odd ? hand->off_x : 0),
                          (dot[1] + 0.5) / 64, 20 * MS, (is_odd ? hand->hold_ms : 250) * MS);
        }
        ck_assert_uint_lt(test.idle_ns, 5000 * MS);
    }
    ck_assert(test.record.passed);
    ck_assert_uint_eq(reasons, 1U << LCM_TOUCH_FIRST_TIME | 1U << hand->reason);
    ck_assert_uint_eq(test.record.n_presses, hand->n_presses);
}
END_TEST

START_TEST(no_press_comes_to_nothing)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    LcmTouchTest test = {0};

    while (test.idle_ns < 1000 * MS)
        poll_without_finger(&test, top.rig);
    ck_assert_int_eq(test.phase, LCM_TOUCH_PRESS);
    ck_assert(!test.record.passed);
}
END_TEST

/* Counts that are `turn` parts of the other axis, after an offset and a scale. */
static LcmTouchFit fit_made_up(const LcmProfile *profile, double scale, double turn)
{
    LcmTouchRecord record = {0};
    const LcmTouchFit empty = lcm_touch_fit(profile, &record);

    for (; record.n_presses < LCM_TOUCH_N_TARGETS; record.n_presses++) {
        const unsigned *dot = empty.targets[record.n_presses].dot;

        record.presses[record.n_presses] =
            (LcmTouchPress){{dot[0], dot[1]},
                            {(unsigned)(300 + scale * (dot[0] + turn * dot[1])),
                             (unsigned)(900 + scale * (dot[1] - turn * dot[0]))},
                            1};
    }
    return lcm_touch_fit(profile, &record);
}

START_TEST(panel_that_is_shifted_and_turned_is_linear)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    const LcmTouchFit fit = fit_made_up(top.profile, 25, 0.05);

    ck_assert(lcm_touch_fit_passes(&fit));
    ck_assert_double_eq_tol(fit.readings[LCM_TOUCH_READING_X].value, 0, 0.1);
    ck_assert_double_eq_tol(fit.readings[LCM_TOUCH_READING_Y].value, 0, 0.1);
}
END_TEST

START_TEST(panel_that_reports_one_place_has_no_linearity)
{
    g_auto(SimRig) top = sim_rig_make(PART, FIXTURE, "");
    const LcmTouchFit fit = fit_made_up(top.profile, 0, 0);

    ck_assert(!lcm_touch_fit_passes(&fit));
    ck_assert_uint_eq(fit.faults, LCM_TOUCH_ASTRAY);
    ck_assert_double_nan(fit.readings[LCM_TOUCH_READING_X].value);
}
END_TEST

/* A sample a millisecond: # is a contact. */
static LcmBounceEvent feed(LcmBounce *bounce, uint64_t from_ms, const char *text)
{
    LcmContactSample samples[LCM_TSC2007_MAX_SAMPLES];

    for (size_t i = 0; text[i] != '\0'; i++)
        samples[i] = (LcmContactSample){text[i] == '#', (from_ms + i) * MS};
    return lcm_bounce_feed(bounce, samples, strlen(text));
}

START_TEST(chatter_across_a_pause_is_not_trusted)
{
    LcmBounce whole = {0};
    LcmBounce split = {0};
    LcmBounce early = {0};

    ck_assert_int_eq(feed(&whole, 0, "......#..##.######################"), LCM_BOUNCE_SETTLED);
    ck_assert_double_eq(lcm_bounce_get_chatter_ms(&whole), 6);
    ck_assert(!whole.is_broken);
    ck_assert_int_eq(feed(&split, 0, "......#..#"), LCM_BOUNCE_NOTHING);
    ck_assert_int_eq(feed(&split, 10, "#.######################"), LCM_BOUNCE_SETTLED);
    ck_assert(split.is_broken);
    ck_assert_int_eq(feed(&early, 0, ".######################"), LCM_BOUNCE_SETTLED);
    ck_assert(early.is_broken);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, automatic_step_names_the_fault, 0, G_N_ELEMENTS(automatic_cases));
    tcase_add_test(tests, open_layer_has_no_value_and_may_be_the_cable);
    tcase_add_test(tests, direct_fixture_measures_nothing_of_the_panel);
    tcase_add_test(tests, step_is_modelled_to_take_under_a_tenth_of_a_second);
    tcase_add_loop_test(tests, hand_that_goes_is_waited_for, 0, 2);
    tcase_add_test(tests, hand_that_stays_is_no_ng);
    tcase_add_loop_test(tests, targets_find_the_fault_and_no_other, 0, G_N_ELEMENTS(target_cases));
    tcase_add_loop_test(tests, bad_press_is_asked_again_and_fails_nothing, 0,
                        G_N_ELEMENTS(operators));
    tcase_add_test(tests, no_press_comes_to_nothing);
    tcase_add_test(tests, panel_that_is_shifted_and_turned_is_linear);
    tcase_add_test(tests, panel_that_reports_one_place_has_no_linearity);
    tcase_add_test(tests, chatter_across_a_pause_is_not_trusted);
}
