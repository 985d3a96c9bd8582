/* A table in a PDF. Its header is repeated on every page, and no cell is ever cut. */
#pragma once

#include "ui/report/pdf/layout/document.h"

typedef struct {
    const char *title; /* marked for translation; NULL in all columns for no header */
    double share;      /* of the width, against the other columns' */
    LcmAlign align;
} LcmPdfColumn;

typedef struct LcmPdfTable LcmPdfTable;

/* The columns must outlive the table. Nothing is drawn before its first row. */
LcmPdfTable *lcm_pdf_table_new(LcmDocument *document, const LcmPdfColumn *columns,
                               size_t n_columns);
void lcm_pdf_table_free(LcmPdfTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmPdfTable, lcm_pdf_table_free)

/* Each adds the next cell, and the last of a row draws it. NULL is an empty cell. */
void lcm_pdf_table_add(LcmPdfTable *table, const char *text);
void lcm_pdf_table_print(LcmPdfTable *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Bold, unless the ink is the soft one. */
void lcm_pdf_table_add_inked(LcmPdfTable *table, LcmInk ink, const char *text);

/* Fills a row that has been begun with empty cells. */
void lcm_pdf_table_end_row(LcmPdfTable *table);

bool lcm_pdf_table_is_empty(const LcmPdfTable *table);
