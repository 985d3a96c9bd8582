/* A supplier's scorecard for a range of days. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "db/records/names.h"
#include "fixtures/base/error.h"
#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "station/lots/supplier.h"
#include "station/lots/switching.h"
#include "station/sampling/plans.h"
#include "ui/report/pdf/layout/plot.h"
#include "ui/report/pdf/reports.h"

enum {
    CHART_HEIGHT = 130,
    MAX_NAMED_BARS = 10,
};

static double get_defect_percent(const LcmDelivery *delivery)
{
    return 100 * lcm_share(delivery->n_ng, delivery->n_judged);
}

static LcmNumberText format_per_million(int64_t part, int64_t whole)
{
    return whole > 0 ? lcm_count_format(llround(1e6 * lcm_share(part, whole)))
                     : (LcmNumberText){"–"};
}

/* The name that was asked for, as a lot spells it; else the latest lot's. */
static const char *choose_name(const LcmScorecard *card, const char *asked)
{
    g_autofree char *wanted = lcm_supplier_make_key(asked);

    for (unsigned i = card->lots->len; i-- > 0;) {
        const char *name = ((const LcmLotRecord *)card->lots->pdata[i])->supplier;
        g_autofree char *key = lcm_supplier_make_key(name);

        if (g_str_equal(key, wanted))
            return name;
    }
    return lcm_scorecard_get_delivery(card, card->deliveries->len - 1)->record->supplier;
}

static void add_facts(LcmDocument *document, const LcmScorecard *card, const LcmLotFilter *filter)
{
    const LcmLotRecord *first = lcm_scorecard_get_delivery(card, 0)->record;
    const LcmLotRecord *last = lcm_scorecard_get_delivery(card, card->deliveries->len - 1)->record;
    const char *supplier = choose_name(card, filter->supplier);
    g_autoptr(GPtrArray) others = g_ptr_array_new();
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    for (unsigned i = 0; i < card->deliveries->len; i++) {
        const char *name = lcm_scorecard_get_delivery(card, i)->record->supplier;

        if (!g_str_equal(name, supplier) &&
            !g_ptr_array_find_with_equal_func(others, name, g_str_equal, NULL))
            g_ptr_array_add(others, (void *)name);
    }
    g_ptr_array_add(others, NULL);
    lcm_view_add_fact(view, _("Supplier"), supplier);
    lcm_view_add_fact(view, _("Arrived"),
                      lcm_view_format(view, _("%s to %s"),
                                      filter->from ? filter->from : first->arrived,
                                      filter->to ? filter->to : last->arrived));
    lcm_view_add_fact(
        view, _("Also named"),
        lcm_view_keep(view, g_strjoinv(C_("between phrases", "; "), (char **)others->pdata)));
    lcm_pdf_add_view(document, view);
}

static void add_totals(LcmDocument *document, const LcmScorecard *card, unsigned n_open_requests)
{
    const LcmFigure figures[] = {
        {_("Accepted"), lcm_count_format(card->n_accepted)},
        {_("Rejected"), lcm_count_format(card->n_rejected)},
        {_("Lots accepted"),
         lcm_percent_format(100 *
                            lcm_share(card->n_accepted, card->n_accepted + card->n_rejected))},
        {_("Units judged"), lcm_count_format(card->n_judged)},
        {_("NG"), lcm_count_format(card->n_ng)},
        {_("NG per million"), format_per_million(card->n_ng, card->n_judged)},
        {_("Open requests"), lcm_count_format(n_open_requests)},
    };
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_pdf_add_figures(document, figures, G_N_ELEMENTS(figures));
    lcm_view_add_aside(
        view, _("These leave out resubmitted and cancelled lots. Rates are those of the units "
                "which were judged: a sample that ended at its rejection number overstates them."));
    for (unsigned i = 0; i < card->deliveries->len; i++) {
        const LcmDelivery *delivery = lcm_scorecard_get_delivery(card, i);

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

/* A request stays open whenever its lot arrived. */
static LcmGrid *tabulate_open_requests(const LcmScorecard *card)
{
    static const LcmGridColumn columns[] = {
        {N_("Lot"), 16, LCM_ALIGN_LEFT},
        {N_("Module"), 20, LCM_ALIGN_LEFT},
        {N_("Requested"), 42, LCM_ALIGN_LEFT},
        {N_("Reply due"), 22, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < card->lots->len; i++) {
        const LcmLotRecord *record = card->lots->pdata[i];
        const LcmRequest *request = lcm_lot_find_open_request(record);

        if (request == NULL)
            continue;
        lcm_grid_add(grid, record->name);
        lcm_grid_add(grid, record->part);
        lcm_grid_take(grid, lcm_signoff_describe(&request->signoff));
        lcm_grid_add_due_day(grid, request->due);
    }
    return grid;
}

static void add_clauses(LcmDocument *document, const GArray *clauses)
{
    static const LcmGridColumn columns[] = {
        {N_("Module"), 19, LCM_ALIGN_LEFT}, {N_("Clause"), 8, LCM_ALIGN_LEFT},
        {N_("Defect"), 45, LCM_ALIGN_LEFT}, {N_("Units"), 7, LCM_ALIGN_RIGHT},
        {N_("Judged"), 9, LCM_ALIGN_RIGHT}, {N_("Per million"), 12, LCM_ALIGN_RIGHT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClauseCount *count = &g_array_index(clauses, LcmClauseCount, i);

        lcm_grid_add(grid, count->part);
        lcm_grid_add(grid, count->number);
        lcm_grid_add(grid, _(count->text));
        lcm_grid_add_count(grid, count->n_units);
        lcm_grid_add_count(grid, count->n_judged);
        lcm_grid_add(grid, format_per_million(count->n_units, count->n_judged).text);
    }
    lcm_pdf_add_section(document, _("Defects by clause"), grid);
}

static void add_chart(LcmDocument *document, const LcmScorecard *card)
{
    const unsigned n_lots = card->deliveries->len;
    const unsigned stride = (n_lots + MAX_NAMED_BARS - 1) / MAX_NAMED_BARS;
    double highest = 1;

    for (unsigned i = 0; i < n_lots; i++)
        highest = fmax(highest, get_defect_percent(lcm_scorecard_get_delivery(card, i)));
    lcm_document_add_heading(document, _("Defect rate by lot"), CHART_HEIGHT);

    const LcmPlot plot = lcm_plot_draw(
        document, lcm_document_take(document, CHART_HEIGHT),
        (LcmAxis){
            0, MAX(n_lots, MAX_NAMED_BARS), 0,
            _("Day of arrival. Accepted lots are green, rejected ones red, and others grey.")},
        lcm_axis_make(0, highest, 0, _("NG units among those judged, %")));
    for (unsigned i = 0; i < n_lots; i++) {
        const LcmDelivery *delivery = lcm_scorecard_get_delivery(card, i);

        if (delivery->n_judged > 0)
            lcm_plot_bar(
                &plot, i + 0.2, i + 0.8, get_defect_percent(delivery),
                lcm_ink_of_tone(lcm_lot_get_stamp(delivery->record, delivery->verdict).tone));
        if (i % stride == 0)
            lcm_plot_label(&plot, lcm_plot_x(&plot, i + 0.5), lcm_plot_y(&plot, 0) + 8, 46,
                           LCM_INK_SOFT, delivery->record->arrived);
    }
}

static char *describe_inspection(const LcmLotRecord *record)
{
    if (record->mode == LCM_MODE_PRODUCTION)
        return g_strdup(_("production, every unit"));

    GString *text = g_string_new(lcm_standard_describe(record->standard));
    for (unsigned i = 0; record->standard != LCM_STANDARD_C0 && i < record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(record, i);

        if (class->plan.severity == LCM_SEVERITY_NORMAL)
            continue;
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("%s: %s"), _(class->class_name),
                               _(lcm_severity_names[class->plan.severity]));
    }
    return g_string_free(text, FALSE);
}

static void add_lot(LcmGrid *grid, const LcmDelivery *delivery)
{
    const LcmLotRecord *record = delivery->record;
    const LcmStamp stamp = lcm_lot_get_stamp(record, delivery->verdict);
    g_autoptr(GPtrArray) remarks = lcm_lot_list_outcome(record, delivery->verdict);

    if (record->resubmits != NULL)
        g_ptr_array_insert(remarks, 0, g_strdup_printf(_("Resubmits %s"), record->resubmits));
    if (!lcm_lot_record_is_closed(record))
        g_ptr_array_add(remarks, g_strdup(_("not final")));
    g_ptr_array_add(remarks, NULL);
    lcm_grid_add(grid, record->arrived);
    lcm_grid_take(grid, g_strjoin("\n", record->name, record->part, NULL));
    lcm_grid_add_count(grid, record->size);
    lcm_grid_add_count(grid, delivery->n_judged);
    lcm_grid_add_count(grid, delivery->n_ng);
    lcm_grid_take(grid, describe_inspection(record));
    lcm_grid_add_toned(grid, stamp.tone, stamp.word);
    lcm_grid_take(grid, g_strjoinv("\n", (char **)remarks->pdata));
}

static void add_lots(LcmDocument *document, const LcmScorecard *card)
{
    static const LcmGridColumn columns[] = {
        {N_("Arrived"), 11, LCM_ALIGN_LEFT}, {N_("Lot"), 18, LCM_ALIGN_LEFT},
        {N_("Size"), 7, LCM_ALIGN_RIGHT},    {N_("Judged"), 8, LCM_ALIGN_RIGHT},
        {N_("NG"), 5, LCM_ALIGN_RIGHT},      {N_("Inspection"), 17, LCM_ALIGN_LEFT},
        {N_("Verdict"), 12, LCM_ALIGN_LEFT}, {N_("Remark"), 22, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < card->deliveries->len; i++)
        add_lot(grid, lcm_scorecard_get_delivery(card, i));
    lcm_pdf_add_grid(document, _("Lots"), grid);
}

/* The severity with which the period began, and each change within it. */
static char *describe_history(LcmDb *db, const LcmSwitchKey *key, const LcmLotFilter *filter,
                              GStringChunk *strings)
{
    g_autoptr(GArray) changes = lcm_switching_list_changes(db, key);
    g_autoptr(GString) later = g_string_new(NULL);
    LcmSeverity first = LCM_SEVERITY_NORMAL;

    for (unsigned i = 0; i < changes->len; i++) {
        const LcmSeverityChange *change = &g_array_index(changes, LcmSeverityChange, i);
        const char *severity = _(lcm_severity_names[change->severity]);

        if (filter->to != NULL && strcmp(change->day, filter->to) > 0)
            break;
        if (filter->from != NULL && strcmp(change->day, filter->from) < 0) {
            first = change->severity;
            continue;
        }
        g_string_append_c(later, '\n');
        if (change->lot_id == 0)
            g_string_append_printf(later, _("%s: %s, by a person's decision"), change->day,
                                   severity);
        else
            g_string_append_printf(later, _("%s: %s, after lot %s"), change->day, severity,
                                   lcm_db_name_lot(db, change->lot_id, strings));
    }

    g_autofree char *start = g_strdup_printf(later->len > 0 ? _("%s at first") : _("%s throughout"),
                                             _(lcm_severity_names[first]));
    return g_strconcat(start, later->str, NULL);
}

static LcmGrid *tabulate_severities(LcmDb *db, const LcmSwitchList *list,
                                    const LcmLotFilter *filter)
{
    static const LcmGridColumn columns[] = {
        {N_("Module"), 19, LCM_ALIGN_LEFT},
        {N_("Class"), 10, LCM_ALIGN_LEFT},
        {N_("In the period"), 38, LCM_ALIGN_LEFT},
        {N_("Today"), 33, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < list->entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(list->entries, LcmSwitchEntry, i);

        lcm_grid_add(grid, entry->key.part);
        lcm_grid_add(grid, _(entry->key.class_name));
        lcm_grid_take(grid, describe_history(db, &entry->key, filter, list->strings));
        lcm_grid_take(grid, lcm_switching_describe(&entry->state));
    }
    return grid;
}

static LcmDocument *lay_out(const LcmLetterhead *letterhead, const LcmLotFilter *filter,
                            const LcmScorecard *card, LcmGrid *severities)
{
    const LcmLotRecord *last = lcm_scorecard_get_delivery(card, card->deliveries->len - 1)->record;
    LcmHeading heading = {_("Supplier scorecard"), choose_name(card, filter->supplier),
                          last->simulated, NULL};
    LcmGrid *requests = tabulate_open_requests(card);

    for (unsigned i = 0; i < card->deliveries->len; i++)
        if (!lcm_lot_record_is_closed(lcm_scorecard_get_delivery(card, i)->record))
            heading.caveat = _("A lot is still open, so this is not final");

    LcmDocument *document = lcm_document_new(letterhead, &heading);
    add_facts(document, card, filter);
    add_totals(document, card, lcm_grid_count_rows(requests));
    lcm_pdf_add_grid(document, _("Open requests"), requests);
    add_clauses(document, card->clauses);
    lcm_pdf_add_grid(document, _("Severity over time"), severities);
    add_chart(document, card);
    lcm_pdf_keep_room_to_sign(document);
    add_lots(document, card);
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
    g_autoptr(LcmScorecard) card = lcm_scorecard_load(db, &filter, request->simulated, error);
    g_autoptr(LcmSwitchList) switching = card ? lcm_switching_list(db, &key, error) : NULL;
    return switching
               ? lay_out(letterhead, &filter, card, tabulate_severities(db, switching, &filter))
               : NULL;
}
