/* A PDF that is filled from top to bottom, with a header on every page and "Page 1 of 3" below.
 */
#pragma once

#include "ui/report/drawing/letterhead.h"
#include "ui/report/drawing/paragraph.h"

/* What every page's header says. */
typedef struct {
    const char *title;
    const char *subject; /* one line under it */
    bool simulated;
    const char *caveat; /* why it is not final; NULL if it is */
} LcmHeading;

typedef struct LcmDocument LcmDocument;

/* Copies the heading. The letterhead must outlive the document. */
LcmDocument *lcm_document_new(const LcmLetterhead *letterhead, const LcmHeading *heading);
void lcm_document_free(LcmDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmDocument, lcm_document_free)

/* The file appears whole or not at all. */
bool lcm_document_save(LcmDocument *document, const char *path, GError **error);

/* What is left of the page in hand. */
LcmBox lcm_document_get_room(const LcmDocument *document);
void lcm_document_break_page(LcmDocument *document);
/* From now on, so much stays free at the foot of each page. 0 gives it back. */
void lcm_document_keep_foot(LcmDocument *document, double height);
/* Starts a new page unless so much is left, and says whether it did. */
bool lcm_document_need(LcmDocument *document, double height);
/* The next band of the whole width, on a new page if need be. */
LcmBox lcm_document_take(LcmDocument *document, double height);
/* Never starts a page. */
void lcm_document_skip(LcmDocument *document, double height);
/* Of the page in hand. */
cairo_t *lcm_document_get_cairo(const LcmDocument *document);
PangoContext *lcm_document_get_fonts(const LcmDocument *document);

/* It stays on one page with the `keep_height` that follows. */
void lcm_document_add_heading(LcmDocument *document, const char *text, double keep_height);
/* It wraps, and goes on over as many pages as it needs. */
void lcm_document_add_text(LcmDocument *document, LcmStyle style, const char *text);
void lcm_document_print(LcmDocument *document, LcmStyle style, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

void lcm_document_fill(const LcmDocument *document, LcmBox box, LcmInk ink);
void lcm_document_rule(const LcmDocument *document, double x, double y, double width, LcmInk ink);
/* One line in the middle of the box's height, cut with … if it is too long. */
void lcm_document_label(const LcmDocument *document, LcmBox box, LcmStyle style, const char *text);
/* Likewise, but wrapped and made as small as it takes to be whole. */
void lcm_document_fit(const LcmDocument *document, LcmBox box, LcmStyle style, const char *text);
/* Its width in one line. */
double lcm_document_measure(const LcmDocument *document, LcmStyle style, const char *text);
