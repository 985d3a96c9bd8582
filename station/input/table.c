#include "station/input/table.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "fixtures/base/text.h"
#include "station/input/cell.h"
#include "station/input/grid.h"

struct LcmTable {
    char *origin;
    const char *guess; /* the code page, if it is in doubt */
    LcmGrid grid;
    size_t n_visited;
};

static LcmTable *table_new(const char *origin, const LcmColumn *columns, size_t n_columns)
{
    LcmTable *table = g_new0(LcmTable, 1);

    table->origin = g_strdup(origin);
    table->grid = (LcmGrid){
        .columns = columns,
        .n_columns = n_columns,
        .store = g_string_chunk_new(65536),
        .row_numbers = g_array_new(false, false, sizeof(unsigned)),
        .cells = g_ptr_array_new(),
        .warnings = g_ptr_array_new_with_free_func(g_free),
    };
    return table;
}

void lcm_table_free(LcmTable *table)
{
    if (table == NULL)
        return;
    g_string_chunk_free(table->grid.store);
    g_array_unref(table->grid.row_numbers);
    g_ptr_array_unref(table->grid.cells);
    g_ptr_array_unref(table->grid.warnings);
    g_free(table->origin);
    g_free(table);
}

static bool fill(LcmTable *table, const char *text, GError **error)
{
    if (!lcm_grid_fill(&table->grid, text, error)) {
        g_prefix_error(error, "%s: ", table->origin);
        return false;
    }
    if (table->guess != NULL)
        g_ptr_array_add(
            table->grid.warnings,
            g_strdup_printf(_("the file was read as %s; if its notes look wrong, give --encoding"),
                            table->guess));
    return true;
}

static LcmTable *read_file(const char *path, const char *encoding, const LcmColumn *columns,
                           size_t n_columns, bool is_list, GError **error)
{
    g_autofree char *origin = lcm_text_name_file(path);
    g_autoptr(LcmTable) table = table_new(origin, columns, n_columns);
    g_autofree char *text =
        lcm_text_read_as(path, LCM_TABLE_MAX_BYTES, encoding, &table->guess, error);

    table->grid.is_list = is_list;
    return text != NULL && fill(table, text, error) ? g_steal_pointer(&table) : NULL;
}

LcmTable *lcm_table_read(const char *path, const char *encoding, const LcmColumn *columns,
                         size_t n_columns, GError **error)
{
    return read_file(path, encoding, columns, n_columns, false, error);
}

LcmTable *lcm_table_read_list(const char *path, const char *encoding, const LcmColumn *column,
                              GError **error)
{
    return read_file(path, encoding, column, 1, true, error);
}

bool lcm_table_has_header(const LcmTable *table)
{
    return table->grid.has_header;
}

bool lcm_table_next(LcmTable *table)
{
    if (table->n_visited == table->grid.row_numbers->len)
        return false;
    table->n_visited++;
    return true;
}

unsigned lcm_table_get_row_number(const LcmTable *table)
{
    g_return_val_if_fail(table->n_visited > 0, 0);
    return g_array_index(table->grid.row_numbers, unsigned, table->n_visited - 1);
}

const char *lcm_table_get(const LcmTable *table, size_t column)
{
    g_return_val_if_fail(table->n_visited > 0 && column < table->grid.n_columns, "");
    return table->grid.cells->pdata[(table->n_visited - 1) * table->grid.n_columns + column];
}

bool lcm_table_get_decimal(const LcmTable *table, size_t column, const char *unit,
                           LcmDecimal *value, GError **error)
{
    const char *cell = lcm_table_get(table, column);
    g_autoptr(GError) cause = NULL;

    *value = LCM_DECIMAL_NONE;
    return *cell == '\0' || lcm_cell_parse_decimal(cell, unit, value, &cause) ||
           lcm_table_fail(table, column, error, "%s", cause->message);
}

const char *lcm_table_get_serial(const LcmTable *table, size_t column, GError **error)
{
    const char *cell = lcm_table_get(table, column);
    g_autoptr(GError) cause = NULL;
    g_autofree char *serial = lcm_cell_parse_serial(cell, &cause);

    if (table->guess != NULL && !g_str_is_ascii(cell)) {
        lcm_table_fail(table, column, error,
                       _("the serial depends on the file's encoding, which may not be %s; give "
                         "--encoding, or save the file as UTF-8"),
                       table->guess);
        return NULL;
    }
    if (serial == NULL) {
        lcm_table_fail(table, column, error, "%s", cause->message);
        return NULL;
    }
    return g_str_equal(serial, cell) ? cell : g_string_chunk_insert(table->grid.store, serial);
}

bool lcm_table_fail(const LcmTable *table, size_t column, GError **error, const char *format, ...)
{
    const unsigned row = lcm_table_get_row_number(table);
    const char *name = table->grid.columns[column].name;
    g_autofree char *cell = lcm_cell_show(lcm_table_get(table, column));
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (*cell == '\0')
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s: row %u, column %s: %s"), table->origin, row,
                        name, cause);
    return lcm_fail(error, LCM_ERROR_INPUT, _("%s: row %u, column %s, \"%s\": %s"), table->origin,
                    row, name, cell, cause);
}

const GPtrArray *lcm_table_get_warnings(const LcmTable *table)
{
    return table->grid.warnings;
}
