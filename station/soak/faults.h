/* The simulator's faults for a soak: SPEC from the start, or HOURS@SPEC once that time is counted.
 */
#pragma once

#include "station/bench/rig.h"

/* Tries them all on the rig, and leaves it with a sound module. `specs` may be NULL. */
bool lcm_soak_faults_check(LcmRig *rig, const char *const *specs, GError **error);

/* Gives the simulated module those that are due, unless it has them. That releases the pins. */
bool lcm_soak_faults_apply(LcmRig *rig, const char *const *specs, int64_t counted_ms,
                           GError **error);
