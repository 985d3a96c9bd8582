/* What the system lets this user do with a database's files. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Fails with the cause if the file, which need not exist, could not be written. */
bool lcm_db_check_writable(const char *path, GError **error);

/* The name of its -wal or -shm, if that belongs neither to this user nor to the database's owner;
 * else NULL. The caller frees it. */
char *lcm_db_find_foreign_companion(const char *path);

/* The file that SQLite keeps beside it under this ending, or would. The caller frees it. */
char *lcm_db_name_companion(const char *path, const char *ending);
bool lcm_db_has_companion(const char *path, const char *ending);

/* The nearest folder above `path` that exists. The caller frees it. */
char *lcm_db_find_existing_folder(const char *path);
