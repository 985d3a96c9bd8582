/* The operator's answers, on their way to the shift. One that arrives after its question has gone
 * is dropped, so a key pressed twice never answers a pattern unseen. */
#pragma once

#include "ui/gtk/core/window.h"

typedef bool (*LcmShiftCall)(LcmShift *shift, GError **error);

void lcm_send(LcmWindow *window, LcmShiftCall action);
void lcm_send_fail(LcmWindow *window, const char *clause);
void lcm_send_count(LcmWindow *window, unsigned n_counted);
/* Says afterwards how the finding was judged. */
void lcm_send_log(LcmWindow *window, const LcmFinding *finding);

GtkWidget *lcm_event_button_new(LcmWindow *window, const char *text, unsigned keyval,
                                const char *classes, LcmShiftCall action);

/* "Within limits. 3.1: …". The caller frees it. */
char *lcm_describe_reason(const LcmReason *reason);
