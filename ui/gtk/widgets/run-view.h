/* One automatic test as it was recorded. */
#pragma once

#include "ui/gtk/widgets/view-box.h"

/* A card, to which the caller may add buttons. `profile` is the run's own. */
GtkWidget *lcm_run_view_new(const LcmRun *run, const LcmProfile *profile, bool draws_cells);
