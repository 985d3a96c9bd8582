#include "station/input/table.h"
#include "tests/support/suite.h"
#include "tests/support/table.h"
#include "ui/report/files/csv.h"

#include <math.h>

START_TEST(formulas_are_guarded_and_numbers_are_not)
{
    g_autoptr(GString) csv = lcm_csv_new();

    lcm_csv_add_text(csv, NULL);
    lcm_csv_add_text(csv, "=1+1");
    lcm_csv_add_text(csv, " @a");
    lcm_csv_add_text(csv, "點;\"b\"");
    lcm_csv_add_number(csv, -0.25);
    lcm_csv_add_number(csv, NAN);
    lcm_csv_end_row(csv);
    ck_assert_str_eq(csv->str, "\uFEFF,'=1+1,' @a,\"點;\"\"b\"\"\",-0.25,\r\n");
}
END_TEST

static const char *const texts[] = {
    "007", "=A1",  "+1", "-",        "@x",         "'",    "'=A1",
    "''",  "'007", "'a", "=\"007\"", "a,\"b\"\nc", "黑點",
};

START_TEST(text_comes_back_through_the_reader)
{
    static const LcmColumn column = {"note", true};
    g_autoptr(GString) csv = lcm_csv_new();

    lcm_csv_add_text(csv, "note");
    lcm_csv_end_row(csv);
    lcm_csv_add_text(csv, texts[_i]);
    lcm_csv_end_row(csv);

    g_autoptr(LcmTable) table = table_from_text(csv->str, &column, 1, NULL);
    ck_assert(table != NULL && lcm_table_next(table));
    ck_assert_str_eq(lcm_table_get(table, 0), texts[_i]);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, formulas_are_guarded_and_numbers_are_not);
    tcase_add_loop_test(tests, text_comes_back_through_the_reader, 0, G_N_ELEMENTS(texts));
}
