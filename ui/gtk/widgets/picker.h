/* A drop-down list of values. It never takes the focus, so no scanned character changes it. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* `picked` is called when the value changes; it may be NULL. */
GtkWidget *lcm_picker_new(void (*picked)(void *data), void *data);
void lcm_picker_add(GtkWidget *picker, const char *value, const char *text);
/* Each type of module that the station knows. */
void lcm_picker_add_modules(GtkWidget *picker);

/* "" while nothing is chosen. */
const char *lcm_picker_get(GtkWidget *picker);
/* Adds a value that it lacks. */
void lcm_picker_set(GtkWidget *picker, const char *value);
/* In any letter case. False if it has no such value. */
bool lcm_picker_choose(GtkWidget *picker, const char *value);

/* The picker under a caption, beside a button with this key that steps through the values. */
GtkWidget *lcm_picker_field_new(const char *caption, GtkWidget *picker, unsigned keyval);
