#include "ui/report/pdf/layout/plot.h"

#include <math.h>

#include "station/common/statistics.h"

#define FONT_SIZE 7.0

enum {
    MAX_STEPS = 5,
    LEFT = 30,
    RIGHT = 14,
    ABOVE = 20,
    BELOW = 25,
    LABEL_GAP = 4,
};

LcmAxis lcm_axis_make(double from, double to, double min_step, const char *title)
{
    const double step = lcm_round_up_nicely(fmax((to - from) / MAX_STEPS, min_step));
    const double first = floor(from / step + 1e-9) * step;

    return (LcmAxis){first, fmax(ceil(to / step - 1e-9) * step, first + step), step, title};
}

double lcm_plot_x(const LcmPlot *plot, double x)
{
    return plot->area.x + plot->area.width * (x - plot->x.from) / (plot->x.to - plot->x.from);
}

double lcm_plot_y(const LcmPlot *plot, double y)
{
    return plot->area.y + plot->area.height * (plot->y.to - y) / (plot->y.to - plot->y.from);
}

static unsigned count_numbers(const LcmAxis *axis)
{
    return axis->step > 0 ? (unsigned)lround((axis->to - axis->from) / axis->step) + 1 : 0;
}

double lcm_plot_measure(const LcmPlot *plot, const char *text)
{
    return lcm_document_measure(plot->document,
                                (LcmStyle){FONT_SIZE, LCM_INK, false, LCM_ALIGN_LEFT}, text) +
           LABEL_GAP;
}

/* A number that would touch the one before is left out. */
static void draw_x_numbers(const LcmPlot *plot)
{
    const double bottom = plot->area.y + plot->area.height;
    double free_x = 0;

    for (unsigned i = 0; i < count_numbers(&plot->x); i++) {
        const double value = plot->x.from + i * plot->x.step;
        const double page_x = lcm_plot_x(plot, value);
        const LcmNumberText number = lcm_number_format(value);
        const double width = lcm_plot_measure(plot, number.text);

        lcm_document_fill(plot->document, (LcmBox){page_x - 0.25, bottom, 0.5, 2.5}, LCM_INK_SOFT);
        if (page_x - width / 2 < free_x)
            continue;
        lcm_plot_label(plot, page_x, bottom + 8, width, LCM_INK_SOFT, number.text);
        free_x = page_x + width / 2;
    }
}

LcmPlot lcm_plot_draw(const LcmDocument *document, LcmBox box, LcmAxis x, LcmAxis y)
{
    const LcmBox area = {box.x + LEFT, box.y + ABOVE, box.width - LEFT - RIGHT,
                         box.height - ABOVE - BELOW};
    const LcmPlot plot = {document, area, x, y};
    const double bottom = area.y + area.height;

    lcm_document_fit(document, (LcmBox){box.x, box.y, box.width, 10},
                     (LcmStyle){FONT_SIZE, LCM_INK_SOFT, false, LCM_ALIGN_LEFT}, y.title);
    for (unsigned i = 0; i < count_numbers(&y); i++) {
        const double value = y.from + i * y.step;
        const double page_y = lcm_plot_y(&plot, value);

        lcm_document_rule(document, area.x, page_y, area.width,
                          i == 0 ? LCM_INK_SOFT : LCM_INK_WASH);
        lcm_document_label(document, (LcmBox){box.x, page_y - 5, LEFT - 4, 10},
                           (LcmStyle){FONT_SIZE, LCM_INK_SOFT, false, LCM_ALIGN_RIGHT},
                           lcm_number_format(value).text);
    }
    draw_x_numbers(&plot);
    lcm_plot_label(&plot, area.x + area.width / 2, bottom + 19, area.width, LCM_INK_SOFT, x.title);
    return plot;
}

void lcm_plot_bar(const LcmPlot *plot, double from_x, double to_x, double y, LcmInk ink)
{
    const double left = lcm_plot_x(plot, from_x);
    const double width = fmax(lcm_plot_x(plot, to_x) - left, 0.8);
    const double bottom = lcm_plot_y(plot, plot->y.from);
    const double height = fmax(bottom - lcm_plot_y(plot, y), 1);

    lcm_document_fill(plot->document, (LcmBox){left, bottom - height, width, height}, ink);
}

void lcm_plot_label(const LcmPlot *plot, double page_x, double page_y, double width, LcmInk ink,
                    const char *text)
{
    lcm_document_label(plot->document, (LcmBox){page_x - width / 2, page_y - 5, width, 10},
                       (LcmStyle){FONT_SIZE, ink, false, LCM_ALIGN_CENTRE}, text);
}

void lcm_plot_stroke(const LcmPlot *plot, LcmInk ink, bool dashed)
{
    static const double dashes[] = {3, 2};
    cairo_t *cr = lcm_document_get_cairo(plot->document);

    cairo_save(cr);
    cairo_set_dash(cr, dashes, dashed ? 2 : 0, 0);
    cairo_set_line_width(cr, 1.1);
    lcm_set_source_colour(cr, ink);
    cairo_stroke(cr);
    cairo_restore(cr);
}
