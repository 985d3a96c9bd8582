/* A record as it leaves the file: JSON that points at other records by their UUIDs. Hashes are
 * taken over these very bytes, which is why no library is left to choose them. */
#pragma once

#include "db/core/sql.h"
#include "db/journal/kind.h"

/* Adds the row's remaining columns as members, by their names. Those that are NULL are left out. */
void lcm_portable_add_members(GString *json, LcmRows *rows);

/* Adds the record of that table as an object, with its parts in arrays named after their tables.
 * False if it is missing, or this release knows no such table. */
bool lcm_portable_add_record(GString *json, LcmDb *db, const char *table, int64_t key);
