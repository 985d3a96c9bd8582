/* One automatic test in a report: its steps, measurements and diagnosis. */
#pragma once

#include "ui/report/pdf/layout/parts.h"

/* `profile` is the one that the run used. */
void lcm_pdf_add_run(LcmDocument *document, const LcmRun *run, const LcmProfile *profile);

/* For lcm_pdf_add_reading(). */
LcmPdfTable *lcm_pdf_readings_new(LcmDocument *document);
void lcm_pdf_add_reading(LcmPdfTable *table, const LcmMeasurement *measurement,
                         const LcmProfile *profile, const char *remark);
