#include "ui/report/pdf/lot-report.h"

#include <glib/gi18n.h>

#include "db/queries/suspect-queries.h"
#include "ui/report/pdf/readings-section.h"
#include "ui/report/pdf/reports.h"

static const char *explain_verdict(const LcmLot *lot)
{
    if (lot->standing.verdict == LCM_LOT_OPEN)
        return _("The lot is not decided: it has units that are still to be inspected.");
    if (lot->record->mode == LCM_MODE_PRODUCTION)
        return _("Every unit has its own verdict. Only those that passed are accepted.");
    return lot->standing.verdict == LCM_LOT_ACCEPT
               ? _("Accepted by MIL-STD-105E, single sampling: no class reached its rejection "
                   "number.")
               : _("Rejected by MIL-STD-105E, single sampling: a class reached its rejection "
                   "number.");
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
    const LcmLotRecord *record = lot->record;
    const LcmProfile *profile = lot->terms->spec->profile;
    const LcmNumberText size = lcm_count_format(record->size);
    g_autofree char *opened = lcm_signoff_describe(&record->opened);
    g_autofree char *closed = lcm_signoff_describe(&record->closing.signoff);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);
    g_autofree char *inspectors = list_inspectors(lot);
    g_autofree char *mode = record->mode == LCM_MODE_INCOMING
                                ? g_strdup_printf(_("incoming, level %s"), record->level)
                                : g_strdup(_("production, every unit"));
    const LcmFact facts[] = {
        {_("Lot"), record->name},
        {_("Lot size"), size.text},
        {_("Module"), record->part},
        {_("Description"), _(profile->description)},
        {_("Supplier"), record->supplier},
        {_("Order number"), record->order_number},
        {_("Arrived"), record->arrived},
        {_("Accept by"), last_day},
        {_("Inspection"), mode},
        {_("Criteria"), lot->terms->spec->criteria->name},
        {_("Resubmits"), record->resubmits},
        {_("Station"), record->station},
        {_("Inspected by"), inspectors},
        {_("Opened"), opened},
        {_("Closed"), closed},
    };

    lcm_pdf_add_facts(document, facts, G_N_ELEMENTS(facts));
}

static void add_plans(LcmDocument *document, const LcmLot *lot)
{
    static const LcmPdfColumn columns[] = {
        {N_("Class"), 10, LCM_ALIGN_LEFT},       {N_("AQL"), 7, LCM_ALIGN_RIGHT},
        {N_("Severity"), 12, LCM_ALIGN_LEFT},    {N_("Code"), 7, LCM_ALIGN_CENTRE},
        {N_("Sample"), 9, LCM_ALIGN_RIGHT},      {N_("Ac"), 6, LCM_ALIGN_RIGHT},
        {N_("Re"), 6, LCM_ALIGN_RIGHT},          {N_("Inspected"), 12, LCM_ALIGN_RIGHT},
        {N_("Defectives"), 12, LCM_ALIGN_RIGHT}, {N_("Decision"), 19, LCM_ALIGN_RIGHT},
    };
    static const struct {
        LcmInk ink;
        const char *text;
    } decisions[] = {
        [LCM_SWITCH_UNFINISHED] = {LCM_INK_SOFT, N_("not finished")},
        [LCM_SWITCH_ACCEPTED] = {LCM_INK_GOOD, N_("accepted")},
        [LCM_SWITCH_MARGINAL] = {LCM_INK_WARNING, N_("accepted, over Ac")},
        [LCM_SWITCH_REJECTED] = {LCM_INK_BAD, N_("rejected")},
    };

    lcm_document_add_heading(document, _("Sampling plans"), 50);

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, i);
        const LcmSwitchEvent *result = &lot->standing.classes[i];
        const int64_t counts[] = {class->plan.sample_size, class->plan.accept, class->plan.reject,
                                  result->n_inspected, result->n_defectives};

        lcm_pdf_table_add(table, _(class->class_name));
        lcm_pdf_table_add(table, lcm_decimal_format(class->plan.aql, 1).text);
        lcm_pdf_table_add(table, _(lcm_severity_names[class->plan.severity]));
        lcm_pdf_table_print(table, "%c", class->plan.code_letter);
        for (size_t j = 0; j < G_N_ELEMENTS(counts); j++)
            lcm_pdf_table_add(table, lcm_count_format(counts[j]).text);
        lcm_pdf_table_add_inked(table, decisions[result->kind].ink,
                                _(decisions[result->kind].text));
    }
}

static void add_yield(LcmDocument *document, const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    const LcmNumberText values[] = {
        lcm_count_format(standing->n_units),
        lcm_count_format(standing->n_by_verdict[LCM_VERDICT_PASS]),
        lcm_count_format(standing->n_by_verdict[LCM_VERDICT_NG]),
        lcm_count_format(standing->n_by_verdict[LCM_VERDICT_INCOMPLETE]),
        lcm_percent_format(lcm_standing_get_first_pass_yield(standing)),
        lcm_percent_format(lcm_standing_get_yield(standing)),
    };
    const LcmFact figures[] = {
        {_("Units"), values[0].text},
        {_("Passed"), values[1].text},
        {_("NG"), values[2].text},
        {_("Incomplete"), values[3].text},
        {_("First-pass yield"), values[4].text},
        {_("Final yield"), values[5].text},
    };
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);

    lcm_document_skip(document, 6);
    lcm_pdf_add_figures(document, figures, G_N_ELEMENTS(figures));
    for (unsigned i = 0; i < warnings->len; i++)
        lcm_document_add_text(document, (LcmStyle){9, LCM_INK_WARNING, true, LCM_ALIGN_LEFT},
                              warnings->pdata[i]);
}

LcmDocument *lcm_lot_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                const LcmReportRequest *request, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, request->lot, error);
    g_autoptr(GPtrArray) references = lot ? lcm_db_list_references(db, lot->record, error) : NULL;

    if (references == NULL)
        return NULL;

    const LcmLotVerdict verdict = lot->standing.verdict;
    const bool sampled = lot->record->mode == LCM_MODE_INCOMING;
    LcmDocument *document = lcm_lot_document_new(letterhead, _("Lot inspection report"), lot);
    lcm_pdf_add_verdict(document, lcm_ink_of_lot(verdict), _(lcm_lot_verdict_names[verdict]),
                        explain_verdict(lot));
    add_facts(document, lot);
    if (sampled)
        add_plans(document, lot);
    add_yield(document, lot);
    lcm_lot_report_add_defects(document, lot);
    if (sampled)
        lcm_lot_report_add_acceptance(document, lot);
    lcm_lot_report_add_measurements(document, lot);
    lcm_pdf_add_instruments(document, lot);
    lcm_pdf_add_rohs(document, lot);
    lcm_lot_report_add_events(document, lot, references);
    lcm_lot_report_add_units(document, lot);
    lcm_pdf_add_signatures(document);
    return document;
}
