/* One line of the feedback sheet: what is known about it, and the fields of its answer. */
#pragma once

#include "ui/gtk/forms/form.h"

/* The sheet must outlive it. `changed` is called on each edit, and `entered` on Enter in its last
 * field. */
LcmForm *lcm_feedback_editor_new(LcmPage *page, const LcmFeedbackSheet *sheet,
                                 const LcmFeedbackLine *line, void (*changed)(void *page),
                                 void (*entered)(void *page));

/* Puts the cursor into the reason if that is wanted, and else into the first field. */
void lcm_feedback_editor_focus(const LcmForm *form);
/* What the fields say. It points into them, and does not say who answers. */
LcmFeedbackAnswer lcm_feedback_editor_read(const LcmForm *form);

LcmTone lcm_tone_of_mark(LcmMark mark);
