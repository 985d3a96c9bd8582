#include "ui/report/export/formats.h"

#include <glib/gi18n.h>

#include "station/feedback/sheet.h"
#include "ui/report/views/outcome.h"

enum {
    NUMBER_COLUMN,
    ITEM_COLUMN,
    DATASHEET_COLUMN,
    RESULT_COLUMN,
    REMARK_COLUMN,
    BY_COLUMN,
    TIME_COLUMN,
    N_COLUMNS,
};

/* No cells are merged, so that Excel makes each row as high as its text needs. */
typedef struct {
    LcmWorkbook *book;
    lxw_row_t row;
} Pen;

static void add_banner(Pen *pen, const char *text, LcmCellStyle style)
{
    lcm_workbook_put_text(pen->book, pen->row++, 0, text, style);
}

static void add_field(Pen *pen, const char *label, const char *text)
{
    lcm_workbook_put_text(pen->book, pen->row, ITEM_COLUMN, label, LCM_STYLE_HEADING);
    lcm_workbook_put_text(pen->book, pen->row++, DATASHEET_COLUMN, text, LCM_STYLE_BOX);
}

static void add_heading(Pen *pen, const LcmFeedbackSheet *sheet, const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autofree char *outcome = lcm_lot_sum_up(lot);

    add_banner(pen, sheet->title, LCM_STYLE_TITLE);
    if (record->simulated)
        add_banner(pen, _("SIMULATED: no real module was tested"), LCM_STYLE_ALERT);
    if (!lcm_lot_record_is_closed(record))
        add_banner(pen, _("A lot is still open, so this is not final"), LCM_STYLE_ALERT);
    pen->row++;
    add_field(pen, _("Module"), record->part);
    add_field(pen, _("Lot"), record->name);
    add_field(pen, _("Supplier"), record->supplier);
    add_field(pen, _("Lot's verdict"), outcome);
}

static void add_section_heading(Pen *pen, const char *number, const char *title)
{
    const char *const texts[N_COLUMNS] = {
        number, title, _("Datasheet"), _("Result"), _("Remark"), _("Answered by"), _("Time (UTC)"),
    };

    pen->row++;
    for (size_t i = 0; i < N_COLUMNS; i++)
        lcm_workbook_put_text(pen->book, pen->row, (lxw_col_t)i, texts[i], LCM_STYLE_HEADING);
    pen->row++;
}

static void add_line(Pen *pen, const LcmFeedbackLine *line)
{
    const char *const texts[] = {
        line->number, line->title,       line->datasheet, lcm_mark_describe(line->mark),
        line->remark, line->answered.by,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        const bool alerts = i == RESULT_COLUMN && line->mark == LCM_MARK_NG;
        lcm_workbook_put_text(pen->book, pen->row, (lxw_col_t)i, texts[i],
                              alerts ? LCM_STYLE_NG_BOX : LCM_STYLE_BOX);
    }
    lcm_workbook_put(pen->book, pen->row++, TIME_COLUMN,
                     &(LcmDatum){LCM_DATUM_TIME, .text = line->answered.at});
}

static void add_signatures(Pen *pen)
{
    const char *const labels[] = {_("Sales signature"), _("Customer Signature"), _("Date")};

    pen->row++;
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++)
        add_field(pen, labels[i], NULL);
}

static void lay_out(lxw_worksheet *worksheet)
{
    static const double widths[N_COLUMNS] = {6, 34, 32, 8, 60, 16, 20};

    for (size_t i = 0; i < N_COLUMNS; i++)
        worksheet_set_column(worksheet, (lxw_col_t)i, (lxw_col_t)i, widths[i], NULL);
    worksheet_gridlines(worksheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_set_landscape(worksheet);
    worksheet_fit_to_pages(worksheet, 1, 0);
    worksheet_ignore_errors(worksheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576");
}

bool lcm_feedback_worksheet_add(LcmWorkbook *book, LcmDb *db, const LcmLot *lot, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet = lcm_feedback_sheet_load(db, lot, error);
    Pen pen = {book, 0};

    if (sheet == NULL)
        return false;

    lxw_worksheet *worksheet = lcm_workbook_add_worksheet(book, "feedback");
    if (worksheet != NULL)
        lay_out(worksheet);
    add_heading(&pen, sheet, lot);
    for (unsigned i = 0; i < sheet->sections->len; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(sheet, i);

        add_section_heading(&pen, section->number, section->title);
        for (unsigned j = 0; j < section->lines->len; j++)
            add_line(&pen, lcm_feedback_get_line(section, j));
    }
    pen.row++;
    add_line(&pen, &sheet->summary_line);
    add_signatures(&pen);
    return true;
}
