#include "ui/report/pdf/layout/table.h"

#include <glib/gi18n.h>
#include <math.h>

#define FONT_SIZE 8.5
#define PADDING_X 4.0
#define PADDING_Y 1.8
#define MAX_KEPT_HEIGHT 120.0 /* a row that is taller may be split between pages */
#define HEADING_KEPT_HEIGHT 60.0

typedef struct {
    LcmDocument *document;
    const LcmGrid *grid;
    double share_width;
} Table;

LcmInk lcm_ink_of_tone(LcmTone tone)
{
    static const LcmInk inks[] = {[LCM_TONE_PLAIN] = LCM_INK_SOFT,
                                  [LCM_TONE_GOOD] = LCM_INK_GOOD,
                                  [LCM_TONE_WARNING] = LCM_INK_WARNING,
                                  [LCM_TONE_BAD] = LCM_INK_BAD};

    return inks[tone];
}

static GPtrArray *new_cells(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)lcm_paragraph_free);
}

static void add_cell(const Table *table, GPtrArray *cells, LcmInk ink, bool bold, const char *text)
{
    const LcmGridColumn *column = &table->grid->columns[cells->len];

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

static void draw_what_fits(const Table *table, GPtrArray *cells)
{
    const LcmBox room = lcm_document_get_room(table->document);
    double x = room.x;
    double used = 0;

    for (unsigned i = 0; i < cells->len; i++) {
        const double width = table->grid->columns[i].share * table->share_width;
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

static void draw_header(const Table *table, double keep_height)
{
    g_autoptr(GPtrArray) cells = new_cells();

    for (size_t i = 0; table->grid->columns[0].title != NULL && i < table->grid->n_columns; i++)
        add_cell(table, cells, LCM_INK_SOFT, true, _(table->grid->columns[i].title));
    lcm_document_need(table->document, get_height(cells) + keep_height);
    if (cells->len == 0)
        return;

    LcmBox band = lcm_document_get_room(table->document);
    band.height = get_height(cells);
    lcm_document_fill(table->document, band, LCM_INK_WASH);
    draw_what_fits(table, cells);
}

static void draw_row(const Table *table, unsigned first)
{
    const GArray *all = table->grid->cells;
    g_autoptr(GPtrArray) cells = new_cells();

    for (unsigned i = first; i < MIN(first + table->grid->n_columns, all->len); i++) {
        const LcmGridCell *cell = &g_array_index(all, LcmGridCell, i);

        add_cell(table, cells, cell->has_tone ? lcm_ink_of_tone(cell->tone) : LCM_INK,
                 cell->tone != LCM_TONE_PLAIN, cell->text);
    }
    for (bool needs_header = first == 0; get_height(cells) > 0; needs_header = false) {
        const double keep_height = fmin(get_height(cells), MAX_KEPT_HEIGHT);

        if (lcm_document_need(table->document, keep_height) || needs_header)
            draw_header(table, keep_height);
        draw_what_fits(table, cells);
    }
}

void lcm_pdf_add_grid(LcmDocument *document, const char *heading, LcmGrid *grid)
{
    double total = 0;

    for (unsigned i = 0; i < grid->n_columns; i++)
        total += grid->columns[i].share;
    if (heading != NULL && grid->cells->len > 0)
        lcm_document_add_heading(document, heading, HEADING_KEPT_HEIGHT);

    const Table table = {document, grid, lcm_document_get_room(document).width / total};
    for (unsigned i = 0; i < grid->cells->len; i += grid->n_columns)
        draw_row(&table, i);
    lcm_document_skip(document, grid->cells->len > 0 ? 4 : 0);
    lcm_grid_free(grid);
}
