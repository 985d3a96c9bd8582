/* The interactive test of a touch panel: the module shows one target after another, and the
 * operator presses each. The window and the terminal poll it and show its prompt. */
#pragma once

#include "station/bench/rig.h"
#include "station/bench/touch/bounce.h"
#include "station/bench/touch/fit.h"

typedef enum {
    LCM_TOUCH_LET_GO, /* the glass is empty until the layers are apart */
    LCM_TOUCH_PRESS,
    LCM_TOUCH_DONE,
} LcmTouchPhase;

/* Why a target is asked for. */
typedef enum {
    LCM_TOUCH_FIRST_TIME,
    LCM_TOUCH_TOO_BRIEF,
    LCM_TOUCH_MISSED,
    LCM_TOUCH_BEYOND_LIMIT,
    LCM_TOUCH_UNTIMED,
} LcmTouchReason;

/* Start it as {0}. It is copied by assignment. */
typedef struct {
    LcmTouchPhase phase;
    unsigned target; /* that is shown, or comes next */
    LcmTouchReason reason;
    bool shown;       /* the module has been given the phase's pattern */
    uint64_t idle_ns; /* spent watching since the last press */
    unsigned n_polls;
    LcmBounce bounce;
    LcmTouchRecord record; /* its verdict is set when the test is done */
} LcmTouchTest;

/* Watches the panel for up to 0.12 s, and moves on. A press between two calls cannot be timed, so
 * call it again at once. It powers the module if need be, and in the simulator a finger presses.
 * After an error the power is off, and a later call goes on from the same target. */
bool lcm_touch_poll(LcmTouchTest *test, LcmRig *rig, GError **error);

/* What the module shows. Its `look_for` is the prompt. */
LcmPattern lcm_touch_get_pattern(const LcmTouchTest *test, const LcmProfile *profile);

/* Why the target is asked for again, translated; NULL the first time. */
const char *lcm_touch_describe_reason(const LcmTouchTest *test);

/* Before the operator may call the panel dead: whether the module shows the target, and the
 * fixture works. */
bool lcm_touch_check_fixture(const LcmTouchTest *test, LcmRig *rig, GError **error);
