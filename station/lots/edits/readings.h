/* Adding and withdrawing the readings that are not a run's. */
#pragma once

#include "station/lots/readings.h"

/* Stores all of them in one transaction, or none, and brings the lot up to date.
 *
 * With a reason in `signoff`, each takes the place of the unit's earlier one of its name and
 * origin. Without, a typed reading that differs from an earlier typed one is refused, and one that
 * the station measured is added beside the earlier ones, of which an NG stands. */
bool lcm_lot_add_readings(LcmDb *db, LcmLot *lot, const char *serial, const LcmNewReading *readings,
                          size_t n_readings, const LcmSignoff *signoff, GError **error);

/* The same inside a transaction, for a caller that has checked `signoff` and that the lot is open.
 * `n_added` is raised by the number of those that were not on record already. */
bool lcm_unit_store_reading(LcmDb *db, const LcmLot *lot, const char *serial,
                            const LcmNewReading *reading, const LcmSignoff *signoff,
                            unsigned *n_added, GError **error);

/* Takes back the unit's readings of this name, other than those of its runs. It needs a reason. */
bool lcm_lot_withdraw_reading(LcmDb *db, LcmLot *lot, const char *serial, const char *name,
                              const LcmSignoff *signoff, GError **error);
