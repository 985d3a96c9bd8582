/* What a face tells the engine: a key, a scan or a line, as a value. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "db/records/finding.h"

typedef enum {
    /* To the shift */
    LCM_EVENT_SIGN_IN,    /* as `text`. The first time, this also resumes the last lot. */
    LCM_EVENT_CHOOSE_LOT, /* named `text` */
    LCM_EVENT_SET,        /* the setting `text` to `value` */

    /* Taking a module in hand */
    LCM_EVENT_SCAN,   /* `text` as a scanner or a pipe gave it: a serial, or a part number */
    LCM_EVENT_SERIAL, /* `text` is known to be a serial */
    LCM_EVENT_NEXT_NUMBER,
    LCM_EVENT_REFERENCE,
    LCM_EVENT_RETEST,      /* the unit in hand, or the serial `text` of the lot `value` */
    LCM_EVENT_RESUME,      /* the unit in hand, where it stopped */
    LCM_EVENT_MODULE_IN,   /* somebody says so, where the socket cannot show it */
    LCM_EVENT_PUT_ASIDE,   /* leaves the unit as it stands */
    LCM_EVENT_NEXT_FAULTS, /* of one simulated module: `text` has specs with spaces between */

    /* Answering a check, a ruling or a touch panel's targets */
    LCM_EVENT_PASS,
    LCM_EVENT_FAIL, /* a check, under the yes/no clause `text`; a touch panel, as taking no press */
    LCM_EVENT_COUNT, /* `n_counted` marks */
    LCM_EVENT_BACK,
    LCM_EVENT_AGAIN,     /* shows the pattern or the targets anew, or tests a lost module again */
    LCM_EVENT_SKIP,      /* goes on without the patterns, the targets or this ruling */
    LCM_EVENT_FINDING,   /* logs `finding` */
    LCM_EVENT_LOG_LABEL, /* that named another part */
    LCM_EVENT_POINT,     /* shows a cross-hair on the module, or the check's pattern again */

    /* After a verdict */
    LCM_EVENT_CONFIRM_NO_ANSWER, /* makes the empty answer of the unit in hand an NG */
    LCM_EVENT_VOID_REFUTED,      /* the runs that a failed reference run casts doubt on */

    LCM_N_EVENTS,
} LcmEventKind;

typedef struct {
    bool visible;
    unsigned column; /* on a colour glass, of a sub-pixel */
    unsigned row;
    bool on_white;
} LcmPoint;

typedef struct {
    LcmEventKind kind;
    /* The socket's turn that it answers. It is dropped if another has begun, so that a key pressed
     * twice never answers a pattern unseen. 0 for an event that answers nothing. */
    unsigned turn;
    const char *text;
    const char *value;
    unsigned n_counted;
    LcmFinding finding;
    LcmPoint point;
} LcmEvent;

/* With texts of its own, for another thread. */
LcmEvent *lcm_event_copy(const LcmEvent *event);
void lcm_event_free(LcmEvent *event);

/* For the log. The caller frees it. */
char *lcm_event_describe(const LcmEvent *event);
