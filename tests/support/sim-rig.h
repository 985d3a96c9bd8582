/* A simulated rig for the suites and the campaign. A mistake in setting it up ends the program. */
#pragma once

#include "fixtures/sim/sim.h"
#include "station/bench/sequence.h"

typedef struct {
    LcmProfile *profile;
    LcmCriteria *criteria;
    LcmRig *rig;
} SimRig;

/* `faults` has spaces between the specs. `fixture` may be NULL. */
SimRig sim_rig_make(const char *part, const char *fixture, const char *faults);
void sim_rig_clear(SimRig *top);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SimRig, sim_rig_clear)

LcmRun *sim_rig_run(const SimRig *top);

/* The run's diagnoses of this kind or a graver one, as "CLAUSE: TEXT; ...". The caller frees it. */
char *sim_rig_sum_up(const LcmRun *run, LcmDiagnosisKind mildest);

/* Shows each pattern, and compares the simulated glass with what the pattern promises, as an
 * operator would. Returns the name of the first that differs, or NULL. */
const char *sim_rig_find_wrong_pattern(const SimRig *top);

/* The first spec that the simulator has for this controller and that `faults` does not use, or
 * NULL. The caller frees it. */
char *sim_rig_find_untried_fault(const char *controller, const char *faults);
