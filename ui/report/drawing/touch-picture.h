/* Draws a touch panel's targets and presses, with their errors magnified. */
#pragma once

#include "station/bench/touch/fit.h"
#include "ui/report/drawing/glass.h"

/* Fills a box of this size from the origin of `cr`, with a key below the glass. */
void lcm_touch_draw(cairo_t *cr, double width, double height, const LcmProfile *profile,
                    const LcmTouchRecord *record);

/* The same with the caption, its readings and its faults written under it. */
bool lcm_touch_save_png(const LcmProfile *profile, const LcmTouchRecord *record,
                        const char *caption, const char *path, GError **error);
