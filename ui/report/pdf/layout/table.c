#include "ui/report/pdf/layout/table.h"

#include <glib/gi18n.h>
#include <math.h>

#define FONT_SIZE 8.5
#define PADDING_X 4.0
#define PADDING_Y 1.8
#define MAX_KEPT_HEIGHT 120.0 /* a row that is taller may be split between pages */

struct LcmPdfTable {
    LcmDocument *document;
    const LcmPdfColumn *columns;
    size_t n_columns;
    double share_width;
    GPtrArray *cells; /* of LcmParagraph: the row in hand */
    size_t n_rows;
};

static GPtrArray *new_cells(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)lcm_paragraph_free);
}

LcmPdfTable *lcm_pdf_table_new(LcmDocument *document, const LcmPdfColumn *columns, size_t n_columns)
{
    LcmPdfTable *table = g_new(LcmPdfTable, 1);
    double total = 0;

    for (size_t i = 0; i < n_columns; i++)
        total += columns[i].share;
    *table = (LcmPdfTable){document,    columns,
                           n_columns,   lcm_document_get_room(document).width / total,
                           new_cells(), 0};
    return table;
}

void lcm_pdf_table_free(LcmPdfTable *table)
{
    if (table->n_rows > 0)
        lcm_document_skip(table->document, 4);
    g_ptr_array_unref(table->cells);
    g_free(table);
}

static void add_cell(const LcmPdfTable *table, GPtrArray *cells, LcmInk ink, bool bold,
                     const char *text)
{
    const LcmPdfColumn *column = &table->columns[cells->len];

    g_ptr_array_add(cells, lcm_paragraph_new(lcm_document_get_fonts(table->document),
                                             (LcmStyle){FONT_SIZE, ink, bold, column->align}, text,
                                             column->share * table->share_width - 2 * PADDING_X));
}

/* 0 once all of them are drawn. */
static double get_height(const GPtrArray *cells)
{
    double height = 0;

    for (unsigned i = 0; i < cells->len; i++)
        height = fmax(height, lcm_paragraph_get_height(cells->pdata[i]));
    return height > 0 ? height + 2 * PADDING_Y : 0;
}

static void draw_what_fits(const LcmPdfTable *table, GPtrArray *cells)
{
    const LcmBox room = lcm_document_get_room(table->document);
    double x = room.x;
    double used = 0;

    for (unsigned i = 0; i < cells->len; i++) {
        const double width = table->columns[i].share * table->share_width;
        const LcmBox box = {x + PADDING_X, room.y + PADDING_Y, width - 2 * PADDING_X,
                            room.height - 2 * PADDING_Y};

        used = fmax(used, lcm_paragraph_draw(cells->pdata[i],
                                             lcm_document_get_cairo(table->document), box));
        x += width;
    }
    used += 2 * PADDING_Y;
    lcm_document_rule(table->document, room.x, room.y + used, room.width, LCM_INK_RULE);
    lcm_document_skip(table->document, used);
}

static void draw_header(const LcmPdfTable *table, double keep_height)
{
    g_autoptr(GPtrArray) cells = new_cells();

    for (size_t i = 0; table->columns[0].title != NULL && i < table->n_columns; i++)
        add_cell(table, cells, LCM_INK_SOFT, true, _(table->columns[i].title));
    lcm_document_need(table->document, get_height(cells) + keep_height);
    if (cells->len == 0)
        return;

    LcmBox band = lcm_document_get_room(table->document);
    band.height = get_height(cells);
    lcm_document_fill(table->document, band, LCM_INK_WASH);
    draw_what_fits(table, cells);
}

static void draw_row(LcmPdfTable *table)
{
    for (bool needs_header = table->n_rows == 0; get_height(table->cells) > 0;) {
        const double keep_height = fmin(get_height(table->cells), MAX_KEPT_HEIGHT);

        if (lcm_document_need(table->document, keep_height) || needs_header)
            draw_header(table, keep_height);
        needs_header = false;
        draw_what_fits(table, table->cells);
    }
    g_ptr_array_set_size(table->cells, 0);
    table->n_rows++;
}

static void add(LcmPdfTable *table, LcmInk ink, bool bold, const char *text)
{
    add_cell(table, table->cells, ink, bold, text);
    if (table->cells->len == table->n_columns)
        draw_row(table);
}

void lcm_pdf_table_add(LcmPdfTable *table, const char *text)
{
    add(table, LCM_INK, false, text);
}

void lcm_pdf_table_print(LcmPdfTable *table, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lcm_pdf_table_add(table, text);
}

void lcm_pdf_table_add_inked(LcmPdfTable *table, LcmInk ink, const char *text)
{
    add(table, ink, ink != LCM_INK_SOFT, text);
}

void lcm_pdf_table_end_row(LcmPdfTable *table)
{
    while (table->cells->len > 0)
        lcm_pdf_table_add(table, NULL);
}

bool lcm_pdf_table_is_empty(const LcmPdfTable *table)
{
    return table->n_rows == 0;
}
