/* The lot report's two long tables: what was retested or corrected, and every unit. */
#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/spec/measurement.h"
#include "ui/report/pdf/lot-report.h"

static void add_signoff(LcmPdfTable *table, const char *serial, const LcmSignoff *signoff,
                        const char *what)
{
    if (!lcm_signoff_is_given(signoff))
        return;

    g_autofree char *time = lcm_format_time(signoff->at);
    lcm_pdf_table_add(table, time);
    lcm_pdf_table_add(table, serial);
    lcm_pdf_table_add(table, signoff->by);
    if (signoff->reason != NULL)
        lcm_pdf_table_print(table, _("%s: %s"), what, signoff->reason);
    else
        lcm_pdf_table_add(table, what);
}

static void add_run_events(LcmPdfTable *table, const LcmRun *run, bool is_retest)
{
    const char *outcome = _(lcm_outcome_names[run->outcome]);

    if (is_retest) {
        g_autofree char *text =
            g_strdup_printf(_("Retest, run %u: %s"), (unsigned)run->id, outcome);
        add_signoff(table, run->serial, &(LcmSignoff){run->operator_name, NULL, run->started_at},
                    text);
    }
    if (lcm_signoff_is_given(&run->voided)) {
        g_autofree char *text =
            g_strdup_printf(_("Run %u (%s) voided"), (unsigned)run->id, outcome);
        add_signoff(table, run->serial, &run->voided, text);
    }
    add_signoff(table, run->serial, &run->confirmed, _("No answer, confirmed as NG"));
}

static void add_reading_event(LcmPdfTable *table, const LcmProfile *profile, const char *serial,
                              const LcmLoggedReading *logged)
{
    if (!lcm_signoff_is_given(&logged->withdrawn))
        return;

    const LcmMeasurement taken = lcm_measurement_from_logged(logged, profile);
    g_autofree char *value = lcm_measurement_describe_value(&taken);
    g_autofree char *text = g_strdup_printf(_("Reading withdrawn (%s %s, %s)"),
                                            _(lcm_measurement_get_title(&taken, profile)), value,
                                            _(lcm_reading_outcome_names[taken.outcome]));
    add_signoff(table, serial, &logged->withdrawn, text);
}

static void add_unit_events(LcmPdfTable *table, const LcmLot *lot, const LcmUnitRecord *record)
{
    for (unsigned i = 0; i < record->runs->len; i++)
        add_run_events(table, record->runs->pdata[i], i > 0);
    for (unsigned i = 0; i < record->readings->len; i++)
        add_reading_event(table, lot->terms->spec->profile, record->serial,
                          &g_array_index(record->readings, LcmLoggedReading, i));
    for (unsigned i = 1; i < record->listings->len; i++)
        add_signoff(table, record->serial, &g_array_index(record->listings, LcmListing, i).signoff,
                    _("Imported findings replaced"));
    for (unsigned i = 0; i < record->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(record->findings, LcmLoggedFinding, i);

        if (!lcm_signoff_is_given(&logged->ruled) && !lcm_signoff_is_given(&logged->withdrawn))
            continue;

        g_autofree char *finding = lcm_finding_describe(lot->terms->spec, &logged->finding);
        g_autofree char *withdrawn = g_strdup_printf(_("Finding withdrawn (%s)"), finding);
        g_autofree char *ruled =
            g_strdup_printf(logged->finding.ruling == LCM_RULING_NG ? _("Finding ruled NG (%s)")
                                                                    : _("Finding ruled Pass (%s)"),
                            finding);
        add_signoff(table, record->serial, &logged->ruled, ruled);
        add_signoff(table, record->serial, &logged->withdrawn, withdrawn);
    }
}

void lcm_lot_report_add_events(LcmDocument *document, const LcmLot *lot,
                               const GPtrArray *references)
{
    static const LcmPdfColumn columns[] = {
        {N_("When"), 16, LCM_ALIGN_LEFT},
        {N_("Serial"), 18, LCM_ALIGN_LEFT},
        {N_("By"), 14, LCM_ALIGN_LEFT},
        {N_("What"), 52, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, _("Retests, voids and reference checks"), 45);

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->places->len; i++)
        add_unit_events(table, lot, lcm_lot_get_place(lot, i)->unit->record);
    for (unsigned i = 0; i < references->len; i++) {
        const LcmRun *run = references->pdata[i];
        g_autofree char *text = g_strdup_printf(_("Reference check, run %u: %s"), (unsigned)run->id,
                                                _(lcm_outcome_names[run->outcome]));

        add_signoff(table, run->serial, &(LcmSignoff){run->operator_name, NULL, run->started_at},
                    text);
    }
    if (lcm_pdf_table_is_empty(table))
        lcm_document_add_text(document, LCM_STYLE_BODY, _("There were none."));
}

static char *describe_unit(const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    const char *suspicion = lcm_suspicion_describe(lcm_unit_get_suspicion(unit));
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, lot->terms);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);

    for (unsigned i = 0; i < unit->failures->len; i++)
        g_ptr_array_add(lines, lcm_failure_describe(lcm_unit_get_failure(unit, i)));
    if (suspicion != NULL)
        g_ptr_array_add(lines, g_strdup(suspicion));
    if (place->outside_sample)
        g_ptr_array_add(lines,
                        g_strdup(_("It is outside its class's sample, and is not counted.")));
    for (unsigned i = 0; i < lacks->len; i++)
        g_ptr_array_add(lines, g_strdup(lacks->pdata[i]));
    if (unit->verdict == LCM_VERDICT_PASS && unit->findings->len > 0)
        g_ptr_array_add(lines,
                        g_strdup_printf(_("Findings within limits: %u"), unit->findings->len));
    g_ptr_array_add(lines, NULL);
    return g_strjoinv("\n", (char **)lines->pdata);
}

void lcm_lot_report_add_units(LcmDocument *document, const LcmLot *lot)
{
    static const LcmPdfColumn columns[] = {
        {N_("No."), 7, LCM_ALIGN_RIGHT},
        {N_("Serial"), 23, LCM_ALIGN_LEFT},
        {N_("Verdict"), 14, LCM_ALIGN_LEFT},
        {N_("Clauses and remarks"), 56, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, C_("a list", "Units"), 45);

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmPlace *place = lcm_lot_get_place(lot, i);
        const LcmUnit *unit = place->unit;
        g_autofree char *text = unit->in_lot ? describe_unit(lot, place) : NULL;

        lcm_pdf_table_add(table, unit->in_lot ? lcm_count_format(place->position).text : "–");
        lcm_pdf_table_add(table, unit->record->serial);
        if (unit->in_lot)
            lcm_pdf_table_add_inked(table, lcm_ink_of_verdict(unit->verdict),
                                    _(lcm_verdict_names[unit->verdict]));
        else
            lcm_pdf_table_add_inked(table, LCM_INK_SOFT, _("voided"));
        lcm_pdf_table_add(table, text);
    }
    if (lcm_pdf_table_is_empty(table))
        lcm_document_add_text(document, LCM_STYLE_BODY, _("No unit has been inspected."));
}
