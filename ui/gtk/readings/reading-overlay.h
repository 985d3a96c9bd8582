/* Typing in a unit's readings, and showing them. */
#pragma once

#include "ui/gtk/core/window.h"

/* The lot must have the unit. */
void lcm_reading_overlay_open(LcmWindow *window, const LcmLot *lot, const char *serial);

/* A card with the unit's readings outside its runs, each with a button to withdraw it while the lot
 * is open. It adds nothing if there are none. */
void lcm_box_add_readings(GtkWidget *box, LcmWindow *window, const LcmLot *lot,
                          const LcmUnit *unit);

/* The supplier's declaration or measured values of a lot. */
void lcm_rohs_overlay_open(LcmWindow *window, const LcmLot *lot);
