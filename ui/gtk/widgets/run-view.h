/* One automatic test as it was recorded, and the pieces that records are shown with. */
#pragma once

#include "ui/gtk/widgets/widgets.h"

/* A card, to which the caller may add buttons. `profile` is the run's own. */
GtkWidget *lcm_run_view_new(const LcmRun *run, const LcmProfile *profile, bool draws_cells);

/* Adds the line "what · who · when" and its reason to a box, if the sign-off was given. */
void lcm_box_add_signoff(GtkWidget *box, const char *what, const LcmSignoff *signoff);
/* Adds a word on a ground of its tone, which keeps its height. */
void lcm_box_add_chip(GtkWidget *box, const char *word, const char *classes, LcmTone tone);
