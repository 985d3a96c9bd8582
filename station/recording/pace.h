/* The pace that has been found safe for a fixture. */
#pragma once

#include "db/core/db.h"
#include "station/bench/rig.h"

/* Makes it the first pace of a rig that has found its adapter; the fastest if none is stored. */
bool lcm_pace_recall(LcmDb *db, LcmRig *rig, GError **error);

/* Stores the rig's first pace, in the transaction that stores this run's result. */
void lcm_pace_keep(LcmDb *db, const LcmRig *rig, int64_t run_id);
