/* The touch panel's part of a unit report. */
#pragma once

#include "ui/report/pdf/layout/document.h"

/* Each test of the targets that followed this run, with its picture. */
void lcm_pdf_add_touches(LcmDocument *document, const LcmRun *run, const LcmProfile *profile);
