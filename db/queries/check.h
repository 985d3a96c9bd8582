/* Verifies the file, and what its tables say of each other. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/unit.h"

/* Adds a text to `problems` for each thing that is wrong, up to a hundred of a kind. */
void lcm_db_find_damage(LcmDb *db, GPtrArray *problems);

int64_t lcm_db_count_runs(LcmDb *db);

/* Whether this is what was stored for the unit when its lot was closed. `clauses` is NULL for one
 * that had left the lot, and of which nothing was stored. */
bool lcm_db_unit_was_closed_as(LcmDb *db, int64_t unit_id, LcmVerdict verdict, const char *clauses);
