/* Retests, voids, empty answers and the reference module. */
#include "station/actions/work.h"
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
    tcase_add_test(tests, a_passed_reference_sets_the_pace_of_its_fixture_only);
    tcase_add_test(tests, a_typed_reading_is_corrected_only_with_a_reason);
}
