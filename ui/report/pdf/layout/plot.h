/* A chart's axes, and drawing by their values. */
#pragma once

#include "ui/report/pdf/layout/document.h"

typedef struct {
    double from;
    double to;
    double step;       /* between its numbers; 0 for none */
    const char *title; /* may be NULL */
} LcmAxis;

typedef struct {
    const LcmDocument *document;
    LcmBox area; /* within the axes */
    LcmAxis x;
    LcmAxis y;
} LcmPlot;

/* Takes in both values, and ends on round numbers that are at least `min_step` apart. */
LcmAxis lcm_axis_make(double from, double to, double min_step, const char *title);

/* Draws the grid and the axes with their numbers, all within `box`. */
LcmPlot lcm_plot_draw(const LcmDocument *document, LcmBox box, LcmAxis x, LcmAxis y);

/* From a value to the page. */
double lcm_plot_x(const LcmPlot *plot, double x);
double lcm_plot_y(const LcmPlot *plot, double y);

void lcm_plot_bar(const LcmPlot *plot, double from_x, double to_x, double y, LcmInk ink);
/* A small text, with its middle at this place on the page. */
void lcm_plot_label(const LcmPlot *plot, double page_x, double page_y, double width, LcmInk ink,
                    const char *text);
/* The width that such a text needs, with a gap to the next. */
double lcm_plot_measure(const LcmPlot *plot, const char *text);
/* Strokes the path in hand. */
void lcm_plot_stroke(const LcmPlot *plot, LcmInk ink, bool dashed);
