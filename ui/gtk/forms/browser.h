/* A path in a field, above a list of what its folder holds. It is for an overlay that is open. */
#pragma once

#include "ui/gtk/core/window.h"

/* It lists folders, and the files that end in `suffix` unless that is NULL. `changed` may be NULL.
 * The texts must be static. */
GtkWidget *lcm_browser_new(LcmWindow *window, const char *caption, const char *suffix,
                           void (*changed)(void *data), void *data);

/* To a folder or a file. */
void lcm_browser_go(GtkWidget *widget, const char *path);
/* What is in the field as an absolute path, counted from the home folder. The caller frees it. */
char *lcm_browser_dup_path(GtkWidget *widget);
