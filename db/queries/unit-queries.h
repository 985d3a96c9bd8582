/* Storing and finding the units of a lot. Call all of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/unit.h"

/* Never NULL: a serial with no record gives an empty one. */
LcmUnitRecord *lcm_db_load_unit(LcmDb *db, int64_t lot_id, const char *serial);

/* NULL if it cannot be read. */
LcmUnitRecord *lcm_db_load_unit_by_id(LcmDb *db, int64_t id);
/* Hands over each unit's record, in the order of inspection. */
void lcm_db_load_units(LcmDb *db, int64_t lot_id, void (*take)(LcmUnitRecord *, void *user_data),
                       void *user_data);

/* 0 if the lot has no such unit. */
int64_t lcm_db_find_unit(LcmDb *db, int64_t lot_id, const char *serial);
/* It has come back into its lot, and now stands last. */
void lcm_db_return_unit(LcmDb *db, int64_t unit_id);

/* These return the id of what they add. */
int64_t lcm_db_add_unit(LcmDb *db, int64_t lot_id, const char *serial);
int64_t lcm_db_add_listing(LcmDb *db, int64_t unit_id, const LcmListing *listing);
int64_t lcm_db_add_finding(LcmDb *db, int64_t unit_id, const LcmLoggedFinding *logged);

void lcm_db_add_answer(LcmDb *db, int64_t unit_id, const LcmAnswer *answer);
void lcm_db_rule(LcmDb *db, int64_t finding_id, LcmRuling ruling, const LcmSignoff *signoff);
void lcm_db_withdraw(LcmDb *db, int64_t finding_id, const LcmSignoff *signoff);
