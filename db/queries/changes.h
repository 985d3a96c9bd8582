/* What the journal has gained since somebody last looked, so that they need read only that. Call
 * these inside a transaction. They see what it has appended, too. */
#pragma once

#include "db/core/db.h"

/* The journal's last record at some time. */
typedef struct {
    int64_t entry;
    int64_t place;
} LcmBookmark;

typedef struct {
    int64_t lot_id;
    int64_t unit_id; /* 0 for a record of the lot itself */
} LcmChange;

LcmBookmark lcm_db_get_bookmark(LcmDb *db);

/* Of LcmChange: each lot and unit that has a later record, once, in the order of their first. */
GArray *lcm_db_list_changes(LcmDb *db, LcmBookmark since);
