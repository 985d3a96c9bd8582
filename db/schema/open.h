/* Opening the records: a foreign file is refused untouched, and an earlier version is updated. */
#pragma once

#include "db/core/db.h"

/* $LCMSTATION_DB, else a file in the user's data folder. The caller frees it. */
char *lcm_db_get_default_path(void);

/* Makes the folder that the file at `path` is to be in. */
bool lcm_db_make_folder(const char *path, GError **error);

/* With NULL for `path`, opens the default file and makes its folder. */
LcmDb *lcm_db_open(const char *path, LcmDbMode mode, GError **error);
/* Whether this release can open the file, and it holds records. It is not changed. */
bool lcm_db_recognise(const char *path, GError **error);
