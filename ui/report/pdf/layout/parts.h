/* What several reports have in common. */
#pragma once

#include "ui/report/pdf/layout/table.h"
#include "ui/report/views/outcome.h"
#include "ui/report/views/views.h"

/* A document on this lot. */
LcmDocument *lcm_lot_document_new(const LcmLetterhead *letterhead, const char *title,
                                  const LcmLot *lot);

/* A line on the lot, for a paper that is about something else. */
void lcm_pdf_add_lot_line(LcmDocument *document, const LcmLot *lot);

/* A word to be seen at a glance, with a line beside it. */
void lcm_pdf_add_verdict(LcmDocument *document, LcmTone tone, const char *word, const char *text);

/* Adds its items, with the facts and sign-offs in two columns, and frees it. */
void lcm_pdf_add_view(LcmDocument *document, LcmView *view);

/* Like lcm_pdf_add_grid(), but an empty one has its heading, and says that there were none. */
void lcm_pdf_add_section(LcmDocument *document, const char *heading, LcmGrid *grid);

typedef struct {
    const char *name; /* translated */
    LcmNumberText value;
} LcmFigure;

/* Side by side, with their values large. */
void lcm_pdf_add_figures(LcmDocument *document, const LcmFigure *figures, size_t n_figures);

/* Call it before the last section, whose end is then on one page with the signatures. */
void lcm_pdf_keep_room_to_sign(LcmDocument *document);
/* Lines to sign on, side by side. The captions are translated. */
void lcm_pdf_add_signature_lines(LcmDocument *document, const char *const *captions,
                                 unsigned n_captions);
/* Those for who inspected and who approves, and for the date. */
void lcm_pdf_add_signatures(LcmDocument *document);
