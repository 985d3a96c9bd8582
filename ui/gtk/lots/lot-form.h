/* The form that opens a lot, with the plans that it would get. */
#pragma once

#include "ui/gtk/forms/form.h"

/* By LcmStandard, short enough for a list. */
extern const char *const lcm_standard_titles[];

/* A part of the lots' page, which passes on `take_key` and `take_scan`. */
LcmForm *lcm_lot_form_new(LcmPage *page, void (*opened)(LcmPage *page, const char *name));

/* Puts the cursor in the first field. */
void lcm_lot_form_begin(void *form);
/* Whether the cursor is in a field other than the lot's id. */
bool lcm_lot_form_is_past_id(const LcmForm *form);
