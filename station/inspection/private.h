/* What the files of the session share. */
#pragma once

#include "station/inspection/session.h"
#include "station/lots/edits/answers.h"

struct LcmSession {
    LcmSessionState *state;
    LcmDb *db;
    LcmRig *rig; /* for the lot; NULL if there is none, or its fixture is at fault */
    GCancellable *cancellable;
    LcmSessionProgress progress;
    void *user_data;

    LcmChangeover changeover;
    char *in_socket;   /* the serial of the module that was there last; may be NULL */
    bool needs_test;   /* once the module is there; otherwise only its answers are missing */
    bool asks_all;     /* of a retest, also what was answered before */
    unsigned furthest; /* check that this unit has reached */
    unsigned n_ticks;
    unsigned n_ticks_lost; /* for which the simulated adapter has been gone */
};

void lcm_session_enter(LcmSession *session, LcmStage stage);
/* `cause` is NULL when all is well again. */
void lcm_session_note_trouble(LcmSession *session, const GError *cause);

LcmInspection lcm_session_get_inspection(const LcmSession *session);

/* Forgets the module in hand. */
void lcm_session_let_go(LcmSession *session);

/* units.c: starts what is due in LCM_STAGE_CHANGE, if the module is there. */
bool lcm_session_begin_if_ready(LcmSession *session, GError **error);

/* touch.c: goes to the touch panel's targets if they are wanted, and otherwise to the checks. */
void lcm_session_begin_asking(LcmSession *session);
/* A failure of the fixture becomes the state's trouble. */
bool lcm_session_watch_touch(LcmSession *session, GError **error);

/* checks.c: goes to the first check from this one that is wanted, or on to rulings or the verdict.
 */
void lcm_session_ask_from(LcmSession *session, unsigned first);
/* Gives the module the pattern of the check in hand. A failure becomes the state's trouble. */
void lcm_session_show(LcmSession *session);
