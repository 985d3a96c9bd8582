#include "ui/report/pdf/run-section.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/common/days.h"
#include "station/common/diagnosis.h"
#include "station/spec/measurement.h"
#include "ui/report/pdf/layout/glass-map.h"

static void add_facts(LcmDocument *document, const LcmRun *run)
{
    g_autofree char *started = lcm_format_time(run->started_at);
    g_autofree char *voided = lcm_signoff_describe(&run->voided);
    g_autofree char *confirmed = lcm_signoff_describe(&run->confirmed);
    const LcmFact facts[] = {
        {_("Started"), started},
        {_("Operator"), run->operator_name},
        {_("Station"), run->station},
        {_("Adapter"), run->adapter},
        {_("Module"), run->part},
        {_("Program version"), run->program_version},
        {_("Simulated faults"), run->faults},
        {_("Voided"), voided},
        {_("Confirmed as NG"), confirmed},
        {_("Reference check"), lcm_suspicion_describe(run->suspicion)},
    };

    lcm_pdf_add_facts(document, facts, G_N_ELEMENTS(facts));
}

static void add_steps(LcmDocument *document, const LcmRun *run)
{
    static const LcmPdfColumn columns[] = {
        {N_("Step"), 2, LCM_ALIGN_LEFT}, {N_("Outcome"), 1, LCM_ALIGN_LEFT},
        {N_("Step"), 2, LCM_ALIGN_LEFT}, {N_("Outcome"), 1, LCM_ALIGN_LEFT},
        {N_("Step"), 2, LCM_ALIGN_LEFT}, {N_("Outcome"), 1, LCM_ALIGN_LEFT},
    };
    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);

        lcm_pdf_table_print(table, "%u. %s", i + 1, _(step->name));
        lcm_pdf_table_add_inked(table, lcm_ink_of_outcome(step->outcome),
                                _(lcm_outcome_names[step->outcome]));
    }
    lcm_pdf_table_end_row(table);
}

LcmPdfTable *lcm_pdf_readings_new(LcmDocument *document)
{
    static const LcmPdfColumn columns[] = {
        {N_("Quantity"), 28, LCM_ALIGN_LEFT}, {N_("Reading"), 14, LCM_ALIGN_RIGHT},
        {N_("Limits"), 18, LCM_ALIGN_RIGHT},  {N_("Outcome"), 17, LCM_ALIGN_LEFT},
        {N_("Remark"), 23, LCM_ALIGN_LEFT},
    };

    return lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
}

void lcm_pdf_add_reading(LcmPdfTable *table, const LcmMeasurement *measurement,
                         const LcmProfile *profile, const char *remark)
{
    g_autofree char *limits = lcm_measurement_describe_limits(measurement, profile);

    lcm_pdf_table_add(table, _(lcm_measurement_get_title(measurement, profile)));
    if (isnan(measurement->value))
        lcm_pdf_table_add(table, "–");
    else
        lcm_pdf_table_print(table, "%s %s", lcm_number_format(measurement->value).text,
                            measurement->unit);
    lcm_pdf_table_add(table, limits);
    lcm_pdf_table_add_inked(table, lcm_ink_of_reading(measurement->outcome),
                            _(lcm_reading_outcome_names[measurement->outcome]));
    lcm_pdf_table_add(table, remark);
}

static void add_measurements(LcmDocument *document, const LcmRun *run, const LcmProfile *profile)
{
    g_autoptr(LcmPdfTable) table = lcm_pdf_readings_new(document);

    for (unsigned i = 0; i < run->measurements->len; i++)
        lcm_pdf_add_reading(table, lcm_run_get_measurement(run, i), profile, NULL);
}

static void add_diagnoses(LcmDocument *document, const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_translate(diagnosis);

        if (lcm_diagnosis_is_defect(diagnosis))
            lcm_document_print(document, (LcmStyle){9, LCM_INK_BAD, true, LCM_ALIGN_LEFT}, "%s: %s",
                               diagnosis->clause, text);
        else
            lcm_document_add_text(
                document, lcm_diagnosis_is_cause(diagnosis) ? LCM_STYLE_STRONG : LCM_STYLE_NOTE,
                text);
    }
}

void lcm_pdf_add_run(LcmDocument *document, const LcmRun *run, const LcmProfile *profile)
{
    g_autofree char *title = g_strdup_printf(
        lcm_signoff_is_given(&run->voided) ? _("Run %u: %s, voided") : _("Run %u: %s"),
        (unsigned)run->id, _(lcm_outcome_names[run->outcome]));

    lcm_document_add_heading(document, title, 70);
    add_facts(document, run);
    add_diagnoses(document, run);
    add_steps(document, run);
    add_measurements(document, run, profile);
    if (run->cells->len > 0) {
        lcm_document_need(document, 155);
        lcm_document_print(document, LCM_STYLE_NOTE, _("Dots whose memory failed: %u"),
                           run->cells->len);

        const LcmGlassMap map = lcm_glass_map_add(document, 140, &profile->glass);
        lcm_glass_map_mark_cells(&map, run);
    }
}
