/* One automatic test as it was recorded. */
#pragma once

#include "ui/gtk/widgets/view-box.h"

/* A card. `profile` is the run's own. `button` goes beside its title, and may be NULL. */
GtkWidget *lcm_run_view_new(const LcmRun *run, const LcmProfile *profile, bool draws_cells,
                            GtkWidget *button);
