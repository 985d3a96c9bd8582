#include "station/commissioning/session.h"

#include "station/bench/diagnosis.h"

bool lcm_session_is_sound(const LcmSession *session)
{
    return session->error == NULL && session->report->faults->len == 0;
}

bool lcm_session_engage(LcmSession *session, unsigned pace)
{
    LcmRig *rig = session->rig;

    rig->first_pace = rig->pace = pace;
    if (session->error != NULL || !lcm_rig_power_up(rig, &session->error))
        return false;
    lcm_mpsse_set_cancellable(rig->fixture->mpsse, session->commissioner->cancellable);
    return true;
}

/* What was read counts only if the replies were in step. */
bool lcm_session_release(LcmSession *session)
{
    LcmRig *rig = session->rig;

    if (rig->fixture != NULL && rig->fixture->engaged)
        lcm_mpsse_synchronise(rig->fixture->mpsse);
    return lcm_rig_release(rig, session->error ? NULL : &session->error) && session->error == NULL;
}

/* Whether the adapter or an instrument ended it, so that it says nothing of wires or paces. */
static bool was_cut_short(const LcmDiagnosis *cause)
{
    return cause != NULL && (lcm_sentence_find(lcm_fixture_sentences, cause->code) != NULL ||
                             g_str_equal(cause->code, "station-error"));
}

LcmRun *lcm_session_test(LcmSession *session, unsigned pace)
{
    const LcmWatch watch = {.cancellable = session->commissioner->cancellable,
                            .keep_engaged = true};
    LcmRun *run = lcm_run_new();

    if (session->error != NULL)
        return run;
    session->rig->first_pace = pace;
    lcm_sequence_run(session->rig, run, &watch);
    if (run->outcome == LCM_OUTCOME_PASS) {
        lcm_mpsse_set_cancellable(session->rig->fixture->mpsse, watch.cancellable);
    } else if (was_cut_short(lcm_run_get_cause(run))) {
        g_autofree char *cause = lcm_run_describe_cause(run);
        lcm_fail(&session->error,
                 run->outcome == LCM_OUTCOME_ABORTED ? LCM_ERROR_ABORTED : LCM_ERROR_STATION, "%s",
                 cause);
    }
    return run;
}
