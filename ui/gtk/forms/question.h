/* A question laid over the window, for what cannot be undone or needs a name and a reason. */
#pragma once

#include "ui/gtk/core/window.h"

typedef enum {
    LCM_ASK_NOTHING,
    LCM_ASK_NAME, /* and a reason that may be left out */
    LCM_ASK_NAME_AND_REASON,
} LcmAsked;

typedef struct {
    const char *title;
    const char *text;   /* may be NULL */
    const char *button; /* that says yes */
    LcmAsked asked;
    /* On the worker's thread, once the operator has said yes. `signoff` has the operator's name
     * unless one was asked for. If this fails, the question stays open with the error. */
    bool (*work)(LcmShift *shift, const LcmSignoff *signoff, void *data, GError **error);
    void (*done)(void *data); /* after success, on the main thread; may be NULL */
    void *data;
    GDestroyNotify free_data; /* may be NULL */
} LcmQuestion;

/* The shift's lot is read again afterwards. The texts need not outlive the call. */
void lcm_question_ask(LcmWindow *window, const LcmQuestion *question);
