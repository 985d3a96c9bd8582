/* How a recorded measurement is shown. */
#pragma once

#include "db/records/unit.h"
#include "station/spec/profile.h"

#define LCM_BUSY_TIME "busy-time"
#define LCM_FRAME_RATE "frame-rate"

/* The limit of one of those two, which a test takes whether or not the profile names it. */
LcmLimit lcm_measurement_get_open_limit(const char *name);

/* Marked for translation. Here and below, `profile` may be NULL. */
const char *lcm_measurement_get_title(const LcmMeasurement *measurement, const LcmProfile *profile);

/* The limits that it was judged by, as lcm_limit_describe() has them. The caller frees it. */
char *lcm_measurement_describe_limits(const LcmMeasurement *measurement, const LcmProfile *profile);

/* "4.2 mA". The caller frees it. */
char *lcm_measurement_describe_value(const LcmMeasurement *measurement);

/* A reading outside a run, judged. It points into both arguments. */
LcmMeasurement lcm_measurement_from_logged(const LcmLoggedReading *logged,
                                           const LcmProfile *profile);
