/* A field that shows a setting, and stores what a person makes of it. */
#pragma once

#include "ui/gtk/forms/form.h"

/* Makes a form of this one field a part of the card, and returns its widget. A choice is
 * stored at once. A text is stored by Enter or by its button Save, which has the field's key.
 * `fallback` stands for no setting, and may be NULL. It and `key` must be static. */
GtkWidget *lcm_setting_new(LcmPage *card, const char *key, const char *fallback,
                           const LcmFormField *field);
