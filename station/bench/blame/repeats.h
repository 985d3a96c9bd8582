/* A step that failed, tried again and again. */
#pragma once

#include "station/controllers/step.h"

typedef struct {
    GPtrArray *trials; /* of LcmTest; never empty */
    unsigned n_failed;
    unsigned n_alike; /* that failed as the first try did, and at its place */
    unsigned n_lapsed;
} LcmRepeats;

typedef enum {
    LCM_REPEAT_ONCE,
    LCM_REPEAT_WHILE_FAILING, /* twice at least; and as LCM_REPEAT_LONG once it has passed */
    LCM_REPEAT_LONG,          /* until it fails, or for thousands of cycles and twice at least */
} LcmRepeating;

/* The driver stays at `pace`. */
LcmRepeats lcm_repeats_run(LcmTest *test, const LcmStepProgram *step, const LcmTest *first,
                           unsigned pace, LcmRepeating how);
void lcm_repeats_clear(LcmRepeats *repeats);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmRepeats, lcm_repeats_clear)

static inline const LcmTest *lcm_repeats_get_last(const LcmRepeats *repeats)
{
    return repeats->trials->pdata[repeats->trials->len - 1];
}

/* Whether it saw anything wrong, also if it did not fail on that. */
static inline bool lcm_trial_went_wrong(const LcmTest *trial)
{
    return lcm_test_has_failed(trial) || trial->seen.n_wrong > 0;
}

/* Whether both have the same diagnoses, by code and facts. */
bool lcm_trials_agree(const LcmTest *first, const LcmTest *second);

void lcm_test_set_pace(LcmTest *test, unsigned pace);
