/* What is said about one automatic test, and about a soak of many. */
#include <glib/gi18n.h>
#include <math.h>

#include "station/bench/diagnosis.h"
#include "station/common/days.h"
#include "station/spec/measurement.h"
#include "ui/report/views/views.h"

static void add_diagnosis(LcmView *view, const LcmDiagnosis *diagnosis)
{
    g_autofree char *text = lcm_diagnosis_translate(diagnosis);

    if (lcm_diagnosis_is_defect(diagnosis))
        lcm_view_add_line(view, LCM_TONE_BAD,
                          lcm_view_format(view, _("NG, clause %s: %s"), diagnosis->clause, text));
    else if (diagnosis->kind == LCM_DIAGNOSIS_STATION)
        lcm_view_add_line(view, LCM_TONE_WARNING, lcm_view_format(view, _("station: %s"), text));
    else if (diagnosis->kind == LCM_DIAGNOSIS_WARNING)
        lcm_view_add_line(view, LCM_TONE_WARNING, lcm_view_format(view, _("warning: %s"), text));
    else
        lcm_view_add_aside(view, lcm_view_format(view, _("note: %s"), text));
}

LcmView *lcm_view_run(const LcmRun *run)
{
    LcmView *view = lcm_view_new(
        _(lcm_outcome_names[run->outcome]),
        lcm_signoff_is_given(&run->voided) ? LCM_TONE_PLAIN : lcm_tone_of_outcome(run->outcome));

    view->title = lcm_view_format(
        view, run->purpose == LCM_PURPOSE_REFERENCE ? _("Reference run %u") : _("Run %u"),
        (unsigned)run->id);
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        add_diagnosis(view, lcm_run_get_diagnosis(run, i));
    lcm_view_add_line(view, LCM_TONE_PLAIN, lcm_suspicion_describe(run->suspicion));
    return view;
}

LcmView *lcm_view_run_facts(const LcmRun *run)
{
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_view_add_fact(view, _("Started"), lcm_view_keep(view, lcm_format_time(run->started_at)));
    lcm_view_add_fact(view, _("Operator"), run->operator_name);
    lcm_view_add_fact(view, _("Station"), run->station);
    lcm_view_add_fact(view, _("Adapter"), run->simulated ? _("SIMULATED") : run->adapter);
    lcm_view_add_fact(view, _("Module"), run->part);
    lcm_view_add_fact(view, _("Program version"), run->program_version);
    lcm_view_add_fact(view, _("Simulated faults"), run->faults);
    lcm_view_add_signoff(view, _("Confirmed as NG"), &run->confirmed);
    lcm_view_add_signoff(view, _("Upheld"), &run->upheld);
    lcm_view_add_signoff(view, _("Voided"), &run->voided);
    return view;
}

LcmGrid *lcm_tabulate_steps(const LcmRun *run)
{
    static const LcmGridColumn columns[] = {
        {N_("Step"), 2, LCM_ALIGN_LEFT},
        {N_("Outcome"), 1, LCM_ALIGN_LEFT},
        {N_("Step"), 2, LCM_ALIGN_LEFT},
        {N_("Outcome"), 1, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);

        lcm_grid_take(grid, g_strdup_printf("%u. %s", i + 1, _(step->name)));
        lcm_grid_add_toned(grid, lcm_tone_of_outcome(step->outcome),
                           _(lcm_outcome_names[step->outcome]));
    }
    return grid;
}

LcmGrid *lcm_tabulate_measurements(const LcmRun *run, const LcmProfile *profile)
{
    static const LcmGridColumn columns[] = {
        {N_("Quantity"), 40, LCM_ALIGN_LEFT},
        {N_("Reading"), 18, LCM_ALIGN_RIGHT},
        {N_("Limits"), 22, LCM_ALIGN_RIGHT},
        {N_("Outcome"), 20, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *taken = lcm_run_get_measurement(run, i);

        lcm_grid_add(grid, _(lcm_measurement_get_title(taken, profile)));
        lcm_grid_take(grid,
                      isnan(taken->value) ? g_strdup("–") : lcm_measurement_describe_value(taken));
        lcm_grid_take(grid, lcm_measurement_describe_limits(taken, profile));
        lcm_grid_add_toned(grid, lcm_tone_of_reading(taken->outcome),
                           _(lcm_reading_outcome_names[taken->outcome]));
    }
    return grid;
}

LcmView *lcm_view_soak(const LcmSoak *soak)
{
    const LcmVerdict verdict = lcm_soak_get_verdict(soak);
    LcmView *view = lcm_view_new(_(lcm_verdict_names[verdict]), lcm_tone_of_verdict(verdict));

    lcm_view_add_line(view, LCM_TONE_PLAIN, lcm_soak_describe_state(soak));
    if (lcm_signoff_is_given(&soak->ended))
        lcm_view_add_fact(view, lcm_view_format(view, _("Ended by %s"), soak->ended.by),
                          soak->ended.reason);
    return view;
}
