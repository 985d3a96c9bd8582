/* The operator's answers, on their way to the engine. Each names the turn that is drawn. */
#pragma once

#include "ui/gtk/core/window.h"

/* The state of the socket that the inspection's page draws. */
const LcmSocketState *lcm_window_get_socket(const LcmWindow *window);

void lcm_answer(LcmWindow *window, LcmEvent event);
/* Says afterwards how the finding was judged. */
void lcm_answer_with_finding(LcmWindow *window, const LcmFinding *finding);

GtkWidget *lcm_event_button_new(LcmWindow *window, const char *text, unsigned keyval,
                                const char *classes, LcmEventKind kind);

/* "Within limits. 3.1: …". The caller frees it. */
char *lcm_describe_reason(const LcmReason *reason);
