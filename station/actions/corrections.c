/* Voiding and confirming runs, and ending a soak. The earlier rows stay. */
#include "db/queries/reading-queries.h"
#include "db/queries/run-queries.h"
#include "db/queries/unit-queries.h"
#include "station/actions/job.h"
#include "station/bench/reference.h"
#include "station/soak/soak.h"

static bool is_chosen(const LcmRun *run, const LcmAction *action)
{
    if (lcm_signoff_is_given(&run->voided) || run->outcome == LCM_OUTCOME_RUNNING)
        return false;
    return action->kind == LCM_ACTION_VOID_UNIT || action->id == run->id ||
           (action->id == 0 &&
            (run->outcome != LCM_OUTCOME_PASS || lcm_run_has_failed_targets(run)));
}

static bool void_runs(LcmJob *job, GError **error)
{
    const GPtrArray *runs = job->unit->record->runs;

    if (!job->unit->in_lot)
        return lcm_fail(error, LCM_ERROR_INPUT, _("all records of unit %s are voided already"),
                        job->serial);
    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];
        if (is_chosen(run, job->action)) {
            lcm_db_void_run(job->db, run->id, &job->signoff, 0);
            job->result.n_stored++;
        }
    }
    return true;
}

bool lcm_do_void_run(LcmJob *job, GError **error)
{
    if (!void_runs(job, error))
        return false;
    if (job->result.n_stored > 0)
        return true;
    if (job->action->id == 0)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no failed run; name a run, or void the whole unit"),
                        job->serial);
    return lcm_fail(error, LCM_ERROR_INPUT, _("unit %s has no run %u that can be voided"),
                    job->serial, (unsigned)job->action->id);
}

/* What belongs to a run falls with it. */
bool lcm_do_void_unit(LcmJob *job, GError **error)
{
    const LcmSignoff *signoff = &job->signoff;
    const LcmUnitRecord *record = job->unit->record;
    const LcmListing none = {.signoff = *signoff};

    if (!void_runs(job, error))
        return false;
    if (record->listings->len > 0)
        lcm_db_add_listing(job->db, record->id, &none);
    for (unsigned i = 0; i < record->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(record->findings, LcmLoggedFinding, i);
        if (logged->run_id == 0 && logged->listing_id == 0 &&
            !lcm_signoff_is_given(&logged->withdrawn))
            lcm_db_withdraw(job->db, logged->finding.id, signoff);
    }
    for (unsigned i = 0; i < record->readings->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(record->readings, LcmLoggedReading, i);
        if (logged->instrument != NULL && !lcm_signoff_is_given(&logged->withdrawn))
            lcm_db_withdraw_reading(job->db, logged->id, signoff);
    }
    return true;
}

bool lcm_do_confirm_no_answer(LcmJob *job, GError **error)
{
    if ((job->unit->lacks & LCM_LACKS_MODULE) == 0)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no test without an answer that could be confirmed"),
                        job->serial);

    const GPtrArray *runs = job->unit->record->runs;
    unsigned index = runs->len - 1;
    while (!lcm_run_is_unanswered(runs->pdata[index]))
        index--;

    const LcmRun *run = runs->pdata[index];
    lcm_db_confirm_run(job->db, run->id, &job->signoff);
    lcm_reference_note_confirmation(job->db, run);
    return true;
}

bool lcm_do_uphold(LcmJob *job, GError **error)
{
    const GPtrArray *runs = job->unit->record->runs;

    if (!lcm_unit_is_disputed(job->unit))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no NG that the reference module has refuted"), job->serial);
    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];

        if (run->suspicion == LCM_SUSPICION_REFUTED && !lcm_signoff_is_given(&run->voided) &&
            !lcm_signoff_is_given(&run->upheld))
            lcm_db_uphold_run(job->db, run->id, &job->signoff);
    }
    return true;
}

LcmRun *lcm_job_load_run(LcmJob *job, GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    lcm_db_load_run(job->db, job->action->id, runs);
    if (!lcm_db_check(job->db, error))
        return NULL;
    if (runs->len == 1 && ((const LcmRun *)runs->pdata[0])->lot == NULL)
        job->result.run = g_ptr_array_steal_index(runs, 0);
    else
        lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no run %u outside the lots"),
                 (unsigned)job->action->id);
    return job->result.run;
}

bool lcm_do_void_refuted(LcmJob *job, GError **error)
{
    const LcmRun *reference = lcm_job_load_run(job, error);
    g_autoptr(GPtrArray) runs =
        reference ? lcm_reference_list_refuted(job->db, reference, error) : NULL;
    const LcmSignoff signoff = {job->signoff.by, "fixture fault: the reference module failed too",
                                NULL};

    for (unsigned i = 0; runs != NULL && i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];

        if (!lcm_signoff_is_given(&run->upheld))
            lcm_db_void_run(job->db, run->id, &signoff, reference->id);
    }
    return runs != NULL;
}

/* A process that is running it stops within a second, or after its test. */
bool lcm_do_end_soak(LcmJob *job, GError **error)
{
    g_autoptr(LcmSoak) soak = lcm_soak_load(job->db, job->action->id, error);

    if (soak == NULL || !lcm_soak_check_open(soak, error))
        return false;
    lcm_db_add_soak_event(job->db, soak->id,
                          &(LcmSoakEvent){LCM_SOAK_EVENT_ENDED, soak->counted_ms,
                                          .by = job->signoff.by, .text = job->signoff.reason});
    return true;
}
