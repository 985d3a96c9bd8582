/* Each report, laid out in the language in force. Call them inside a transaction. NULL comes with
 * an error. */
#pragma once

#include "ui/report/pdf/layout/parts.h"
#include "ui/report/pdf/report.h"

LcmDocument *lcm_feedback_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error);
LcmDocument *lcm_lot_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                const LcmReportRequest *request, GError **error);
LcmDocument *lcm_nonconformance_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                           const LcmReportRequest *request, GError **error);
LcmDocument *lcm_unit_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                 const LcmReportRequest *request, GError **error);
LcmDocument *lcm_supplier_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error);
LcmDocument *lcm_qualification_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                          const LcmReportRequest *request, GError **error);
LcmDocument *lcm_soak_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                 const LcmReportRequest *request, GError **error);

/* One automatic test: its diagnosis, steps, measurements and touch targets, by the run's profile.
 */
void lcm_pdf_add_run(LcmDocument *document, const LcmRun *run, const LcmProfile *profile);
