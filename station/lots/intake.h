/* Whether a lot takes more records, and how a unit joins it. */
#pragma once

#include "station/lots/lot.h"

/* Sets the error for a closed lot, and returns false. */
bool lcm_lot_refuse_closed(const LcmLot *lot, GError **error);

/* The rest are called inside a transaction, and go by the records and not by what `lot` has read.
 */
bool lcm_lot_check_open(LcmDb *db, const LcmLot *lot, GError **error);
bool lcm_lot_check_room(LcmDb *db, const LcmLot *lot, int64_t n_more, GError **error);

/* For a serial that the lot lacks, a unit without records, whose id is 0. */
LcmUnit *lcm_lot_load_unit(LcmDb *db, const LcmLot *lot, const char *serial);
/* The unit's id. A new one is added, unless the lot has all its units; that gives 0. */
int64_t lcm_lot_enter_unit(LcmDb *db, const LcmLot *lot, const LcmUnit *unit, GError **error);
