/* Storing what came of a touch panel's targets. */
#include <math.h>

#include "db/queries/touch-queries.h"
#include "station/actions/job.h"
#include "station/bench/touch/fit.h"
#include "station/bench/touch/panel.h"

static void add_touch(const LcmJob *job, const LcmRun *run)
{
    LcmTouchRecord record = *job->action->touch;

    record.signoff = (LcmSignoff){.by = job->signoff.by};
    lcm_db_add_touch(job->db, run->id, &record);
}

bool lcm_do_touch_unit(LcmJob *job, GError **error)
{
    const LcmProfile *profile = job->lot->terms->spec->profile;

    if (!lcm_touch_is_due_after(job->unit->run))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the touch panel of unit %s has not passed its automatic test"),
                        job->serial);
    add_touch(job, job->unit->run);
    job->signoff.reason = NULL; /* with one, its readings would replace an earlier NG */

    const LcmTouchFit fit = lcm_touch_fit(profile, job->action->touch);
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        const LcmTouchReading *taken = &fit.readings[i];
        const LcmNewReading reading = {taken->limit.name, lcm_decimal_from_double(taken->value),
                                       NULL};

        if (!isnan(taken->value) && lcm_profile_find_limit(profile, reading.name) != NULL &&
            !lcm_job_store_reading(job, job->serial, &reading, error))
            return false;
    }
    return true;
}

bool lcm_do_touch_run(LcmJob *job, GError **error)
{
    LcmRun *run = lcm_job_load_run(job, error);

    if (run == NULL)
        return false;
    add_touch(job, run);
    g_array_set_size(run->touches, 0);
    lcm_db_load_touches(job->db, run);
    return true;
}

bool lcm_do_log_dead_touch(LcmJob *job, GError **error)
{
    LcmFinding finding = lcm_finding_make(lcm_touch_get_clause(job->lot->terms->spec));

    finding.note = "the touch panel takes no press";
    return lcm_job_log_finding(job, finding, true, error);
}
