/* No ordinary action eases a lot's verdict, and what a person can decide of a whole lot. */
#include "station/lots/disposition.h"
#include "station/lots/warnings.h"
#include "tests/support/plant.h"

static const char *get_verdict(void)
{
    LcmLotVerdict listed = LCM_LOT_OPEN;

    ck_assert(lcm_lot_get_verdict(plant.reader, plant.lot->record, &listed, NULL));
    ck_assert_int_eq(listed, plant.lot->standing.verdict);
    return lcm_lot_verdict_names[listed];
}

static const char *get_warnings(void)
{
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(plant.lot);

    return plant_join(warnings);
}

/* Puts the units "1" to `last` into the sample, without their tests. */
static void enter(unsigned last)
{
    GString *rows = g_string_new(NULL);

    for (unsigned i = 1; i <= last; i++)
        g_string_append_printf(rows, "%u," GOOD "\n", i);
    plant_import(plant_keep(g_string_free(rows, FALSE)));
}

START_TEST(a_unit_that_comes_back_stands_last)
{
    plant_open_lot("L", 100);
    enter(20);
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "3", .reason = "dropped");
    plant_import("21," MAJOR "\n");
    if (_i == 0)
        plant_test("3", SOUND);
    else if (_i == 1)
        plant_import("3," GOOD "\n");
    else
        plant_do(LCM_ACTION_LOG_LABEL, .serial = "3", .label = "RG12864B-BIW-V");
    ck_assert_int_eq(plant_get_place("21")->position, 20);
    ck_assert_int_eq(plant_get_place("3")->position, 21);
    ck_assert_str_eq(get_verdict(), "REJECT");
}
END_TEST

START_TEST(a_lot_in_memory_follows_other_writers)
{
    plant_open_lot("L", 100);
    enter(4);

    g_autoptr(LcmLot) follower = lcm_lot_load(plant.reader, "L", NULL);
    const LcmUnit *untouched = lcm_lot_find_unit(follower, "1");
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "2", .reason = "dropped");
    plant_import("5," MINOR "\n2," GOOD "\n3," MAJOR "\n");
    ck_assert(lcm_lot_refresh(plant.reader, follower, NULL));
    ck_assert_ptr_eq(lcm_lot_find_unit(follower, "1"), untouched);
    ck_assert_int_eq(lcm_lot_find_place(follower, "2")->position, 5);
    ck_assert_int_eq(follower->standing.verdict, LCM_LOT_REJECT);
    ck_assert_int_eq(follower->standing.n_by_verdict[LCM_VERDICT_NG], 2);
    ck_assert_int_eq(follower->standing.n_units, 5);
}
END_TEST

static void import_as(const char *actor, const char *rows, bool adds, const char *reason)
{
    plant_do(LCM_ACTION_IMPORT_FINDINGS, .actor = actor, .reason = reason,
             .file = {plant_write_findings(rows), .adds = adds});
}

static const struct {
    const char *actor;
    bool adds;
    const char *reason;
    unsigned n_findings;
    const char *warning;
} second_files[] = {
    {"Lin", false, NULL, 3, ""},
    {"MEI", false, NULL, 1, "unit 1: this file replaces an earlier one, and drops: bubble 0.7 mm"},
    {"Mei", true, NULL, 3, ""},
    {"Lin", false, "counted again", 1, "drops: bubble 0.7 mm"},
};

START_TEST(files_of_different_operators_pool)
{
    plant_open_lot("L", 1);
    plant_test("1", SOUND);
    import_as("Mei", "1,bubble,0.7\n1,bubble,0.7\n", false, NULL);
    import_as(second_files[_i].actor, "1,bubble,0.7\n", second_files[_i].adds,
              second_files[_i].reason);
    ck_assert_uint_eq(plant_get_unit("1")->findings->len, second_files[_i].n_findings);
    ck_assert_str_eq(get_verdict(), second_files[_i].n_findings == 3 ? "REJECT" : "ACCEPT");
    ck_assert_contains(plant_join(plant.result.warnings), second_files[_i].warning);
}
END_TEST

START_TEST(another_failure_does_not_let_a_file_drop_an_ng)
{
    plant_open_lot("L", 1);
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_LOG_LABEL, .serial = "1", .label = "RG12864B-BIW-V");
    plant_refuse(LCM_ERROR_INPUT, "would lift the NG", LCM_ACTION_IMPORT_FINDINGS,
                 .file.path = plant_write_findings("1," GOOD "\n"));
}
END_TEST

START_TEST(rework_is_told_from_a_typing_mistake)
{
    LcmLotRequest request = plant_request("L", 1);

    request.mode = LCM_MODE_PRODUCTION;
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_test("1", SOUND);
    plant_import("1," MINOR "\n");
    plant_do(LCM_ACTION_IMPORT_FINDINGS, .reason = "see note",
             .file = {plant_write_findings("1," GOOD "\n"), .mends_mistake = _i == 1});
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_int_eq(plant_get_unit("1")->first_verdict,
                     _i == 1 ? LCM_VERDICT_PASS : LCM_VERDICT_NG);
    if (_i == 0)
        plant_refuse(LCM_ERROR_INPUT, "drop the NG", LCM_ACTION_CANCEL_LOT, .reason = "typo");
}
END_TEST

START_TEST(a_twin_serial_is_refused_on_every_way_in)
{
    plant_open_lot("L", 9);
    plant_import("L-005," GOOD "\n");
    plant_refuse(LCM_ERROR_INPUT, "it has L-005", LCM_ACTION_LOG_LABEL, .serial = "l-005",
                 .label = "RG12864B-BIW-V");
    plant_refuse(LCM_ERROR_INPUT, "it has L-005", LCM_ACTION_LOG_DEAD_TOUCH, .serial = "L-5");
    plant_refuse(LCM_ERROR_INPUT, "it has L-005", LCM_ACTION_ADD_READING, .serial = "L-05",
                 .reading = {.name = "output-high", .value = 3000000, .instrument = "meter"});
    plant_test("L-5", SOUND);
    ck_assert_contains(get_warnings(), "L-005 and L-5 may be one module");
}
END_TEST

START_TEST(finding_a_graver_defect_does_not_lift_a_rejection)
{
    plant_open_lot("L", 1000); /* major 1/2, minor 5/6, both of 80 */
    plant_import("1," MINOR "\n2," MINOR "\n3," MINOR "\n4," MINOR "\n5," MINOR "\n6," MINOR "\n");
    ck_assert_str_eq(get_verdict(), "REJECT");
    plant_import("1," MINOR "\n1," MAJOR "\n");
    ck_assert_str_eq(get_verdict(), "REJECT");
    ck_assert_contains(get_warnings(), "stays rejected");
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "2", .reason = "of another lot");
    ck_assert_str_eq(get_verdict(), "OPEN");
}
END_TEST

START_TEST(a_lot_is_cancelled_unless_it_has_a_defective)
{
    plant_open_lot("L", 100);
    plant_import("1," GOOD "\n2," MINOR "\n");
    plant_refuse(LCM_ERROR_INPUT, "drop the NG of unit 2", LCM_ACTION_CANCEL_LOT, .reason = "typo");
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "2", .reason = "of another lot");
    plant_do(LCM_ACTION_CANCEL_LOT, .reason = "typo");
    ck_assert_str_eq(get_verdict(), "CANCELLED");
    plant_refuse(LCM_ERROR_LOT_CLOSED, "is closed", LCM_ACTION_RESIZE_LOT, .quantity = 5,
                 .reason = "short");
}
END_TEST

START_TEST(a_resize_drops_no_defective_and_eases_no_verdict)
{
    plant_open_lot("L", 1000);
    enter(29);
    plant_import("30," MAJOR "\n");
    plant_refuse(LCM_ERROR_INPUT, "30 units on record", LCM_ACTION_RESIZE_LOT, .quantity = 29,
                 .reason = "short");
    plant_refuse(LCM_ERROR_INPUT, "drop a defective", LCM_ACTION_RESIZE_LOT, .quantity = 200,
                 .reason = "short", .loaded_lot = plant.lot);
    ck_assert_int_eq(plant.lot->record->size, 1000);
    plant_import("2," MAJOR "\n");
    plant_refuse(LCM_ERROR_INPUT, "is rejected", LCM_ACTION_RESIZE_LOT, .quantity = 5000,
                 .reason = "more");
    plant_do(LCM_ACTION_RESIZE_LOT, .quantity = 600, .reason = "short");
    ck_assert_int_eq(plant.lot->record->size, 600);
    ck_assert_str_eq(get_verdict(), "REJECT");
}
END_TEST

START_TEST(a_unit_that_may_be_defective_is_not_dropped)
{
    plant_open_lot("L", 1000);
    enter(29);
    plant_import("30," UNDECIDED "\n");
    plant_refuse(LCM_ERROR_INPUT, "drop unit 30", LCM_ACTION_RESIZE_LOT, .quantity = 200,
                 .reason = "short");
    plant_refuse(LCM_ERROR_INPUT, "drop unit 30", LCM_ACTION_CANCEL_LOT, .reason = "typo");
}
END_TEST

START_TEST(a_short_delivery_is_finished_at_its_new_size)
{
    plant_open_lot("L", 10);
    plant_pass(1, 2);
    plant_do(LCM_ACTION_RESIZE_LOT, .quantity = 2, .reason = "short");
    ck_assert_str_eq(get_verdict(), "ACCEPT");
}
END_TEST

static const char *get_dispositions(void)
{
    return plant_keep(lcm_dispositions_describe(plant.lot->record));
}

START_TEST(a_rejected_lot_needs_a_disposition_for_every_unit)
{
    plant_open_lot("L", 100);
    plant_refuse(LCM_ERROR_INPUT, "only a rejected lot", LCM_ACTION_DISPOSE_LOT, .reason = "x");
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_DISPOSE_LOT, .disposition = LCM_DISPOSE_RETURN, .quantity = 60,
             .reason = "x");
    ck_assert(lcm_lot_needs_disposition(plant.lot->record, LCM_LOT_REJECT));
    plant_refuse(LCM_ERROR_INPUT, "40 units", LCM_ACTION_DISPOSE_LOT, .quantity = 41,
                 .reason = "x");
    plant_do(LCM_ACTION_DISPOSE_LOT, .disposition = LCM_DISPOSE_SCRAP, .reason = "x");
    ck_assert_str_eq(get_dispositions(), "return: 60, scrap: 40");
    ck_assert(!lcm_lot_needs_disposition(plant.lot->record, LCM_LOT_REJECT));
    plant_do(LCM_ACTION_DISPOSE_LOT, .disposition = LCM_DISPOSE_USE_AS_IS, .reason = "x");
    ck_assert_str_eq(get_dispositions(), "use-as-is: 100");
    ck_assert_str_eq(get_verdict(), "REJECT");
}
END_TEST

START_TEST(a_resubmission_says_that_it_has_grown_or_is_the_second)
{
    plant_open_lot("L", 10);
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_RESUBMIT_LOT, .opening = {"L2", .size = 12});
    ck_assert_contains(get_warnings(), "from 10 units to 12");
    ck_assert_ptr_null(strstr(get_warnings(), "second"));
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_RESUBMIT_LOT, .opening.name = "L3");
    ck_assert_contains(get_warnings(), "second resubmission");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_loop_test(tests, a_unit_that_comes_back_stands_last, 0, 3);
    tcase_add_test(tests, a_lot_in_memory_follows_other_writers);
    tcase_add_loop_test(tests, files_of_different_operators_pool, 0, G_N_ELEMENTS(second_files));
    tcase_add_test(tests, another_failure_does_not_let_a_file_drop_an_ng);
    tcase_add_loop_test(tests, rework_is_told_from_a_typing_mistake, 0, 2);
    tcase_add_test(tests, a_twin_serial_is_refused_on_every_way_in);
    tcase_add_test(tests, finding_a_graver_defect_does_not_lift_a_rejection);
    tcase_add_test(tests, a_lot_is_cancelled_unless_it_has_a_defective);
    tcase_add_test(tests, a_resize_drops_no_defective_and_eases_no_verdict);
    tcase_add_test(tests, a_unit_that_may_be_defective_is_not_dropped);
    tcase_add_test(tests, a_short_delivery_is_finished_at_its_new_size);
    tcase_add_test(tests, a_rejected_lot_needs_a_disposition_for_every_unit);
    tcase_add_test(tests, a_resubmission_says_that_it_has_grown_or_is_the_second);
}
