/* How decided lots, and people's decisions, move the severity of the next lot. */
#include "station/lots/switching.h"
#include "station/lots/warnings.h"
#include "tests/support/plant.h"

#define TEN_ACCEPTED "AAAAAAAAAA"

static const LcmSwitchKey both_classes = {"Acme", PLANT_PART, NULL, true};

static LcmLotRequest request_next(int64_t size)
{
    return plant_request(plant_keep(g_uuid_string_random()), size);
}

static void reject(LcmLotRequest request)
{
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_import("1," MINOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
}

/* Closes a lot of 1 for each letter: A is accepted, and R is rejected for a minor defect. */
static void deliver(const char *results)
{
    for (; *results != '\0'; results++) {
        if (*results == 'R') {
            reject(request_next(1));
            continue;
        }
        plant_do(LCM_ACTION_OPEN_LOT, .opening = request_next(1));
        plant_pass(1, 1);
        plant_do(LCM_ACTION_CLOSE_LOT);
    }
}

static LcmSwitchState get_state(const char *class_name)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(plant.reader);

    return lcm_switching_get_state(plant.reader,
                                   &(LcmSwitchKey){"Acme", PLANT_PART, class_name, true});
}

/* The major class's, and the minor one's. */
static const char *get_severities(void)
{
    return plant_keep(g_strjoin(" ", lcm_severity_names[get_state("major").severity],
                                lcm_severity_names[get_state("minor").severity], NULL));
}

static const LcmPlan *get_minor_plan(void)
{
    return &lcm_lot_record_get_plan(plant.lot->record, 1)->plan;
}

static const struct {
    const char *results;
    const char *severities;
} histories[] = {
    {"RAAAR", "normal tightened"},   {"RAAAAR", "normal normal"},
    {"RRAAAA", "normal tightened"},  {"RRAAAAA", "normal normal"},
    {"RRRRARR", "normal tightened"}, {"RRRRARRR", "normal discontinued"},
};

START_TEST(each_class_follows_its_own_results)
{
    deliver(histories[_i].results);
    ck_assert_str_eq(get_severities(), histories[_i].severities);
}
END_TEST

START_TEST(a_new_severity_is_for_lots_opened_afterwards)
{
    plant_open_lot("waiting", 60);
    deliver("RR");
    plant_open_lot("later", 60);
    ck_assert_int_eq(get_minor_plan()->severity, LCM_SEVERITY_TIGHTENED);
    ck_assert_int_eq(get_minor_plan()->sample_size, 32);
    plant_load_lot("waiting");
    ck_assert_int_eq(get_minor_plan()->severity, LCM_SEVERITY_NORMAL);
    ck_assert_int_eq(get_minor_plan()->sample_size, 20);
}
END_TEST

START_TEST(a_discontinued_supplier_gets_no_lot_until_a_person_resumes)
{
    deliver("RRRRRR");
    plant_refuse(LCM_ERROR_INPUT, "not discontinued", LCM_ACTION_SWITCH,
                 .switching = {both_classes, LCM_SWITCH_RESUME});
    deliver("R");
    plant_refuse(LCM_ERROR_INPUT, "discontinued", LCM_ACTION_OPEN_LOT, .opening = request_next(1));
    plant_do(LCM_ACTION_SWITCH, .switching = {both_classes, LCM_SWITCH_RESUME});
    plant_open_lot("resumed", 60);
    ck_assert_int_eq(get_minor_plan()->severity, LCM_SEVERITY_TIGHTENED);
}
END_TEST

START_TEST(reduced_needs_ten_accepted_lots_and_an_approval)
{
    deliver("AAAAAAAAA");
    plant_refuse(LCM_ERROR_INPUT, "10 lots", LCM_ACTION_SWITCH,
                 .switching = {both_classes, LCM_SWITCH_APPROVE_REDUCED});
    deliver("A");
    ck_assert_str_eq(get_severities(), "normal normal");
    plant_do(LCM_ACTION_SWITCH,
             .switching = {{"Acme", PLANT_PART, "minor", true}, LCM_SWITCH_APPROVE_REDUCED});
    ck_assert_str_eq(get_severities(), "normal reduced");
    plant_do(LCM_ACTION_SWITCH, .switching = {both_classes, LCM_SWITCH_ORDER_NORMAL});
    ck_assert_str_eq(get_severities(), "normal normal");
}
END_TEST

START_TEST(a_count_between_ac_and_re_accepts_the_lot_and_ends_reduced)
{
    deliver(TEN_ACCEPTED);
    plant_do(LCM_ACTION_SWITCH, .switching = {both_classes, LCM_SWITCH_APPROVE_REDUCED});
    plant_open_lot("reduced", 60);
    ck_assert_int_eq(get_minor_plan()->accept, 0);
    ck_assert_int_eq(get_minor_plan()->reject, 2);
    plant_pass(1, 8);
    plant_import("3," MINOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_int_eq(plant.lot->record->closing.verdict, LCM_LOT_ACCEPT);
    ck_assert_str_eq(get_severities(), "reduced normal");
}
END_TEST

START_TEST(an_unfinished_class_does_not_move)
{
    deliver("AAR");
    ck_assert_uint_eq(get_state("major").n_accepted_in_a_row, 2);
    ck_assert_uint_eq(get_state("minor").n_accepted_in_a_row, 0);
}
END_TEST

START_TEST(a_resubmission_does_not_count)
{
    deliver("R");
    plant_do(LCM_ACTION_RESUBMIT_LOT, .opening.name = "again");
    plant_import("1," MINOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_int_eq(plant.lot->record->closing.verdict, LCM_LOT_REJECT);
    ck_assert_uint_eq(get_state("minor").n_rejected, 1);
}
END_TEST

static const struct {
    LcmLotRequest request;
    const char *severities;
} second_lots[] = {
    {{"M", PLANT_PART, 1, " ACME ", .simulated = true}, "normal tightened"},
    {{"M", PLANT_PART, 1, "Other", .simulated = true}, "normal normal"},
    {{"M", "RG12864B-BIW-V", 1, "Acme", .simulated = true}, "normal normal"},
    {{"M", PLANT_PART, 1, "Acme", .simulated = false}, "normal normal"},
    {{"M", PLANT_PART, 1, "Acme", .mode = LCM_MODE_PRODUCTION, .simulated = true}, "normal normal"},
};

START_TEST(a_history_is_of_one_suppliers_incoming_lots_of_one_part)
{
    deliver("R");
    reject(second_lots[_i].request);
    ck_assert(lcm_lot_record_is_closed(plant.lot->record));
    ck_assert_str_eq(get_severities(), second_lots[_i].severities);
}
END_TEST

START_TEST(a_lot_counts_from_when_it_is_decided)
{
    deliver("R");
    plant_open_lot("LATE", 1);
    plant_import("1," MINOR "\n");
    ck_assert_str_eq(get_severities(), "normal tightened");
    deliver("AAAA");
    plant_do(LCM_ACTION_CLOSE_LOT, .lot = "LATE");
    ck_assert_uint_eq(get_state("minor").n_accepted_in_a_row, 4);

    plant_open_lot("MISTAKE", 1);
    plant_pass(1, 1);
    plant_do(LCM_ACTION_CANCEL_LOT, .reason = "opened twice");
    ck_assert_str_eq(get_severities(), "normal tightened");
}
END_TEST

START_TEST(the_switching_score_decides_under_iso)
{
    for (unsigned i = 1; i <= 15; i++) {
        LcmLotRequest request = request_next(1);

        ck_assert(!get_state("minor").may_reduce);
        request.standard = LCM_STANDARD_ISO;
        plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
        plant_pass(1, 1);
    }
    ck_assert_uint_eq(get_state("minor").score, 30);
    ck_assert(get_state("minor").may_reduce);
    ck_assert_uint_eq(
        lcm_switch_score(&(LcmPlan){.accept = 5},
                         &(LcmSwitchEvent){.kind = LCM_SWITCH_ACCEPTED, .n_defectives = 3}),
        3);
    ck_assert_uint_eq(
        lcm_switch_score(&(LcmPlan){.accept = 5},
                         &(LcmSwitchEvent){.kind = LCM_SWITCH_ACCEPTED, .n_defectives = 4}),
        0);
}
END_TEST

static const char *get_warnings(void)
{
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(plant.lot);

    return plant_join(warnings);
}

static const char *const other_names[] = {"Acme Ltd", "Amce", "Acne", NULL};

START_TEST(a_discontinued_supplier_does_not_escape_by_another_name)
{
    LcmLotRequest request = request_next(1);

    plant_open_lot("EARLY", 1);
    deliver("RRRRRRR");
    request.supplier = "ACME.";
    plant_refuse(LCM_ERROR_INPUT, "discontinued", LCM_ACTION_OPEN_LOT, .opening = request);
    request.supplier = other_names[_i];
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    ck_assert_contains(get_warnings(), "\"Acme\"");
    plant_load_lot("EARLY");
    plant_pass(1, 1);
    ck_assert_contains(get_warnings(), "accepted while");
    if (request.supplier != NULL) {
        request.name = "MERGED";
        plant_do(LCM_ACTION_MERGE_SUPPLIERS, .merge = {request.supplier, "Acme"},
                 .reason = "one firm");
        plant_refuse(LCM_ERROR_INPUT, "discontinued", LCM_ACTION_OPEN_LOT, .opening = request);
    }
}
END_TEST

START_TEST(an_open_rejection_of_any_class_stops_an_approval)
{
    deliver(TEN_ACCEPTED);
    plant_open_lot("OPEN", 100);
    plant_import("1," MAJOR "\n");
    plant_refuse(LCM_ERROR_INPUT, "lot OPEN is rejected", LCM_ACTION_SWITCH,
                 .switching = {both_classes, LCM_SWITCH_APPROVE_REDUCED});
}
END_TEST

START_TEST(a_merge_does_not_end_a_discontinuation)
{
    deliver("R");
    for (unsigned i = 0; i < 4; i++) {
        LcmLotRequest request = request_next(1);

        request.supplier = "Beta";
        plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
        plant_pass(1, 1);
    }
    deliver("RRRRRR");
    plant_refuse(LCM_ERROR_INPUT, "end the discontinuation", LCM_ACTION_MERGE_SUPPLIERS,
                 .merge = {"Beta", "Acme"}, .reason = "one firm");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_loop_test(tests, each_class_follows_its_own_results, 0, G_N_ELEMENTS(histories));
    tcase_add_test(tests, a_new_severity_is_for_lots_opened_afterwards);
    tcase_add_test(tests, a_discontinued_supplier_gets_no_lot_until_a_person_resumes);
    tcase_add_test(tests, reduced_needs_ten_accepted_lots_and_an_approval);
    tcase_add_test(tests, a_count_between_ac_and_re_accepts_the_lot_and_ends_reduced);
    tcase_add_test(tests, an_unfinished_class_does_not_move);
    tcase_add_test(tests, a_resubmission_does_not_count);
    tcase_add_test(tests, an_open_rejection_of_any_class_stops_an_approval);
    tcase_add_test(tests, a_merge_does_not_end_a_discontinuation);
    tcase_add_test(tests, a_lot_counts_from_when_it_is_decided);
    tcase_add_test(tests, the_switching_score_decides_under_iso);
    tcase_add_loop_test(tests, a_discontinued_supplier_does_not_escape_by_another_name, 0,
                        G_N_ELEMENTS(other_names));
    tcase_add_loop_test(tests, a_history_is_of_one_suppliers_incoming_lots_of_one_part, 0,
                        G_N_ELEMENTS(second_lots));
}
