/* Telling our file from others, and bringing it to this version's schema. */
#pragma once

#include "db/core/db.h"

/* Only reads. True for an empty file, and for ours of this version or an earlier one. */
bool lcm_schema_recognise(LcmDb *db, GError **error);

bool lcm_schema_is_current(LcmDb *db);

/* Called again and again while a file is brought up to date, here or by another process, on the
 * thread that opens it. The first call has the fraction 0, and only the last has 1, whether or not
 * it has succeeded. */
typedef void (*LcmUpdateWatcher)(const char *path, double fraction, void *user_data);
void lcm_schema_watch_updates(LcmUpdateWatcher call, void *user_data);

bool lcm_schema_update(LcmDb *db, GError **error);
/* What that does with the built-in scripts, of which the Nth makes version N of version N - 1. It
 * first copies the file to FILE.vN.bak, and then applies all that are due, or none. */
bool lcm_schema_migrate(LcmDb *db, const char *const *scripts, int64_t n_scripts, GError **error);
