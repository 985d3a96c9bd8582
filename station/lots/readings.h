/* Readings that join a unit's records outside its automatic test: typed in from an instrument, or
 * measured by the station afterwards. verdict.h says how they count. */
#pragma once

#include "station/lots/lot.h"

/* Those of a readings file's template, ending with NULL. */
extern const char *const lcm_readings_columns[];

typedef struct {
    const char *name; /* of a limit of the lot's profile */
    LcmDecimal value; /* in the limit's unit */
    /* That it was read off; NULL if the station measured it, which needs a run that counts. */
    const char *instrument;
} LcmNewReading;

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

/* A translated warning if its instrument's calibration had run out; else NULL. The caller frees it.
 */
char *lcm_reading_describe_overdue(const LcmLoggedReading *logged);
