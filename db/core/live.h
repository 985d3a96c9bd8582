/* Tells a run that is under way from one whose process has died. The process holds a lock on one
 * byte, the run's id, of an empty file beside the database, and the kernel drops it at death. */
#pragma once

#include "db/core/db.h"

/* A failure sticks, like that of a statement. */
void lcm_live_hold(LcmDb *db, int64_t run_id);
void lcm_live_drop(LcmDb *db, int64_t run_id);
/* Whether another connection holds it. */
bool lcm_live_is_held(LcmDb *db, int64_t run_id);
/* Of a run that has no result in this transaction: whether it is under way, or was when the
 * transaction began. */
bool lcm_live_is_running(LcmDb *db, int64_t run_id);
