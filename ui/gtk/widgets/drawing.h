/* A drawing of a module's glass, with marks on it. */
#pragma once

#include "ui/gtk/widgets/widgets.h"

/* A place in millimetres from the viewing area's top left corner. */
typedef void (*LcmDrawingPointed)(double x_mm, double y_mm, void *data);

/* It copies the glass, and takes the room that it is given. */
GtkWidget *lcm_drawing_new(const LcmGlass *glass);

/* NULL shows the glass with all dots off. */
void lcm_drawing_set_pattern(GtkWidget *widget, const LcmPattern *pattern);

void lcm_drawing_clear_marks(GtkWidget *widget);
/* A finding that has no place is left out. */
void lcm_drawing_mark_finding(GtkWidget *widget, const LcmFinding *finding, LcmTone tone);
/* The unit's findings that are in force, each in the tone of how it is judged. */
void lcm_drawing_mark_unit(GtkWidget *widget, const LcmUnit *unit);
/* The dots whose memory failed. */
void lcm_drawing_mark_cells(GtkWidget *widget, const LcmRun *run);

void lcm_drawing_on_point(GtkWidget *widget, LcmDrawingPointed pointed, void *data);
