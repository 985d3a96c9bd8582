/* What the files of the shift share. */
#pragma once

#include "station/inspection/shift.h"
#include "station/lots/edits/answers.h"

struct LcmShift {
    LcmShiftState *state;
    LcmDb *db;
    LcmRig *rig; /* for the lot; NULL if there is none, or its fixture is at fault */
    GCancellable *cancellable;
    LcmShiftProgress progress;
    void *user_data;

    LcmChangeover changeover;
    char *in_socket;   /* the serial of the module that was there last; may be NULL */
    bool needs_test;   /* once the module is there; otherwise only its answers are missing */
    bool asks_all;     /* of a retest, also what was answered before */
    unsigned furthest; /* check that this unit has reached */
    unsigned n_ticks;
    unsigned n_ticks_lost; /* for which the simulated adapter has been gone */
};

void lcm_shift_enter(LcmShift *shift, LcmStage stage);
/* `cause` is NULL when all is well again. */
void lcm_shift_note_trouble(LcmShift *shift, const GError *cause);

LcmInspection lcm_shift_get_inspection(const LcmShift *shift);

/* Forgets the module in hand. */
void lcm_shift_let_go(LcmShift *shift);

/* units.c: starts what is due in LCM_STAGE_CHANGE, if the module is there. */
bool lcm_shift_begin_if_ready(LcmShift *shift, GError **error);

/* touch.c: goes to the touch panel's targets if they are wanted, and otherwise to the checks. */
void lcm_shift_begin_asking(LcmShift *shift);
/* A failure of the fixture becomes the state's trouble. */
bool lcm_shift_watch_touch(LcmShift *shift, GError **error);

/* checks.c: goes to the first check from this one that is wanted, or on to rulings or the verdict.
 */
void lcm_shift_ask_from(LcmShift *shift, unsigned first);
/* Gives the module the pattern of the check in hand. A failure becomes the state's trouble. */
void lcm_shift_show(LcmShift *shift);
