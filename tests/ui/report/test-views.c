#include "tests/support/suite.h"
#include "ui/report/views/views.h"

static const LcmGridColumn columns[] = {{.share = 1}, {.share = 1}, {.share = 1}};

static const LcmViewItem *get_item(const LcmView *view, unsigned index)
{
    return &g_array_index(view->items, LcmViewItem, index);
}

static const LcmGridCell *get_cell(const LcmGrid *grid, unsigned index)
{
    return &g_array_index(grid->cells, LcmGridCell, index);
}

START_TEST(what_is_not_given_is_left_out)
{
    const LcmSignoff none = {0};
    g_autoptr(LcmView) view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_view_add_fact(view, "Supplier", "");
    lcm_view_add_fact(view, "Order", NULL);
    lcm_view_add_line(view, LCM_TONE_BAD, NULL);
    lcm_view_add_signoff(view, "Closed", &none);
    lcm_view_add_fact(view, "Lot", "L");
    ck_assert_uint_eq(view->items->len, 1);
    ck_assert_str_eq(get_item(view, 0)->text, "L");
}
END_TEST

START_TEST(a_view_in_a_grid_loses_no_item)
{
    const LcmSignoff voided = {"Mei", "100%s", "2026-01-31T08:00:00.000Z"};
    LcmView *view = lcm_view_new("NG", LCM_TONE_BAD);
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    view->title = "007";
    lcm_view_add_line(view, LCM_TONE_BAD, "line");
    lcm_view_add_aside(view, "aside");
    lcm_view_add_fact(view, "Lot", "L");
    lcm_view_add_signoff(view, "Voided", &voided);
    lcm_grid_add_view(grid, view);
    ck_assert_str_eq(get_cell(grid, 0)->text, "007");
    ck_assert_str_eq(get_cell(grid, 1)->text, "NG");
    ck_assert_int_eq(get_cell(grid, 1)->tone, LCM_TONE_BAD);
    ck_assert(g_pattern_match_simple("line\naside\nLot: L\nVoided: 2026-01-3* ??:??, by Mei: 100%s",
                                     get_cell(grid, 2)->text));
    lcm_grid_free(grid);
}
END_TEST

START_TEST(only_a_defect_is_bad_news_and_a_voided_run_is_none)
{
    const LcmDiagnosis diagnoses[] = {
        {"RAM", LCM_DIAGNOSIS_PIN, "1.3", .text = "DB2 is stuck"},
        {"RAM", LCM_DIAGNOSIS_STATION, NULL, .text = "unplugged"},
        {"RAM", LCM_DIAGNOSIS_NOTE, NULL, .text = "slow"},
    };
    g_autoptr(LcmRun) run = lcm_run_new();

    run->outcome = LCM_OUTCOME_NG;
    g_array_append_vals(run->diagnoses, diagnoses, G_N_ELEMENTS(diagnoses));

    g_autoptr(LcmView) view = lcm_view_run(run);
    ck_assert_int_eq(view->tone, LCM_TONE_BAD);
    ck_assert_str_eq(get_item(view, 0)->text, "NG, clause 1.3: DB2 is stuck");
    ck_assert_int_eq(get_item(view, 0)->tone, LCM_TONE_BAD);
    ck_assert_str_eq(get_item(view, 1)->text, "station: unplugged");
    ck_assert_int_eq(get_item(view, 1)->tone, LCM_TONE_WARNING);
    ck_assert_int_eq(get_item(view, 2)->kind, LCM_VIEW_ASIDE);

    run->voided = (LcmSignoff){"Mei", "loose cable", "2026-01-31T08:00:00.000Z"};
    g_autoptr(LcmView) voided = lcm_view_run(run);
    ck_assert_int_eq(voided->tone, LCM_TONE_PLAIN);
}
END_TEST

START_TEST(one_ng_among_thousands_shows_in_the_yield)
{
    ck_assert_str_eq(lcm_percent_format(99.99).text, "99.990%");
    ck_assert_str_eq(lcm_percent_format(100).text, "100.0%");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, what_is_not_given_is_left_out);
    tcase_add_test(tests, a_view_in_a_grid_loses_no_item);
    tcase_add_test(tests, only_a_defect_is_bad_news_and_a_voided_run_is_none);
    tcase_add_test(tests, one_ng_among_thousands_shows_in_the_yield);
}
