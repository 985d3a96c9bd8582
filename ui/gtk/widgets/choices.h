/* Large buttons in columns, of which one is chosen: at first, the first. */
#pragma once

#include <gtk/gtk.h>

/* `changed` may be NULL. */
GtkWidget *lcm_choices_new(unsigned n_rows, void (*changed)(void *data), void *data);
void lcm_choices_add(GtkWidget *grid, const char *text);
/* One with a look of its own, which is returned. */
GtkWidget *lcm_choices_add_button(GtkWidget *grid, GtkWidget *button);

unsigned lcm_choices_get(GtkWidget *grid);
void lcm_choices_set(GtkWidget *grid, unsigned index);
/* It wraps round. */
void lcm_choices_move(GtkWidget *grid, int by);
