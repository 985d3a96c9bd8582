#include "station/input/table.h"
#include "tests/support/suite.h"
#include "tests/support/table.h"

#define HEADER "serial,length_mm,note\n"

enum {
    SERIAL,
    LENGTH,
    NOTE
};

static const LcmColumn columns[] = {{"serial", true}, {"length_mm", false}, {"note", false}};

typedef struct {
    const char *text;
    const char *expected;
} Case;

static LcmTable *parse(const char *text, GError **error)
{
    return table_from_text(text, columns, 3, error);
}

/* The rows as "serial|length|note/", or the error's message. */
static char *sum_up(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmTable) table = parse(text, &error);
    g_autoptr(GString) rows = g_string_new(NULL);

    while (error == NULL && lcm_table_next(table)) {
        const char *serial = lcm_table_get_serial(table, SERIAL, &error);
        LcmDecimal length = 0;

        if (serial != NULL && lcm_table_get_decimal(table, LENGTH, "mm", &length, &error))
            g_string_append_printf(rows, "%s|%s|%s/", serial, lcm_decimal_format(length, 0).text,
                                   lcm_table_get(table, NOTE));
    }
    return g_strdup(error ? error->message : rows->str);
}

static const char *const spellings[] = {
    HEADER "007,0.95,a",
    "\uFEFFSerial;Length (mm);Notes\r\n007;0,95;a\r\n",
    "NOTE\tLength mm\tS/N\ra\t.95\t007\r",
    "sep=;\nserial;length_mm;note\n007;0.95 mm;a\n",
    "Lot 7, by serial;;\n;;\nserial;length_mm;note\n\n;;\n007;0,95MM;a\n;;\n",
    HEADER "=\"007\",\"0,95\",a\n",
    HEADER "\"=\"\"007\"\"\",9.5E-01, \"a\" \n",
    HEADER "'007,\u00A00.95\u00A0mm,\u3000a\u200B\n",
    HEADER "００７,０．９５,a\n",
    HEADER "007,0.95,a,,\n" HEADER,
    "serial,length_mm,note,,\n007,0.95,a,,\n",
};

START_TEST(every_spelling_gives_the_same_row)
{
    g_autofree char *rows = sum_up(spellings[_i]);

    ck_assert_str_eq(rows, "007|0.95|a/");
}
END_TEST

static const Case kept[] = {
    {HEADER "1,,\"a,\r\n\"\"b\"\"\"\n2", "1||a,\n\"b\"/2||/"},
    {HEADER "1,,5.7\" glass\n12E11,,好！", "1||5.7\" glass/12E11||好！/"},
    {HEADER "1,2,3,\n2,,,\n", "1|2|3/2||/"},
    {"serial\nA 1\n", "A 1||/"},
    {HEADER, ""},
};

START_TEST(text_stays_text)
{
    g_autofree char *rows = sum_up(kept[_i].text);

    ck_assert_str_eq(rows, kept[_i].expected);
}
END_TEST

static const Case refused[] = {
    {"", "f.csv: there is no header"},
    {"length_mm,note\n1,a", "row 1: expected a column named serial"},
    {"serial,length_um\n", "row 1, column B: \"length_um\" is misspelt or not in the right unit"},
    {"serial,Length (µm)\n", "expected length_mm"},
    {"serial,lenght_mm\n", "expected length_mm"},
    {"serial,Length\n", "expected length_mm"},
    {"serial,note,Note\n", "column C: \"Note\" repeats column B"},
    {"sep=|\nserial|note\n", "after sep="},
    {"007,1,a\n" HEADER "A8,1,a\n", "row 1, column A: this looks like data"},
    {HEADER "1,0,95,a\n", "f.csv: row 2, column D: the row has more cells"},
    {HEADER "1,0,95,\n", "row 2, column D: the row has more cells"},
    {HEADER "1,,\n2,2,8,\n", "row 3, column D: the row has more cells"},
    {"serial,length_mm,note,\n1,0,95,a\n", "row 2, column D: the row has more cells"},
    {HEADER "1,,\"open\n2,,\n", "row 2, column C: the quote is not closed"},
    {HEADER "1,,\"open\n2,,\"b, c\"\n", "row 2, column C: the quote is not closed"},
    {HEADER "1,,\"a\nb\"\n\n2,250 um,",
     "f.csv: row 4, column length_mm, \"250 um\": expected a number in mm"},
    {HEADER "1,\"1,234.5\",", "expected a number"},
    {HEADER "1.2E+11,,", "row 2, column serial, \"1.2E+11\": expected a serial"},
    {"serial;note\n1,2E+11;", "\"1,2E+11\": expected a serial"},
    {HEADER "#N/A,,", "error value"},
    {HEADER ",1,", "row 2, column serial: the serial is empty"},
    {HEADER "\xB2\xD0\xBD\xBA-1,,", "give --encoding"},
};

START_TEST(what_is_wrong_or_ambiguous_is_refused)
{
    g_autofree char *message = sum_up(refused[_i].text);

    ck_assert_contains(message, refused[_i].expected);
}
END_TEST

START_TEST(unknown_and_nameless_columns_are_warnings)
{
    g_autoptr(LcmTable) table = parse(",serial,Date\n1,007,today\n2,008,\n", NULL);
    const GPtrArray *warnings = lcm_table_get_warnings(table);

    ck_assert_uint_eq(warnings->len, 2);
    ck_assert_contains((char *)warnings->pdata[0], "column C, \"Date\"");
    ck_assert_contains((char *)warnings->pdata[1], "column A has no name");
}
END_TEST

START_TEST(a_count_with_a_thousands_comma_is_refused)
{
    g_autoptr(LcmTable) table = parse("serial;note\n1;1,000\n", NULL);
    LcmDecimal value = 0;

    ck_assert(lcm_table_next(table));
    ck_assert(!lcm_table_get_decimal(table, NOTE, NULL, &value, NULL));
}
END_TEST

static const struct {
    const char *piece;
    unsigned most;
    const char *message;
} limits[] = {
    {"點", 10000, "limit of 10000 characters"},
    {",", 16383, "limit of 16384"},
    {"1\n", LCM_TABLE_MAX_ROWS, "limit of 1000000"},
};

START_TEST(a_limit_may_be_reached_but_not_passed)
{
    g_autoptr(GString) text = g_string_new("serial\n");
    g_autoptr(GError) error = NULL;

    for (unsigned i = 0; i < limits[_i].most; i++)
        g_string_append(text, limits[_i].piece);
    lcm_table_free(parse(text->str, &error));
    ck_assert_no_error(error);
    ck_assert_ptr_null(parse(g_string_append(text, limits[_i].piece)->str, &error));
    ck_assert_contains(error->message, limits[_i].message);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_spelling_gives_the_same_row, 0, G_N_ELEMENTS(spellings));
    tcase_add_loop_test(tests, text_stays_text, 0, G_N_ELEMENTS(kept));
    tcase_add_loop_test(tests, what_is_wrong_or_ambiguous_is_refused, 0, G_N_ELEMENTS(refused));
    tcase_add_test(tests, unknown_and_nameless_columns_are_warnings);
    tcase_add_test(tests, a_count_with_a_thousands_comma_is_refused);
    tcase_add_loop_test(tests, a_limit_may_be_reached_but_not_passed, 0, G_N_ELEMENTS(limits));
}
