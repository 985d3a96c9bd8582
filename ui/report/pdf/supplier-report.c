/* A supplier's lots over a range of days. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/common/days.h"
#include "station/lots/supplier.h"
#include "station/lots/switching.h"
#include "ui/report/pdf/layout/plot.h"
#include "ui/report/pdf/reports.h"

enum {
    CHART_HEIGHT = 160,
    MAX_NAMED_BARS = 10,
};

static const LcmDelivery *get_delivery(const GArray *deliveries, unsigned index)
{
    return &g_array_index(deliveries, LcmDelivery, index);
}

static void add_totals(LcmDocument *document, const GArray *deliveries)
{
    LcmDelivery total = {0};
    int64_t n_by_verdict[LCM_LOT_REJECT + 1] = {0};

    for (unsigned i = 0; i < deliveries->len; i++) {
        n_by_verdict[get_delivery(deliveries, i)->verdict]++;
        total.n_judged += get_delivery(deliveries, i)->n_judged;
        total.n_ng += get_delivery(deliveries, i)->n_ng;
    }

    const LcmFigure figures[] = {
        {_("Lots"), lcm_count_format(deliveries->len)},
        {_("Accepted"), lcm_count_format(n_by_verdict[LCM_LOT_ACCEPT])},
        {_("Rejected"), lcm_count_format(n_by_verdict[LCM_LOT_REJECT])},
        {_("Units judged"), lcm_count_format(total.n_judged)},
        {_("NG"), lcm_count_format(total.n_ng)},
        {_("Defect rate"), lcm_percent_format(lcm_delivery_get_defect_rate(&total))},
    };
    lcm_pdf_add_figures(document, figures, G_N_ELEMENTS(figures));
}

static void add_chart(LcmDocument *document, const GArray *deliveries)
{
    const unsigned stride = (deliveries->len + MAX_NAMED_BARS - 1) / MAX_NAMED_BARS;
    double highest = 1;

    for (unsigned i = 0; i < deliveries->len; i++)
        highest = fmax(highest, lcm_delivery_get_defect_rate(get_delivery(deliveries, i)));
    lcm_document_add_heading(document, _("Defect rate by lot"), CHART_HEIGHT);

    const LcmPlot plot = lcm_plot_draw(
        document, lcm_document_take(document, CHART_HEIGHT),
        (LcmAxis){0, MAX(deliveries->len, MAX_NAMED_BARS), 0,
                  _("Day of arrival. Rejected lots are red, and undecided ones grey.")},
        lcm_axis_make(0, highest, 0, _("NG units among those judged, %")));
    for (unsigned i = 0; i < deliveries->len; i++) {
        const LcmDelivery *delivery = get_delivery(deliveries, i);

        if (delivery->n_judged > 0)
            lcm_plot_bar(&plot, i + 0.2, i + 0.8, lcm_delivery_get_defect_rate(delivery),
                         lcm_ink_of_tone(lcm_tone_of_lot(delivery->verdict)));
        if (i % stride == 0)
            lcm_plot_label(&plot, lcm_plot_x(&plot, i + 0.5), lcm_plot_y(&plot, 0) + 8, 46,
                           LCM_INK_SOFT, delivery->record->arrived);
    }
}

static char *list_severities(const LcmLotRecord *record)
{
    GString *text = g_string_new(NULL);

    if (record->mode == LCM_MODE_PRODUCTION)
        g_string_append(text, _("production, every unit"));
    for (unsigned i = 0; record->mode == LCM_MODE_INCOMING && i < record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(record, i);
        g_string_append_printf(text, "%s%s: %s", i > 0 ? "\n" : "", _(class->class_name),
                               _(lcm_severity_names[class->plan.severity]));
    }
    return g_string_free(text, FALSE);
}

static void add_lots(LcmDocument *document, const GArray *deliveries)
{
    static const LcmGridColumn columns[] = {
        {N_("Arrived"), 11.5, LCM_ALIGN_LEFT}, {N_("Lot"), 14, LCM_ALIGN_LEFT},
        {N_("Module"), 18, LCM_ALIGN_LEFT},    {N_("Size"), 7, LCM_ALIGN_RIGHT},
        {N_("Judged"), 8.5, LCM_ALIGN_RIGHT},  {N_("NG"), 6, LCM_ALIGN_RIGHT},
        {N_("Rate"), 8.5, LCM_ALIGN_RIGHT},    {N_("Severity"), 16.5, LCM_ALIGN_LEFT},
        {N_("Verdict"), 10, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < deliveries->len; i++) {
        const LcmDelivery *delivery = get_delivery(deliveries, i);
        const LcmLotRecord *record = delivery->record;
        g_autofree char *verdict =
            g_strjoin("\n", lcm_lot_get_stamp(record, delivery->verdict).word,
                      lcm_lot_record_is_closed(record) ? NULL : _("not final"), NULL);

        lcm_grid_add(grid, record->arrived);
        if (record->resubmits != NULL)
            lcm_grid_take(grid,
                          g_strdup_printf(_("%s, resubmits %s"), record->name, record->resubmits));
        else
            lcm_grid_add(grid, record->name);
        lcm_grid_add(grid, record->part);
        lcm_grid_add_count(grid, record->size);
        lcm_grid_add_count(grid, delivery->n_judged);
        lcm_grid_add_count(grid, delivery->n_ng);
        lcm_grid_add(grid, lcm_percent_format(lcm_delivery_get_defect_rate(delivery)).text);
        lcm_grid_take(grid, list_severities(record));
        lcm_grid_add_toned(grid, lcm_lot_get_stamp(record, delivery->verdict).tone, verdict);
    }
    lcm_pdf_add_grid(document, _("Lots"), grid);
}

static void add_unconfirmed(LcmDocument *document, const GArray *deliveries)
{
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    for (unsigned i = 0; i < deliveries->len; i++) {
        const LcmDelivery *delivery = get_delivery(deliveries, i);

        if (delivery->n_unconfirmed > 0)
            lcm_view_add_line(view, LCM_TONE_WARNING,
                              lcm_view_format(view,
                                              _("Lot %s: %u NG unconfirmed, as no reference module "
                                                "has ruled the fixture out."),
                                              delivery->record->name,
                                              (unsigned)delivery->n_unconfirmed));
    }
    lcm_pdf_add_view(document, view);
}

static void add_switching(LcmDocument *document, const GArray *entries)
{
    static const LcmGridColumn columns[] = {
        {N_("Module"), 22, LCM_ALIGN_LEFT},
        {N_("Class"), 10, LCM_ALIGN_LEFT},
        {N_("Severity"), 68, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(entries, LcmSwitchEntry, i);

        lcm_grid_add(grid, entry->key.part);
        lcm_grid_add(grid, _(entry->key.class_name));
        lcm_grid_take(grid, lcm_switching_describe(&entry->state));
    }
    lcm_pdf_add_grid(document, _("Inspection in force today"), grid);
}

static LcmDocument *lay_out(const LcmLetterhead *letterhead, const LcmLotFilter *filter,
                            const GArray *deliveries, const LcmSwitchList *switching)
{
    const LcmLotRecord *first = get_delivery(deliveries, 0)->record;
    const LcmLotRecord *last = get_delivery(deliveries, deliveries->len - 1)->record;
    g_autofree char *days =
        g_strdup_printf(_("%s to %s"), filter->from ? filter->from : first->arrived,
                        filter->to ? filter->to : last->arrived);
    LcmHeading heading = {_("Supplier report"), last->supplier, last->simulated, NULL};
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    for (unsigned i = 0; i < deliveries->len; i++)
        if (!lcm_lot_record_is_closed(get_delivery(deliveries, i)->record))
            heading.caveat = _("A lot is still open, so this is not final");

    LcmDocument *document = lcm_document_new(letterhead, &heading);
    lcm_view_add_fact(view, _("Supplier"), last->supplier);
    lcm_view_add_fact(view, _("Arrived"), days);
    lcm_pdf_add_view(document, view);
    add_totals(document, deliveries);
    lcm_document_add_text(document, LCM_STYLE_NOTE,
                          _("The defect rate is that of the units which were judged. A sample "
                            "that ended at its rejection number overstates it."));
    add_chart(document, deliveries);
    lcm_pdf_keep_room_to_sign(document);
    add_lots(document, deliveries);
    add_unconfirmed(document, deliveries);
    add_switching(document, switching->entries);
    lcm_pdf_add_signatures(document);
    return document;
}

static bool parse_day(const char *text, const char *what, char **day, GError **error)
{
    return text == NULL || (*day = lcm_day_parse(text, what, error)) != NULL;
}

LcmDocument *lcm_supplier_report_new(LcmDb *db, const LcmLetterhead *letterhead,
                                     const LcmReportRequest *request, GError **error)
{
    g_autofree char *from = NULL;
    g_autofree char *to = NULL;

    if (!parse_day(request->from, _("the first day"), &from, error) ||
        !parse_day(request->to, _("the last day"), &to, error))
        return NULL;
    if (from != NULL && to != NULL && strcmp(from, to) > 0) {
        lcm_fail(error, LCM_ERROR_INPUT, _("the first day, %s, is after the last"), from);
        return NULL;
    }

    const LcmLotFilter filter = {.supplier = request->supplier, .from = from, .to = to};
    const LcmSwitchKey key = {.supplier = request->supplier, .simulated = request->simulated};
    g_autoptr(GArray) deliveries =
        lcm_supplier_list_deliveries(db, &filter, request->simulated, error);
    g_autoptr(LcmSwitchList) switching = deliveries ? lcm_switching_list(db, &key, error) : NULL;
    return switching ? lay_out(letterhead, &filter, deliveries, switching) : NULL;
}
