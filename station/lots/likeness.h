/* Whether a lot's supplier may be another under a different name, with a history that it escapes.
 */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"

/* For a lot that is not stored yet, and has its plans. That name, which may be ""; or NULL. Call it
 * inside a transaction. The caller frees it. */
char *lcm_lot_find_alike_supplier(LcmDb *db, const LcmLotRecord *record);
