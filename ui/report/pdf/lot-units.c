/* The lot report's two long tables: what was retested or corrected, and every unit. */
#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/spec/measurement.h"
#include "ui/report/pdf/lot-report.h"

/* A row, if it has happened. */
G_GNUC_PRINTF(4, 5)
static void add_event(LcmGrid *grid, const char *serial, const LcmSignoff *signoff,
                      const char *format, ...)
{
    va_list arguments;

    if (!lcm_signoff_is_given(signoff))
        return;
    va_start(arguments, format);
    g_autofree char *what = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lcm_grid_take(grid, lcm_format_time(signoff->at));
    lcm_grid_add(grid, serial);
    lcm_grid_add(grid, signoff->by);
    lcm_grid_take(grid, signoff->reason ? g_strdup_printf(_("%s: %s"), what, signoff->reason)
                                        : g_strdup(what));
}

static void add_run_events(LcmGrid *grid, const LcmRun *run, bool is_retest)
{
    const char *outcome = _(lcm_outcome_names[run->outcome]);
    const unsigned id = (unsigned)run->id;

    if (is_retest)
        add_event(grid, run->serial, &(LcmSignoff){run->operator_name, NULL, run->started_at},
                  _("Retest, run %u: %s"), id, outcome);
    add_event(grid, run->serial, &run->voided, _("Run %u (%s) voided"), id, outcome);
    add_event(grid, run->serial, &run->confirmed, _("No answer, confirmed as NG"));
}

static void add_reading_event(LcmGrid *grid, const LcmProfile *profile, const char *serial,
                              const LcmLoggedReading *logged)
{
    if (!lcm_signoff_is_given(&logged->withdrawn))
        return;

    const LcmMeasurement taken = lcm_measurement_from_logged(logged, profile);
    g_autofree char *value = lcm_measurement_describe_value(&taken);
    add_event(grid, serial, &logged->withdrawn, _("Reading withdrawn (%s %s, %s)"),
              _(lcm_measurement_get_title(&taken, profile)), value,
              _(lcm_reading_outcome_names[taken.outcome]));
}

static void add_unit_events(LcmGrid *grid, const LcmLot *lot, const LcmUnitRecord *record)
{
    for (unsigned i = 0; i < record->runs->len; i++)
        add_run_events(grid, record->runs->pdata[i], i > 0);
    for (unsigned i = 0; i < record->readings->len; i++)
        add_reading_event(grid, lot->terms->spec->profile, record->serial,
                          &g_array_index(record->readings, LcmLoggedReading, i));
    for (unsigned i = 1; i < record->listings->len; i++)
        add_event(grid, record->serial, &g_array_index(record->listings, LcmListing, i).signoff,
                  _("Imported findings replaced"));
    for (unsigned i = 0; i < record->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(record->findings, LcmLoggedFinding, i);

        if (!lcm_signoff_is_given(&logged->ruled) && !lcm_signoff_is_given(&logged->withdrawn))
            continue;

        g_autofree char *finding = lcm_finding_describe(lot->terms->spec, &logged->finding);
        add_event(grid, record->serial, &logged->ruled,
                  logged->finding.ruling == LCM_RULING_NG ? _("Finding ruled NG (%s)")
                                                          : _("Finding ruled Pass (%s)"),
                  finding);
        add_event(grid, record->serial, &logged->withdrawn, _("Finding withdrawn (%s)"), finding);
    }
}

void lcm_lot_report_add_events(LcmDocument *document, const LcmLot *lot,
                               const GPtrArray *references)
{
    static const LcmGridColumn columns[] = {
        {N_("When"), 16, LCM_ALIGN_LEFT},
        {N_("Serial"), 18, LCM_ALIGN_LEFT},
        {N_("By"), 14, LCM_ALIGN_LEFT},
        {N_("What"), 52, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, _("Retests, voids and reference checks"), 45);

    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->places->len; i++)
        add_unit_events(grid, lot, lcm_lot_get_place(lot, i)->unit->record);
    for (unsigned i = 0; i < references->len; i++) {
        const LcmRun *run = references->pdata[i];

        add_event(grid, run->serial, &(LcmSignoff){run->operator_name, NULL, run->started_at},
                  _("Reference check, run %u: %s"), (unsigned)run->id,
                  _(lcm_outcome_names[run->outcome]));
    }
    if (grid->cells->len == 0)
        lcm_document_add_text(document, LCM_STYLE_BODY, _("There were none."));
    lcm_pdf_add_grid(document, NULL, grid);
}

void lcm_lot_report_add_units(LcmDocument *document, const LcmLot *lot)
{
    static const LcmGridColumn columns[] = {
        {N_("No."), 7, LCM_ALIGN_RIGHT},
        {N_("Serial"), 23, LCM_ALIGN_LEFT},
        {N_("Verdict"), 14, LCM_ALIGN_LEFT},
        {N_("Clauses and remarks"), 56, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, C_("a list", "Units"), 45);

    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmPlace *place = lcm_lot_get_place(lot, i);
        const LcmUnit *unit = place->unit;
        LcmView *view = lcm_view_unit(lot, place);

        if (unit->verdict == LCM_VERDICT_PASS && unit->findings->len > 0)
            lcm_view_add_aside(
                view, lcm_view_format(view, _("Findings within limits: %u"), unit->findings->len));
        lcm_grid_add(grid, unit->in_lot ? lcm_count_format(place->position).text : "–");
        lcm_grid_add_view(grid, view);
    }
    if (lot->places->len == 0)
        lcm_document_add_text(document, LCM_STYLE_BODY, _("No unit has been inspected."));
    lcm_pdf_add_grid(document, NULL, grid);
}
