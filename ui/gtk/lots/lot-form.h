/* The form that opens a lot, with the plans that it would get. */
#pragma once

#include "ui/gtk/core/window.h"

/* A part of the lots' page, which passes on `enter`, `take_key` and `take_scan`, and g_free()s it.
 * `opened` is called once a lot has been opened and chosen. */
LcmPage *lcm_lot_form_new(LcmWindow *window, void (*opened)(void *data), void *data);

/* Puts the cursor in the first field. */
void lcm_lot_form_begin(LcmPage *form);
/* Whether the cursor is in a field other than the lot's id. */
bool lcm_lot_form_is_past_id(const LcmPage *form);
