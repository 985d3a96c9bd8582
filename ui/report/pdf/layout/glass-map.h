/* An outline of the glass, with marks where findings lie. */
#pragma once

#include "station/lots/units/unit.h"
#include "ui/report/pdf/layout/document.h"

typedef struct {
    const LcmDocument *document;
    const LcmGlass *glass;
    LcmBox view; /* the viewing area, on the page */
    double points_per_mm;
} LcmGlassMap;

/* As large as fits into the box, with a key to the marks below it. */
LcmGlassMap lcm_glass_map_draw(const LcmDocument *document, LcmBox box, const LcmGlass *glass);

/* The same in a band of its own. */
LcmGlassMap lcm_glass_map_add(LcmDocument *document, double max_height, const LcmGlass *glass);

/* `label` may be NULL. False if the finding has no place. One off the drawing goes on its edge. */
bool lcm_glass_map_mark_finding(const LcmGlassMap *map, const LcmFinding *finding, LcmJudged judged,
                                const char *label);
/* The dots whose memory failed. */
void lcm_glass_map_mark_cells(const LcmGlassMap *map, const LcmRun *run);
