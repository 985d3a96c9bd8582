/* One line of the feedback sheet: what is known about it, and the fields of its answer. */
#pragma once

#include "station/feedback/answers.h"
#include "ui/gtk/core/window.h"

/* The overlay must outlive it. `changed` is called on each edit, and `entered` on Enter in its last
 * field. */
GtkWidget *lcm_feedback_editor_new(const LcmFeedbackSheet *overlay, const LcmFeedbackLine *line,
                                   void (*changed)(void *data), void (*entered)(void *data),
                                   void *data);

/* Puts the cursor into the reason if that is wanted, and else into the first field. */
void lcm_feedback_editor_focus(GtkWidget *widget);
bool lcm_feedback_editor_is_changed(GtkWidget *widget);
/* What the fields say, with copies of their texts in `strings`. It does not say who answers. */
LcmFeedbackAnswer lcm_feedback_editor_read(GtkWidget *widget, GStringChunk *strings);

LcmTone lcm_tone_of_mark(LcmMark mark);
