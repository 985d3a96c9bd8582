#include "station/input/grid.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/input/cell.h"
#include "station/input/layout.h"

/* In a file with commas, empty cells past the header are either padding, or were pushed there by an
 * unquoted decimal comma. They pass for padding if all rows have them, and one is beyond doubt. */
typedef struct {
    size_t width;
    bool is_uneven;
    bool is_proven;
    unsigned doubtful_row;
} Padding;

typedef struct {
    LcmGrid *grid;
    LcmLayout layout;
    LcmRow header;
    size_t *positions;
    GArray *titles; /* LcmRow */
    GPtrArray *copies;
    Padding padding;
    bool has_nameless_cells;
} Filler;

static LcmRow keep_row(Filler *filler, const LcmRow *row)
{
    void *cells = g_memdup2(row->cells, row->n_cells * sizeof *row->cells);

    g_ptr_array_add(filler->copies, cells);
    return (LcmRow){row->number, cells, row->n_cells, row->n_written};
}

/* One word with a digit where the first column's values stand, and no required cell missing. */
static bool looks_like_data(const Filler *filler, const LcmRow *row)
{
    const LcmGrid *grid = filler->grid;
    const char *first = lcm_row_get(row, filler->positions[0]);

    for (size_t column = 0; column < grid->n_columns; column++)
        if (grid->columns[column].required && *lcm_row_get(row, filler->positions[column]) == '\0')
            return false;
    return g_str_is_ascii(first) && strpbrk(first, "0123456789") && !strpbrk(first, " :");
}

/* Sorting a worksheet moves its header down, and the rows above it must not pass for a title. */
static bool take_header(Filler *filler, const LcmRow *row, GError **error)
{
    LcmGrid *grid = filler->grid;

    filler->header = keep_row(filler, row);
    if (!lcm_layout_place_columns(row, grid->columns, grid->n_columns, filler->positions,
                                  grid->warnings, error))
        return false;
    for (guint i = 0; i < filler->titles->len; i++) {
        const LcmRow *title = &g_array_index(filler->titles, LcmRow, i);

        if (looks_like_data(filler, title))
            return lcm_row_fail(title->number, filler->positions[0], error,
                                _("this looks like data; expected only a title above the header "
                                  "in row %u"),
                                row->number);
    }
    return true;
}

static bool repeats_header(const Filler *filler, const LcmRow *row)
{
    for (size_t i = 0; i < MAX(row->n_cells, filler->header.n_cells); i++)
        if (g_ascii_strcasecmp(lcm_row_get(row, i), lcm_row_get(&filler->header, i)) != 0)
            return false;
    return true;
}

/* The first of two cells that may be the halves of one number, or "". */
static const char *find_split_number(const Filler *filler, const LcmRow *row)
{
    for (size_t i = 0; filler->layout.separator == ',' && i + 1 < row->n_cells; i++)
        if (i != filler->positions[0] && lcm_cell_is_digits(row->cells[i]) &&
            g_ascii_isdigit(*row->cells[i + 1]) && strchr(row->cells[i + 1], '.') == NULL)
            return row->cells[i];
    return "";
}

static bool has_decimal_point(const LcmRow *row)
{
    LcmDecimal value = 0;

    for (size_t i = 0; i < row->n_cells; i++)
        if (strchr(row->cells[i], '.') != NULL && lcm_decimal_parse(row->cells[i], &value))
            return true;
    return false;
}

static void note_padding(Filler *filler, const LcmRow *row)
{
    Padding *padding = &filler->padding;

    padding->is_uneven |= padding->width != 0 && padding->width != row->n_written;
    padding->width = row->n_written;
    if (row->n_written <= filler->header.n_written)
        return;

    const char *whole = find_split_number(filler, row);
    padding->is_proven |= *whole == '\0' || (!g_str_equal(whole, "0") && has_decimal_point(row));
    if (*whole != '\0' && padding->doubtful_row == 0)
        padding->doubtful_row = row->number;
}

static bool refuse_wide_row(const Filler *filler, unsigned number, GError **error)
{
    if (filler->layout.header_row == 0)
        return lcm_row_fail(number, 1, error,
                            _("expected one cell in a row, or a header that names the column %s"),
                            filler->grid->columns[0].name);
    return lcm_row_fail(number, filler->header.n_cells, error,
                        _("the row has more cells than the header; expected quotes around a "
                          "decimal comma, and around text with a separator in it"));
}

static bool check_width(Filler *filler, const LcmRow *row, GError **error)
{
    if (row->n_cells > filler->header.n_cells &&
        (row->n_cells > filler->header.n_written || *find_split_number(filler, row) != '\0'))
        return refuse_wide_row(filler, row->number, error);
    note_padding(filler, row);
    for (size_t i = 0; i < row->n_cells && !filler->has_nameless_cells; i++) {
        if (*row->cells[i] != '\0' && *lcm_row_get(&filler->header, i) == '\0') {
            filler->has_nameless_cells = true;
            g_ptr_array_add(filler->grid->warnings,
                            g_strdup_printf(_("column %s has no name and was passed over"),
                                            lcm_column_letter(i).text));
        }
    }
    return true;
}

static bool add_row(Filler *filler, const LcmRow *row, GError **error)
{
    LcmGrid *grid = filler->grid;

    if (grid->row_numbers->len == LCM_TABLE_MAX_ROWS)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("row %u: the table has more rows than the limit of %d"), row->number,
                        LCM_TABLE_MAX_ROWS);
    g_array_append_val(grid->row_numbers, row->number);
    for (size_t column = 0; column < grid->n_columns; column++)
        g_ptr_array_add(grid->cells, (char *)lcm_row_get(row, filler->positions[column]));
    return true;
}

/* A list of one column has no separator to show that the comma of 1,2E+11 is not one. */
static const char *join_scientific(Filler *filler, const LcmRow *row)
{
    if (filler->header.n_written != 1 || row->n_cells != 2)
        return NULL;

    g_autofree char *joined = g_strjoin(",", row->cells[0], row->cells[1], NULL);
    return lcm_cell_is_scientific(joined) ? g_string_chunk_insert(filler->grid->store, joined)
                                          : NULL;
}

static bool take_row(const LcmRow *row, void *data, GError **error)
{
    Filler *filler = data;

    if (row->number < filler->layout.header_row) {
        const LcmRow title = keep_row(filler, row);

        g_array_append_val(filler->titles, title);
        return true;
    }
    if (row->number == filler->layout.header_row)
        return take_header(filler, row, error);
    if (repeats_header(filler, row))
        return true;

    const char *joined = join_scientific(filler, row);
    if (joined != NULL)
        return add_row(filler, &(LcmRow){row->number, &joined, 1, 1}, error);
    return check_width(filler, row, error) && add_row(filler, row, error);
}

bool lcm_grid_fill(LcmGrid *grid, const char *text, GError **error)
{
    g_autofree size_t *positions = g_new0(size_t, grid->n_columns);
    g_autoptr(GArray) titles = g_array_new(false, false, sizeof(LcmRow));
    g_autoptr(GPtrArray) copies = g_ptr_array_new_with_free_func(g_free);
    Filler filler = {
        .grid = grid,
        .header = {0, &grid->columns[0].name, 1, 1}, /* that of a bare list */
        .positions = positions,
        .titles = titles,
        .copies = copies,
    };
    const LcmLayout *layout = &filler.layout;
    const Padding *padding = &filler.padding;

    if (!lcm_layout_find(text, grid->columns, grid->n_columns, &filler.layout, error))
        return false;
    if (layout->header_row == 0 && !grid->is_list)
        return lcm_layout_refuse_headless(grid->columns, grid->n_columns, error);
    if (!lcm_rows_split(layout->body, strlen(layout->body), layout->separator, grid->store,
                        take_row, &filler, error))
        return false;
    if (padding->doubtful_row != 0 && (padding->is_uneven || !padding->is_proven))
        return refuse_wide_row(&filler, padding->doubtful_row, error);
    grid->has_header = layout->header_row != 0;
    return true;
}
