/* A grid in a PDF. Its header is repeated on every page, and no cell is ever cut. */
#pragma once

#include "ui/report/pdf/layout/document.h"
#include "ui/report/views/grid.h"

LcmInk lcm_ink_of_tone(LcmTone tone);

/* Frees the grid. `heading` may be NULL. An empty grid adds nothing, not even that. */
void lcm_pdf_add_grid(LcmDocument *document, const char *heading, LcmGrid *grid);
