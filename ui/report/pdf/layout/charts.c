#include "ui/report/pdf/layout/charts.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/common/statistics.h"
#include "station/sampling/plans.h"
#include "ui/report/pdf/layout/parts.h"
#include "ui/report/pdf/layout/plot.h"

enum {
    MAX_BARS = 8, /* of a Pareto chart, where the last stands for all the rest */
    MIN_SLOTS = 4,
    CURVE_POINTS = 100,
};

static unsigned add_up(const GArray *tallies, unsigned from, unsigned to)
{
    unsigned sum = 0;

    for (unsigned i = from; i < to; i++)
        sum += g_array_index(tallies, LcmTally, i).n_units;
    return sum;
}

void lcm_chart_pareto(const LcmDocument *document, LcmBox box, const GArray *tallies)
{
    const unsigned n_bars = MIN(tallies->len, MAX_BARS);
    const double total = add_up(tallies, 0, tallies->len);
    const LcmPlot plot =
        lcm_plot_draw(document, box, (LcmAxis){0, MAX(n_bars, MIN_SLOTS), 0, _("Clause")},
                      lcm_axis_make(0, total, 1, _("Units, and their running share")));
    const double slot = plot.area.width / plot.x.to;
    cairo_t *cr = lcm_document_get_cairo(document);
    double heights[MAX_BARS];

    for (unsigned i = 0; i < n_bars; i++) {
        const unsigned end = i + 1 == n_bars ? tallies->len : i + 1;
        const double sum = add_up(tallies, 0, end);
        const double x = lcm_plot_x(&plot, i + 0.5);
        g_autofree char *share = g_strdup_printf("%.0f%%", 100 * sum / total);

        heights[i] = lcm_plot_y(&plot, sum);
        lcm_plot_bar(&plot, i + 0.15, i + 0.85, add_up(tallies, i, end), LCM_INK_ACCENT);
        lcm_plot_label(&plot, x, lcm_plot_y(&plot, 0) + 8, slot, LCM_INK,
                       end > i + 1 ? _("other")
                                   : g_array_index(tallies, LcmTally, i).clause->number);
        lcm_plot_label(&plot, x, heights[i] - 7, slot, LCM_INK_BAD, share);
        lcm_document_fill(document, (LcmBox){x - 1.5, heights[i] - 1.5, 3, 3}, LCM_INK_BAD);
    }
    for (unsigned i = 0; i < n_bars; i++)
        cairo_line_to(cr, lcm_plot_x(&plot, i + 0.5), heights[i]);
    lcm_plot_stroke(&plot, LCM_INK_BAD, false);
}

/* In percent: where the most lenient plan all but never accepts. */
static double find_end_of_curves(const LcmLotRecord *record)
{
    double percent = 0.05;

    for (unsigned i = 0; i < record->plans->len; i++)
        while (percent < 100 && lcm_plan_get_acceptance(&lcm_lot_record_get_plan(record, i)->plan,
                                                        percent / 100) > 0.03)
            percent *= 1.1;
    return fmin(percent, 100);
}

void lcm_chart_acceptance(const LcmDocument *document, LcmBox box, const LcmLotRecord *record)
{
    static const LcmInk inks[LCM_MAX_CLASSES] = {LCM_INK_BAD, LCM_INK_ACCENT, LCM_INK_GOOD,
                                                 LCM_INK};
    const LcmPlot plot = lcm_plot_draw(
        document, box, lcm_axis_make(0, find_end_of_curves(record), 0, _("Defective units, %")),
        lcm_axis_make(0, 100, 0, _("Chance of acceptance, %")));
    cairo_t *cr = lcm_document_get_cairo(document);

    for (unsigned i = 0; i < MIN(record->plans->len, LCM_MAX_CLASSES); i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(record, i);
        const LcmBox key = {plot.area.x + plot.area.width - 110, plot.area.y + 3 + 10 * i, 110, 10};
        g_autofree char *name =
            g_strdup_printf("%s: n = %u, Re = %u", _(class->class_name),
                            (unsigned)class->plan.sample_size, (unsigned)class->plan.reject);

        for (unsigned j = 0; j <= CURVE_POINTS; j++) {
            const double percent = plot.x.to * j / CURVE_POINTS;
            const double chance = lcm_plan_get_acceptance(&class->plan, percent / 100);

            cairo_line_to(cr, lcm_plot_x(&plot, percent), lcm_plot_y(&plot, 100 * chance));
        }
        cairo_move_to(cr, key.x - 18, key.y + 5);
        cairo_rel_line_to(cr, 14, 0);
        lcm_plot_stroke(&plot, inks[i], i % 2 == 1);
        lcm_document_label(document, key, (LcmStyle){7, LCM_INK, false, LCM_ALIGN_LEFT}, name);
    }
}

/* Empty if there is no such limit. */
static char *name_limit(const char *word, double value)
{
    return isnan(value) ? g_strdup("")
                        : g_strconcat(word, " ", lcm_number_format(value).text, NULL);
}

static void draw_limit(const LcmPlot *plot, double value)
{
    cairo_t *cr = lcm_document_get_cairo(plot->document);

    if (isnan(value))
        return;
    cairo_move_to(cr, lcm_plot_x(plot, value), plot->area.y);
    cairo_rel_line_to(cr, 0, plot->area.height);
    lcm_plot_stroke(plot, LCM_INK_BAD, true);
}

/* Above the plot, and within its width. */
static void label_limit(const LcmPlot *plot, double value, const char *text)
{
    const double half = lcm_plot_measure(plot, text) / 2;

    if (!isnan(value))
        lcm_plot_label(plot,
                       CLAMP(lcm_plot_x(plot, value), plot->area.x + half,
                             plot->area.x + plot->area.width - half),
                       plot->area.y - 5, 2 * half, LCM_INK_BAD, text);
}

/* Two that are close share one label. */
static void draw_limits(const LcmPlot *plot, const LcmSeries *series)
{
    g_autofree char *min = name_limit(_("min"), series->min);
    g_autofree char *max = name_limit(_("max"), series->max);
    g_autofree char *both = g_strjoin(", ", min, max, NULL);

    draw_limit(plot, series->min);
    draw_limit(plot, series->max);
    if (lcm_plot_x(plot, series->max) - lcm_plot_x(plot, series->min) <
        lcm_plot_measure(plot, both)) {
        label_limit(plot, (series->min + series->max) / 2, both);
        return;
    }
    label_limit(plot, series->min, min);
    label_limit(plot, series->max, max);
}

/* To so many significant digits. */
static LcmNumberText format_roughly(double value, int n_digits)
{
    const double unit = value == 0 ? 1 : pow(10, floor(log10(fabs(value))) + 1 - n_digits);

    return lcm_number_format(round(value / unit) * unit);
}

static char *describe_series(const LcmSeries *series, const LcmSummary *summary)
{
    GString *text = g_string_new(NULL);
    const unsigned n_outside =
        series->n_by_outcome[LCM_READING_NG] + series->n_by_outcome[LCM_READING_WARNING];

    g_string_printf(text, _("n = %u, mean %s"), series->values->len,
                    format_roughly(summary->mean, 4).text);
    if (!isnan(summary->deviation))
        g_string_append_printf(text, ", s = %s", format_roughly(summary->deviation, 3).text);
    if (lcm_series_is_set_by_bench(series))
        g_string_append(text, _(", set by the bench"));
    else if (!isnan(summary->cpk))
        g_string_append_printf(text, ", Cpk %.2f", summary->cpk);
    if (n_outside > 0)
        g_string_append_printf(text, _(", %u outside"), n_outside);
    if (series->n_typed > 0)
        g_string_append_printf(text, _(", %u typed in"), series->n_typed);
    return g_string_free(text, FALSE);
}

void lcm_chart_histogram(const LcmDocument *document, LcmBox box, const LcmSeries *series)
{
    const double *values = (const void *)series->values->data;
    const LcmSummary summary = lcm_summarise(values, series->values->len, series->min, series->max);
    g_autoptr(GArray) bins = lcm_series_make_bins(series);
    const LcmBin *bin = (const void *)bins->data;
    const double width = bin->to - bin->from;
    const double from = fmin(bin->from, fmin(series->min, series->max));
    const double to = fmax(bin[bins->len - 1].to, fmax(series->min, series->max));
    const double margin = fmax((to - from) / 20, width);
    g_autofree char *statistics = describe_series(series, &summary);
    unsigned highest = 0;

    for (unsigned i = 0; i < bins->len; i++)
        highest = MAX(highest, bin[i].n_values);
    lcm_document_label(document, (LcmBox){box.x, box.y, box.width, 13}, LCM_STYLE_STRONG,
                       _(series->title));

    const LcmPlot plot =
        lcm_plot_draw(document, (LcmBox){box.x, box.y + 13, box.width, box.height - 13},
                      lcm_axis_make(from - margin, to + margin, 1e-6, series->unit),
                      lcm_axis_make(0, highest, 1, statistics));
    draw_limits(&plot, series);
    for (unsigned i = 0; i < bins->len; i++)
        lcm_plot_bar(&plot, bin[i].from + 0.04 * width, bin[i].to - 0.04 * width, bin[i].n_values,
                     bin[i].is_outside ? LCM_INK_BAD : LCM_INK_ACCENT);
}
