#include "ui/report/drawing/touch-picture.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/report/drawing/paragraph.h"

/* Lengths are in millimetres on the glass. */
#define MARGIN_MM 3.0
#define KEY_MM 9.0
#define TEXT_MM 2.1

enum {
    MAGNIFICATION = 4,
    FARTHEST_PERCENT = 4, /* an error beyond it is drawn at it, so that it stays in the picture */
    PNG_WIDTH = 1000,
    LARGEST_TEXT = 18,
    PNG_PICTURE_HEIGHT = 700,
    PNG_MARGIN = 24,
    PNG_LINE = 30,
};

typedef struct {
    cairo_t *cr;
    const LcmGlass *glass;
    const LcmTouchFit *fit;
} Canvas;

typedef struct {
    double x;
    double y;
} Point;

static double scale_error(const Canvas *canvas, LcmTouchAxis axis, double percent)
{
    const LcmSize pitch = canvas->glass->dot_pitch_mm;
    const double span_mm = canvas->fit->span_dots[axis] *
                           lcm_decimal_to_double(axis == LCM_AXIS_X ? pitch.x : pitch.y);

    return isnan(percent) ? 0
                          : CLAMP(percent, -FARTHEST_PERCENT, FARTHEST_PERCENT) / 100 *
                                MAGNIFICATION * span_mm;
}

static Point place(const Canvas *canvas, const unsigned dot[LCM_N_AXES], double x_percent,
                   double y_percent)
{
    const LcmArea area = lcm_glass_get_dot_area(canvas->glass, dot[LCM_AXIS_X], dot[LCM_AXIS_Y]);
    const LcmArea view = lcm_glass_get_view_area(canvas->glass);
    const double x = area.x + area.width / 2 + scale_error(canvas, LCM_AXIS_X, x_percent);
    const double y = area.y + area.height / 2 + scale_error(canvas, LCM_AXIS_Y, y_percent);

    return (Point){CLAMP(x, 1 - MARGIN_MM, view.width + MARGIN_MM - 1),
                   CLAMP(y, 1 - MARGIN_MM, view.height + MARGIN_MM - 1)};
}

static void stroke(cairo_t *cr, LcmInk ink, double width_mm)
{
    lcm_set_source_colour(cr, ink);
    cairo_set_line_width(cr, width_mm);
    cairo_stroke(cr);
}

static void trace_cross(cairo_t *cr, Point middle, double arm_mm)
{
    cairo_move_to(cr, middle.x - arm_mm, middle.y);
    cairo_line_to(cr, middle.x + arm_mm, middle.y);
    cairo_move_to(cr, middle.x, middle.y - arm_mm);
    cairo_line_to(cr, middle.x, middle.y + arm_mm);
}

static void draw_allowance(const Canvas *canvas, const LcmTouchTarget *target)
{
    const LcmLimit *x = &canvas->fit->readings[LCM_TOUCH_READING_X].limit;
    const LcmLimit *y = &canvas->fit->readings[LCM_TOUCH_READING_Y].limit;
    const Point from =
        place(canvas, target->dot, lcm_decimal_to_double(x->min), lcm_decimal_to_double(y->min));
    const Point to =
        place(canvas, target->dot, lcm_decimal_to_double(x->max), lcm_decimal_to_double(y->max));

    cairo_rectangle(canvas->cr, from.x, from.y, to.x - from.x, to.y - from.y);
    lcm_set_source_colour(canvas->cr, LCM_INK_PAPER);
    cairo_fill_preserve(canvas->cr);
    stroke(canvas->cr, LCM_INK_RULE, 0.15);
    trace_cross(canvas->cr, place(canvas, target->dot, 0, 0), 1.2);
    stroke(canvas->cr, LCM_INK, 0.15);
}

static bool is_beyond(const LcmTouchFit *fit, const LcmTouchTarget *target)
{
    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++) {
        const LcmReadingOutcome outcome =
            lcm_limit_judge(&fit->readings[axis].limit, target->error_percent[axis]);

        if (outcome == LCM_READING_NG || outcome == LCM_READING_WARNING)
            return true;
    }
    return false;
}

/* What is beyond the limit differs in shape too, for a print in black and white. */
static void draw_error(const Canvas *canvas, const LcmTouchTarget *target)
{
    cairo_t *cr = canvas->cr;
    const bool beyond = is_beyond(canvas->fit, target);
    const Point from = place(canvas, target->dot, 0, 0);
    const Point to = place(canvas, target->dot, target->error_percent[LCM_AXIS_X],
                           target->error_percent[LCM_AXIS_Y]);

    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, to.x, to.y);
    stroke(cr, beyond ? LCM_INK_BAD : LCM_INK_GOOD, 0.3);
    if (beyond)
        cairo_rectangle(cr, to.x - 0.7, to.y - 0.7, 1.4, 1.4);
    else
        cairo_arc(cr, to.x, to.y, 0.6, 0, 2 * G_PI);
    cairo_fill(cr);
}

static void draw_presses(const Canvas *canvas, const LcmTouchRecord *record)
{
    for (unsigned i = 0; i < record->n_presses; i++) {
        const double *error = canvas->fit->press_error_percent[i];
        const Point at =
            place(canvas, record->presses[i].dot, error[LCM_AXIS_X], error[LCM_AXIS_Y]);

        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, at.x, at.y, 0.95, 0, 2 * G_PI);
    }
    stroke(canvas->cr, LCM_INK_ACCENT, 0.12);
}

static void draw_glass(const Canvas *canvas, const LcmTouchRecord *record)
{
    const LcmArea view = lcm_glass_get_view_area(canvas->glass);

    cairo_rectangle(canvas->cr, 0, 0, view.width, view.height);
    lcm_set_source_colour(canvas->cr, LCM_INK_WASH);
    cairo_fill_preserve(canvas->cr);
    stroke(canvas->cr, LCM_INK_SOFT, 0.2);
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++)
        draw_allowance(canvas, &canvas->fit->targets[i]);
    if (canvas->fit->faults & LCM_TOUCH_ASTRAY)
        return;
    draw_presses(canvas, record);
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++)
        draw_error(canvas, &canvas->fit->targets[i]);
}

static void write_text(cairo_t *cr, LcmStyle style, const char *text, LcmBox box)
{
    PangoContext *fonts = lcm_fonts_new();
    LcmParagraph *paragraph = lcm_paragraph_new(fonts, style, text, box.width);

    lcm_paragraph_draw(paragraph, cr, box);
    lcm_paragraph_free(paragraph);
    g_object_unref(fonts);
}

void lcm_touch_draw(cairo_t *cr, double width, double height, const LcmProfile *profile,
                    const LcmTouchRecord *record)
{
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    const LcmArea view = lcm_glass_get_view_area(&profile->glass);
    const double glass_mm = view.height + 2 * MARGIN_MM;
    const double scale = MIN(width / (view.width + 2 * MARGIN_MM), height / (glass_mm + KEY_MM));
    const double left = (width - view.width * scale) / 2;
    g_autofree char *key = g_strdup_printf(
        _("Each cross is a target, in the box of its limit. Rings are presses, and the solid mark "
          "is their median: a square if it is beyond the limit. Errors are magnified %d times."),
        MAGNIFICATION);

    cairo_save(cr);
    cairo_translate(cr, left, MARGIN_MM * scale);
    cairo_scale(cr, scale, scale);
    draw_glass(&(Canvas){cr, &profile->glass, &fit}, record);
    cairo_restore(cr);
    write_text(cr,
               (LcmStyle){MIN(TEXT_MM * scale, LARGEST_TEXT), LCM_INK_SOFT, false, LCM_ALIGN_LEFT},
               key, (LcmBox){left, glass_mm * scale, view.width * scale, KEY_MM * scale});
}

static void write_line(cairo_t *cr, unsigned index, bool is_bad, const char *text)
{
    write_text(cr, (LcmStyle){20, is_bad ? LCM_INK_BAD : LCM_INK, is_bad, LCM_ALIGN_LEFT}, text,
               (LcmBox){2 * PNG_MARGIN, PNG_PICTURE_HEIGHT + index * PNG_LINE,
                        PNG_WIDTH - 4 * PNG_MARGIN, PNG_LINE});
}

bool lcm_touch_save_png(const LcmProfile *profile, const LcmTouchRecord *record,
                        const char *caption, const char *path, GError **error)
{
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    g_autoptr(GPtrArray) faults = lcm_touch_describe_faults(record->faults);
    const int n_lines = 1 + LCM_TOUCH_N_READINGS + (int)faults->len;
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, PNG_WIDTH, PNG_PICTURE_HEIGHT + n_lines * PNG_LINE + PNG_MARGIN);
    g_autoptr(cairo_t) cr = cairo_create(surface);

    lcm_set_source_colour(cr, LCM_INK_PAPER);
    cairo_paint(cr);
    lcm_touch_draw(cr, PNG_WIDTH, PNG_PICTURE_HEIGHT, profile, record);
    write_line(cr, 0, false, caption);
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        g_autofree char *text = lcm_touch_describe_reading(&fit.readings[i]);
        write_line(cr, 1 + i, fit.readings[i].outcome == LCM_READING_NG, text);
    }
    for (unsigned i = 0; i < faults->len; i++)
        write_line(cr, 1 + LCM_TOUCH_N_READINGS + i, true, faults->pdata[i]);
    return lcm_surface_save_png(surface, path, error);
}
