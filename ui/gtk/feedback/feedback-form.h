/* The overlay on which the engineer answers a lot's feedback sheet, a line at a time. */
#pragma once

#include "ui/gtk/core/window.h"

void lcm_feedback_form_show(LcmWindow *window, const char *lot_name);
