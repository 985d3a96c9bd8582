/* An XLSX workbook that loses nothing to Excel's limits, and in which no text becomes a formula.
 * Rows are written from the top down. The first error sticks, and comes out at the saving. */
#pragma once

#include <xlsxwriter.h>

#include "ui/report/export/tables.h"

typedef struct LcmWorkbook LcmWorkbook;

typedef enum {
    LCM_STYLE_TEXT,
    LCM_STYLE_TIME,
    LCM_STYLE_DAY,
    LCM_STYLE_HEADING,
    LCM_STYLE_TITLE,
    LCM_STYLE_ALERT,
    LCM_STYLE_BOX,
    LCM_STYLE_NG_BOX,
    LCM_N_STYLES,
} LcmCellStyle;

/* Every printed page of a simulated one says so. */
LcmWorkbook *lcm_workbook_new(bool simulated);
void lcm_workbook_free(LcmWorkbook *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmWorkbook, lcm_workbook_free)

/* Later cells go to this worksheet. It is given for its layout, and is NULL after an error. */
lxw_worksheet *lcm_workbook_add_worksheet(LcmWorkbook *book, const char *name);

/* What does not fit into one cell goes on in the worksheet "long texts", and the cell says so. */
void lcm_workbook_put_text(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const char *text,
                           LcmCellStyle style);
void lcm_workbook_put(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const LcmDatum *datum);

/* Call it once. The file appears whole or not at all. */
bool lcm_workbook_save(LcmWorkbook *book, const char *path, GError **error);
