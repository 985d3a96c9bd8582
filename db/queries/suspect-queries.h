/* NG runs that a fault of the fixture could explain. Call all but the last inside a transaction.
 * Runs are of one bench if they share the station, the adapter, the wiring's name and the part. */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"
#include "db/records/run.h"

/* Adds to `runs` the latest `n_runs` PASS or NG runs of units on this run's bench before it. */
void lcm_db_load_runs_before(LcmDb *db, const LcmRun *run, unsigned n_runs, GPtrArray *runs);

/* A run may be marked again. */
void lcm_db_mark_suspect(LcmDb *db, int64_t run_id);

/* Adds to `runs` the suspects on this run's bench that can still be voided, and that no passed
 * reference run has confirmed. */
void lcm_db_load_suspects(LcmDb *db, const LcmRun *run, GPtrArray *runs);

void lcm_db_settle_suspect(LcmDb *db, int64_t run_id, int64_t reference_id);

/* The runs of a reference module of the lot's part while it was open, and any that settled one of
 * its suspects. */
GPtrArray *lcm_db_list_references(LcmDb *db, const LcmLotRecord *lot, GError **error);

/* Outside a transaction: whether this station has lately tested a real module of that part. It says
 * yes if the records cannot be read. */
bool lcm_db_has_tested(LcmDb *db, const char *part);
