#include "station/bench/blame/repeats.h"

#include "fixtures/base/log.h"
#include "station/bench/blame/hammer.h"

enum {
    MIN_TRIES = 2,
    MIN_BRIEF_TRIES = 6, /* of a step that costs next to nothing, even while it fails */
    MAX_TRIES = 32,
    BRIEF_NS = 100000000,
    LONG_NS = 500000000,
};

void lcm_test_set_pace(LcmTest *test, unsigned pace)
{
    test->pace = pace;
    test->controller->set_pace(test->driver, pace);
}

bool lcm_trials_agree(const LcmTest *first, const LcmTest *second)
{
    const unsigned n_diagnoses = first->run->diagnoses->len;

    if (second->run->diagnoses->len != n_diagnoses)
        return false;
    for (unsigned i = 0; i < n_diagnoses; i++) {
        const LcmDiagnosis *a = lcm_run_get_diagnosis(first->run, i);
        const LcmDiagnosis *b = lcm_run_get_diagnosis(second->run, i);

        if (!g_str_equal(a->code, b->code) || !lcm_facts_agree(a->facts, b->facts))
            return false;
    }
    return true;
}

static bool fails_alike(const LcmTest *first, const LcmTest *trial)
{
    const GArray *misreads = first->seen.misreads;

    return lcm_test_has_failed(trial) && lcm_trials_agree(first, trial) &&
           (misreads->len == 0 ||
            lcm_misreads_have(trial->seen.misreads, &g_array_index(misreads, LcmMisread, 0)));
}

static bool is_enough(const LcmRepeats *repeats, LcmRepeating how, uint64_t elapsed_ns)
{
    const unsigned n_tries = repeats->trials->len;

    if (how == LCM_REPEAT_ONCE || n_tries == MAX_TRIES)
        return true;
    if (how == LCM_REPEAT_LONG && repeats->n_failed > 0)
        return true;
    if (n_tries < MIN_TRIES)
        return false;
    if (repeats->n_failed == n_tries)
        return n_tries >= MIN_BRIEF_TRIES || elapsed_ns > BRIEF_NS;
    return elapsed_ns > LONG_NS;
}

LcmRepeats lcm_repeats_run(LcmTest *test, const LcmStepProgram *step, const LcmTest *first,
                           unsigned pace, LcmRepeating how)
{
    const LcmMpsse *mpsse = test->fixture->mpsse;
    const uint64_t began_ns = lcm_mpsse_get_time_ns(mpsse);
    LcmRepeats repeats = {.trials = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_trial_free)};

    lcm_test_set_pace(test, pace);
    do {
        if (step->prepare != NULL)
            step->prepare(test->driver);

        LcmTest *trial = lcm_trial_run(test, step);
        g_ptr_array_add(repeats.trials, trial);
        repeats.n_failed += lcm_trial_went_wrong(trial);
        repeats.n_alike += fails_alike(first, trial);
        repeats.n_lapsed += trial->seen.lapsed;
    } while (!is_enough(&repeats, how, lcm_mpsse_get_time_ns(mpsse) - began_ns) &&
             lcm_mpsse_check(mpsse, NULL));
    lcm_log(LCM_LOG_RETRY, "\"%s\" again at pace %u: %u of %u tries failed", step->name, pace,
            repeats.n_failed, repeats.trials->len);
    return repeats;
}

void lcm_repeats_clear(LcmRepeats *repeats)
{
    g_ptr_array_unref(repeats->trials);
}
