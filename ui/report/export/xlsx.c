/* Each table as a worksheet, and then the feedback sheet. */
#include <string.h>

#include "ui/report/export/formats.h"

enum {
    MAX_ROWS = 1048576,
    MIN_WIDTH = 10, /* in characters */
    MAX_WIDTH = 50,
    TIME_WIDTH = 19,
    MARGIN_WIDTH = 3, /* for the filter's button */
};

/* One table. Rows beyond Excel's last go on in "answers 2", and so on. */
typedef struct {
    LcmWorkbook *book;
    const char *name;
    GPtrArray *headings;
    size_t *widths;
    lxw_worksheet *worksheet;
    unsigned n_worksheets;
    lxw_row_t n_rows;
} Writer;

static void start_worksheet(Writer *writer)
{
    g_autofree char *later_name = g_strdup_printf("%s %u", writer->name, ++writer->n_worksheets);

    writer->worksheet = lcm_workbook_add_worksheet(
        writer->book, writer->n_worksheets == 1 ? writer->name : later_name);
    for (unsigned i = 0; i < writer->headings->len; i++)
        lcm_workbook_put_text(writer->book, 0, (lxw_col_t)i, writer->headings->pdata[i],
                              LCM_STYLE_HEADING);
    writer->n_rows = 1;
}

static void finish_worksheet(const Writer *writer)
{
    const lxw_col_t n_columns = (lxw_col_t)writer->headings->len;

    if (writer->worksheet == NULL)
        return;
    for (lxw_col_t i = 0; i < n_columns; i++)
        worksheet_set_column(writer->worksheet, i, i,
                             (double)CLAMP(writer->widths[i] + MARGIN_WIDTH, MIN_WIDTH, MAX_WIDTH),
                             NULL);
    worksheet_autofilter(writer->worksheet, 0, 0, writer->n_rows - 1, (lxw_col_t)(n_columns - 1));
    worksheet_freeze_panes(writer->worksheet, 1, 0);
    worksheet_repeat_rows(writer->worksheet, 0, 0);
    worksheet_set_landscape(writer->worksheet);
    /* Else Excel offers to turn the serial 007 into a number. */
    worksheet_ignore_errors(writer->worksheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576");
}

static void take_headings(Writer *writer, const LcmDatum *cells, size_t n_cells)
{
    writer->widths = g_new(size_t, n_cells);
    for (size_t i = 0; i < n_cells; i++) {
        g_ptr_array_add(writer->headings, g_strdup(cells[i].text));
        writer->widths[i] = strlen(cells[i].text);
    }
    start_worksheet(writer);
}

static size_t guess_width(const LcmDatum *cell)
{
    if (cell->text == NULL)
        return 0;
    return cell->kind == LCM_DATUM_TIME ? TIME_WIDTH : strnlen(cell->text, MAX_WIDTH);
}

static void take_row(const LcmDatum *cells, size_t n_cells, void *data)
{
    Writer *writer = data;

    if (writer->n_worksheets == 0) {
        take_headings(writer, cells, n_cells);
        return;
    }
    if (writer->n_rows == MAX_ROWS) {
        finish_worksheet(writer);
        start_worksheet(writer);
    }
    for (size_t i = 0; i < n_cells; i++) {
        lcm_workbook_put(writer->book, writer->n_rows, (lxw_col_t)i, &cells[i]);
        writer->widths[i] = MAX(writer->widths[i], guess_width(&cells[i]));
    }
    writer->n_rows++;
}

static void add_table(LcmWorkbook *book, const LcmLot *lot, unsigned index)
{
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    Writer writer = {book, lcm_export_table_get_name(index), .headings = headings};

    lcm_export_table_walk(index, lot, take_row, &writer);
    finish_worksheet(&writer);
    g_free(writer.widths);
}

static bool add_feedback(LcmWorkbook *book, LcmDb *db, const LcmLot *lot, LcmLanguage language,
                         GError **error)
{
    const LcmLanguage before = lcm_language_use(language);
    g_autoptr(LcmLot) translated = language == LCM_LANGUAGE_ENGLISH
                                       ? lcm_lot_copy(lot)
                                       : lcm_lot_load(db, lot->record->name, error);
    const bool added =
        translated != NULL && lcm_feedback_worksheet_add(book, db, translated, error);

    lcm_language_use(before);
    return added;
}

bool lcm_export_xlsx(LcmDb *db, const LcmLot *lot, LcmLanguage language, const char *path,
                     GError **error)
{
    g_autoptr(LcmWorkbook) book = lcm_workbook_new(lot->record->simulated);

    for (unsigned i = 0; lcm_export_table_get_name(i) != NULL; i++)
        add_table(book, lot, i);
    return add_feedback(book, db, lot, language, error) && lcm_workbook_save(book, path, error);
}
