/* Where the targets are, and what their presses come to. */
#pragma once

#include "db/records/run.h"
#include "station/spec/profile.h"

enum {
    LCM_TOUCH_N_TARGETS = 13,
};

typedef struct {
    unsigned dot[LCM_N_AXES];
    unsigned n_presses;
    unsigned n_timed;
    /* These two are of the median press, and NAN while there is none. */
    double chatter_ms;
    double error_percent[LCM_N_AXES]; /* to the right and down, of the span of the targets */
} LcmTouchTarget;

typedef struct {
    LcmLimit limit;  /* an open one if the profile has none */
    double value;    /* NAN if it was not measured */
    unsigned target; /* at which it is worst */
    LcmReadingOutcome outcome;
} LcmTouchReading;

/* The first two are by LcmTouchAxis. */
typedef enum {
    LCM_TOUCH_READING_X,
    LCM_TOUCH_READING_Y,
    LCM_TOUCH_READING_CHATTER,
    LCM_TOUCH_N_READINGS,
} LcmTouchQuantity;

typedef struct {
    LcmTouchTarget targets[LCM_TOUCH_N_TARGETS]; /* in the order in which they are asked */
    unsigned span_dots[LCM_N_AXES];
    unsigned n_timed;
    /* The rest is worked out once every target has a press. */
    unsigned faults; /* of LcmTouchFault */
    LcmTouchReading readings[LCM_TOUCH_N_READINGS];
    double press_error_percent[LCM_TOUCH_MAX_PRESSES][LCM_N_AXES];
} LcmTouchFit;

/* The profile must outlive the result. */
LcmTouchFit lcm_touch_fit(const LcmProfile *profile, const LcmTouchRecord *record);

/* Whether the target is at either end of this axis, where its straight line is laid through. */
bool lcm_touch_is_at_end(unsigned target, LcmTouchAxis axis);

bool lcm_touch_fit_passes(const LcmTouchFit *fit);

/* A sentence on each of these LcmTouchFaults, translated, in an array that does not free them. */
GPtrArray *lcm_touch_describe_faults(unsigned faults);

/* "Touch panel chatter: 2 ms (< 15 ms)", translated. The caller frees it. */
char *lcm_touch_describe_reading(const LcmTouchReading *reading);
