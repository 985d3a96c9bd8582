/* The feedback sheet. Its pages keep their lines whatever is written on them: texts get the room
 * that there is, and one that needs more is given in full in an annex. */
#include <glib/gi18n.h>
#include <math.h>

#include "station/feedback/sheet.h"
#include "ui/report/pdf/reports.h"

enum {
    MODULE_HEIGHT = 20,
    SECTION_HEIGHT = 16,
    TURN_HEIGHT = 14,
    MIN_SUMMARY_HEIGHT = 110,
    SIGNATURES_HEIGHT = 62,
    MIN_PADDING = 2,
    MAX_PADDING = 10,
    MAX_TEXT_LINES = 12,
    GAP = 4,
};

typedef enum {
    COLUMN_NUMBER,
    COLUMN_TITLE,
    COLUMN_DATASHEET,
    COLUMN_PASS,
    COLUMN_NG,
    COLUMN_REMARK,
    N_COLUMNS,
} Column;

static const LcmStyle cell_style = {7.5, LCM_INK, false, LCM_ALIGN_LEFT};
static const LcmStyle soft_style = {7.5, LCM_INK_SOFT, false, LCM_ALIGN_LEFT};
static const LcmStyle pointer_style = {7.5, LCM_INK_ACCENT, true, LCM_ALIGN_LEFT};

typedef struct {
    LcmDocument *document;
    const LcmLot *lot;
    const LcmFeedbackSheet *sheet;
    double leading;   /* of a line in a cell */
    GPtrArray *annex; /* of LcmFeedbackLine */
} Layout;

static LcmBox get_cell(LcmBox row, Column column)
{
    static const double edges[N_COLUMNS + 1] = {0, 0.042, 0.235, 0.46, 0.53, 0.595, 1};

    return (LcmBox){row.x + edges[column] * row.width + 2, row.y,
                    (edges[column + 1] - edges[column]) * row.width - GAP, row.height};
}

static LcmBox get_remark_cell(LcmBox row, const LcmFeedbackLine *line)
{
    LcmBox cell = get_cell(row, line->is_free_text ? COLUMN_PASS : COLUMN_REMARK);

    cell.width = row.x + row.width - cell.x;
    return cell;
}

static double measure(const Layout *layout, const char *text, double width)
{
    g_autoptr(LcmParagraph) paragraph =
        lcm_paragraph_new(lcm_document_get_fonts(layout->document), cell_style, text, width);

    return lcm_paragraph_get_height(paragraph);
}

typedef struct {
    double height; /* that its texts get; the title always fits */
    double wanted; /* for all of them to fit */
} Row;

/* Of Row, for the sections from `first` to before `end`. */
static GArray *measure_rows(const Layout *layout, unsigned first, unsigned end)
{
    const LcmBox room = lcm_document_get_room(layout->document);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));

    for (unsigned i = first; i < end; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(layout->sheet, i);

        for (unsigned j = 0; j < section->lines->len; j++) {
            const LcmFeedbackLine *line = lcm_feedback_get_line(section, j);
            const Row row = {
                measure(layout, line->title, get_cell(room, COLUMN_TITLE).width),
                fmax(measure(layout, line->datasheet, get_cell(room, COLUMN_DATASHEET).width),
                     measure(layout, line->remark, get_remark_cell(room, line).width))};
            g_array_append_val(rows, row);
        }
    }
    return rows;
}

/* Deals `height` out to the rows that want more, a line at a time. Returns the padding of a row. */
static double share_height(const Layout *layout, GArray *rows, double height)
{
    double spare = height - rows->len * MIN_PADDING - 1;

    for (unsigned i = 0; i < rows->len; i++)
        spare -= g_array_index(rows, Row, i).height;
    for (unsigned round = 1; round < MAX_TEXT_LINES; round++) {
        for (unsigned i = 0; i < rows->len && spare >= layout->leading; i++) {
            Row *row = &g_array_index(rows, Row, i);

            if (row->wanted - row->height > layout->leading / 2) {
                row->height += layout->leading;
                spare -= layout->leading;
            }
        }
    }
    return CLAMP(MIN_PADDING + spare / MAX(rows->len, 1), MIN_PADDING, MAX_PADDING);
}

/* Where the text does not fit, its last line points to the annex. */
static void draw_text(Layout *layout, const LcmFeedbackLine *line, LcmBox box, LcmStyle style,
                      const char *text)
{
    cairo_t *cr = lcm_document_get_cairo(layout->document);
    g_autoptr(LcmParagraph) paragraph =
        lcm_paragraph_new(lcm_document_get_fonts(layout->document), style, text, box.width);

    if (lcm_paragraph_get_height(paragraph) <= box.height + 0.005) {
        lcm_paragraph_draw(paragraph, cr, box);
        return;
    }
    box.height -= layout->leading;
    box.y += lcm_paragraph_draw(paragraph, cr, box);
    box.height = layout->leading;
    lcm_document_label(layout->document, box, pointer_style, _("In full in the annex"));
    if (!g_ptr_array_find(layout->annex, line, NULL))
        g_ptr_array_add(layout->annex, (void *)line);
}

static void draw_box(const Layout *layout, LcmBox cell, const LcmFeedbackLine *line, LcmMark mark)
{
    const bool ticked = line->mark == mark;
    const LcmInk ink = mark == LCM_MARK_PASS ? LCM_INK_GOOD : LCM_INK_BAD;
    g_autofree char *text = g_strjoin(" ", ticked ? "☑" : "☐", lcm_mark_describe(mark), NULL);

    cell.height = layout->leading;
    lcm_document_label(layout->document, cell,
                       ticked ? (LcmStyle){7.5, ink, true, LCM_ALIGN_LEFT} : soft_style, text);
}

static void add_row(Layout *layout, const LcmFeedbackLine *line, double height, double padding)
{
    const LcmBox band = lcm_document_take(layout->document, height + padding);
    const LcmBox row = {band.x, band.y + padding / 2, band.width, height};
    LcmBox number = get_cell(row, COLUMN_NUMBER);

    number.height = layout->leading;
    lcm_document_label(layout->document, number, soft_style, line->number);
    draw_text(layout, line, get_cell(row, COLUMN_TITLE), cell_style, line->title);
    draw_text(layout, line, get_cell(row, COLUMN_DATASHEET), soft_style, line->datasheet);
    if (!line->is_free_text) {
        draw_box(layout, get_cell(row, COLUMN_PASS), line, LCM_MARK_PASS);
        draw_box(layout, get_cell(row, COLUMN_NG), line, LCM_MARK_NG);
    }
    draw_text(layout, line, get_remark_cell(row, line), cell_style, line->remark);
    lcm_document_rule(layout->document, band.x, band.y + band.height, band.width, LCM_INK_RULE);
}

static void add_band(const Layout *layout, const char *number, const char *title)
{
    const LcmStyle style = {8.5, LCM_INK, true, LCM_ALIGN_LEFT};
    const LcmBox band = lcm_document_take(layout->document, SECTION_HEIGHT);
    LcmBox cell = get_cell(band, COLUMN_TITLE);

    cell.width = band.x + band.width - cell.x;
    lcm_document_fill(layout->document, band, LCM_INK_WASH);
    lcm_document_label(layout->document, get_cell(band, COLUMN_NUMBER), style, number);
    lcm_document_label(layout->document, cell, style, title);
}

static void add_page_head(const Layout *layout)
{
    const LcmBox band = lcm_document_take(layout->document, MODULE_HEIGHT - GAP);
    g_autofree char *module = g_strdup_printf(_("Module Number: %s"), layout->lot->record->part);
    const LcmBox titles = lcm_document_take(layout->document, layout->leading + GAP);

    lcm_document_label(layout->document, band, (LcmStyle){11, LCM_INK, true, LCM_ALIGN_LEFT},
                       module);
    lcm_document_label(layout->document, get_cell(titles, COLUMN_DATASHEET), soft_style,
                       _("Datasheet"));
    lcm_document_label(layout->document, get_cell(titles, COLUMN_REMARK), soft_style, _("Remark"));
}

static void add_page(Layout *layout, unsigned first, unsigned end, double kept_height)
{
    add_page_head(layout);

    g_autoptr(GArray) rows = measure_rows(layout, first, end);
    const double height = lcm_document_get_room(layout->document).height - kept_height;
    const double padding = share_height(layout, rows, height - (end - first) * SECTION_HEIGHT);
    unsigned n_drawn = 0;

    for (unsigned i = first; i < end; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(layout->sheet, i);

        add_band(layout, section->number, section->title);
        for (unsigned j = 0; j < section->lines->len; j++)
            add_row(layout, lcm_feedback_get_line(section, j),
                    g_array_index(rows, Row, n_drawn++).height, padding);
    }
}

static void turn_page(const Layout *layout, unsigned next_page)
{
    g_autofree char *text = g_strdup_printf(_("Go to page %u"), next_page);

    lcm_document_label(layout->document, lcm_document_take(layout->document, TURN_HEIGHT),
                       (LcmStyle){7.5, LCM_INK_SOFT, true, LCM_ALIGN_RIGHT}, text);
    lcm_document_break_page(layout->document);
}

static void add_sections(Layout *layout)
{
    const unsigned n_sections = layout->sheet->sections->len;
    unsigned first = 0;
    unsigned page = 1;

    for (unsigned i = 1; i < n_sections; i++) {
        if (!lcm_feedback_get_section(layout->sheet, i)->starts_page)
            continue;
        add_page(layout, first, i, TURN_HEIGHT);
        turn_page(layout, ++page);
        first = i;
    }
    add_page(layout, first, n_sections, SECTION_HEIGHT + MIN_SUMMARY_HEIGHT + SIGNATURES_HEIGHT);
}

static void add_summary(Layout *layout)
{
    const LcmFeedbackLine *summary = &layout->sheet->summary_line;

    lcm_document_need(layout->document, SECTION_HEIGHT + MIN_SUMMARY_HEIGHT + SIGNATURES_HEIGHT);
    add_band(layout, summary->number, summary->title);

    const LcmBox box = lcm_document_take(
        layout->document, lcm_document_get_room(layout->document).height - SIGNATURES_HEIGHT - 1);
    draw_text(layout, summary, (LcmBox){box.x + 2, box.y + GAP, box.width - GAP, box.height - 8},
              LCM_STYLE_BODY, summary->remark);
    lcm_document_rule(layout->document, box.x, box.y + box.height, box.width, LCM_INK_RULE);
}

static void add_signatures(const Layout *layout)
{
    const char *const captions[] = {_("Sales signature"), _("Customer Signature"), _("Date")};

    lcm_pdf_add_signature_lines(layout->document, captions, G_N_ELEMENTS(captions));
}

static void add_annex(const Layout *layout)
{
    LcmDocument *document = layout->document;

    lcm_document_break_page(document);
    lcm_document_print(document, (LcmStyle){11, LCM_INK, true, LCM_ALIGN_LEFT},
                       _("Annex. Module Number: %s"), layout->lot->record->part);
    for (unsigned i = 0; i < layout->annex->len; i++) {
        const LcmFeedbackLine *line = layout->annex->pdata[i];
        g_autofree char *heading = g_strjoin(" ", line->number, line->title, NULL);

        lcm_document_add_heading(document, heading, 30);
        if (line->datasheet != NULL)
            lcm_document_print(document, LCM_STYLE_NOTE, _("Datasheet: %s"), line->datasheet);
        lcm_document_add_text(document, LCM_STYLE_BODY, line->remark);
    }
}

LcmDocument *lcm_feedback_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, request->lot, error);
    g_autoptr(LcmFeedbackSheet) sheet = lot ? lcm_feedback_sheet_load(db, lot, error) : NULL;

    if (sheet == NULL)
        return NULL;

    g_autoptr(GPtrArray) annex = g_ptr_array_new();
    Layout layout = {.document = lcm_lot_document_new(letterhead, sheet->title, lot),
                     .lot = lot,
                     .sheet = sheet,
                     .annex = annex};
    layout.leading = measure(&layout, NULL, 100);
    lcm_pdf_add_lot_line(layout.document, lot);
    add_sections(&layout);
    add_summary(&layout);
    add_signatures(&layout);
    if (annex->len > 0)
        add_annex(&layout);
    return layout.document;
}
