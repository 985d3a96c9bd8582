/* Verifies the file, and what its tables say of each other. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"

/* Adds a text to `problems` for each thing that is wrong, up to a hundred of a kind. */
void lcm_db_find_damage(LcmDb *db, GPtrArray *problems);

int64_t lcm_db_count_runs(LcmDb *db);
