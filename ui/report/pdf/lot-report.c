#include "ui/report/pdf/lot-report.h"

#include <glib/gi18n.h>

#include "db/queries/suspect-queries.h"
#include "station/feedback/concerns.h"
#include "station/qualification/qualification.h"
#include "ui/report/pdf/reports.h"
#include "ui/report/views/events.h"

static const char *explain_verdict(LcmView *view, const LcmLot *lot)
{
    if (lot->standing.verdict == LCM_LOT_OPEN)
        return _("The lot is not decided: it has units that are still to be inspected.");
    if (lot->record->mode == LCM_MODE_PRODUCTION)
        return lcm_view_format(view,
                               _("Production is complete, with a yield of %s. Each unit has its "
                                 "own verdict: %u passed, and %u are NG."),
                               lcm_percent_format(lcm_standing_get_yield(&lot->standing)).text,
                               (unsigned)lot->standing.n_by_verdict[LCM_VERDICT_PASS],
                               (unsigned)lot->standing.n_by_verdict[LCM_VERDICT_NG]);
    return lot->standing.verdict == LCM_LOT_ACCEPT
               ? _("Accepted by MIL-STD-105E, single sampling: no class reached its rejection "
                   "number.")
               : _("Rejected by MIL-STD-105E, single sampling: a class reached its rejection "
                   "number.");
}

static void add_verdict(LcmDocument *document, const LcmLot *lot, const GPtrArray *concerns,
                        unsigned n_corrections)
{
    const LcmStamp stamp = lcm_lot_get_stamp(lot->record, lot->standing.verdict);
    LcmView *view = lcm_view_lot(lot);

    lcm_pdf_add_verdict(document, stamp.tone, stamp.word, explain_verdict(view, lot));
    lcm_view_add_lines(view, LCM_TONE_BAD, concerns);
    if (n_corrections > 0)
        lcm_view_add_line(view, LCM_TONE_PLAIN,
                          lcm_view_format(view,
                                          _("Corrections on record: %u. They are listed below."),
                                          n_corrections));
    lcm_pdf_add_view(document, view);
}

static void add_name(GPtrArray *names, const char *name)
{
    if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
        g_ptr_array_add(names, (void *)name);
}

static char *list_inspectors(const LcmLot *lot)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnitRecord *record = lcm_lot_get_place(lot, i)->unit->record;

        for (unsigned j = 0; j < record->runs->len; j++)
            add_name(names, ((const LcmRun *)record->runs->pdata[j])->operator_name);
        for (unsigned j = 0; j < record->answers->len; j++)
            add_name(names, g_array_index(record->answers, LcmAnswer, j).signoff.by);
        for (unsigned j = 0; j < record->readings->len; j++)
            add_name(names, g_array_index(record->readings, LcmLoggedReading, j).logged.by);
        for (unsigned j = 0; j < record->listings->len; j++)
            add_name(names, g_array_index(record->listings, LcmListing, j).signoff.by);
    }
    g_ptr_array_add(names, NULL);
    return g_strjoinv(", ", (char **)names->pdata);
}

static void add_facts(LcmDocument *document, const LcmLot *lot)
{
    const LcmSpec *spec = lot->terms->spec;
    LcmView *view = lcm_view_delivery(lot);

    lcm_view_add_fact(view, _("Lot"), lot->record->name);
    lcm_view_add_fact(view, _("Description"), _(spec->profile->description));
    lcm_view_add_fact(view, _("Criteria"), spec->criteria->name);
    lcm_view_add_fact(view, _("Station"), lot->record->station);
    lcm_view_add_fact(view, _("Inspected by"), lcm_view_keep(view, list_inspectors(lot)));
    lcm_pdf_add_view(document, view);
}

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
    add_verdict(document, lot, concerns, lcm_grid_count_rows(corrections));
    add_facts(document, lot);
    lcm_pdf_add_grid(document, _("Sampling plans"),
                     lcm_tabulate_plans(lot->record, &lot->standing));
    add_yield(document, &lot->standing);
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
