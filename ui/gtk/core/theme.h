/* The window's look. All sizes are in em, and the em follows the screen's height. */
#pragma once

#include <gtk/gtk.h>

#include "station/common/language.h"

/* Also makes the window fill its screen. */
void lcm_theme_apply(GtkWindow *toplevel);

/* Chooses the fonts, as Chinese characters differ by region. */
void lcm_theme_set_language(LcmLanguage language);
