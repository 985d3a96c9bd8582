#include "ui/report/files/csv.h"

#include <string.h>

#include "fixtures/base/decimal.h"
#include "station/input/cell.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

GString *lcm_csv_new(void)
{
    return g_string_new(BYTE_ORDER_MARK);
}

/* Every cell ends in a comma, and lcm_csv_end_row() takes the last one back. */
void lcm_csv_add_text(GString *csv, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    g_autoptr(GString) cell = g_string_new(valid);
    const char *quote = strpbrk(valid, "\",;\t\r\n") != NULL ? "\"" : "";
    const char *guard = lcm_cell_needs_guard(valid) ? "'" : "";

    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(csv, "%s%s%s%s,", quote, guard, cell->str, quote);
}

void lcm_csv_add_number(GString *csv, double number)
{
    g_string_append(csv, lcm_number_format(number).text);
    g_string_append_c(csv, ',');
}

void lcm_csv_end_row(GString *csv)
{
    if (csv->len > 0 && csv->str[csv->len - 1] == ',')
        g_string_truncate(csv, csv->len - 1);
    g_string_append(csv, "\r\n");
}

void lcm_csv_add_row(GString *csv, const char *const *texts)
{
    for (; *texts != NULL; texts++)
        lcm_csv_add_text(csv, *texts);
    lcm_csv_end_row(csv);
}
