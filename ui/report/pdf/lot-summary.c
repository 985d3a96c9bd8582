/* How the lot report and the nonconformance report begin, and the disposition in both. */
#include <glib/gi18n.h>

#include "station/sampling/plans.h"
#include "ui/report/pdf/lot-report.h"

static const char *explain_verdict(LcmView *view, const LcmLot *lot)
{
    if (lot->standing.verdict == LCM_LOT_CANCELLED)
        return _("The lot was cancelled. It is neither accepted nor rejected.");
    if (lot->standing.verdict == LCM_LOT_OPEN)
        return _("The lot is not decided: it has units that are still to be inspected.");
    if (lot->record->mode == LCM_MODE_PRODUCTION)
        return lcm_view_format(view,
                               _("Production is complete, with a yield of %s. Each unit has its "
                                 "own verdict: %u passed, and %u are NG."),
                               lcm_percent_format(lcm_standing_get_yield(&lot->standing)).text,
                               (unsigned)lot->standing.n_by_verdict[LCM_VERDICT_PASS],
                               (unsigned)lot->standing.n_by_verdict[LCM_VERDICT_NG]);
    return lcm_view_format(
        view,
        lot->standing.verdict == LCM_LOT_ACCEPT
            ? _("Accepted by %s, single sampling: no class reached its rejection number.")
            : _("Rejected by %s, single sampling: a class reached its rejection number."),
        lcm_standard_describe(lot->record->standard));
}

static void add_verdict(LcmDocument *document, const LcmLot *lot, const GPtrArray *concerns,
                        unsigned n_corrections)
{
    const LcmStamp stamp = lcm_lot_get_stamp(lot->record, lot->standing.verdict);
    g_autoptr(GPtrArray) outcome = lcm_lot_list_outcome(lot->record, lot->standing.verdict);
    LcmView *view = lcm_view_lot(lot);

    lcm_pdf_add_verdict(document, stamp.tone, stamp.word, explain_verdict(view, lot));
    lcm_view_add_lines(view, LCM_TONE_WARNING, outcome);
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

void lcm_lot_report_add_summary(LcmDocument *document, const LcmLot *lot, const GPtrArray *concerns,
                                unsigned n_corrections)
{
    add_verdict(document, lot, concerns, n_corrections);
    add_facts(document, lot);
    lcm_pdf_add_grid(document, _("Sampling plans"),
                     lcm_tabulate_plans(lot->record, lot->standing.verdict == LCM_LOT_CANCELLED
                                                         ? NULL
                                                         : &lot->standing));
}

void lcm_lot_report_add_disposition(LcmDocument *document, const LcmLot *lot)
{
    if (lot->record->dispositions->len == 0 && lot->standing.verdict != LCM_LOT_REJECT)
        return;
    lcm_document_add_heading(document, _("Disposition"), 45);
    if (lot->record->dispositions->len == 0)
        lcm_document_add_text(document, LCM_STYLE_BODY, _("None has been decided yet."));
    lcm_pdf_add_grid(document, NULL, lcm_tabulate_dispositions(lot->record));
    if (lot->record->dispositions->len > 0 && lot->standing.verdict == LCM_LOT_REJECT)
        lcm_document_add_text(document, LCM_STYLE_NOTE,
                              _("Whatever is done with its units, the lot stays rejected."));
}
