/* Whether a lot takes more records, and how a unit joins it. */
#pragma once

#include "station/lots/lot.h"

/* In lower case, and without the zeros that lead any of its numbers. Serials that agree in that may
 * be one module's. The caller frees it. */
char *lcm_serial_loosen(const char *serial);

/* These two go by what `lot` has read, so refresh it under the write lock first. */
bool lcm_lot_check_open(const LcmLot *lot, GError **error);
bool lcm_lot_check_room(const LcmLot *lot, int64_t n_more, GError **error);

/* The rest are called inside a transaction. */

/* For a serial that the lot lacks, a unit without records, whose id is 0. */
LcmUnit *lcm_lot_load_unit(LcmDb *db, const LcmLot *lot, const char *serial);
/* The unit's id. A new one is added, and one that had left the lot takes the last place. */
int64_t lcm_lot_enter_unit(LcmDb *db, const LcmLot *lot, const LcmUnit *unit);
