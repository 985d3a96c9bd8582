/* What the records prove on the feedback sheet, and the engineer's answers. */
#include "tests/support/plant.h"

#define UNIFORMITY "5.8"
#define INTERFACE "5.7"

static LcmFeedbackSheet *load_sheet(void)
{
    g_autoptr(GError) error = NULL;
    LcmFeedbackSheet *sheet = lcm_feedback_sheet_load(plant.reader, plant.lot, &error);

    ck_assert_no_error(error);
    return sheet;
}

/* The numbers of the lines with this mark, with spaces between. */
static const char *list_marked(LcmMark mark)
{
    g_autoptr(LcmFeedbackSheet) sheet = load_sheet();
    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);
    GString *numbers = g_string_new(NULL);

    for (unsigned i = 0; i < lines->len; i++) {
        const LcmFeedbackLine *line = lines->pdata[i];
        if (line->mark == mark)
            g_string_append_printf(numbers, "%s ", line->number);
    }
    return plant_keep(g_strchomp(g_string_free(numbers, FALSE)));
}

/* "PASS: Pass, 2 of 2 units": the mark and the remark, as they are printed. */
static const char *sum_up(const char *number)
{
    g_autoptr(LcmFeedbackSheet) sheet = load_sheet();
    const LcmFeedbackLine *line = lcm_feedback_find_line(sheet, number);

    ck_assert_ptr_nonnull(line);
    return plant_keep(g_strjoin(": ", lcm_mark_names[line->mark], line->remark, NULL));
}

static void open_graphic_lot(void)
{
    LcmLotRequest request = plant_request("L", 50);

    request.part = "RG12864B-BIW-V";
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
}

START_TEST(an_empty_lot_has_forty_blank_lines_with_the_datasheets_values)
{
    open_graphic_lot();
    g_autoptr(LcmFeedbackSheet) sheet = load_sheet();
    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);

    ck_assert_uint_eq(lines->len, 40 + 1); /* and the summary */
    ck_assert_str_eq(list_marked(LCM_MARK_PASS), "");
    ck_assert_str_eq(list_marked(LCM_MARK_NG), "");
    ck_assert_str_eq(lcm_feedback_find_line(sheet, "1.6")->datasheet, "-20 to +70 °C");
    ck_assert_str_eq(lcm_feedback_find_line(sheet, "pcb-size")->datasheet,
                     "75 ±0.3 mm; 52.7 ±0.3 mm");
}
END_TEST

START_TEST(a_clean_lot_passes_what_was_looked_at_and_no_size)
{
    plant_open_lot("L", 50);
    plant_pass(1, 2);
    ck_assert_str_eq(sum_up(UNIFORMITY), "PASS: Pass, 2 of 2 units; by eye");
    ck_assert_str_eq(sum_up("2.1"), "BLANK");
    ck_assert_str_eq(list_marked(LCM_MARK_NG), "");
}
END_TEST

START_TEST(a_run_with_read_back_proves_the_interface)
{
    open_graphic_lot();
    plant_test("1", SOUND);
    ck_assert_str_eq(list_marked(LCM_MARK_PASS), INTERFACE);
}
END_TEST

START_TEST(a_run_without_read_back_proves_nothing_until_somebody_looks)
{
    plant_open_lot("L", 50);
    plant_test("1", SOUND);
    plant_test("2", SOUND);
    ck_assert_str_eq(list_marked(LCM_MARK_PASS), "");
    plant_import("1," GOOD "\n");
    ck_assert_str_eq(sum_up(INTERFACE), "PASS: Pass, 1 of 2 units; by eye; not checked: 1");
}
END_TEST

START_TEST(patterns_prove_nothing_of_a_module_that_was_never_lit)
{
    plant_open_lot("L", 50);
    plant_import("1," GOOD "\n");
    ck_assert_str_eq(list_marked(LCM_MARK_PASS), "2.10");
}
END_TEST

static const struct {
    const char *rows;
    const char *lines;
} defects[] = {
    {"1,none\n2,missing-dot\n", "1.3"},
    {"1,none\n2,spot,0.5\n", UNIFORMITY},
    {"1,none\n2,solder-short\n", "2.10"},
    {"1,none\n2,backlight-dark\n", "4.2 4.5"},
};

START_TEST(one_failing_unit_makes_its_lines_ng)
{
    plant_open_lot("L", 50);
    plant_import(defects[_i].rows);
    ck_assert_str_eq(list_marked(LCM_MARK_NG), defects[_i].lines);
}
END_TEST

START_TEST(a_failed_run_counts_until_it_is_voided)
{
    plant_open_lot("L", 50);
    plant_test("1", BROKEN);
    ck_assert_str_eq(list_marked(LCM_MARK_NG), INTERFACE);
    plant_do(LCM_ACTION_VOID_RUN, .serial = "1", .reason = "loose cable");
    ck_assert_str_eq(sum_up(INTERFACE), "BLANK");
}
END_TEST

START_TEST(a_finding_without_its_ruling_keeps_the_line_blank)
{
    plant_open_lot("L", 50);
    plant_pass(1, 2);
    plant_import("2," UNDECIDED "\n");
    ck_assert_str_eq(sum_up("2.10"), "BLANK: Undecided, 1 of 2 units");
}
END_TEST

/* The board is 75 by 52.7 mm, each ±0.3. */
static const struct {
    const char *width;
    const char *height;
    LcmMark mark;
} boards[] = {
    {"75.3", "52.4", LCM_MARK_PASS},
    {"75.301", "52.7", LCM_MARK_NG},
    {"75", NULL, LCM_MARK_BLANK},
    {NULL, "60", LCM_MARK_NG},
};

START_TEST(a_size_is_judged_by_its_tolerance)
{
    open_graphic_lot();
    plant_do(LCM_ACTION_ANSWER_FEEDBACK,
             .feedback = {"2.1", .sizes = {boards[_i].width, boards[_i].height}});

    g_autoptr(LcmFeedbackSheet) sheet = load_sheet();
    ck_assert_int_eq(lcm_feedback_find_line(sheet, "2.1")->mark, boards[_i].mark);
}
END_TEST

static const struct {
    LcmFeedbackAnswer answer;
    const char *cause;
} bad_answers[] = {
    {{"9.9", .mark = LCM_MARK_PASS}, "no line \"9.9\""},
    {{"1.8", .mark = LCM_MARK_PASS}, "no boxes"},
    {{"2.1", .sizes = {"wide"}}, "\"wide\" is not a size"},
    {{"2.9", .sizes = {"1", "2"}}, "takes 1 size"},
    {{"2.9", LCM_MARK_PASS, .sizes = {"9.5"}}, "reason"},
};

START_TEST(a_bad_answer_is_refused)
{
    open_graphic_lot();
    plant_refuse(LCM_ERROR_INPUT, bad_answers[_i].cause, LCM_ACTION_ANSWER_FEEDBACK,
                 .feedback = bad_answers[_i].answer);
}
END_TEST

START_TEST(overruling_the_records_needs_a_reason_which_is_printed)
{
    const LcmFeedbackAnswer pass = {UNIFORMITY, .mark = LCM_MARK_PASS};

    plant_open_lot("L", 50);
    plant_import("1,spot,0.5\n");
    plant_refuse(LCM_ERROR_INPUT, "says NG", LCM_ACTION_ANSWER_FEEDBACK, .feedback = pass);
    plant_do(LCM_ACTION_ANSWER_FEEDBACK, .feedback = pass, .reason = "waived");
    ck_assert_contains(sum_up(UNIFORMITY), "PASS: Overruled by " PLANT_ACTOR);
    ck_assert_contains(sum_up(UNIFORMITY), "waived; the station found: NG, 1 of 1 unit");
    ck_assert_str_eq(plant_sum_up("1"), "NG 3.1");

    plant_do(LCM_ACTION_ANSWER_FEEDBACK, .feedback.line = UNIFORMITY);
    ck_assert_str_eq(list_marked(LCM_MARK_NG), UNIFORMITY);
}
END_TEST

START_TEST(a_waiver_does_not_cover_a_later_failure)
{
    plant_open_lot("L", 50);
    plant_import("1,spot,0.5\n");
    plant_do(LCM_ACTION_ANSWER_FEEDBACK, .feedback = {UNIFORMITY, .mark = LCM_MARK_PASS},
             .reason = "waived");
    plant_import("2," GOOD "\n");
    ck_assert_str_eq(list_marked(LCM_MARK_NG), "");
    plant_import("3,spot,0.5\n");
    ck_assert_str_eq(list_marked(LCM_MARK_NG), UNIFORMITY);
    ck_assert_contains(sum_up(UNIFORMITY), "set aside");
}
END_TEST

START_TEST(an_answer_after_the_closing_changes_no_verdict)
{
    plant_open_lot("L", 1);
    plant_pass(1, 1);
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_ANSWER_FEEDBACK, .feedback = {"1.1", LCM_MARK_NG, .remark = "too green"});
    ck_assert_contains(sum_up("1.1"), "NG: too green");
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(a_file_of_answers_is_stored_once)
{
    const char *path =
        plant_write("answers.csv", "line,answer,measured,remark\n"
                                   "pcb-size,,75.1 x 52.7,\npanel-type,NG,,\nsummary,,,樣品合格\n");

    open_graphic_lot();
    plant_do(LCM_ACTION_IMPORT_FEEDBACK, .file.path = path);
    ck_assert_uint_eq(plant.result.n_stored, 3);
    ck_assert_str_eq(list_marked(LCM_MARK_PASS), "2.1");
    ck_assert_str_eq(list_marked(LCM_MARK_NG), "1.1");

    g_autoptr(LcmFeedbackSheet) sheet = load_sheet();
    ck_assert_str_eq(sheet->summary_line.remark, "樣品合格");
    plant_do(LCM_ACTION_IMPORT_FEEDBACK, .file.path = path);
    ck_assert_uint_eq(plant.result.n_stored, 0);
}
END_TEST

START_TEST(a_bad_row_refuses_the_whole_file)
{
    plant_open_lot("L", 50);
    plant_refuse(LCM_ERROR_INPUT, "row 3", LCM_ACTION_IMPORT_FEEDBACK,
                 .file.path = plant_write("answers.csv", "line,answer\n1.1,pass\n1.2,perhaps\n"));
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, an_empty_lot_has_forty_blank_lines_with_the_datasheets_values);
    tcase_add_test(tests, a_clean_lot_passes_what_was_looked_at_and_no_size);
    tcase_add_test(tests, a_run_with_read_back_proves_the_interface);
    tcase_add_test(tests, a_run_without_read_back_proves_nothing_until_somebody_looks);
    tcase_add_test(tests, patterns_prove_nothing_of_a_module_that_was_never_lit);
    tcase_add_loop_test(tests, one_failing_unit_makes_its_lines_ng, 0, G_N_ELEMENTS(defects));
    tcase_add_test(tests, a_failed_run_counts_until_it_is_voided);
    tcase_add_test(tests, a_finding_without_its_ruling_keeps_the_line_blank);
    tcase_add_loop_test(tests, a_size_is_judged_by_its_tolerance, 0, G_N_ELEMENTS(boards));
    tcase_add_loop_test(tests, a_bad_answer_is_refused, 0, G_N_ELEMENTS(bad_answers));
    tcase_add_test(tests, overruling_the_records_needs_a_reason_which_is_printed);
    tcase_add_test(tests, a_waiver_does_not_cover_a_later_failure);
    tcase_add_test(tests, an_answer_after_the_closing_changes_no_verdict);
    tcase_add_test(tests, a_file_of_answers_is_stored_once);
    tcase_add_test(tests, a_bad_row_refuses_the_whole_file);
}
