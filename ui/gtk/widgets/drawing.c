#include "ui/gtk/widgets/drawing.h"

#include <math.h>

#include "ui/report/drawing/glass.h"

#define STATE_DATA "lcm-drawing"

enum {
    BEZEL_PX = 14,
    RING_PX = 11,
    MIN_CELL_PX = 3,
    BEZEL_COLOUR = 0x23282E,
};

typedef struct {
    LcmArea area; /* a ring has no size */
    LcmTone tone;
} Mark;

typedef struct {
    LcmGlass glass;
    LcmPicture *picture;
    GArray *marks; /* of Mark */
    LcmDrawingPointed pointed;
    void *data;
} Drawing;

static Drawing *get(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), STATE_DATA);
}

/* From millimetres to pixels. A dot gets a whole number of pixels, so that fine patterns do not
 * shimmer. */
static cairo_matrix_t fit(GtkWidget *widget, const LcmGlass *glass)
{
    const LcmArea view = lcm_glass_get_view_area(glass);
    const LcmArea first = lcm_glass_get_dot_area(glass, 0, 0);
    const double width = gtk_widget_get_allocated_width(widget);
    const double height = gtk_widget_get_allocated_height(widget);
    const double pitch_x = lcm_decimal_to_double(glass->dot_pitch_mm.x);
    const double pitch_y = lcm_decimal_to_double(glass->dot_pitch_mm.y);
    double scale_x =
        fmax(fmin((width - 2 * BEZEL_PX) / view.width, (height - 2 * BEZEL_PX) / view.height), 0.1);
    double scale_y = scale_x;

    if (glass->kind != LCM_GLASS_CHARACTERS && scale_x * pitch_x >= 2 && scale_y * pitch_y >= 2) {
        scale_x = floor(scale_x * pitch_x) / pitch_x;
        scale_y = floor(scale_x * pitch_y + 0.01) / pitch_y;
    }
    return (cairo_matrix_t){
        .xx = scale_x,
        .yy = scale_y,
        .x0 = round((width - view.width * scale_x) / 2 + first.x * scale_x) - first.x * scale_x,
        .y0 = round((height - view.height * scale_y) / 2 + first.y * scale_y) - first.y * scale_y,
    };
}

static void draw_mark(cairo_t *cr, const cairo_matrix_t *matrix, const Mark *mark)
{
    static const LcmColour colours[] = {0x1F6FD0, 0x1B7F3B, 0xE69500, 0xE01B24};
    LcmArea area = mark->area;

    cairo_matrix_transform_point(matrix, &area.x, &area.y);
    if (area.width > 0) {
        cairo_rectangle(cr, area.x, area.y, fmax(area.width * matrix->xx, MIN_CELL_PX),
                        fmax(area.height * matrix->yy, MIN_CELL_PX));
        lcm_set_source_colour(cr, colours[mark->tone]);
        cairo_fill(cr);
        return;
    }
    cairo_new_sub_path(cr);
    cairo_arc(cr, area.x, area.y, RING_PX, 0, 2 * G_PI);
    lcm_set_source_colour(cr, 0xFFFFFF);
    cairo_set_line_width(cr, 7);
    cairo_stroke_preserve(cr);
    lcm_set_source_colour(cr, colours[mark->tone]);
    cairo_set_line_width(cr, 4);
    cairo_stroke(cr);
}

static gboolean draw(GtkWidget *widget, cairo_t *cr, Drawing *drawing)
{
    const cairo_matrix_t matrix = fit(widget, &drawing->glass);
    const LcmArea view = lcm_glass_get_view_area(&drawing->glass);

    cairo_rectangle(cr, matrix.x0, matrix.y0, view.width * matrix.xx, view.height * matrix.yy);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, 2 * BEZEL_PX - 2);
    lcm_set_source_colour(cr, BEZEL_COLOUR);
    cairo_stroke(cr);
    cairo_save(cr);
    cairo_transform(cr, &matrix);
    lcm_glass_draw(cr, &drawing->glass, drawing->picture);
    cairo_restore(cr);
    for (unsigned i = 0; i < drawing->marks->len; i++)
        draw_mark(cr, &matrix, &g_array_index(drawing->marks, Mark, i));
    return TRUE;
}

static gboolean press(GtkWidget *widget, const GdkEventButton *event, Drawing *drawing)
{
    const cairo_matrix_t matrix = fit(widget, &drawing->glass);

    if (drawing->pointed != NULL)
        drawing->pointed((event->x - matrix.x0) / matrix.xx, (event->y - matrix.y0) / matrix.yy,
                         drawing->data);
    return TRUE;
}

static void free_drawing(void *data)
{
    Drawing *drawing = data;

    g_free(drawing->picture);
    g_array_unref(drawing->marks);
    g_free(drawing);
}

GtkWidget *lcm_drawing_new(const LcmGlass *glass)
{
    GtkWidget *widget = gtk_drawing_area_new();
    Drawing *drawing = g_new0(Drawing, 1);

    drawing->glass = *glass;
    drawing->picture = lcm_picture_new(glass->width, glass->height);
    drawing->marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    g_object_set_data_full(G_OBJECT(widget), STATE_DATA, drawing, free_drawing);
    gtk_widget_add_events(widget, GDK_BUTTON_PRESS_MASK);
    g_signal_connect(widget, "draw", G_CALLBACK(draw), drawing);
    g_signal_connect(widget, "button-press-event", G_CALLBACK(press), drawing);
    gtk_widget_show(widget);
    return widget;
}

void lcm_drawing_set_pattern(GtkWidget *widget, const LcmPattern *pattern)
{
    Drawing *drawing = get(widget);
    const LcmGlass *glass = &drawing->glass;

    g_free(drawing->picture);
    drawing->picture = pattern ? lcm_pattern_expect(pattern, glass->width, glass->height)
                               : lcm_picture_new(glass->width, glass->height);
    gtk_widget_queue_draw(widget);
}

void lcm_drawing_clear_marks(GtkWidget *widget)
{
    g_array_set_size(get(widget)->marks, 0);
    gtk_widget_queue_draw(widget);
}

void lcm_drawing_mark_finding(GtkWidget *widget, const LcmFinding *finding, LcmTone tone)
{
    Mark mark = {.tone = tone};

    if (lcm_glass_locate_finding(&get(widget)->glass, finding, &mark.area.x, &mark.area.y))
        g_array_append_val(get(widget)->marks, mark);
    gtk_widget_queue_draw(widget);
}

void lcm_drawing_mark_unit(GtkWidget *widget, const LcmUnit *unit)
{
    for (unsigned i = 0; i < unit->findings->len; i++)
        lcm_drawing_mark_finding(widget, lcm_unit_get_finding(unit, i),
                                 lcm_tone_of_judged(lcm_reasons_find(unit->reasons, i)->judged));
}

void lcm_drawing_mark_cells(GtkWidget *widget, const LcmRun *run)
{
    for (unsigned i = 0; i < run->cells->len; i++) {
        const LcmCell *cell = &g_array_index(run->cells, LcmCell, i);
        const LcmArea dot = lcm_glass_get_dot_area(&get(widget)->glass, cell->x, cell->y);
        const Mark marks[] = {
            {dot, LCM_TONE_BAD},
            {{dot.x + dot.width / 2, dot.y + dot.height / 2, 0, 0}, LCM_TONE_BAD},
        };

        /* A few cells are too small to find without a ring. */
        g_array_append_vals(get(widget)->marks, marks, run->cells->len <= 8 ? 2 : 1);
    }
    gtk_widget_queue_draw(widget);
}

void lcm_drawing_on_point(GtkWidget *widget, LcmDrawingPointed pointed, void *data)
{
    get(widget)->pointed = pointed;
    get(widget)->data = data;
}
