/* Files of findings and of readings. */
#include "tests/support/plant.h"

#define READINGS "serial,name,value,instrument\n"

static void refuse_import(const char *rows, const char *cause)
{
    plant_refuse(LCM_ERROR_INPUT, cause, LCM_ACTION_IMPORT_FINDINGS,
                 .file.path = plant_write_findings(rows));
}

START_TEST(a_file_answers_the_checks_of_the_units_that_it_fills_in)
{
    plant_open_lot("L", 8);
    plant_test("1", SOUND);
    plant_test("2", SOUND);
    plant_test("3", SOUND);
    plant_import("1," GOOD "\n2," MINOR "\n3,\n");
    ck_assert_uint_eq(plant.result.n_stored, 2);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_str_eq(plant_sum_up("2"), "NG 9.1");
    ck_assert_str_eq(plant_sum_up("3"), "INCOMPLETE");
    ck_assert_str_eq(((const LcmListing *)plant_get_unit("2")->listings->pdata[0])->file,
                     "found.csv");
}
END_TEST

START_TEST(the_same_file_twice_counts_once_and_leaves_other_units_alone)
{
    plant_open_lot("L", 8);
    plant_pass(1, 2);
    plant_import("1,spot,0.15\n1,spot,0.15\n2," MINOR "\n");
    plant_import("1,spot,0.15\n1,spot,0.15\n");
    ck_assert_uint_eq(plant_get_unit("1")->findings->len, 2);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_str_eq(plant_sum_up("2"), "NG 9.1");
}
END_TEST

static const struct {
    const char *rows;
    const char *cause;
} bad_files[] = {
    {"A,none\nB,smudge\n", "row 3"},
    {"A,none\nB,spot,-1\n", "length_mm"},
    {"A,none\n1.2E+11,none\n", "serial"},
    {"A,spot,0.1\nA,,0.5\n", "expected a defect"},
};

START_TEST(a_bad_row_refuses_the_whole_file)
{
    plant_open_lot("L", 8);
    refuse_import(bad_files[_i].rows, bad_files[_i].cause);
}
END_TEST

START_TEST(a_file_with_more_units_than_the_lot_is_refused_whole)
{
    plant_open_lot("L", 2);
    plant_refuse(LCM_ERROR_LOT_FULL, "more units than its size", LCM_ACTION_IMPORT_FINDINGS,
                 .file.path = plant_write_findings("A,none\nB,none\nC,none\n"));
}
END_TEST

START_TEST(lifting_an_imported_ng_needs_a_reason)
{
    plant_open_lot("L", 8);
    plant_test("1", SOUND);
    plant_import("1," MAJOR "\n");
    refuse_import("2," GOOD "\n1," GOOD "\n", "clause 8.3");
    refuse_import("1," MINOR "\n", "clause 8.3");
    plant_import("1," MAJOR "\n1," MINOR "\n");
    ck_assert_str_eq(plant_sum_up("1"), "NG 8.3 9.1");

    plant_do(LCM_ACTION_IMPORT_FINDINGS, .actor = "Lin", .reason = "wrong row",
             .file.path = plant_write_findings("1," GOOD "\n"));
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_str_eq(((const LcmListing *)plant_get_unit("1")->listings->pdata[0])->signoff.by,
                     "Lin");
    ck_assert_str_eq(((const LcmListing *)plant_get_unit("1")->listings->pdata[0])->signoff.reason,
                     "wrong row");
}
END_TEST

START_TEST(no_file_lifts_what_was_found_at_the_station)
{
    plant_open_lot("L", 8);
    plant_test("1", SOUND);
    plant_do(LCM_ACTION_ANSWER_CHECK, .serial = "1", .check.clause = "8.3");
    plant_do(LCM_ACTION_LOG_FINDING, .serial = "1", .finding = lcm_finding_make(MINOR));
    plant_do(LCM_ACTION_IMPORT_FINDINGS, .reason = "looked again",
             .file.path = plant_write_findings("1," GOOD "\n"));
    ck_assert_str_eq(plant_sum_up("1"), "NG 8.3 9.1");
}
END_TEST

static const struct {
    const char *serial;
    const char *rows;
} near_serials[] = {{"00101", "101,none\n"}, {"F-007", "f-007,none\n"}, {"N-007", "N-07,none\n"}};

START_TEST(a_serial_that_is_nearly_a_units_is_refused)
{
    plant_open_lot("L", 8);
    plant_test(near_serials[_i].serial, SOUND);
    refuse_import(near_serials[_i].rows, near_serials[_i].serial);
}
END_TEST

START_TEST(a_serial_that_is_new_to_the_lot_is_named)
{
    plant_open_lot("L", 8);
    plant_import("100,none\n");
    ck_assert_str_eq(plant_join(plant.result.warnings), "");
    plant_import("100,none\n10,none\n");
    ck_assert_str_eq(plant_join(plant.result.warnings), "unit 10 is new to the lot\n");
}
END_TEST

START_TEST(readings_are_judged_by_the_profile_and_stored_once)
{
    const char *path =
        plant_write("readings.csv", READINGS "1,luminance,585,LS-100\n"
                                             "2,luminance,5,LS-100\n3,luminance,,LS-100\n");

    plant_open_lot("L", 8);
    plant_pass(1, 3);
    plant_do(LCM_ACTION_IMPORT_READINGS, .file.path = path);
    ck_assert_uint_eq(plant.result.n_stored, 2);
    ck_assert_uint_eq(plant.result.n_blank, 1);
    ck_assert_uint_eq(plant.result.n_failing, 1);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_str_eq(plant_sum_up("2"), "NG 8.3");

    plant_do(LCM_ACTION_IMPORT_READINGS, .file.path = path);
    ck_assert_uint_eq(plant.result.n_stored, 0);
    ck_assert_uint_eq(plant.result.n_known, 2);
}
END_TEST

START_TEST(an_unknown_quantity_refuses_the_whole_file)
{
    plant_open_lot("L", 8);
    plant_pass(1, 1);
    plant_refuse(LCM_ERROR_INPUT, "row 3", LCM_ACTION_IMPORT_READINGS,
                 .file.path = plant_write("readings.csv",
                                          READINGS "1,luminance,585,LS-100\n1,sparkle,1,LS-100\n"));
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, a_file_answers_the_checks_of_the_units_that_it_fills_in);
    tcase_add_test(tests, the_same_file_twice_counts_once_and_leaves_other_units_alone);
    tcase_add_loop_test(tests, a_bad_row_refuses_the_whole_file, 0, G_N_ELEMENTS(bad_files));
    tcase_add_test(tests, a_file_with_more_units_than_the_lot_is_refused_whole);
    tcase_add_test(tests, lifting_an_imported_ng_needs_a_reason);
    tcase_add_test(tests, no_file_lifts_what_was_found_at_the_station);
    tcase_add_loop_test(tests, a_serial_that_is_nearly_a_units_is_refused, 0,
                        G_N_ELEMENTS(near_serials));
    tcase_add_test(tests, a_serial_that_is_new_to_the_lot_is_named);
    tcase_add_test(tests, readings_are_judged_by_the_profile_and_stored_once);
    tcase_add_test(tests, an_unknown_quantity_refuses_the_whole_file);
}
