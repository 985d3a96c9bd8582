/* The record of a touch panel's targets, as an operator pressed them. */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "db/core/signoff.h"

enum {
    LCM_TOUCH_MAX_PRESSES = 80,
};

typedef enum {
    LCM_AXIS_X,
    LCM_AXIS_Y,
    LCM_N_AXES,
} LcmTouchAxis;

/* What no reading expresses. These values are stored. */
typedef enum {
    LCM_TOUCH_SWAPPED = 1 << 0,
    LCM_TOUCH_MIRRORED_X = 1 << 1,
    LCM_TOUCH_MIRRORED_Y = 1 << 2,
    LCM_TOUCH_ASTRAY = 1 << 3,  /* the places that it reports do not follow the targets */
    LCM_TOUCH_GUESSED = 1 << 4, /* the first three rest on a guess, and only warn */
} LcmTouchFault;

typedef struct {
    unsigned dot[LCM_N_AXES];    /* the target's column and row */
    unsigned counts[LCM_N_AXES]; /* of each layer, from 0 to 4095 */
    double chatter_ms;           /* NAN if it could not be timed */
} LcmTouchPress;

/* It holds no pointer but those of `signoff`, so it is copied by assignment. */
typedef struct {
    int64_t id; /* set when it is read back */
    bool passed;
    unsigned faults; /* of LcmTouchFault */
    LcmSignoff signoff;
    unsigned n_presses;
    LcmTouchPress presses[LCM_TOUCH_MAX_PRESSES];
} LcmTouchRecord;
