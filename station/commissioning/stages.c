/* The order of commissioning's stages, and its last two: the figures and the reference run. */
#include <math.h>

#include "fixtures/base/log.h"
#include "station/bench/diagnosis.h"
#include "station/commissioning/session.h"

enum {
    SEED = 1, /* always the same, so that a replay sends the same bytes */
};

/* False if a fault or an error has ended the work. */
static bool begin_stage(LcmSession *session, const char *stage)
{
    const LcmCommissioner *commissioner = session->commissioner;

    if (!lcm_session_is_sound(session))
        return false;
    lcm_log(LCM_LOG_STEP, "commissioning: %s", stage);
    if (commissioner->on_stage != NULL)
        commissioner->on_stage(stage, commissioner->user_data);
    return true;
}

static bool find_exchange(LcmSession *session)
{
    return begin_stage(session, "looking for exchanged wires") &&
           lcm_commission_find_exchange(session);
}

static void prove_wires_and_pace(LcmSession *session)
{
    const LcmHearing hearing = lcm_commission_listen(session);
    g_autoptr(LcmRun) failed = NULL;
    uint8_t wrong_lines = 0;

    if (hearing != LCM_HEARING_CLEAR && find_exchange(session))
        return;
    if (hearing == LCM_HEARING_CONTENDS && session->error == NULL)
        lcm_wires_blame_contention(session);
    if (!begin_stage(session, "trying each pace"))
        return;
    if (lcm_commission_find_pace(session, &failed, &wrong_lines)) {
        lcm_wires_approve(session);
        return;
    }
    /* A reset line in another's place leaves the bus working. */
    if (hearing == LCM_HEARING_CLEAR && failed != NULL && find_exchange(session))
        return;
    if (session->error == NULL && failed != NULL)
        lcm_wires_blame_run(session, failed, hearing);
    if (lcm_session_is_sound(session))
        lcm_wires_blame_noise(session, wrong_lines);
}

static void take_observation(void *data, const char *name, const char *found, const char *assumed,
                             bool agrees)
{
    LcmCommissioning *report = data;
    LcmFigure figure = {lcm_commissioning_format(report, "%s", name), NULL, NAN,
                        lcm_commissioning_format(report, "%s", assumed), LCM_FIGURE_NOT_MEASURED};

    if (found != NULL) {
        figure.found = lcm_commissioning_format(report, "%s", found);
        figure.state = agrees ? LCM_FIGURE_AS_ASSUMED : LCM_FIGURE_DIFFERS;
    }
    g_array_append_val(report->figures, figure);
}

static void observe(LcmSession *session)
{
    LcmCommissioning *report = session->report;
    const unsigned n_before = report->figures->len;

    if (lcm_session_engage(session, report->pace))
        session->survey->observe(session->rig->driver, &(LcmObserver){take_observation, report});
    if (!lcm_session_release(session))
        g_array_set_size(report->figures, n_before);
    for (unsigned i = n_before; i < report->figures->len; i++)
        if (g_array_index(report->figures, LcmFigure, i).state == LCM_FIGURE_DIFFERS)
            lcm_commissioning_say(report->warnings,
                                  "the module differs from what we assumed of it. Please send us "
                                  "the bundle.");
}

static const char *describe_limits(LcmCommissioning *report, const LcmMeasurement *taken)
{
    if (!isnan(taken->min) && !isnan(taken->max))
        return lcm_commissioning_format(report, "%g to %g %s", taken->min, taken->max, taken->unit);
    if (!isnan(taken->max))
        return lcm_commissioning_format(report, "at most %g %s", taken->max, taken->unit);
    if (!isnan(taken->min))
        return lcm_commissioning_format(report, "at least %g %s", taken->min, taken->unit);
    return NULL;
}

static void take_readings(LcmSession *session, const LcmRun *run)
{
    static const LcmFigureState states[] = {
        [LCM_READING_NOT_MEASURED] = LCM_FIGURE_NOT_MEASURED,
        [LCM_READING_RECORDED] = LCM_FIGURE_RECORDED,
        [LCM_READING_PASS] = LCM_FIGURE_AS_ASSUMED,
        [LCM_READING_WARNING] = LCM_FIGURE_DIFFERS,
        [LCM_READING_NG] = LCM_FIGURE_DIFFERS,
    };
    LcmCommissioning *report = session->report;

    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *taken = lcm_run_get_measurement(run, i);
        const LcmFigure figure = {
            .name = g_strdelimit(g_string_chunk_insert(report->strings, taken->name), "-", ' '),
            .found = isnan(taken->value)
                         ? NULL
                         : lcm_commissioning_format(report, "%g %s", taken->value, taken->unit),
            .value = taken->value,
            .assumed = describe_limits(report, taken),
            .state = states[taken->outcome],
        };
        g_array_append_val(report->figures, figure);
    }
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);
        if (diagnosis->kind == LCM_DIAGNOSIS_WARNING)
            lcm_commissioning_say(report->warnings, "%s", text);
    }
}

static LcmRun *record_reference(LcmSession *session)
{
    const LcmCommissioner *commissioner = session->commissioner;
    const LcmWatch watch = {.cancellable = commissioner->cancellable};

    session->rig->first_pace = session->report->pace;
    return commissioner->record(session->rig, &watch, commissioner->user_data, &session->error);
}

static void make_reference_run(LcmSession *session)
{
    LcmCommissioning *report = session->report;
    const LcmRun *run = report->reference = record_reference(session);

    if (run == NULL)
        return;
    take_readings(session, run);
    if (run->outcome == LCM_OUTCOME_PASS) {
        report->outcome = LCM_OUTCOME_PASS;
    } else if (run->outcome == LCM_OUTCOME_ABORTED) {
        lcm_fail(&session->error, LCM_ERROR_ABORTED, "aborted");
    } else {
        g_autofree char *cause = lcm_run_describe_cause(run);
        lcm_commissioning_say(report->faults,
                              "the module passed before, but not in the reference run, so "
                              "something is not steady: %s",
                              cause);
    }
}

/* An earlier proof of this fixture must not outlast a fault that has been found. The run ends at
 * that fault before a pin is driven, so it can neither pass by luck nor do harm. */
static void record_fault(LcmSession *session)
{
    const char *fault = session->report->faults->pdata[0];

    if (!lcm_rig_connect(session->rig, &session->error))
        return;
    lcm_mpsse_fail(session->rig->fixture->mpsse,
                   LCM_CODE("commissioning-fault", FACT("message", fault)));
    session->report->reference = record_reference(session);
}

static void run_stages(LcmSession *session)
{
    if (begin_stage(session, "timing the adapter"))
        lcm_commission_time_adapter(session);
    if (begin_stage(session, "checking each wire")) {
        lcm_commission_check_pins(session);
        if (lcm_session_is_sound(session))
            prove_wires_and_pace(session);
    }
    if (begin_stage(session, "reading what was only assumed"))
        observe(session);
    if (begin_stage(session, "making the reference run"))
        make_reference_run(session);
    else if (session->error == NULL)
        record_fault(session);
}

LcmCommissioning *lcm_session_run(LcmSession *session, bool simulated,
                                  LcmTransport *(*open_transport)(void *, GError **))
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    LcmCommissioning *report = lcm_commissioning_new();
    LcmRig *rig = session->rig;

    report->part = lcm_commissioning_format(report, "%s", rig->profile->part);
    report->fixture = lcm_commissioning_format(report, "%s", rig->wiring->name);
    report->simulated = simulated;
    report->n_paces = rig->controller->n_paces;
    session->report = report;
    session->survey = rig->controller->survey;
    session->random = random;
    session->command_ns = LCM_MPSSE_TYPICAL_COMMAND_NS;
    rig->open_transport = open_transport;
    rig->transport_data = session;

    lcm_commission_list_wires(session);
    run_stages(session);
    lcm_rig_release(rig, NULL);
    g_clear_pointer(&rig->fixture, lcm_fixture_free);
    rig->open_transport = NULL;

    if (rig->adapter_found != NULL)
        report->adapter = lcm_commissioning_format(report, "%s", rig->adapter_found);
    if (g_error_matches(session->error, LCM_ERROR, LCM_ERROR_ABORTED))
        report->outcome = LCM_OUTCOME_ABORTED;
    if (session->error != NULL)
        lcm_commissioning_say(report->faults, "%s", session->error->message);
    g_clear_error(&session->error);
    return report;
}
