/* Retests, voids, empty answers, the reference module, and what else a fixture's history decides.
 */
#include "db/journal/journal.h"
#include "db/queries/run-queries.h"
#include "station/actions/work.h"
#include "station/actions/writer.h"
#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "station/controllers/step.h"
#include "station/recording/recurrence.h"
#include "station/spec/documents.h"
#include "tests/support/plant.h"
#include "tests/support/sim-rig.h"

#define REASON "loose cable"

static const LcmRun *get_run(const char *serial, unsigned index)
{
    const GPtrArray *runs = plant_get_unit(serial)->record->runs;

    ck_assert_uint_lt(index, runs->len);
    return runs->pdata[index];
}

static int64_t test_reference(const char *faults)
{
    const LcmRunRequest request = {
        .serial = "reference", .operator_name = PLANT_ACTOR, .purpose = LCM_PURPOSE_REFERENCE};
    g_auto(SimRig) top = sim_rig_make(PLANT_PART, NULL, faults);
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmRun) run =
        lcm_records_test(plant.records, top.rig, &request, &(LcmWatch){0}, &error);

    ck_assert_no_error(error);
    plant_load_lot("L");
    return run->id;
}

START_TEST(an_ng_stands_through_a_passed_retest_until_it_is_voided)
{
    plant_open_lot("L", 1);
    plant_test("1", BROKEN);
    plant_pass(1, 1);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_REJECT);

    plant_do(LCM_ACTION_VOID_RUN, .serial = "1", .actor = "Lin", .reason = REASON);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
    ck_assert_int_eq(get_run("1", 0)->outcome, LCM_OUTCOME_NG);
    ck_assert_str_eq(get_run("1", 0)->voided.by, "Lin");
    ck_assert_str_eq(get_run("1", 0)->voided.reason, REASON);
    ck_assert_ptr_null(get_run("1", 1)->voided.by);
    plant_refuse(LCM_ERROR_INPUT, "no failed run", LCM_ACTION_VOID_RUN, .serial = "1",
                 .reason = REASON);
}
END_TEST

START_TEST(a_failed_retest_makes_a_passed_unit_ng)
{
    plant_open_lot("L", 8);
    plant_pass(1, 1);
    plant_test("1", BROKEN);
    ck_assert_int_eq(plant_get_unit("1")->verdict, LCM_VERDICT_NG);
}
END_TEST

static const LcmActionKind voids[] = {LCM_ACTION_VOID_RUN, LCM_ACTION_VOID_UNIT};

START_TEST(a_void_needs_a_name_and_a_reason)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    plant_refuse(LCM_ERROR_INPUT, "reason", voids[_i], .serial = "1");
    plant_refuse(LCM_ERROR_INPUT, "reason", voids[_i], .serial = "1", .reason = " ");
    plant_refuse(LCM_ERROR_INPUT, "name", voids[_i], .serial = "1", .actor = " ", .reason = REASON);
}
END_TEST

START_TEST(a_void_takes_only_what_it_names)
{
    plant_open_lot("L", 8);
    const int64_t first = plant_test("1", BROKEN);
    plant_test("1", BROKEN);
    const int64_t other = plant_test("2", BROKEN);

    plant_refuse(LCM_ERROR_INPUT, "no run", LCM_ACTION_VOID_RUN, .serial = "1", .id = other,
                 .reason = REASON);
    plant_refuse(LCM_ERROR_NOT_FOUND, "no unit", LCM_ACTION_VOID_RUN, .serial = "3",
                 .reason = REASON);
    plant_do(LCM_ACTION_VOID_RUN, .serial = "1", .id = first, .reason = REASON);
    ck_assert_str_eq(get_run("1", 0)->voided.reason, REASON);
    ck_assert_int_eq(plant.lot->standing.n_by_verdict[LCM_VERDICT_NG], 2);
}
END_TEST

START_TEST(a_voided_unit_leaves_its_place_to_another)
{
    plant_open_lot("L", 1);
    plant_test("typo", SOUND);
    plant_import("typo," MAJOR "\n");
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "typo", .reason = "mistyped");
    plant_pass(1, 1);
    ck_assert_int_eq(plant_get_place("typo")->position, 0);
    ck_assert_int_eq(plant_get_place("1")->position, 1);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(an_empty_answer_is_ng_only_once_a_person_confirms_it)
{
    plant_open_lot("L", 8);
    plant_test("1", ABSENT);
    ck_assert(plant_get_unit("1")->lacks & LCM_LACKS_MODULE);
    ck_assert_int_eq(plant_get_place("1")->position, 1);

    plant_do(LCM_ACTION_CONFIRM_NO_ANSWER, .serial = "1");
    ck_assert_str_eq(plant_sum_up("1"), "NG 1.4");
    ck_assert_str_eq(get_run("1", 0)->confirmed.by, PLANT_ACTOR);
}
END_TEST

static const char *const answered[] = {SOUND, BROKEN, "unplug"};

START_TEST(no_other_run_can_be_confirmed)
{
    plant_open_lot("L", 8);
    plant_test("1", answered[_i]);
    plant_refuse(LCM_ERROR_INPUT, "confirmed", LCM_ACTION_CONFIRM_NO_ANSWER, .serial = "1");
}
END_TEST

START_TEST(a_passed_reference_confirms_an_ng_for_good)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    ck_assert_int_eq(plant_get_unit("1")->suspicion, LCM_SUSPICION_UNCONFIRMED);
    test_reference(SOUND);
    ck_assert_int_eq(plant_get_unit("1")->suspicion, LCM_SUSPICION_CONFIRMED);

    plant_do(LCM_ACTION_VOID_REFUTED, .id = test_reference(BROKEN));
    ck_assert_int_eq(plant_get_unit("1")->verdict, LCM_VERDICT_NG);
}
END_TEST

START_TEST(a_failed_reference_lets_the_ng_be_voided_as_a_fixture_fault)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    const int64_t reference = test_reference(BROKEN);
    ck_assert_int_eq(plant_get_unit("1")->suspicion, LCM_SUSPICION_REFUTED);

    plant_do(LCM_ACTION_VOID_REFUTED, .id = reference);
    ck_assert_contains(get_run("1", 0)->voided.reason, "fixture fault");
    ck_assert_int_eq(plant.lot->standing.n_by_verdict[LCM_VERDICT_NG], 0);
}
END_TEST

/* What the bench reports for each letter of a history. */
static void make_up(LcmTest *test, char letter)
{
    const char text[] = {letter, '\0'};
    const LcmCoded wrong_bit = {"wrong-bit-once", {FACT("address", text), FACT("bit", 3)}};
    const char *const errors[] = {['l'] = "contact-lost",
                                  ['n'] = "line-noise",
                                  ['x'] = "lines-exchanged",
                                  ['c'] = "commissioning-fault",
                                  ['z'] = "adapter-unplugged"};

    if (letter == 'a' || letter == 'b')
        lcm_test_warn(test, wrong_bit);
    else if (letter == 'F' || letter == 'G')
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          (LcmCoded){"line-erratic", {FACT("line", text)}});
    else if (letter == 'e')
        lcm_test_find_no_module(test);
    else if (letter != 'P')
        lcm_test_blame_station(test, (LcmCoded){.code = errors[(int)letter]});
}

/* `word` is a serial, which is R for the reference module, and one such letter. */
static int64_t store_made_up(LcmDb *db, const LcmRig *rig, const char *word)
{
    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(db, "run", PLANT_ACTOR);
    g_autoptr(LcmRun) run = lcm_run_new();
    LcmTest test = {
        .criteria = rig->criteria, .run = run, .step = "ram", .outcome = LCM_OUTCOME_PASS};

    run->serial = plant_keep(g_strndup(word, 1));
    run->purpose = word[0] == 'R' ? LCM_PURPOSE_REFERENCE : LCM_PURPOSE_UNIT;
    run->operator_name = run->program_version = PLANT_ACTOR;
    run->part = PLANT_PART;
    run->adapter = rig->adapter_found;
    run->profile_id = run->criteria_id = run->wiring_id = lcm_documents_keep(db, rig->wiring->keys);
    lcm_db_start_run(db, run);
    make_up(&test, word[1]);
    run->outcome = test.outcome;
    g_array_append_vals(run->steps, &(LcmStep){test.step, test.outcome}, 1);
    lcm_run_word_diagnoses(run);
    lcm_recurrence_judge(db, rig, run);
    ck_assert_int_eq(lcm_run_get_step(run, 0)->outcome, run->outcome);
    lcm_reference_store_result(db, rig, run);
    ck_assert(lcm_db_commit(transaction, NULL));
    lcm_db_let_go_of_run(db, run);
    return run->id;
}

/* In the end each run is Pass, Error, or an NG that is Confirmed, Unconfirmed, Refuted or None. */
static const struct {
    const char *runs;
    const char *results;
} histories[] = {
    {"1F 2P", "UP"},
    {"RP 1F 2G", "PCC"},
    {"1F 2P RP", "CPP"},
    {"RP 1z 2l 3e 4F", "PEEEC"},
    {"RP 1n 2F", "PEU"},
    {"RP 1F 2x 3F RP", "PCECP"},
    {"1F 2n RP", "UEP"},
    {"RP Rl 1F", "PEU"},
    {"RP Rc 1F", "PEU"},
    {"RP Re 1F", "PEU"},
    {"1F Re RP", "CEP"},
    /* A failed reference reaches back only to the last module that passed. */
    {"RP 1F RF 2F", "PRNU"},
    {"RP 1F 2P 3F RF", "PCPRN"},
    {"1F 2P RF RP", "UPNP"},
    /* Three alike */
    {"RP 1F 2F 3F 4G", "PUUUU"},
    {"RP 1F 2F 3F RP 4F", "PCCCPC"},
    {"RP 1F 2P 3F 4F", "PCPCC"},
    {"RP 1F 1F 1F", "PCCC"},
    /* A wrong bit, at the cell a or b */
    {"RP 1a 1P 1a", "PPPC"},
    {"1a 1b 1b", "PEU"},
    {"RP 1a 1b 2F", "PPEC"},
    {"RP 1a 2a 3b 4F", "PPPEU"},
    {"1a 2a 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 3a", "PPPPPPPPPPPPPPPPPPPE"},
    {"1a 2a 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 0P 3a", "PPPPPPPPPPPPPPPPPPPPP"},
    /* A lost contact */
    {"1l 1l", "EE"},
    {"1l RP 1l", "EPU"},
    {"RP 1l 1l", "PEU"},
    {"RP 1l 1l RP", "PECP"},
    {"RP 1l 2l 1l RP 1l", "PEEEPU"},
    {"1l RP Rl 1l", "EPEE"},
};

START_TEST(a_run_is_judged_by_the_history_of_its_module_and_its_fixture)
{
    LcmDb *db = lcm_records_get_writer(plant.records);
    g_auto(SimRig) top = sim_rig_make(PLANT_PART, NULL, SOUND);
    g_auto(GStrv) words = g_strsplit(histories[_i].runs, " ", -1);
    g_autoptr(GPtrArray) runs = lcm_runs_new();
    g_autoptr(GString) results = g_string_new(NULL);
    int64_t last_id = 0;

    ck_assert(lcm_rig_connect(top.rig, NULL));
    for (size_t i = 0; words[i] != NULL; i++)
        last_id = store_made_up(db, top.rig, words[i]);

    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    for (int64_t id = 1; id <= last_id; id++) {
        lcm_db_load_run(db, id, runs);

        const LcmRun *run = runs->pdata[runs->len - 1];
        const char *name = run->outcome == LCM_OUTCOME_NG ? lcm_suspicion_names[run->suspicion]
                                                          : lcm_outcome_names[run->outcome];
        g_string_append_c(results, g_ascii_toupper(*name));
    }
    ck_assert_str_eq(results->str, histories[_i].results);
}
END_TEST

START_TEST(an_empty_answer_is_confirmed_by_a_reference_before_or_after_its_run)
{
    plant_open_lot("L", 8);
    plant_test("1", ABSENT);
    test_reference(SOUND);
    plant_test("2", ABSENT);
    plant_do(LCM_ACTION_CONFIRM_NO_ANSWER, .serial = "1");
    plant_do(LCM_ACTION_CONFIRM_NO_ANSWER, .serial = "2");
    ck_assert_int_eq(plant.lot->standing.n_by_suspicion[LCM_SUSPICION_CONFIRMED], 2);
}
END_TEST

START_TEST(a_retest_on_a_proved_fixture_confirms_an_ng_that_no_proof_reaches)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    plant_test("2", SOUND);
    plant_do(LCM_ACTION_VOID_REFUTED, .id = test_reference(BROKEN));
    test_reference(SOUND);
    ck_assert_int_eq(plant_get_unit("1")->suspicion, LCM_SUSPICION_UNCONFIRMED);
    plant_test("1", BROKEN);
    ck_assert_int_eq(plant_get_unit("1")->suspicion, LCM_SUSPICION_CONFIRMED);
}
END_TEST

/* Returns the pace at which the run began. */
static unsigned test_at_pace(const char *fixture, const char *faults, LcmRunRequest request,
                             unsigned pace)
{
    g_auto(SimRig) top = sim_rig_make(PLANT_PART, fixture, faults);
    g_autoptr(GError) error = NULL;

    request.serial = "1";
    request.operator_name = PLANT_ACTOR;
    top.rig->first_pace = pace;
    lcm_run_unref(lcm_records_test(plant.records, top.rig, &request, &(LcmWatch){0}, &error));
    ck_assert_no_error(error);
    return top.rig->first_pace;
}

START_TEST(a_passed_reference_sets_the_pace_of_its_fixture_only)
{
    const LcmRunRequest setting = {.purpose = LCM_PURPOSE_REFERENCE, .sets_pace = true};
    const LcmRunRequest plain = {0};

    ck_assert_uint_eq(test_at_pace(NULL, BROKEN, setting, 1), 1);
    ck_assert_uint_eq(test_at_pace(NULL, SOUND, plain, 1), 0);
    test_at_pace(NULL, SOUND, setting, 1);
    ck_assert_uint_eq(test_at_pace(NULL, SOUND, plain, 0), 1);
    ck_assert_uint_eq(test_at_pace("rw1062-instrumented", SOUND, plain, 0), 0);
    test_at_pace(NULL, SOUND, setting, 0);
    ck_assert_uint_eq(test_at_pace(NULL, SOUND, plain, 1), 0);
}
END_TEST

START_TEST(a_typed_reading_is_corrected_only_with_a_reason)
{
    const LcmNewReading dim = {"luminance", 5 * LCM_DECIMAL_ONE, "LS-100"};
    const LcmNewReading bright = {"luminance", 585 * LCM_DECIMAL_ONE, "LS-100"};

    plant_open_lot("L", 8);
    plant_pass(1, 1);
    plant_do(LCM_ACTION_ADD_READING, .serial = "1", .reading = dim);
    ck_assert_str_eq(plant_sum_up("1"), "NG 8.3");
    plant_refuse(LCM_ERROR_INPUT, "reason", LCM_ACTION_ADD_READING, .serial = "1",
                 .reading = bright);

    plant_do(LCM_ACTION_ADD_READING, .serial = "1", .reading = bright, .reason = "mistyped");
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_double_eq(lcm_unit_find_reading(plant_get_unit("1"), "luminance")->measurement.value,
                        585);
    ck_assert_uint_eq(plant_get_unit("1")->record->readings->len, 2);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, an_ng_stands_through_a_passed_retest_until_it_is_voided);
    tcase_add_test(tests, a_failed_retest_makes_a_passed_unit_ng);
    tcase_add_loop_test(tests, a_void_needs_a_name_and_a_reason, 0, G_N_ELEMENTS(voids));
    tcase_add_test(tests, a_void_takes_only_what_it_names);
    tcase_add_test(tests, a_voided_unit_leaves_its_place_to_another);
    tcase_add_test(tests, an_empty_answer_is_ng_only_once_a_person_confirms_it);
    tcase_add_loop_test(tests, no_other_run_can_be_confirmed, 0, G_N_ELEMENTS(answered));
    tcase_add_test(tests, a_passed_reference_confirms_an_ng_for_good);
    tcase_add_test(tests, a_failed_reference_lets_the_ng_be_voided_as_a_fixture_fault);
    tcase_add_loop_test(tests, a_run_is_judged_by_the_history_of_its_module_and_its_fixture, 0,
                        G_N_ELEMENTS(histories));
    tcase_add_test(tests, an_empty_answer_is_confirmed_by_a_reference_before_or_after_its_run);
    tcase_add_test(tests, a_retest_on_a_proved_fixture_confirms_an_ng_that_no_proof_reaches);
    tcase_add_test(tests, a_passed_reference_sets_the_pace_of_its_fixture_only);
    tcase_add_test(tests, a_typed_reading_is_corrected_only_with_a_reason);
}
