/* Each report, laid out in the language in force. NULL comes with an error. */
#pragma once

#include "ui/report/pdf/layout/document.h"
#include "ui/report/pdf/report.h"

LcmDocument *lcm_feedback_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error);
LcmDocument *lcm_lot_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                const LcmReportRequest *request, GError **error);
LcmDocument *lcm_unit_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                 const LcmReportRequest *request, GError **error);
LcmDocument *lcm_supplier_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error);
LcmDocument *lcm_qualification_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                          const LcmReportRequest *request, GError **error);
