/* The texts of the data files that records were made with, each stored once. */
#pragma once

#include "db/core/db.h"

/* Returns the id of this text, adding it if it is new. Call it inside a transaction. */
int64_t lcm_db_keep_document(LcmDb *db, const char *name, const char *text);

/* Returns the text, and the name in `name`. The caller frees both. */
char *lcm_db_load_document(LcmDb *db, int64_t id, char **name, GError **error);
