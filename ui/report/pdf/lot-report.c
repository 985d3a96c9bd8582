#include "ui/report/pdf/lot-report.h"

#include <glib/gi18n.h>

#include "db/queries/suspect-queries.h"
#include "station/feedback/concerns.h"
#include "station/qualification/qualification.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/views/events.h"

static void add_yield(LcmDocument *document, const LcmStanding *standing)
{
    const LcmFigure figures[] = {
        {_("Units"), lcm_count_format(standing->n_units)},
        {_("Passed"), lcm_count_format(standing->n_by_verdict[LCM_VERDICT_PASS])},
        {_("NG"), lcm_count_format(standing->n_by_verdict[LCM_VERDICT_NG])},
        {_("Incomplete"), lcm_count_format(standing->n_by_verdict[LCM_VERDICT_INCOMPLETE])},
        {_("First-pass yield"), lcm_percent_format(lcm_standing_get_first_pass_yield(standing))},
        {_("Final yield"), lcm_percent_format(lcm_standing_get_yield(standing))},
    };

    lcm_document_skip(document, 6);
    lcm_pdf_add_figures(document, figures, G_N_ELEMENTS(figures));
}

LcmDocument *lcm_lot_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                const LcmReportRequest *request, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, request->lot, error);
    g_autoptr(GPtrArray) references = lot ? lcm_db_list_references(db, lot->record, error) : NULL;
    g_autoptr(GPtrArray) concerns = references ? lcm_lot_list_concerns(db, lot, error) : NULL;
    g_autoptr(GPtrArray) qualifications =
        concerns ? lcm_qualifications_load(db, lot->record->id, error) : NULL;

    if (qualifications == NULL)
        return NULL;

    LcmGrid *corrections = lcm_tabulate_corrections(lot, qualifications);
    LcmDocument *document = lcm_lot_document_new(letterhead, _("Lot inspection report"), lot);
    lcm_lot_report_add_summary(document, lot, concerns, lcm_grid_count_rows(corrections));
    add_yield(document, &lot->standing);
    lcm_lot_report_add_disposition(document, lot);
    lcm_pdf_add_grid(document, _("Cause and corrective action"),
                     lcm_tabulate_requests(lot->record));
    lcm_lot_report_add_defects(document, lot);
    if (lot->record->mode == LCM_MODE_INCOMING)
        lcm_lot_report_add_acceptance(document, lot);
    lcm_lot_report_add_measurements(document, lot);
    lcm_lot_report_add_instruments(document, lot);
    lcm_lot_report_add_rohs(document, lot);
    lcm_pdf_add_section(document, _("Corrections"), corrections);
    lcm_pdf_add_section(document, _("Retests and reference checks"),
                        lcm_tabulate_retests(lot, references));
    lcm_pdf_keep_room_to_sign(document);
    lcm_lot_report_add_units(document, lot);
    lcm_pdf_add_signatures(document);
    return document;
}
