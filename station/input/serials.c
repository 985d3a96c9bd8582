#include "station/input/serials.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "fixtures/base/text.h"
#include "station/input/cell.h"
#include "station/input/heading.h"
#include "station/input/table.h"

static const LcmColumn serial_column = {"serial", true};

static bool is_wordy(const char *serial)
{
    return strchr(serial, ' ') != NULL || !g_str_is_ascii(serial);
}

static bool lacks_digits(const char *serial)
{
    return strpbrk(serial, "0123456789") == NULL;
}

/* How many start the list, if they and no others are so. */
static guint count_unlike_the_rest(const GPtrArray *serials, bool (*is_so)(const char *serial))
{
    guint n_first = 0;

    while (n_first < serials->len && is_so(serials->pdata[n_first]))
        n_first++;
    for (guint i = n_first; i < serials->len; i++)
        if (is_so(serials->pdata[i]))
            return 0;
    return n_first < serials->len ? n_first : 0;
}

/* Without a header, nothing marks a title but that it is unlike all that follows. */
static bool may_start_with_title(const GPtrArray *serials)
{
    return count_unlike_the_rest(serials, is_wordy) > 0 ||
           (serials->len > 2 && count_unlike_the_rest(serials, lacks_digits) == 1);
}

static bool collect(LcmTable *table, const char *origin, GPtrArray *serials, GError **error)
{
    unsigned first_row = 0;

    while (lcm_table_next(table)) {
        const char *serial = lcm_table_get_serial(table, 0, error);

        if (serial == NULL)
            return false;
        if (serials->len == 0)
            first_row = lcm_table_get_row_number(table);
        g_ptr_array_add(serials, g_strdup(serial));
    }
    if (serials->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s: the list has no serials"), origin);
    if (!lcm_table_has_header(table) && may_start_with_title(serials))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s: row %u may be a title or a serial; expected the header \"serial\" "
                          "above the first serial"),
                        origin, first_row);
    return true;
}

GPtrArray *lcm_serials_read(const char *path, const char *encoding, GError **error)
{
    g_autoptr(LcmTable) table = lcm_table_read_list(path, encoding, &serial_column, error);
    g_autoptr(GPtrArray) serials = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *origin = lcm_text_name_file(path);

    return table != NULL && collect(table, origin, serials, error) ? g_steal_pointer(&serials)
                                                                   : NULL;
}

/* Takes off the quotes and the separators that a spreadsheet leaves around a row's only cell. */
static const char *unwrap(char *line)
{
    size_t length = strlen(line);

    while (length > 0 && strchr(",; \t\r\n", line[length - 1]) != NULL)
        line[--length] = '\0';
    line = lcm_cell_clean(line);
    length = strlen(line);
    if (line[0] != '"' || strchr(line + 1, '"') != line + length - 1)
        return line;
    line[length - 1] = '\0';
    return lcm_cell_clean(line + 1);
}

static bool is_header_of_table(const char *line)
{
    g_auto(GStrv) cells = g_strsplit_set(line, ",;\t", -1);

    for (char **cell = cells; *cell != NULL; cell++)
        if (lcm_heading_match(*cell, serial_column.name) == LCM_HEADING_SAME)
            return true;
    return false;
}

bool lcm_serials_parse_line(const char *line, bool is_first, char **serial, GError **error)
{
    *serial = NULL;
    if (!g_utf8_validate(line, -1, NULL))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the line is not UTF-8 text; give a list in another encoding as a file"));

    g_autofree char *copy = g_strdup(line);
    const char *cell = unwrap(copy);
    if (*cell == '\0' ||
        (is_first && lcm_heading_match(cell, serial_column.name) == LCM_HEADING_SAME))
        return true;
    if (is_first && is_header_of_table(cell))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("expected one serial on a line; give a table as a file"));
    *serial = lcm_cell_parse_serial(cell, error);
    if (*serial == NULL) {
        g_autofree char *shown = lcm_cell_show(cell);
        g_prefix_error(error, "\"%s\": ", shown);
    }
    return *serial != NULL;
}
