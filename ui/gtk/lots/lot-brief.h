/* What a lot asks of the operator: its plans, its conditions, and which units to pull. */
#pragma once

#include "ui/gtk/core/window.h"

/* How many units to pull, above a table of the plans. */
GtkWidget *lcm_plans_view_new(const LcmLotRecord *record);
GtkWidget *lcm_conditions_view_new(const LcmCriteria *criteria);

/* Lays all of that over the window, for the session's lot. There must be one. */
void lcm_lot_brief_show(LcmWindow *window);
