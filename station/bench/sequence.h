/* Runs a controller's steps, and decides whom a failure blames. */
#pragma once

#include "db/records/run.h"
#include "station/bench/rig.h"

typedef struct {
    /* Called as each step begins and ends, on the thread of the test. May be NULL. */
    void (*on_step)(const LcmRun *run, unsigned index, void *user_data);
    void *user_data;
    GCancellable *cancellable; /* may be NULL */
    bool keep_engaged;         /* after a pass, leave the module running for lcm_rig_show() */
} LcmWatch;

/* Fills in the run's outcome, steps, measurements and diagnoses, and stores nothing. Whatever goes
 * wrong ends up in the run. */
void lcm_sequence_run(LcmRig *rig, LcmRun *run, const LcmWatch *watch);
