/* Faults that do not hold still, and whom each is laid to. */
#include "station/bench/diagnosis.h"
#include "tests/support/fault-cases.h"

#define NT "RG12864B-BIW-V"
#define SSD "RFC570B-EIW-DAN"
#define RW "RX2402A-FHW"

static const struct {
    const char *part;
    const char *faults;
    LcmOutcome outcome;
    const char *code;  /* of the cause, or else of the one warning; NULL for neither */
    const char *facts; /* some of them */
} cases[] = {
    {NT, "weak-cell=CS1:3:17:5:30", NG, "cell-intermittent",
     "{\"x\":17,\"y\":29,\"chip\":\"CS1\"}"},
    {NT, "weak-cell=CS2:0:5:0:3 noise=DB0:20000", NG, "cell-intermittent", "{\"x\":69,\"y\":0}"},
    {SSD, "weak-cell=100:90:5:4 seed=2", NG, "cell-intermittent", "{\"x\":100,\"y\":90}"},
    {RW, "flaky-ack=8", NG, NULL, NULL},

    {NT, "noise=DB3:5000", ERROR, "line-noise", "{\"line\":\"DB3\"}"},
    {NT, "noise=DB0:50", ERROR, "line-noise", "{\"line\":\"DB0\"}"},
    {SSD, "noise=DB3:5000", ERROR, "line-noise", "{\"line\":\"DB3\"}"},
    {SSD, "noise=DB7:50", ERROR, "line-noise", "{\"line\":\"DB7\"}"},
    {RW, "noise=SDA:100 seed=7", ERROR, "line-noise", "{}"},
    {RW, "noise=SDA:500 seed=2", ERROR, "line-noise", "{\"line\":\"SDA\"}"},

    {NT, "deaf=CS2:200:20", ERROR, "contact-lost", "{\"chip\":\"CS2\"}"},
    {NT, "deaf=CS2:520:20 seed=4", ERROR, "contact-lost", "{}"},
    {NT, "deaf=CS1:400:900", ERROR, "contact-lost", "{\"chip\":\"CS1\"}"},
    {NT, "deaf=CS2:100:100000", ERROR, "contact-lost", "{\"chip\":\"CS2\"}"},
    {NT, "deaf=CS2:295:900 command-time=90 clock=2.5", ERROR, "contact-lost", "{}"},
    {RW, "contact=100:100000", ERROR, "contact-lost", "{}"},
    {NT, "contact=50:10:100", ERROR, "contact-lost", "{}"},
    {NT, "exchange=200", ERROR, "contact-lost", "{}"},
    {SSD, "power-loss=400:20", ERROR, "contact-lost", "{}"},
    {RW, "contact=200:20", ERROR, "contact-lost", "{}"},
    {RW, "contact=50:10:100", ERROR, "contact-lost", "{}"},

    {NT, "one-flip=700", PASS, "wrong-bit-once", "{\"line\":\"DB2\"}"},
    {NT, "one-flip=40", PASS, "wrong-bit-once", "{}"}, /* in a step that lets a few bytes pass */
    {NT, "one-flip=700 cell=CS2:7:1:1:1 leaky-cell=CS1:1:1:1:1:90", NG, "ram-cell-stuck", "{}"},

    {NT, "wake=50", PASS, NULL, NULL},
    {SSD, "wake=50", PASS, NULL, NULL},
    {RW, "wake=50", PASS, "answers-late", "{}"},

    {NT, "short-writes=900", ERROR, "errors-follow-pace", "{}"},
    {SSD, "short-writes=100", ERROR, "errors-follow-pace", "{\"step\":\"frame buffer\"}"},
    {RW, "ack-limit=60", PASS, "passed-only-slowly", "{}"},
};

static const LcmDiagnosis *find_gravest(const LcmRun *run)
{
    for (unsigned i = 0; run->outcome == PASS && i < run->diagnoses->len; i++)
        if (lcm_run_get_diagnosis(run, i)->kind == LCM_DIAGNOSIS_WARNING)
            return lcm_run_get_diagnosis(run, i);
    return lcm_run_get_cause(run);
}

START_TEST(each_unsteady_fault_is_laid_at_the_right_door)
{
    g_auto(SimRig) top = sim_rig_make(cases[_i].part, NULL, cases[_i].faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *said = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);
    const LcmDiagnosis *found = find_gravest(run);
    const bool is_named = cases[_i].code == NULL
                              ? (found == NULL) == (run->outcome == PASS)
                              : found != NULL && g_str_equal(found->code, cases[_i].code) &&
                                    lcm_facts_agree(found->facts, cases[_i].facts);

    ck_assert_msg(run->outcome == cases[_i].outcome && is_named, "%s gave %s: %s", cases[_i].faults,
                  lcm_outcome_names[run->outcome], said);
}
END_TEST

START_TEST(every_two_data_lines_that_are_exchanged_are_named)
{
    const int line = _i / 2;

    for (int other = line + 1; other < 8; other++) {
        g_autofree char *fault = g_strdup_printf("crossed=DB%d:DB%d", line, other);
        g_autofree char *text = g_strdup_printf(
            "DB%d and DB%d are exchanged, which a cable does and a module cannot.", line, other);
        g_auto(SimRig) top = sim_rig_make(_i % 2 ? SSD : NT, NULL, fault);
        g_autoptr(LcmRun) run = sim_rig_run(&top);
        g_autofree char *cause = lcm_run_describe_cause(run);

        ck_assert_int_eq(run->outcome, ERROR);
        ck_assert_contains(cause, text);
    }
}
END_TEST

START_TEST(what_was_first_seen_stays_in_a_run_that_blames_the_bench)
{
    g_auto(SimRig) top = sim_rig_make(NT, NULL, "deaf=CS1:200:20");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *notes = sim_rig_sum_up(run, LCM_DIAGNOSIS_NOTE);

    ck_assert_contains(notes, "bytes of RAM fail");
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        ck_assert(!lcm_diagnosis_is_defect(lcm_run_get_diagnosis(run, i)));
    ck_assert_uint_eq(run->cells->len, 0);
}
END_TEST

START_TEST(pace_that_worked_is_kept_for_the_patterns)
{
    g_auto(SimRig) top = sim_rig_make(SSD, NULL, "short-writes=40");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *warnings = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);

    ck_assert_int_eq(run->outcome, PASS);
    ck_assert_contains(warnings, "passed only at a slower pace");
    ck_assert(lcm_rig_show(top.rig, lcm_pattern_find(&lcm_colour_patterns, "white"), false, NULL));
    ck_assert(lcm_rig_verify(top.rig, NULL));
}
END_TEST

START_TEST(pattern_without_a_test_finds_its_own_pace)
{
    g_auto(SimRig) top = sim_rig_make(SSD, NULL, "short-writes=40");

    ck_assert(lcm_rig_show(top.rig, lcm_pattern_find(&lcm_colour_patterns, "white"), true, NULL));
    ck_assert_uint_eq(top.rig->pace, 1);
}
END_TEST

START_TEST(module_that_is_exchanged_under_a_pattern_is_noticed)
{
    g_auto(SimRig) top = sim_rig_make(_i % 2 ? SSD : NT, NULL, "");
    const LcmPatternSet *patterns = top.rig->controller->traits.patterns;
    g_autoptr(LcmRun) run = lcm_run_new();
    g_autoptr(GError) error = NULL;

    lcm_sequence_run(top.rig, run, &(LcmWatch){.keep_engaged = true});
    if (_i >= 2)
        ck_assert(lcm_rig_show(top.rig, &patterns->patterns[1], false, NULL));
    ck_assert(lcm_rig_check_module(top.rig, NULL));
    ck_assert(lcm_sim_change_module(top.rig->simulator, (const char *[]){"seed=9", NULL}, NULL));
    ck_assert(!lcm_rig_check_module(top.rig, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_MODULE_LOST));
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_unsteady_fault_is_laid_at_the_right_door, 0,
                        G_N_ELEMENTS(cases));
    tcase_add_loop_test(tests, every_two_data_lines_that_are_exchanged_are_named, 0, 14);
    tcase_add_test(tests, what_was_first_seen_stays_in_a_run_that_blames_the_bench);
    tcase_add_test(tests, pace_that_worked_is_kept_for_the_patterns);
    tcase_add_test(tests, pattern_without_a_test_finds_its_own_pace);
    tcase_add_loop_test(tests, module_that_is_exchanged_under_a_pattern_is_noticed, 0, 4);
}
