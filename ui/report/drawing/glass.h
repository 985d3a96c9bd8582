/* Draws what a module's glass shows, in its own colours and dot shape. */
#pragma once

#include <cairo.h>

#include "db/records/finding.h"
#include "station/spec/profile.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

/* A rectangle in millimetres from the viewing area's top left corner. */
typedef struct {
    double x;
    double y;
    double width;
    double height;
} LcmArea;

LcmArea lcm_glass_get_view_area(const LcmGlass *glass);
LcmArea lcm_glass_get_dot_area(const LcmGlass *glass, unsigned x, unsigned y);

/* Its position, or else the middle of its dot. False if it has neither. */
bool lcm_glass_locate_finding(const LcmGlass *glass, const LcmFinding *finding, double *x_mm,
                              double *y_mm);

void lcm_set_source_colour(cairo_t *cr, LcmColour colour);

/* Fills the viewing area. One unit of `cr` is a millimetre. */
void lcm_glass_draw(cairo_t *cr, const LcmGlass *glass, const LcmPicture *picture);

/* A cairo_write_func_t that appends to a GByteArray. */
cairo_status_t lcm_collect_bytes(void *bytes, const unsigned char *data, unsigned size);
bool lcm_surface_save_png(cairo_surface_t *surface, const char *path, GError **error);
bool lcm_glass_save_png(const LcmGlass *glass, const LcmPicture *picture, const char *path,
                        GError **error);
