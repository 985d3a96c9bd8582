/* An action behind a question that is laid over the window. If it is refused, the question stays
 * open with the cause. */
#pragma once

#include "ui/gtk/forms/form.h"

typedef enum {
    LCM_ASK_NOTHING,
    LCM_ASK_NAME, /* and a reason that may be left out */
    LCM_ASK_NAME_AND_REASON,
} LcmAsked;

/* Its texts and its action are copied. */
typedef struct {
    const char *title;
    const char *text;
    const char *button; /* that says yes */
    LcmAsked asked;
    LcmAction action;

    /* The rest may be left out. These fields come first, and `fill` puts them into the action. */
    const LcmFormField *fields;
    unsigned n_fields;
    void (*fill)(const LcmForm *form, LcmAction *action);
    void (*done)(void *data, const LcmActionResult *result);
    void *data;
} LcmQuestion;

LcmForm *lcm_question_ask(LcmWindow *window, const LcmQuestion *question);
/* A button that asks it, and has the same text as the one that says yes. */
GtkWidget *lcm_question_button_new(LcmWindow *window, const LcmQuestion *question, unsigned keyval,
                                   const char *classes);
