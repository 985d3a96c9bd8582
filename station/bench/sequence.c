#include "station/bench/sequence.h"

#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "station/bench/blame/blame.h"
#include "station/bench/diagnosis.h"
#include "station/bench/electrical/electrical.h"
#include "station/bench/touch/panel.h"
#include "station/controllers/step.h"

/* How much the run held before a step, so that the step's findings can be taken back. */
typedef struct {
    unsigned n_measurements;
    unsigned n_diagnoses;
} Mark;

static Mark mark(const LcmRun *run)
{
    return (Mark){run->measurements->len, run->diagnoses->len};
}

static void take_back(LcmTest *test, Mark before)
{
    g_array_set_size(test->run->measurements, before.n_measurements);
    g_array_set_size(test->run->diagnoses, before.n_diagnoses);
    g_array_set_size(test->run->cells, 0);
    test->run->no_module = false;
    test->outcome = LCM_OUTCOME_PASS;
}

static void blame_station(LcmTest *test, Mark before, const GError *error)
{
    take_back(test, before);
    lcm_test_report_error(test, LCM_DIAGNOSIS_STATION, error);
    if (g_error_matches(error, LCM_ERROR, LCM_ERROR_ABORTED))
        test->outcome = LCM_OUTCOME_ABORTED;
}

static bool has_left_socket(const LcmTest *test, const LcmStepProgram *step)
{
    const LcmController *controller = test->controller;

    if (!test->fixture->connected ||
        (controller->traits.falling_silent_is_ng && step != &lcm_readings_step))
        return false;
    return !controller->probe(test->driver);
}

static bool is_of_controller(const LcmTest *test, const LcmStepProgram *step)
{
    for (size_t i = 0; i < test->controller->n_steps; i++)
        if (step == &test->controller->steps[i])
            return true;
    return false;
}

/* An NG stands only if the experiments blame the module, it is still in the socket, the fixture's
 * supply is sound, and the adapter has lost no byte. */
static void run_step(LcmTest *test, const LcmStepProgram *step, LcmBlame *blame)
{
    const Mark before = mark(test->run);
    g_autoptr(GError) error = NULL;
    double short_ma = 0;

    if (is_of_controller(test, step))
        lcm_blame_run_step(blame, test, step);
    else if (step != &lcm_power_step)
        lcm_blame_run_measuring_step(test, step);
    else
        step->run(test);
    if (test->outcome == LCM_OUTCOME_NG && has_left_socket(test, step)) {
        take_back(test, before);
        lcm_test_find_no_module(test);
    }
    if (lcm_test_has_failed(test) && lcm_electrical_find_short(test, &short_ma)) {
        take_back(test, before);
        lcm_electrical_report_short(test, short_ma);
    }
    if (lcm_test_has_failed(test))
        lcm_mpsse_synchronise(test->fixture->mpsse);
    lcm_mpsse_flush(test->fixture->mpsse);
    if (!lcm_mpsse_check(test->fixture->mpsse, &error))
        blame_station(test, before, error);
}

static void set_step(LcmRun *run, unsigned index, LcmOutcome outcome, const LcmWatch *watch)
{
    lcm_run_get_step(run, index)->outcome = outcome;
    if (watch->on_step != NULL)
        watch->on_step(run, index, watch->user_data);
}

/* Of LcmStepProgram. */
static GPtrArray *list_steps(const LcmRig *rig)
{
    const LcmController *controller = rig->controller;
    GPtrArray *steps = g_ptr_array_new();

    if (rig->wiring->is_instrumented)
        g_ptr_array_add(steps, (void *)&lcm_power_step);
    for (size_t i = 0; i < controller->n_steps; i++)
        g_ptr_array_add(steps, (void *)&controller->steps[i]);
    if (rig->wiring->is_instrumented)
        g_ptr_array_add(steps, (void *)&lcm_readings_step);
    if (lcm_touch_is_testable(rig->profile, rig->wiring))
        g_ptr_array_add(steps, (void *)&lcm_touch_step);
    return steps;
}

static uint64_t get_bench_ns(const LcmTest *test)
{
    const LcmTraffic traffic = lcm_mpsse_get_traffic(test->fixture->mpsse);

    return lcm_traffic_get_bench_ns(&traffic);
}

static void log_step(const LcmTest *test, Mark since, int64_t elapsed_us, uint64_t bench_ns)
{
    for (unsigned i = since.n_diagnoses; i < test->run->diagnoses->len; i++) {
        g_autofree char *text = lcm_diagnosis_in_english(lcm_run_get_diagnosis(test->run, i));
        lcm_log(LCM_LOG_STEP, "\"%s\" says: %s", test->step, text);
    }
    lcm_log(LCM_LOG_STEP, "\"%s\" %s in %.1f ms (modelled %.1f ms)", test->step,
            lcm_outcome_names[test->outcome], (double)elapsed_us / 1e3, (double)bench_ns / 1e6);
}

static void run_steps(LcmTest *test, const GPtrArray *steps, const LcmWatch *watch)
{
    g_auto(LcmBlame) blame = {0};
    g_autoptr(GError) error = NULL;

    for (unsigned i = 0; i < steps->len && !lcm_test_has_failed(test); i++) {
        const LcmStepProgram *step = steps->pdata[i];
        const Mark before = mark(test->run);

        test->step = step->name;
        set_step(test->run, i, LCM_OUTCOME_RUNNING, watch);
        lcm_log(LCM_LOG_STEP, "\"%s\" begins", step->name);

        const int64_t began_us = g_get_monotonic_time();
        const uint64_t began_bench_ns = get_bench_ns(test);
        run_step(test, step, &blame);

        /* Nor does a pass stand on replies that were out of step. */
        if (i + 1 == steps->len && !lcm_test_has_failed(test) &&
            !lcm_mpsse_synchronise(test->fixture->mpsse) &&
            !lcm_mpsse_check(test->fixture->mpsse, &error))
            blame_station(test, before, error);
        log_step(test, before, g_get_monotonic_time() - began_us,
                 get_bench_ns(test) - began_bench_ns);
        set_step(test->run, i, test->outcome, watch);
    }
}

/* A module that may still have power must not be handed over as passed. */
static void release(LcmRig *rig, LcmTest *test)
{
    const bool was_sound = rig->fixture != NULL && lcm_mpsse_check(rig->fixture->mpsse, NULL);
    g_autoptr(GError) error = NULL;

    if (lcm_rig_release(rig, &error) || !was_sound || !rig->wiring->is_instrumented)
        return;
    lcm_test_report_error(
        test, lcm_test_has_failed(test) ? LCM_DIAGNOSIS_WARNING : LCM_DIAGNOSIS_STATION, error);
}

void lcm_sequence_run(LcmRig *rig, LcmRun *run, const LcmWatch *watch)
{
    g_autoptr(GPtrArray) steps = list_steps(rig);
    g_autoptr(GError) error = NULL;
    LcmTest test = {
        .controller = rig->controller,
        .profile = rig->profile,
        .criteria = rig->criteria,
        .run = run,
        .step = ((const LcmStepProgram *)steps->pdata[0])->name,
        .outcome = LCM_OUTCOME_PASS,
    };

    for (unsigned i = 0; i < steps->len; i++) {
        const LcmStep step = {((const LcmStepProgram *)steps->pdata[i])->name, LCM_OUTCOME_SKIPPED};
        g_array_append_val(run->steps, step);
    }
    rig->shown = (LcmPattern){0};
    rig->pace = rig->first_pace;
    test.pace = rig->pace;
    if (lcm_rig_engage(rig, watch->cancellable, &error)) {
        const LcmTraffic before = lcm_mpsse_get_traffic(rig->fixture->mpsse);
        test.fixture = rig->fixture;
        test.driver = rig->driver;
        run_steps(&test, steps, watch);
        rig->pace = test.pace;
        run->bench_us = (int64_t)(get_bench_ns(&test) - lcm_traffic_get_bench_ns(&before)) / 1000;
        run->n_turnarounds = (int64_t)(lcm_mpsse_get_traffic(rig->fixture->mpsse).n_turnarounds -
                                       before.n_turnarounds);
        lcm_mpsse_set_cancellable(rig->fixture->mpsse, NULL);
    } else {
        blame_station(&test, mark(run), error);
    }
    if (test.outcome != LCM_OUTCOME_PASS || !watch->keep_engaged)
        release(rig, &test);
    if (test.outcome == LCM_OUTCOME_PASS || test.outcome == LCM_OUTCOME_NG) {
        lcm_electrical_note_unmeasured(&test);
        lcm_touch_note_unmeasured(&test, rig->wiring);
    }
    lcm_run_word_diagnoses(run);
    run->outcome = test.outcome;
}
