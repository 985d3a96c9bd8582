/* Storing touch tests. Each belongs to the run that came before it. Call these in a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/run.h"

void lcm_db_add_touch(LcmDb *db, int64_t run_id, const LcmTouchRecord *record);

/* Fills the run's `touches`. */
void lcm_db_load_touches(LcmDb *db, LcmRun *run);
