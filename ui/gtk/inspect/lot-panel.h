/* The side of the inspection's page: the lot, each class against its plan, and the yield. */
#pragma once

#include "ui/gtk/core/window.h"

/* Fills an empty column from the window's state, which has a lot. */
void lcm_lot_panel_fill(LcmWindow *window, GtkWidget *panel);
