#include "ui/report/pdf/report.h"

#include "ui/report/files/output.h"
#include "ui/report/pdf/reports.h"

bool lcm_report_write(LcmDb *db, const LcmSettings *settings, const LcmReportRequest *request,
                      GError **error)
{
    static LcmDocument *(*const makers[])(LcmDb *, const LcmLetterhead *, const LcmReportRequest *,
                                          GError **) = {
        [LCM_REPORT_FEEDBACK] = lcm_feedback_report_new,
        [LCM_REPORT_LOT] = lcm_lot_report_new,
        [LCM_REPORT_NONCONFORMANCE] = lcm_nonconformance_report_new,
        [LCM_REPORT_UNIT] = lcm_unit_report_new,
        [LCM_REPORT_SUPPLIER] = lcm_supplier_report_new,
        [LCM_REPORT_QUALIFICATION] = lcm_qualification_report_new,
        [LCM_REPORT_SOAK] = lcm_soak_report_new,
    };
    g_autoptr(LcmLetterhead) letterhead = lcm_letterhead_load(settings, request->paper, error);

    if (letterhead == NULL || !lcm_output_spare_records(db, request->path, error))
        return false;

    /* So that all of a report is of one moment. */
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const LcmLanguage before = lcm_language_use(request->language);
    g_autoptr(LcmDocument) document = makers[request->kind](db, letterhead, request, error);
    const bool written = document != NULL && lcm_db_commit(transaction, error) &&
                         lcm_document_save(document, request->path, error);
    lcm_language_use(before);
    return written;
}
