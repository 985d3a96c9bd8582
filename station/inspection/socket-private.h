/* What the files of a socket's state machine share. */
#pragma once

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/inspection/socket.h"

struct LcmSocket {
    const LcmWork *work;
    LcmSocketState *state;
    LcmRig *rig; /* NULL if there is no lot, or its fixture is at fault */

    char *in_socket;      /* the serial of the module that was there last; may be NULL */
    bool needs_test;      /* once the module is there; otherwise only its answers are missing */
    unsigned furthest;    /* check that this unit has reached */
    int64_t shift_place;  /* the journal's last when the operator signed in */
    bool has_begun_units; /* since then, in this lot */
    bool is_watching;     /* the module has been running since its test, or its first pattern */
    char *lost_serial; /* of a unit whose module was lost, until it is tested again; may be NULL */
    unsigned n_ticks;
    unsigned n_ticks_lost; /* for which the simulated adapter has been gone */
};

/* socket.c */
void lcm_socket_enter(LcmSocket *socket, LcmStage stage);
/* `cause` is NULL when all is well again. */
void lcm_socket_note_trouble(LcmSocket *socket, const GError *cause);
/* Forgets the module in hand. */
void lcm_socket_let_go(LcmSocket *socket);
/* Carries it out for the operator, on the unit in hand. */
bool lcm_socket_act(LcmSocket *socket, LcmAction action, GError **error);
/* These set the error, and return false. */
bool lcm_socket_refuse_unasked(GError **error);
bool lcm_socket_refuse_no_unit(GError **error);

/* proof.c */
void lcm_socket_begin_shift(LcmSocket *socket);
void lcm_socket_review_proof(LcmSocket *socket);
/* Whether the module in hand may be tested on this fixture. */
bool lcm_socket_check_proof(LcmSocket *socket, GError **error);

/* units.c */
bool lcm_socket_scan(LcmSocket *socket, const char *text, GError **error);
bool lcm_socket_take_serial(LcmSocket *socket, const char *serial, GError **error);
bool lcm_socket_take_unnamed(LcmSocket *socket, bool is_reference, GError **error);
bool lcm_socket_retest(LcmSocket *socket, const char *serial, GError **error);
bool lcm_socket_resume(LcmSocket *socket, GError **error);
void lcm_socket_put_aside(LcmSocket *socket);
bool lcm_socket_confirm_no_answer(LcmSocket *socket, GError **error);

/* testing.c */
bool lcm_socket_await_module(LcmSocket *socket, bool needs_test, GError **error);
/* Starts what is due in LCM_STAGE_CHANGE, if the module is there. */
bool lcm_socket_begin_if_ready(LcmSocket *socket, GError **error);
bool lcm_socket_note_module_in(LcmSocket *socket, GError **error);
/* The module in the socket is taken to be the one with this serial. */
void lcm_socket_note_occupant(LcmSocket *socket, const char *serial);
bool lcm_socket_set_next_faults(LcmSocket *socket, const char *faults, GError **error);
bool lcm_socket_void_refuted(LcmSocket *socket, GError **error);

/* touch.c */
/* Goes to the touch panel's targets if they are wanted, and otherwise to the checks. */
void lcm_socket_begin_asking(LcmSocket *socket);
/* A failure of the fixture becomes the state's trouble. */
bool lcm_socket_watch_touch(LcmSocket *socket, GError **error);
bool lcm_socket_answer_touch(LcmSocket *socket, const LcmEvent *event, GError **error);

/* checks.c */
/* Goes to the first check from this one that is wanted, or on to rulings or the verdict. */
void lcm_socket_ask_from(LcmSocket *socket, unsigned first);
/* Whether a pattern is among the checks that are wanted of the unit in hand. */
bool lcm_socket_wants_pattern(const LcmSocket *socket);
/* Whether the unit has been tested more than once, and may still pass. */
bool lcm_unit_is_inspected_anew(const LcmUnit *unit);
void lcm_socket_ask_ruling_from(LcmSocket *socket, int64_t first_id);
/* Keeps the pattern of the check in hand on the module. A failure becomes the state's trouble. */
void lcm_socket_watch_pattern(LcmSocket *socket);
bool lcm_socket_answer_check(LcmSocket *socket, const LcmEvent *event, GError **error);
bool lcm_socket_answer_ruling(LcmSocket *socket, const LcmEvent *event, GError **error);
void lcm_socket_go_back(LcmSocket *socket);
bool lcm_socket_point(LcmSocket *socket, const LcmPoint *point, GError **error);
bool lcm_socket_log_finding(LcmSocket *socket, const LcmFinding *finding, GError **error);
bool lcm_socket_log_label(LcmSocket *socket, GError **error);

/* watch.c */
/* Whether the module is still the one that was tested, as far as can be told. If not, that becomes
 * the state's trouble. */
bool lcm_socket_watch_module(LcmSocket *socket);
/* The same for a pattern, which may follow a time in which the pins were released. */
bool lcm_socket_recognise_module(LcmSocket *socket);
/* After such a time: whether the unit in hand needs another test before it is shown a pattern. */
bool lcm_socket_doubts_module(LcmSocket *socket, bool is_newly_seated);
void lcm_socket_watch_changeover(LcmSocket *socket);
