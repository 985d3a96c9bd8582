/* Suspects are the NG runs that no earlier proof of their fixture speaks for. Call all but the last
 * two inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"
#include "db/records/run.h"

/* Adds to `runs` the latest `n_runs` PASS or NG runs of this part's units on its fixture. */
void lcm_db_load_runs_before(LcmDb *db, const LcmRun *run, unsigned n_runs, GPtrArray *runs);

/* A run may be marked again. */
void lcm_db_mark_suspect(LcmDb *db, int64_t run_id);

/* Adds to `runs` the NGs of a reference run's part since a module last passed on its fixture, if
 * they can still be voided. Those that release 1 did not suspect are left out. */
void lcm_db_load_refutable(LcmDb *db, const LcmRun *reference, GPtrArray *runs);

/* Settles each suspect on this run's fixture that a later proof reaches back to. */
void lcm_db_confirm_suspects(LcmDb *db, const LcmRun *run);
/* Whether a failed reference run was the next thing to be learnt of this run's fixture. */
bool lcm_db_has_reference_failed_next(LcmDb *db, const LcmRun *run);

/* The NG units that were unconfirmed or refuted when their lot was closed. */
int64_t lcm_db_count_closed_suspects(LcmDb *db, int64_t lot_id);

void lcm_db_settle_suspect(LcmDb *db, int64_t run_id, int64_t reference_id);

/* The runs of a reference module of the lot's part while it was open, and any that spoke for or
 * against one of its NGs. */
GPtrArray *lcm_db_list_references(LcmDb *db, const LcmLotRecord *lot, GError **error);

/* Outside a transaction: whether this station has lately tested a real module of that part. It says
 * yes if the records cannot be read. */
bool lcm_db_has_tested(LcmDb *db, const char *part);
