/* What it means when something that one test could not pin down comes again. */
#pragma once

#include "db/core/db.h"
#include "db/records/run.h"
#include "station/bench/rig.h"

/* Holds a run that is not stored yet against the earlier ones of its module and its fixture. A PASS
 * may become NG or ERROR, and an ERROR may become NG. Call it inside a transaction. */
void lcm_recurrence_judge(LcmDb *db, const LcmRig *rig, LcmRun *run);
