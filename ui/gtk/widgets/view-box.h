/* Views and grids in the window, and the pieces that they are shown with. */
#pragma once

#include "ui/gtk/widgets/widgets.h"
#include "ui/report/views/views.h"

/* Adds a row with its title, in these classes, and its word as a chip. Returns the row. */
GtkWidget *lcm_box_add_title(GtkWidget *box, const LcmView *view, const char *classes);
/* Adds its items, with the facts as one wrapping text, and frees it. */
void lcm_box_add_view(GtkWidget *box, LcmView *view);
/* Frees the grid. An empty one adds nothing. */
void lcm_box_add_grid(GtkWidget *box, LcmGrid *grid);

/* Adds the line "what · who · when" and its reason to a box, if the sign-off was given. */
void lcm_box_add_signoff(GtkWidget *box, const char *what, const LcmSignoff *signoff);
/* Adds a word on a ground of its tone, which keeps its height. */
void lcm_box_add_chip(GtkWidget *box, const char *word, const char *classes, LcmTone tone);
