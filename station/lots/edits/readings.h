/* Readings that join a unit's records outside its automatic test: typed in from an instrument, or
 * measured by the station afterwards. verdict.h says how they count. */
#pragma once

#include "station/lots/lot.h"

typedef struct {
    const char *name; /* of a limit of the lot's profile */
    LcmDecimal value; /* in the limit's unit */
    /* That it was read off; NULL if the station measured it, which needs a run that counts. */
    const char *instrument;
} LcmNewReading;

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

/* The typed reading that a new one of this name would replace; NULL if there is none. */
const LcmLoggedReading *lcm_unit_find_typed(const LcmUnit *unit, const char *name);

/* "Typed in from DMM 2"; translated. The caller frees it. */
char *lcm_reading_describe_origin(const LcmLoggedReading *logged);

typedef enum {
    LCM_READING_IN_FORCE,
    LCM_READING_WITHDRAWN,  /* or corrected */
    LCM_READING_SUPERSEDED, /* by a void or a later inspection */
} LcmReadingState;

/* Marked for translation, and ending with NULL. */
extern const char *const lcm_reading_state_names[];

typedef struct {
    const LcmLoggedReading *logged;
    LcmMeasurement measurement;
    LcmReadingState state;
} LcmReadingView;

/* Of LcmReadingView: every such reading of the unit, oldest first. They point into the unit. */
GArray *lcm_unit_view_readings(const LcmUnit *unit, const LcmTerms *terms);
