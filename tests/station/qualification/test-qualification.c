/* Qualification records. Their hours pass on a clock that only the test moves. */
#include <sqlite3.h>

#include "station/actions/work.h"
#include "tests/support/plant.h"
#include "tests/support/sim-rig.h"

#define JULIAN_MS_OF_1970 INT64_C(210866760000000)

#define record(...) plant_do(__VA_ARGS__, .qualification.name = "Q")
#define refuse(cause, ...)                                                                         \
    plant_refuse(LCM_ERROR_INPUT, cause, __VA_ARGS__, .qualification.name = "Q")

/* The entries of expose(), and of a run after it. */
enum {
    OPENING_ENTRY = 1,
    SAMPLE_ENTRY = 2,
    START_ENTRY = 4,
    END_ENTRY = 5,
    NEXT_ENTRY = 6,
};

static int64_t now_us = INT64_C(1772323200) * G_USEC_PER_SEC;

/* It takes the place of GLib's in this program. */
gint64 g_get_real_time(void)
{
    return now_us;
}

static int tell_sqlite_the_time(sqlite3_vfs *system G_GNUC_UNUSED, sqlite3_int64 *julian_ms)
{
    *julian_ms = JULIAN_MS_OF_1970 + now_us / G_TIME_SPAN_MILLISECOND;
    return SQLITE_OK;
}

static void wait_minutes(int64_t minutes)
{
    now_us += minutes * G_TIME_SPAN_MINUTE;
}

static void open_record(const char *test, const char *part, const char *lot)
{
    sqlite3_vfs_find(NULL)->xCurrentTimeInt64 = tell_sqlite_the_time;
    plant_do(LCM_ACTION_OPEN_QUALIFICATION, .lot = lot,
             .qualification = {"Q", part, test, (const char *const[]){"A", NULL}, true});
}

static LcmQualification *load(void)
{
    g_autoptr(GError) error = NULL;
    LcmQualification *qualification = lcm_qualification_load(plant.reader, "Q", &error);

    ck_assert_no_error(error);
    return qualification;
}

static void run(const char *serial, const char *faults)
{
    g_autoptr(LcmQualification) qualification = load();
    g_auto(SimRig) top = sim_rig_make(qualification->record->part, NULL, faults);
    g_autoptr(GError) error = NULL;

    lcm_run_unref(lcm_records_test_sample(plant.records, qualification, top.rig, serial,
                                          PLANT_ACTOR, &(LcmWatch){0}, &error));
    ck_assert_no_error(error);
}

static void inspect(const char *defect)
{
    record(LCM_ACTION_IMPORT_INSPECTIONS,
           .file.path = plant_write_findings(plant_keep(g_strdup_printf("A,%s\n", defect))));
}

/* After a passed run. `applied` may be NULL; all else is as asked. */
static void expose(int64_t minutes, const char *applied)
{
    run("A", SOUND);
    record(LCM_ACTION_START_EXPOSURE);
    wait_minutes(minutes);
    record(LCM_ACTION_END_EXPOSURE, .exposure = {NULL, (const char *const[]){applied, NULL}, true});
}

static void open_and_discharge(const char *applied)
{
    open_record("esd", PLANT_PART, NULL);
    expose(1, applied);
}

/* The verdict, and a line for each reason why it is not PASS. */
static const char *sum_up(void)
{
    g_autoptr(LcmQualification) qualification = load();

    return plant_keep(g_strchomp(g_strjoin(": ", lcm_verdict_names[qualification->verdict],
                                           plant_join(qualification->reasons), NULL)));
}

#define assert_verdict(verdict, reason)                                                            \
    do {                                                                                           \
        ck_assert_msg(g_str_has_prefix(sum_up(), verdict), "expected %s; found %s", verdict,       \
                      sum_up());                                                                   \
        ck_assert_contains(sum_up(), reason);                                                      \
    } while (0)

#define assert_pass() ck_assert_str_eq(sum_up(), "PASS:")

START_TEST(a_pass_needs_the_recovery_a_run_and_an_inspection)
{
    open_record("hot-storage", PLANT_PART, NULL);
    expose(200 * 60, "hot_c=81");
    wait_minutes(4 * 60 - 1);
    run("A", SOUND);
    assert_verdict("INCOMPLETE", "before the recovery ended");
    refuse("recovering until", LCM_ACTION_INSPECT_SAMPLE, .serial = "A");

    wait_minutes(1);
    inspect(GOOD);
    assert_verdict("INCOMPLETE", "needs a run at");
    run("A", SOUND);
    assert_pass();
}
END_TEST

START_TEST(a_run_alone_is_no_pass)
{
    open_and_discharge(NULL);
    run("A", SOUND);
    assert_verdict("INCOMPLETE", "not been inspected");
}
END_TEST

static const struct {
    const char *test;
    int minutes;
    const char *applied;
    const char *reason;
} shortfalls[] = {
    {"hot-storage", 200 * 60 - 1, NULL, "too short: it lasted 199 h 59 min"},
    {"cold-storage", 200 * 60, "cold_c=-29.9", "too mild"},
    {"humidity", 96 * 60, "condensation=yes", "not the one asked for"},
    {"esd", 1, "resistance_ohm=1500", "too mild"},
};

START_TEST(an_exposure_that_falls_short_never_passes)
{
    open_record(shortfalls[_i].test, PLANT_PART, NULL);
    expose(shortfalls[_i].minutes, shortfalls[_i].applied);
    wait_minutes(4 * 60);
    run("A", SOUND);
    inspect(GOOD);
    assert_verdict("INCOMPLETE", shortfalls[_i].reason);
}
END_TEST

/* 600 V are asked. */
static const struct {
    const char *applied;
    const char *verdict;
} discharges[] = {
    {"contact_v=400", "NG"}, {"contact_v=660", "NG"}, {"contact_v=661", "INCOMPLETE"}};

START_TEST(a_failure_is_ng_unless_the_exposure_was_too_harsh)
{
    open_and_discharge(discharges[_i].applied);
    run("A", BROKEN);
    assert_verdict(discharges[_i].verdict, "failed run 2 after");
}
END_TEST

START_TEST(an_exposure_starts_only_with_samples_that_were_shown_to_be_good)
{
    open_record("esd", PLANT_PART, NULL);
    refuse("no passed run", LCM_ACTION_START_EXPOSURE);
    run("A", SOUND);
    record(LCM_ACTION_ADD_SAMPLE, .serial = "B");
    run("B", BROKEN);
    refuse("proves nothing", LCM_ACTION_START_EXPOSURE);

    record(LCM_ACTION_VOID_ENTRY, .id = 4, .reason = "B was dead on arrival");
    record(LCM_ACTION_START_EXPOSURE);
    assert_verdict("INCOMPLETE", "has not ended");
}
END_TEST

START_TEST(the_steps_keep_their_order)
{
    open_record("esd", PLANT_PART, NULL);
    run("A", SOUND);
    refuse("a sample already", LCM_ACTION_ADD_SAMPLE, .serial = "A");
    refuse("not started", LCM_ACTION_END_EXPOSURE, .exposure.rest_as_asked = true);
    refuse("future", LCM_ACTION_START_EXPOSURE, .exposure.moment = "2099-01-01 00:00");
    record(LCM_ACTION_START_EXPOSURE);

    refuse("started already", LCM_ACTION_START_EXPOSURE);
    refuse("no sample can join", LCM_ACTION_ADD_SAMPLE, .serial = "B");
    refuse("still exposed", LCM_ACTION_INSPECT_SAMPLE, .serial = "A");
    refuse("before its start", LCM_ACTION_END_EXPOSURE, .exposure.moment = "2020-01-01 00:00");
    refuse("say what was applied", LCM_ACTION_END_EXPOSURE);
    record(LCM_ACTION_END_EXPOSURE, .exposure.rest_as_asked = true);
    refuse("void the end", LCM_ACTION_VOID_ENTRY, .id = START_ENTRY, .reason = "wrong day");
}
END_TEST

START_TEST(an_ng_stands_through_a_passed_retest_until_its_run_is_voided)
{
    open_and_discharge(NULL);
    run("A", BROKEN);
    run("A", SOUND);
    inspect(GOOD);
    assert_verdict("NG", "failed run 2 after");
    refuse("reason", LCM_ACTION_VOID_ENTRY, .id = NEXT_ENTRY);
    record(LCM_ACTION_VOID_ENTRY, .id = NEXT_ENTRY, .reason = "loose cable");
    assert_pass();
}
END_TEST

#define void_entry(number) record(LCM_ACTION_VOID_ENTRY, .id = (number), .reason = "mistake")

START_TEST(a_failure_outlasts_a_later_end_of_the_exposure)
{
    open_and_discharge(NULL);
    wait_minutes(1);
    if (_i == 0)
        run("A", BROKEN);
    else
        inspect(MAJOR);
    wait_minutes(1);
    void_entry(END_ENTRY);
    record(LCM_ACTION_END_EXPOSURE, .exposure.rest_as_asked = true);
    run("A", SOUND);
    inspect(GOOD);
    assert_verdict("INCOMPLETE", "until entry 6 is voided");
    void_entry(NEXT_ENTRY);
    assert_pass();
}
END_TEST

START_TEST(a_new_finding_does_not_become_an_old_one_by_a_later_start)
{
    plant_write("modules/OWN.module",
                "[file]\nextends = " PLANT_PART "\n[reliability esd]\nno_new_findings = yes\n");
    open_record("esd", "OWN", NULL);
    inspect(GOOD);
    expose(1, NULL);
    inspect("spot,0.15");
    refuse("has failed by entry 7", LCM_ACTION_VOID_ENTRY, .id = 3, .reason = "not looked at");
    void_entry(END_ENTRY + 1);
    void_entry(START_ENTRY + 1);
    expose(1, NULL);
    run("A", SOUND);
    inspect("spot,0.15");
    assert_verdict("INCOMPLETE", "until entry 7 is voided");
}
END_TEST

START_TEST(a_failure_in_the_recovery_is_passed_over)
{
    open_record("hot-storage", PLANT_PART, NULL);
    expose(200 * 60, NULL);
    run("A", BROKEN);
    wait_minutes(4 * 60);
    run("A", SOUND);
    inspect(GOOD);
    assert_pass();
}
END_TEST

START_TEST(a_failed_sample_cannot_be_dropped)
{
    open_and_discharge(NULL);
    run("A", BROKEN);
    refuse("has failed by entry 6", LCM_ACTION_VOID_ENTRY, .id = SAMPLE_ENTRY, .reason = "spare");
    void_entry(END_ENTRY);
    void_entry(START_ENTRY);
    refuse("has failed by entry 6", LCM_ACTION_VOID_ENTRY, .id = SAMPLE_ENTRY, .reason = "spare");
    void_entry(NEXT_ENTRY);
    void_entry(SAMPLE_ENTRY);
}
END_TEST

START_TEST(an_empty_answer_is_ng_only_once_a_person_confirms_it)
{
    open_and_discharge(NULL);
    refuse("nothing answered", LCM_ACTION_CONFIRM_SAMPLE, .serial = "A");
    run("A", ABSENT);
    assert_verdict("INCOMPLETE", "Run 2 is ERROR");
    record(LCM_ACTION_CONFIRM_SAMPLE, .serial = "A");
    assert_verdict("NG", "gave no answer");
}
END_TEST

START_TEST(a_failure_while_operating_is_ng)
{
    open_record("hot-operation", PLANT_PART, NULL);
    run("A", SOUND);
    record(LCM_ACTION_START_EXPOSURE);
    wait_minutes(30);
    run("A", BROKEN);
    wait_minutes(1);
    record(LCM_ACTION_END_EXPOSURE, .exposure.rest_as_asked = true);
    assert_verdict("NG", "failed run 2 during");
}
END_TEST

START_TEST(findings_are_judged_by_the_criteria)
{
    open_and_discharge(NULL);
    inspect("spot,0.3");
    run("A", SOUND);
    assert_verdict("NG", "fails 3.1");
    refuse("void entry 6", LCM_ACTION_INSPECT_SAMPLE, .serial = "A");

    record(LCM_ACTION_VOID_ENTRY, .id = NEXT_ENTRY, .reason = "dust");
    inspect(UNDECIDED);
    assert_verdict("INCOMPLETE", "waits for a ruling");
    refuse("reason", LCM_ACTION_RULE_SAMPLE, .serial = "A", .ruling = LCM_RULING_PASS);
    record(LCM_ACTION_RULE_SAMPLE, .serial = "A", .ruling = LCM_RULING_PASS, .reason = "shallow");
    assert_pass();
}
END_TEST

static const struct {
    const char *before; /* NULL if nobody looked */
    const char *verdict;
    const char *reason;
} appearances[] = {
    {GOOD, "NG", "this is new"},
    {"spot,0.15", "PASS", "PASS"},
    {NULL, "INCOMPLETE", "not inspected before"},
};

START_TEST(appearance_without_defect_allows_no_new_finding)
{
    plant_write("modules/OWN.module",
                "[file]\nextends = " PLANT_PART "\n[reliability esd]\nno_new_findings = yes\n");
    open_record("esd", "OWN", NULL);
    if (appearances[_i].before != NULL)
        inspect(appearances[_i].before);
    expose(1, NULL);
    run("A", SOUND);
    inspect("spot,0.15");
    assert_verdict(appearances[_i].verdict, appearances[_i].reason);
}
END_TEST

START_TEST(a_voided_record_proves_nothing_and_takes_nothing_more)
{
    open_and_discharge(NULL);
    run("A", SOUND);
    inspect(GOOD);
    record(LCM_ACTION_VOID_ENTRY, .id = OPENING_ENTRY, .reason = "wrong gun");
    assert_verdict("INCOMPLETE", "voided by " PLANT_ACTOR ": wrong gun");
    refuse("is voided", LCM_ACTION_INSPECT_SAMPLE, .serial = "A");
}
END_TEST

static LcmMark get_esd_mark(void)
{
    g_autoptr(LcmFeedbackSheet) sheet = lcm_feedback_sheet_load(plant.reader, plant.lot, NULL);

    return lcm_feedback_find_line(sheet, "esd")->mark;
}

START_TEST(a_lots_qualification_fills_its_feedback_line_and_leaves_its_verdict)
{
    plant_open_lot("L", 1);
    plant_pass(1, 1);
    open_record("esd", NULL, "L");
    expose(1, NULL);
    run("A", SOUND);
    ck_assert_int_eq(get_esd_mark(), LCM_MARK_BLANK);
    inspect(GOOD);
    ck_assert_int_eq(get_esd_mark(), LCM_MARK_PASS);
    run("A", BROKEN);
    ck_assert_int_eq(get_esd_mark(), LCM_MARK_NG);
    plant_load_lot("L");
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, a_pass_needs_the_recovery_a_run_and_an_inspection);
    tcase_add_test(tests, a_run_alone_is_no_pass);
    tcase_add_loop_test(tests, an_exposure_that_falls_short_never_passes, 0,
                        G_N_ELEMENTS(shortfalls));
    tcase_add_loop_test(tests, a_failure_is_ng_unless_the_exposure_was_too_harsh, 0,
                        G_N_ELEMENTS(discharges));
    tcase_add_test(tests, an_exposure_starts_only_with_samples_that_were_shown_to_be_good);
    tcase_add_test(tests, the_steps_keep_their_order);
    tcase_add_test(tests, an_ng_stands_through_a_passed_retest_until_its_run_is_voided);
    tcase_add_loop_test(tests, a_failure_outlasts_a_later_end_of_the_exposure, 0, 2);
    tcase_add_test(tests, a_new_finding_does_not_become_an_old_one_by_a_later_start);
    tcase_add_test(tests, a_failure_in_the_recovery_is_passed_over);
    tcase_add_test(tests, a_failed_sample_cannot_be_dropped);
    tcase_add_test(tests, an_empty_answer_is_ng_only_once_a_person_confirms_it);
    tcase_add_test(tests, a_failure_while_operating_is_ng);
    tcase_add_test(tests, findings_are_judged_by_the_criteria);
    tcase_add_loop_test(tests, appearance_without_defect_allows_no_new_finding, 0,
                        G_N_ELEMENTS(appearances));
    tcase_add_test(tests, a_voided_record_proves_nothing_and_takes_nothing_more);
    tcase_add_test(tests, a_lots_qualification_fills_its_feedback_line_and_leaves_its_verdict);
}
