#include "station/bench/reference.h"

#include <glib/gi18n.h>

#include "db/queries/suspect-queries.h"
#include "station/bench/diagnosis.h"

enum {
    SUSPECT_STREAK = 3,
};

static bool names_pin(const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_run_get_diagnosis(run, i)->kind == LCM_DIAGNOSIS_PIN)
            return true;
    return false;
}

static const char *get_failed_reading(const LcmRun *run)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (lcm_run_get_measurement(run, i)->outcome == LCM_READING_NG)
            return lcm_run_get_measurement(run, i)->name;
    return NULL;
}

/* Readings differ in their last digits, so those that fail are compared by name. */
static bool fail_alike(const LcmRun *a, const LcmRun *b)
{
    if (get_failed_reading(a) != NULL || get_failed_reading(b) != NULL)
        return g_strcmp0(get_failed_reading(a), get_failed_reading(b)) == 0;
    return lcm_run_get_cause(a) != NULL && lcm_run_get_cause(b) != NULL &&
           lcm_diagnosis_is_same(lcm_run_get_cause(a), lcm_run_get_cause(b));
}

static bool mark_streak(LcmDb *db, const LcmRun *run)
{
    g_autoptr(GPtrArray) before = lcm_runs_new();

    lcm_db_load_runs_before(db, run, SUSPECT_STREAK - 1, before);
    if (before->len < SUSPECT_STREAK - 1)
        return false;
    for (unsigned i = 0; i < before->len; i++)
        if (!fail_alike(before->pdata[i], run))
            return false;
    for (unsigned i = 0; i < before->len; i++)
        lcm_db_mark_suspect(db, ((const LcmRun *)before->pdata[i])->id);
    return true;
}

static void settle_suspects(LcmDb *db, const LcmRun *reference)
{
    g_autoptr(GPtrArray) suspects = lcm_runs_new();

    lcm_db_load_suspects(db, reference, suspects);
    for (unsigned i = 0; i < suspects->len; i++) {
        const LcmRun *suspect = suspects->pdata[i];
        if (suspect->suspicion == LCM_SUSPICION_UNCONFIRMED)
            lcm_db_settle_suspect(db, suspect->id, reference->id);
    }
}

void lcm_reference_note_run(LcmDb *db, LcmRun *run)
{
    const bool is_unit = run->purpose == LCM_PURPOSE_UNIT;

    if (run->purpose == LCM_PURPOSE_REFERENCE && lcm_run_counts(run))
        settle_suspects(db, run);
    if ((!is_unit && run->purpose != LCM_PURPOSE_QUALIFICATION) || run->outcome != LCM_OUTCOME_NG)
        return;
    if ((is_unit && mark_streak(db, run)) || names_pin(run)) {
        lcm_db_mark_suspect(db, run->id);
        run->suspicion = LCM_SUSPICION_UNCONFIRMED;
    }
}

GPtrArray *lcm_reference_list_refuted(LcmDb *db, const LcmRun *reference, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    if (reference->outcome == LCM_OUTCOME_NG)
        lcm_db_load_suspects(db, reference, runs);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&runs) : NULL;
}

const char *lcm_reference_describe(const LcmRun *reference)
{
    if (reference->outcome == LCM_OUTCOME_PASS)
        return _("The reference module passed, so the fixture is sound.");
    if (reference->outcome == LCM_OUTCOME_NG)
        return _("The reference module failed, so the fixture is suspect.");
    return _("The reference module's test came to no result.");
}
