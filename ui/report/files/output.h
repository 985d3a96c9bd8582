/* Files that appear whole or not at all. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "db/core/db.h"

/* Refuses a path that is the database, or one of the files that it keeps beside itself. */
bool lcm_output_spare_own_records(const char *db_path, const char *path, GError **error);
/* Refuses those, and any other database. */
bool lcm_output_spare_records(const LcmDb *db, const char *path, GError **error);
/* The same for a database that need not be open, or there yet. */
bool lcm_output_spare_records_at(const char *db_path, const char *path, GError **error);

/* Whether an ordinary file could be there. */
bool lcm_output_check_place(const char *path, GError **error);

/* Call this before replacing `path`. Unless that is the station's own untouched output, it is kept
 * as `path`.1, or under the next free number, and lcm_output_take_notice() tells of it. */
bool lcm_output_keep(const char *path, GError **error);
/* Call this after writing `path`, to know it again. */
void lcm_output_note_own(const char *path);
/* What this thread has kept since the last call, in words; NULL if nothing. The caller frees it. */
char *lcm_output_take_notice(void);

/* It puts a new file in the place of `path`, and never writes into the one that is there. */
typedef bool (*LcmOutputWriter)(const void *data, const char *path, GError **error);
/* Keeps, writes and notes. */
bool lcm_output_replace(const char *path, LcmOutputWriter writer, const void *data, GError **error);

/* The same for bytes. Writes beside `path`, syncs and renames, so that an earlier file
 * survives a full disk. A missing folder is the user's mistake, and any other failure the
 * station's. */
bool lcm_output_write(const char *path, const void *bytes, size_t size, GError **error);
