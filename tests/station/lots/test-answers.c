/* What an operator says of the unit in hand. */
#include "tests/support/plant.h"

enum {
    FIRST_PATTERN = 0,
    N_MARKS = 5,
};

static unsigned get_count_index(void)
{
    return lcm_terms_find_count(plant.lot->terms);
}

static void count(unsigned n_counted)
{
    plant_do(LCM_ACTION_COUNT, .serial = "1",
             .check = {.index = get_count_index(), .n_shown = N_MARKS, .n_counted = n_counted});
}

static void pass_check(unsigned index)
{
    if (index == get_count_index())
        count(N_MARKS);
    else
        plant_do(LCM_ACTION_ANSWER_CHECK, .serial = "1", .check.index = index);
}

static void test_and_pass_all_but(unsigned left_out)
{
    plant_test("1", SOUND);
    for (unsigned i = 0; i < plant.lot->terms->checks->len; i++)
        if (i != left_out)
            pass_check(i);
}

static void test_and_pass_all(void)
{
    test_and_pass_all_but(G_MAXUINT);
}

static int64_t log_finding(const char *defect, int64_t length_um, int64_t width_um)
{
    LcmFinding finding = lcm_finding_make(defect);

    finding.length_nm = length_um * 1000;
    finding.width_nm = width_um * 1000;
    plant_do(LCM_ACTION_LOG_FINDING, .serial = "1", .finding = finding);

    const LcmUnit *unit = plant_get_unit("1");
    return lcm_unit_get_finding(unit, unit->findings->len - 1)->id;
}

START_TEST(a_unit_passes_only_with_its_last_answer)
{
    plant_open_lot("L", 1);
    plant_test("1", SOUND);
    ck_assert_uint_gt(plant.lot->terms->checks->len, 3);
    for (unsigned i = 0; i < plant.lot->terms->checks->len; i++) {
        ck_assert_uint_eq(plant_get_unit("1")->lacks, LCM_LACKS_ANSWERS);
        ck_assert_str_eq(plant_sum_up("1"), "INCOMPLETE");
        ck_assert_uint_eq(lcm_unit_find_next_check(plant_get_unit("1"), plant.lot->terms), i);
        pass_check(i);
    }
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(nothing_is_answered_before_a_run_that_counts)
{
    plant_open_lot("L", 8);
    plant_refuse(LCM_ERROR_NOT_FOUND, "no unit", LCM_ACTION_ANSWER_CHECK, .serial = "1");
    plant_test("1", ABSENT);
    plant_refuse(LCM_ERROR_INPUT, "automatic test first", LCM_ACTION_ANSWER_CHECK, .serial = "1");
}
END_TEST

START_TEST(an_ng_names_a_yes_no_clause)
{
    plant_open_lot("L", 8);
    plant_test("1", SOUND);
    plant_refuse(LCM_ERROR_NOT_FOUND, "no clause 99", LCM_ACTION_ANSWER_CHECK, .serial = "1",
                 .check.clause = "99");
    plant_refuse(LCM_ERROR_INPUT, "log the finding", LCM_ACTION_ANSWER_CHECK, .serial = "1",
                 .check.clause = "3.1");
    plant_do(LCM_ACTION_ANSWER_CHECK, .serial = "1", .check.clause = "8.3");
    ck_assert_str_eq(plant_sum_up("1"), "NG 8.3");
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_REJECT);
}
END_TEST

START_TEST(an_ng_is_taken_back_freely_in_its_own_inspection)
{
    plant_open_lot("L", 8);
    test_and_pass_all_but(FIRST_PATTERN);
    plant_do(LCM_ACTION_ANSWER_CHECK, .serial = "1", .check = {FIRST_PATTERN, .clause = "8.3"});
    pass_check(FIRST_PATTERN);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_uint_eq(plant_get_unit("1")->record->answers->len, plant.lot->terms->checks->len + 1);
}
END_TEST

START_TEST(an_ng_outlasts_a_second_inspection_and_falls_with_its_run)
{
    plant_open_lot("L", 8);
    const int64_t first = plant_test("1", SOUND);
    plant_do(LCM_ACTION_ANSWER_CHECK, .serial = "1", .check = {FIRST_PATTERN, .clause = "8.3"});
    test_and_pass_all();
    ck_assert_str_eq(plant_sum_up("1"), "NG 8.3");

    plant_do(LCM_ACTION_VOID_RUN, .serial = "1", .id = first, .reason = "backlight unplugged");
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
}
END_TEST

START_TEST(one_wrong_count_is_asked_again)
{
    plant_open_lot("L", 8);
    test_and_pass_all_but(get_count_index());
    count(N_MARKS - 1);
    ck_assert_uint_eq(plant_get_unit("1")->lacks, LCM_LACKS_ANSWERS);
    plant_refuse(LCM_ERROR_INPUT, "needs no ruling", LCM_ACTION_RULE_COUNT, .serial = "1",
                 .ruling = LCM_RULING_PASS);
    count(N_MARKS);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
}
END_TEST

static const struct {
    LcmRuling ruling;
    const char *verdict;
} count_rulings[] = {{LCM_RULING_PASS, "PASS"}, {LCM_RULING_NG, "NG 1.2"}};

START_TEST(two_wrong_counts_need_a_ruling)
{
    plant_open_lot("L", 8);
    test_and_pass_all_but(get_count_index());
    count(N_MARKS - 1);
    count(N_MARKS + 1);
    ck_assert_uint_eq(plant_get_unit("1")->lacks, LCM_LACKS_COUNT_RULING);
    plant_refuse(LCM_ERROR_INPUT, "wrong twice", LCM_ACTION_COUNT, .serial = "1",
                 .check = {.index = get_count_index(), .n_shown = N_MARKS, .n_counted = N_MARKS});
    plant_do(LCM_ACTION_RULE_COUNT, .serial = "1", .ruling = count_rulings[_i].ruling);
    ck_assert_str_eq(plant_sum_up("1"), count_rulings[_i].verdict);
}
END_TEST

START_TEST(findings_are_judged_together)
{
    plant_open_lot("L", 8);
    test_and_pass_all();
    log_finding("spot", 150, 150);
    log_finding("spot", 150, 150);
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    log_finding("spot", 150, 150);
    ck_assert_str_eq(plant_sum_up("1"), "NG 3.1");
}
END_TEST

START_TEST(a_finding_that_cannot_be_judged_is_refused)
{
    plant_open_lot("L", 8);
    plant_refuse(LCM_ERROR_INPUT, "length_mm", LCM_ACTION_LOG_FINDING, .serial = "1",
                 .finding = lcm_finding_make("spot"));
    plant_refuse(LCM_ERROR_INPUT, "defect: expected", LCM_ACTION_LOG_FINDING, .serial = "1",
                 .finding = lcm_finding_make("smudge"));
}
END_TEST

START_TEST(a_person_rules_on_what_the_tables_leave_open)
{
    plant_open_lot("L", 8);
    test_and_pass_all();
    const int64_t id = log_finding("chip-edge", 1000, 200);
    ck_assert_uint_eq(plant_get_unit("1")->lacks, LCM_LACKS_RULING);

    plant_do(LCM_ACTION_RULE_FINDING, .serial = "1", .id = id, .ruling = LCM_RULING_NG);
    ck_assert_str_eq(plant_sum_up("1"), "NG 6.1.1");
    plant_refuse(LCM_ERROR_INPUT, "reason", LCM_ACTION_RULE_FINDING, .serial = "1", .id = id,
                 .ruling = LCM_RULING_PASS);
    plant_do(LCM_ACTION_RULE_FINDING, .serial = "1", .id = id, .ruling = LCM_RULING_PASS,
             .reason = "measured again");
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
}
END_TEST

START_TEST(what_the_tables_decide_can_only_be_withdrawn)
{
    plant_open_lot("L", 8);
    test_and_pass_all();
    const int64_t id = log_finding("spot", 500, 500);
    plant_refuse(LCM_ERROR_INPUT, "tables decide", LCM_ACTION_RULE_FINDING, .serial = "1", .id = id,
                 .ruling = LCM_RULING_PASS, .reason = "looks fine");
    plant_refuse(LCM_ERROR_INPUT, "reason", LCM_ACTION_WITHDRAW_FINDING, .serial = "1", .id = id);
    plant_refuse(LCM_ERROR_NOT_FOUND, "no finding", LCM_ACTION_WITHDRAW_FINDING, .serial = "1",
                 .id = id + 1, .reason = "dust");

    plant_do(LCM_ACTION_WITHDRAW_FINDING, .serial = "1", .id = id, .reason = "dust");
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_str_eq(
        g_array_index(plant_get_unit("1")->record->findings, LcmLoggedFinding, 0).withdrawn.reason,
        "dust");
}
END_TEST

START_TEST(a_label_of_another_part_is_ng_whatever_becomes_of_the_run)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    plant_refuse(LCM_ERROR_INPUT, "own part", LCM_ACTION_LOG_LABEL, .serial = "1",
                 .label = PLANT_PART);
    plant_do(LCM_ACTION_LOG_LABEL, .serial = "1", .label = "RX2402A-FHY");
    plant_do(LCM_ACTION_VOID_RUN, .serial = "1", .reason = "loose cable");
    ck_assert_str_eq(plant_sum_up("1"), "NG 1.7");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, a_unit_passes_only_with_its_last_answer);
    tcase_add_test(tests, nothing_is_answered_before_a_run_that_counts);
    tcase_add_test(tests, an_ng_names_a_yes_no_clause);
    tcase_add_test(tests, an_ng_is_taken_back_freely_in_its_own_inspection);
    tcase_add_test(tests, an_ng_outlasts_a_second_inspection_and_falls_with_its_run);
    tcase_add_test(tests, one_wrong_count_is_asked_again);
    tcase_add_loop_test(tests, two_wrong_counts_need_a_ruling, 0, G_N_ELEMENTS(count_rulings));
    tcase_add_test(tests, findings_are_judged_together);
    tcase_add_test(tests, a_finding_that_cannot_be_judged_is_refused);
    tcase_add_test(tests, a_person_rules_on_what_the_tables_leave_open);
    tcase_add_test(tests, what_the_tables_decide_can_only_be_withdrawn);
    tcase_add_test(tests, a_label_of_another_part_is_ng_whatever_becomes_of_the_run);
}
