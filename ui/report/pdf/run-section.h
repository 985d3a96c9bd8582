/* One automatic test in a report: its diagnosis, steps, measurements and touch targets. */
#pragma once

#include "ui/report/pdf/layout/parts.h"

/* `profile` is the one that the run used. */
void lcm_pdf_add_run(LcmDocument *document, const LcmRun *run, const LcmProfile *profile);
