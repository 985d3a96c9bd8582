#include "db/records/run.h"

#include <glib/gi18n.h>

const char *const lcm_outcome_names[] = {
    N_("ABORTED"), N_("PASS"), N_("NG"), N_("ERROR"), N_("SKIPPED"), N_("RUNNING"), NULL,
};
const char *const lcm_reading_outcome_names[] = {
    N_("NOT MEASURED"), N_("RECORDED"), N_("PASS"), N_("WARNING"), N_("NG"), NULL,
};
const char *const lcm_diagnosis_kind_names[] = {
    "note", "warning", "station", "defect", "pin", NULL,
};
const char *const lcm_purpose_names[] = {"unit", "reference", "soak", "qualification", NULL};
const char *const lcm_suspicion_names[] = {"none", "confirmed", "unconfirmed", "refuted", NULL};

LcmRun *lcm_run_new(void)
{
    LcmRun *run = g_atomic_rc_box_new0(LcmRun);

    run->steps = g_array_new(FALSE, FALSE, sizeof(LcmStep));
    run->measurements = g_array_new(FALSE, FALSE, sizeof(LcmMeasurement));
    run->diagnoses = g_array_new(FALSE, FALSE, sizeof(LcmDiagnosis));
    run->cells = g_array_new(FALSE, FALSE, sizeof(LcmCell));
    run->touches = g_array_new(FALSE, FALSE, sizeof(LcmTouchRecord));
    run->strings = g_string_chunk_new(256);
    return run;
}

LcmRun *lcm_run_ref(LcmRun *run)
{
    return g_atomic_rc_box_acquire(run);
}

static void clear_run(void *data)
{
    LcmRun *run = data;

    g_array_unref(run->steps);
    g_array_unref(run->measurements);
    g_array_unref(run->diagnoses);
    g_array_unref(run->cells);
    g_array_unref(run->touches);
    g_string_chunk_free(run->strings);
}

void lcm_run_unref(LcmRun *run)
{
    if (run != NULL)
        g_atomic_rc_box_release_full(run, clear_run);
}

static void free_run(void *run)
{
    lcm_run_unref(run);
}

GPtrArray *lcm_runs_new(void)
{
    return g_ptr_array_new_with_free_func(free_run);
}

const char *lcm_run_keep(LcmRun *run, const char *text)
{
    return text ? g_string_chunk_insert(run->strings, text) : NULL;
}

const LcmDiagnosis *lcm_run_get_cause(const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_diagnosis_is_cause(lcm_run_get_diagnosis(run, i)))
            return lcm_run_get_diagnosis(run, i);
    return NULL;
}

const LcmDiagnosis *lcm_run_find_diagnosis(const LcmRun *run, const char *code)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (g_strcmp0(lcm_run_get_diagnosis(run, i)->code, code) == 0)
            return lcm_run_get_diagnosis(run, i);
    return NULL;
}
