/* Looking after a module between its tests. */
#pragma once

#include "db/records/run.h"
#include "station/bench/rig.h"

/* The pattern after `last`, which may be NULL. No two in a row look the same. */
const LcmPattern *lcm_soak_choose_pattern(const LcmRig *rig, const LcmPattern *last);

/* Whether the adapter answers and, on an instrumented fixture, the supplies are sound. If not, the
 * pins are released and the power is cut. */
bool lcm_soak_check_rig(LcmRig *rig, GError **error);

/* Whether the run failed on a current that is no open circuit, so that powering the module again
 * could do harm. */
bool lcm_soak_forbids_power(const LcmProfile *profile, const LcmRun *run);

/* Releases the pins. A direct fixture cannot cut the power, so there the glass is blanked first. */
bool lcm_soak_put_to_rest(LcmRig *rig, GError **error);
