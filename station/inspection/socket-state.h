/* Where the work at one socket stands: all that a face needs to draw it. */
#pragma once

#include "station/bench/changeover.h"
#include "station/bench/touch-targets.h"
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

typedef enum {
    LCM_REFERENCE_NOT_DUE,
    LCM_REFERENCE_OFFERED,  /* until the shift's first unit is tested */
    LCM_REFERENCE_REQUIRED, /* no unit is tested until it has passed */
} LcmReferenceNeed;

typedef struct {
    LcmStage stage;
    unsigned turn;     /* goes up whenever something new is asked; never 0 */
    const LcmLot *lot; /* the shift's; may be NULL */

    char *adapter; /* its name; NULL while none is found */
    char *trouble; /* what is wrong with the adapter or the socket, and what to do; may be NULL */
    LcmChangeover changeover;
    const char *advice; /* on how to change the module */
    char *next_faults;  /* of the next simulated module; may be NULL */

    LcmReferenceNeed reference_need;
    const char *doubt; /* why the reference module is due; static and untranslated */

    char *serial;       /* of the unit in hand; NULL if there is none, or it has no number yet */
    bool is_reference;  /* the reference module is in hand instead */
    bool tested_before; /* it had its automatic test before its module was waited for */
    GArray *steps;      /* of LcmStep, while it is tested */
    unsigned step;      /* the index of the one that has just begun or ended */
    LcmRun *run;        /* its test just now; may be NULL */
    unsigned n_refuted; /* runs that this failed reference run casts doubt on */
    char *label;        /* a scanned label that names another part; may be NULL */

    unsigned check;      /* the index of the one in hand */
    LcmPattern pattern;  /* of that, unless it is of the checklist */
    unsigned n_marks;    /* of a counting pattern */
    bool shown;          /* the module has been given that pattern */
    bool module_lost;    /* since its test, so nothing is shown until it is tested again */
    bool skips_patterns; /* as the module does not show them */
    int64_t finding_id;  /* to be ruled on */
    LcmTouchTest touch;
} LcmSocketState;

/* For another thread, which has its own copy of the lot. */
LcmSocketState *lcm_socket_state_copy(const LcmSocketState *state, const LcmLot *lot);
void lcm_socket_state_free(LcmSocketState *state);

/* NULL if there is none in hand, or it has no record in a lot. */
const LcmUnit *lcm_socket_state_get_unit(const LcmSocketState *state);
/* NULL unless one is being asked. */
const LcmCheck *lcm_socket_state_get_check(const LcmSocketState *state);
/* The one to be ruled on; NULL unless it is still open. */
const LcmFinding *lcm_socket_state_get_finding(const LcmSocketState *state);

/* Whether a unit is in the middle of its inspection. */
static inline bool lcm_socket_state_is_busy(const LcmSocketState *state)
{
    return state->stage >= LCM_STAGE_CHANGE && state->stage <= LCM_STAGE_RULING;
}

/* False, saying why, while that is so. `scan` is what was scanned, or NULL. */
bool lcm_socket_state_check_idle(const LcmSocketState *state, const char *scan, GError **error);

/* Whether the operator is being asked something about the unit in hand. */
static inline bool lcm_socket_state_is_asking(const LcmSocketState *state)
{
    return state->stage >= LCM_STAGE_TOUCH && state->stage <= LCM_STAGE_RULING;
}

/* Whether a number is being asked for. After two wrong ones, the count is ruled on instead. */
bool lcm_socket_state_is_counting(const LcmSocketState *state);

/* Whether the check in hand needs a pattern that the module is not showing. */
bool lcm_socket_state_lacks_pattern(const LcmSocketState *state);

/* The check that LCM_EVENT_BACK leads to. False if there is none. `index` may be NULL. */
bool lcm_socket_state_find_earlier_check(const LcmSocketState *state, unsigned *index);
