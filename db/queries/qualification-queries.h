/* Storing and finding qualifications. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/qualification.h"

/* Reads the fields up to `criteria_id`, and returns the new id. */
int64_t lcm_db_add_qualification(LcmDb *db, const LcmQualificationRecord *record);
void lcm_db_add_entry(LcmDb *db, int64_t qualification_id, const LcmEntry *entry);
void lcm_db_void_entry(LcmDb *db, int64_t entry_id, const LcmSignoff *signoff);

/* NULL if there is none of this name. */
LcmQualificationRecord *lcm_db_load_qualification(LcmDb *db, const char *name);

/* The names of a lot's, or with 0 of all, oldest first. The caller frees them. */
GStrv lcm_db_list_qualifications(LcmDb *db, int64_t lot_id);
