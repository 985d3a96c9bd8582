/* What several reports have in common. */
#pragma once

#include "station/lots/lot.h"
#include "ui/report/pdf/layout/table.h"

LcmInk lcm_ink_of_verdict(LcmVerdict verdict);
LcmInk lcm_ink_of_lot(LcmLotVerdict verdict);
LcmInk lcm_ink_of_outcome(LcmOutcome outcome);
LcmInk lcm_ink_of_reading(LcmReadingOutcome outcome);

/* A document on this lot. */
LcmDocument *lcm_lot_document_new(const LcmLetterhead *letterhead, const char *title,
                                  const LcmLot *lot);

/* A word to be seen at a glance, with a line beside it. */
void lcm_pdf_add_verdict(LcmDocument *document, LcmInk ink, const char *word, const char *text);

typedef struct {
    const char *name; /* translated */
    const char *value;
} LcmFact;

/* In two columns. Those whose value is NULL or empty are left out. */
void lcm_pdf_add_facts(LcmDocument *document, const LcmFact *facts, size_t n_facts);
/* Side by side, with their values large. */
void lcm_pdf_add_figures(LcmDocument *document, const LcmFact *figures, size_t n_figures);

/* Lines to sign on, side by side. The captions are translated. */
void lcm_pdf_add_signature_lines(LcmDocument *document, const char *const *captions,
                                 unsigned n_captions);
/* Those for who inspected and who approves, and for the date. */
void lcm_pdf_add_signatures(LcmDocument *document);

/* "97.5%", or a dash for NAN. */
LcmNumberText lcm_percent_format(double percent);
LcmNumberText lcm_count_format(int64_t count);

/* "2026-01-31 16:00, by QA: its reason"; NULL if it has not happened. The caller frees it. */
char *lcm_signoff_describe(const LcmSignoff *signoff);
