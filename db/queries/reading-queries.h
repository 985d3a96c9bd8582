/* Storing and finding readings that are of no automatic test. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"
#include "db/records/unit.h"

void lcm_db_load_readings(LcmDb *db, LcmUnitRecord *record);
void lcm_db_add_reading(LcmDb *db, int64_t unit_id, const LcmLoggedReading *logged);
void lcm_db_withdraw_reading(LcmDb *db, int64_t reading_id, const LcmSignoff *signoff);

/* Fills in the record's `rohs`. */
void lcm_db_load_rohs(LcmDb *db, LcmLotRecord *record);
void lcm_db_add_rohs(LcmDb *db, int64_t lot_id, const LcmRohsEntry *entry);

void lcm_db_add_calibration(LcmDb *db, const LcmCertificate *calibration);
/* Of LcmCertificate: the latest of each instrument, by their names, which are compared as
 * suppliers' are. With a name that is not NULL, only of that one. */
GArray *lcm_db_list_calibrations(LcmDb *db, const char *instrument, GStringChunk *strings);
