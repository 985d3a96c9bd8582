/* Finds the fastest pace that is free of errors, and how far each of its times can be cut. */
#include <math.h>

#include "fixtures/base/log.h"
#include "station/bench/diagnosis.h"
#include "station/commissioning/session.h"

#define RUNG_SHARE 0.8        /* of the time before */
#define MARGIN_SHARE 0.85     /* of a time, that must be seen to work if a shorter one fails */
#define RUNG_BYTES_SHARE 0.05 /* of the bytes that prove a pace */

static LcmEcho echo(LcmSession *session, const LcmBusTimes *times, double n_bytes)
{
    LcmEcho result = {0};

    while (result.n_bytes < n_bytes && result.n_wrong == 0 &&
           lcm_mpsse_check(session->rig->fixture->mpsse, NULL))
        session->survey->echo(session->rig->driver, times, session->random, &result);
    return result;
}

static LcmMargin measure_margin(LcmSession *session, unsigned pace, unsigned time)
{
    const LcmSurvey *survey = session->survey;
    void *driver = session->rig->driver;
    LcmBusTimes times = survey->get_times(driver);
    const double used_ns = survey->estimate_ns(driver, time, times.ns[time], session->command_ns);
    LcmMargin margin = {survey->time_names[time], pace, used_ns, used_ns, NAN};

    while (times.ns[time] > 1 && isnan(margin.fails_ns)) {
        times.ns[time] = (uint32_t)(times.ns[time] * RUNG_SHARE);

        const double tried_ns =
            survey->estimate_ns(driver, time, times.ns[time], session->command_ns);
        if (tried_ns >= margin.works_ns)
            continue;
        if (echo(session, &times, RUNG_BYTES_SHARE * survey->n_proof_bytes).n_wrong == 0)
            margin.works_ns = tried_ns;
        else
            margin.fails_ns = tried_ns;
    }
    lcm_log(LCM_LOG_STEP, "%s: %.0f ns are used, %.0f work, %.0f fail", margin.name, used_ns,
            margin.works_ns, margin.fails_ns);
    return margin;
}

/* Returns whether each is wide enough. */
static bool measure_margins(LcmSession *session, unsigned pace)
{
    bool are_wide = true;

    g_array_set_size(session->report->margins, 0);
    for (unsigned time = 0; time < LCM_MAX_BUS_TIMES && session->survey->time_names[time]; time++) {
        session->rig->controller->start(session->rig->driver);

        const LcmMargin margin = measure_margin(session, pace, time);
        are_wide &= isnan(margin.fails_ns) || margin.works_ns <= MARGIN_SHARE * margin.used_ns;
        g_array_append_val(session->report->margins, margin);
    }
    return are_wide;
}

/* Why the run does not show its first pace to be free of errors; NULL if it does. */
static const LcmDiagnosis *find_error(const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        if (lcm_diagnosis_is_cause(diagnosis) ||
            g_str_equal(diagnosis->code, "passed-only-slowly") ||
            g_str_equal(diagnosis->code, "wrong-bit-once"))
            return diagnosis;
    }
    return NULL;
}

/* Errors that are the pace's come again. A burst that does not is a contact's. */
static void repeat_echo(LcmSession *session, const LcmBusTimes *times, LcmEcho first)
{
    LcmCommissioning *report = session->report;

    session->rig->controller->start(session->rig->driver);
    if (echo(session, times, session->survey->n_proof_bytes).n_wrong > 0 ||
        !lcm_mpsse_synchronise(session->rig->fixture->mpsse))
        return;
    if (first.n_wrong > 1)
        lcm_commissioning_say(report->faults,
                              "%u bytes went wrong together, and then none. Reseat the module, and "
                              "check its supply and the contacts.",
                              first.n_wrong);
    else
        lcm_commissioning_say(report->warnings,
                              "one byte went wrong, and no other in %u more. Check the contacts, "
                              "and commission the fixture again.",
                              session->survey->n_proof_bytes);
}

/* Whether it failed in a way that a slower pace could only hide. */
static bool is_beyond_pace(const LcmRun *run)
{
    static const char *const codes[] = {"contact-lost", "failure-not-repeated", "line-noise",
                                        "lines-exchanged", NULL};
    const LcmDiagnosis *cause = lcm_run_get_cause(run);

    return run->no_module || (cause != NULL && g_strv_contains(codes, cause->code));
}

static LcmPaceTrial try_pace(LcmSession *session, const LcmRun *run, unsigned pace,
                             uint8_t *wrong_lines)
{
    LcmCommissioning *report = session->report;
    LcmRig *rig = session->rig;
    LcmPaceTrial trial = {.pace = pace, .state = LCM_PACE_ERRORS};

    *wrong_lines = 0;
    if (find_error(run) != NULL) {
        g_autofree char *text = lcm_diagnosis_in_english(find_error(run));
        trial.cause = lcm_commissioning_format(report, "%s", text);
    }
    if (run->outcome != LCM_OUTCOME_PASS || rig->pace != pace)
        return trial;
    rig->controller->start(rig->driver);

    const LcmBusTimes times = session->survey->get_times(rig->driver);
    const LcmEcho result = echo(session, &times, session->survey->n_proof_bytes);
    trial.n_bytes = result.n_bytes;
    trial.n_wrong = result.n_wrong;
    *wrong_lines = result.wrong_lines;
    if (result.n_wrong > 0) {
        trial.cause = lcm_commissioning_format(report, "%u of %u bytes were wrong", result.n_wrong,
                                               result.n_bytes);
        repeat_echo(session, &times, result);
    }
    if (trial.cause == NULL)
        trial.state = measure_margins(session, pace) ? LCM_PACE_SAFE : LCM_PACE_NO_MARGIN;
    return trial;
}

bool lcm_commission_find_pace(LcmSession *session, LcmRun **failed, uint8_t *wrong_lines)
{
    LcmCommissioning *report = session->report;
    LcmPaceTrial trial = {0};

    for (unsigned pace = 0; pace < report->n_paces && trial.state != LCM_PACE_SAFE; pace++) {
        g_autoptr(LcmRun) run = lcm_session_test(session, pace);

        trial = try_pace(session, run, pace, wrong_lines);
        g_clear_pointer(failed, lcm_run_unref);
        if (!lcm_session_release(session)) {
            g_array_set_size(report->margins, 0);
            return false;
        }
        lcm_log(LCM_LOG_STEP, "pace %u: %s", pace, lcm_pace_state_names[trial.state]);
        g_array_append_val(report->paces, trial);
        if (run->outcome != LCM_OUTCOME_PASS)
            *failed = lcm_run_ref(run);
        if (is_beyond_pace(run) || !lcm_session_is_sound(session))
            break;
    }
    report->pace = trial.pace;
    if (trial.state == LCM_PACE_NO_MARGIN)
        lcm_commissioning_say(report->warnings,
                              "even the slowest pace has little margin. Shorten the cable, and "
                              "commission the fixture again.");
    else if (trial.state == LCM_PACE_SAFE && trial.pace > 0)
        lcm_commissioning_say(report->warnings,
                              "the fastest pace is not safe on this fixture, so tests will take "
                              "longer. A shorter cable may mend that; then commission it again.");
    return trial.state != LCM_PACE_ERRORS;
}
