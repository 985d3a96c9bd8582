#include "station/input/serials.h"
#include "tests/support/suite.h"

#include <glib/gstdio.h>

/* The serials with "|" between them, or the error's message. */
static char *sum_up(const char *text)
{
    g_autofree char *path = NULL;
    g_autoptr(GError) error = NULL;

    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    ck_assert(g_file_set_contents(path, text, -1, NULL));

    g_autoptr(GPtrArray) serials = lcm_serials_read(path, NULL, &error);
    g_unlink(path);
    if (serials == NULL)
        return g_strdup(error->message);
    g_ptr_array_add(serials, NULL);
    return g_strjoinv("|", (char **)serials->pdata);
}

static const char *const lists[] = {
    "007\nSERIAL1\n007",
    "\uFEFF\r\n 007 ;\r\n;\r\n\"SERIAL1\";\r\n007;\r\n",
    "Serial\n007\nSERIAL1\n007\n",
    "進料 7\n\nSerial No.\n007\nSERIAL1\n007\n",
    "No,SN,Tray\n1,007,A\n2,SERIAL1,A\n3,007,B\n",
};

START_TEST(serials_keep_their_order_zeros_and_repeats)
{
    g_autofree char *serials = sum_up(lists[_i]);

    ck_assert_str_eq(serials, "007|SERIAL1|007");
}
END_TEST

static const char *const refused[][2] = {
    {"serial\n", "has no serials"},
    {"Lot 7\nMay 2\n007\n008\n", "row 1 may be a title"},
    {"barcode\n007\n008\n", "row 1 may be a title"},
    {"seriel\n007\n", "expected serial"},
    {"007,008\n", "row 1, column B: expected one cell"},
    {"007\n1,2E+11\n", "row 2, column serial, \"1,2E+11\": expected a serial"},
    {"# exported\n007\n", "not a remark"},
};

START_TEST(a_doubtful_list_is_refused)
{
    g_autofree char *message = sum_up(refused[_i][0]);

    ck_assert_contains(message, refused[_i][1]);
}
END_TEST

static const struct {
    const char *line;
    bool is_first;
    bool is_valid;
    const char *serial;
} lines[] = {
    {"007\r\n", true, true, "007"},       {" \"007\";\n", false, true, "007"},
    {"\uFEFFSerial\n", true, true, NULL}, {"Serial", false, true, "Serial"},
    {" \r\n", false, true, NULL},         {"\"", false, true, "\""},
    {"1.2E+11", false, false, NULL},      {"A\x1B[1", false, false, NULL},
    {"\xFF", false, false, NULL},         {"serial,note", true, false, NULL},
};

START_TEST(a_scanned_line_is_one_serial_or_none)
{
    g_autofree char *serial = NULL;

    ck_assert(lcm_serials_parse_line(lines[_i].line, lines[_i].is_first, &serial, NULL) ==
              lines[_i].is_valid);
    ck_assert_pstr_eq(serial, lines[_i].serial);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, serials_keep_their_order_zeros_and_repeats, 0, G_N_ELEMENTS(lists));
    tcase_add_loop_test(tests, a_doubtful_list_is_refused, 0, G_N_ELEMENTS(refused));
    tcase_add_loop_test(tests, a_scanned_line_is_one_serial_or_none, 0, G_N_ELEMENTS(lines));
}
