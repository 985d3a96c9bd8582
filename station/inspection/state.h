/* Where an operator's shift stands: all that a window needs to draw it. */
#pragma once

#include "station/bench/changeover.h"
#include "station/bench/touch-targets.h"
#include "station/common/settings.h"
#include "station/lots/lot.h"

typedef enum {
    LCM_STAGE_NO_LOT,
    LCM_STAGE_READY,  /* for a scan */
    LCM_STAGE_SEEN,   /* the serial has been tested before: retest it, or go on with it? */
    LCM_STAGE_CHANGE, /* waiting for the module, or for the adapter */
    LCM_STAGE_TESTING,
    LCM_STAGE_TOUCH,   /* the targets of a touch panel */
    LCM_STAGE_CHECK,   /* a pattern, the count or a group of the checklist */
    LCM_STAGE_RULING,  /* on a finding that the tables leave open */
    LCM_STAGE_VERDICT, /* it stays until the next scan */
} LcmStage;

typedef struct {
    LcmStage stage;
    /* Goes up whenever something new is asked. An answer names the turn that it is meant for, so
     * that a key pressed too early answers nothing. */
    unsigned turn;
    LcmSettings *settings;
    char *operator_name; /* NULL until somebody has signed in */
    LcmLot *lot;         /* may be NULL */

    char *adapter; /* its name; NULL while none is found */
    char *trouble; /* what is wrong with the adapter or the socket, and what to do; may be NULL */
    LcmSocket socket;
    const char *advice; /* on how to change the module */
    char *next_faults;  /* of the next simulated module; may be NULL */

    char *serial;       /* of the unit in hand; NULL if there is none, or it has no number yet */
    bool is_reference;  /* the reference module is in hand instead */
    GArray *steps;      /* of LcmStep, while it is tested */
    LcmRun *run;        /* its test just now; may be NULL */
    unsigned n_refuted; /* runs that this failed reference run casts doubt on */
    char *label;        /* a scanned label that names another part; may be NULL */

    unsigned check;     /* the index of the one in hand */
    LcmPattern pattern; /* of that, unless it is of the checklist */
    unsigned n_marks;   /* of a counting pattern */
    bool shown;         /* the module has been given that pattern */
    int64_t finding_id; /* to be ruled on */
    LcmTouchTest touch;
} LcmShiftState;

/* For another thread. */
LcmShiftState *lcm_shift_state_copy(const LcmShiftState *state);
void lcm_shift_state_free(LcmShiftState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmShiftState, lcm_shift_state_free)

/* NULL if there is none in hand, or it has no record yet. */
const LcmUnit *lcm_shift_state_get_unit(const LcmShiftState *state);
/* NULL unless one is being asked. */
const LcmCheck *lcm_shift_state_get_check(const LcmShiftState *state);

/* Whether a unit is in the middle of its inspection. */
static inline bool lcm_shift_state_is_busy(const LcmShiftState *state)
{
    return state->stage >= LCM_STAGE_CHANGE && state->stage <= LCM_STAGE_RULING;
}

/* False, saying why, while that is so. `scan` is what was scanned, or NULL. */
bool lcm_shift_state_check_idle(const LcmShiftState *state, const char *scan, GError **error);

/* Whether the operator can step back to an earlier check. */
bool lcm_shift_state_can_go_back(const LcmShiftState *state);
