#include "ui/report/drawing/glass.h"

#include <math.h>

#include "fixtures/base/error.h"
#include "patterns/cross-hair.h"
#include "patterns/font.h"
#include "ui/report/files/output.h"

enum {
    PNG_MIN_WIDTH = 900,
};

static double mm(LcmDecimal length)
{
    return lcm_decimal_to_double(length);
}

LcmArea lcm_glass_get_view_area(const LcmGlass *glass)
{
    return (LcmArea){0, 0, mm(glass->view_area_mm.x), mm(glass->view_area_mm.y)};
}

/* How far dot `index` lies from the first, with a gap after every `cell_dots` if there are cells.
 */
static double get_offset(unsigned index, LcmDecimal dot_pitch, LcmDecimal cell_pitch,
                         unsigned cell_dots)
{
    if (cell_pitch == 0)
        return mm(index * dot_pitch);
    return mm(index / cell_dots * cell_pitch + index % cell_dots * dot_pitch);
}

LcmArea lcm_glass_get_dot_area(const LcmGlass *glass, unsigned x, unsigned y)
{
    return (LcmArea){
        .x = mm(glass->view_area_mm.x - glass->active_area_mm.x) / 2 +
             get_offset(x, glass->dot_pitch_mm.x, glass->cell_pitch_mm.x, LCM_GLYPH_WIDTH),
        .y = mm(glass->view_area_mm.y - glass->active_area_mm.y) / 2 +
             get_offset(y, glass->dot_pitch_mm.y, glass->cell_pitch_mm.y, LCM_GLYPH_HEIGHT),
        .width = mm(glass->dot_size_mm.x),
        .height = mm(glass->dot_size_mm.y),
    };
}

bool lcm_glass_locate_finding(const LcmGlass *glass, const LcmFinding *finding, double *x_mm,
                              double *y_mm)
{
    const unsigned n_parts = glass->kind == LCM_GLASS_COLOUR ? LCM_SUBPIXELS : 1;

    if (finding->x_nm != LCM_NOT_GIVEN && finding->y_nm != LCM_NOT_GIVEN) {
        *x_mm = mm(finding->x_nm);
        *y_mm = mm(finding->y_nm);
        return true;
    }
    if (finding->column == LCM_NOT_GIVEN || finding->row == LCM_NOT_GIVEN)
        return false;

    const LcmArea dot =
        lcm_glass_get_dot_area(glass, (unsigned)finding->column / n_parts, (unsigned)finding->row);
    *x_mm = dot.x + dot.width * ((unsigned)finding->column % n_parts + 0.5) / n_parts;
    *y_mm = dot.y + dot.height / 2;
    return true;
}

void lcm_set_source_colour(cairo_t *cr, LcmColour colour)
{
    cairo_set_source_rgb(cr, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0);
}

static void fill_dots(cairo_t *cr, const LcmGlass *glass, const LcmPicture *picture, bool on)
{
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            const LcmArea dot = lcm_glass_get_dot_area(glass, x, y);
            if ((lcm_picture_get(picture, x, y) != LCM_DOT_OFF) == on)
                cairo_rectangle(cr, dot.x, dot.y, dot.width, dot.height);
        }
    }
    lcm_set_source_colour(cr, on ? glass->on_colour : glass->off_colour);
    cairo_fill(cr);
}

/* An LcmColour is laid out like a pixel of cairo's RGB24. */
static void paint_pixels(cairo_t *cr, const LcmGlass *glass, const LcmPicture *picture)
{
    const LcmArea first = lcm_glass_get_dot_area(glass, 0, 0);
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create_for_data(
        (unsigned char *)picture->dots, CAIRO_FORMAT_RGB24, (int)picture->width,
        (int)picture->height, (int)(picture->width * sizeof(LcmColour)));

    cairo_save(cr);
    cairo_translate(cr, first.x, first.y);
    cairo_scale(cr, mm(glass->dot_pitch_mm.x), mm(glass->dot_pitch_mm.y));
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_restore(cr);
}

void lcm_glass_draw(cairo_t *cr, const LcmGlass *glass, const LcmPicture *picture)
{
    const LcmArea view = lcm_glass_get_view_area(glass);

    lcm_set_source_colour(cr, glass->back_colour);
    cairo_rectangle(cr, 0, 0, view.width, view.height);
    cairo_fill(cr);
    if (glass->kind == LCM_GLASS_COLOUR) {
        paint_pixels(cr, glass, picture);
    } else {
        fill_dots(cr, glass, picture, false);
        fill_dots(cr, glass, picture, true);
    }
}

cairo_status_t lcm_collect_bytes(void *bytes, const unsigned char *data, unsigned size)
{
    g_byte_array_append(bytes, data, size);
    return CAIRO_STATUS_SUCCESS;
}

bool lcm_surface_save_png(cairo_surface_t *surface, const char *path, GError **error)
{
    g_autoptr(GByteArray) png = g_byte_array_new();

    const cairo_status_t status =
        cairo_surface_write_to_png_stream(surface, lcm_collect_bytes, png);
    if (status != CAIRO_STATUS_SUCCESS)
        return lcm_fail(error, LCM_ERROR_STATION, "%s: %s", path, cairo_status_to_string(status));
    return lcm_output_write(path, png->data, png->len, error);
}

bool lcm_glass_save_png(const LcmGlass *glass, const LcmPicture *picture, const char *path,
                        GError **error)
{
    /* A whole number of pixels to a dot, so that fine patterns do not shimmer. */
    const double scale = ceil((double)PNG_MIN_WIDTH / glass->width) / mm(glass->dot_pitch_mm.x);
    const LcmArea view = lcm_glass_get_view_area(glass);
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)lround(view.width * scale), (int)lround(view.height * scale));
    g_autoptr(cairo_t) cr = cairo_create(surface);

    cairo_scale(cr, scale, scale);
    lcm_glass_draw(cr, glass, picture);
    return lcm_surface_save_png(surface, path, error);
}
