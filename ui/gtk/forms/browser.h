/* A path in a field, above a list of what its folder holds. */
#pragma once

#include "ui/gtk/forms/form.h"

typedef struct LcmBrowser LcmBrowser;

/* Adds it to `box` as a part of the page. It lists folders, and the files that end in `suffix`,
 * which is static, unless that is NULL. `changed` is given the page, and may be NULL. */
LcmBrowser *lcm_browser_add(LcmPage *page, GtkWidget *box, const char *caption, const char *suffix,
                            void (*changed)(void *page));

/* To a folder or a file. */
void lcm_browser_go(LcmBrowser *browser, const char *path);
/* What is in the field as an absolute path, counted from the home folder. The caller frees it. */
char *lcm_browser_dup_path(const LcmBrowser *browser);
