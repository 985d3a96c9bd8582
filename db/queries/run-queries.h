/* Storing and finding runs. Call all but the last of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/run.h"

/* Records that the run has begun, and fills in its id, place, UUID, station and time. Until it is
 * let go of or this connection is closed, other connections see it as RUNNING. */
void lcm_db_start_run(LcmDb *db, LcmRun *run);
/* Stores the outcome, steps, measurements and diagnoses. */
void lcm_db_finish_run(LcmDb *db, LcmRun *run);
/* After the commit, or its failure. */
void lcm_db_let_go_of_run(LcmDb *db, const LcmRun *run);

/* `reference_id` is the failed reference run that is the reason, or 0. */
void lcm_db_void_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff, int64_t reference_id);
void lcm_db_uphold_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff);
void lcm_db_confirm_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff);

/* These add whole runs to an array from lcm_runs_new(), oldest first. */
void lcm_db_load_run(LcmDb *db, int64_t run_id, GPtrArray *runs);
void lcm_db_load_unit_runs(LcmDb *db, int64_t unit_id, GPtrArray *runs);

/* A serial's runs, of any lot or none. */
GPtrArray *lcm_db_find_runs(LcmDb *db, const char *serial, GError **error);
