/* The lot report's sections that have charts. */
#include <glib/gi18n.h>

#include "station/common/statistics.h"
#include "station/sampling/plans.h"
#include "ui/report/pdf/layout/charts.h"
#include "ui/report/pdf/layout/glass-map.h"
#include "ui/report/pdf/lot-report.h"

enum {
    CHART_HEIGHT = 150,
    GUTTER = 24,
};

/* `side` is 0 for the left one. */
static LcmBox get_half(LcmBox band, unsigned side)
{
    const double width = (band.width - GUTTER) / 2;

    return (LcmBox){band.x + side * (width + GUTTER), band.y, width, band.height};
}

static unsigned count_findings(const LcmLot *lot)
{
    unsigned n_findings = 0;

    for (unsigned i = 0; i < lot->places->len; i++)
        n_findings += lcm_lot_get_place(lot, i)->unit->findings->len;
    return n_findings;
}

/* Returns how many findings are on it. */
static unsigned draw_map(const LcmDocument *document, LcmBox box, const LcmLot *lot)
{
    const LcmGlassMap map = lcm_glass_map_draw(document, box, &lot->terms->spec->profile->glass);
    unsigned n_marked = 0;

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        for (unsigned j = 0; j < unit->findings->len; j++)
            n_marked +=
                lcm_glass_map_mark_finding(&map, lcm_unit_get_finding(unit, j),
                                           lcm_reasons_find(unit->reasons, j)->judged, NULL);
    }
    return n_marked;
}

static void add_tallies(LcmDocument *document, const LcmLot *lot, const GArray *tallies)
{
    static const LcmGridColumn columns[] = {
        {N_("Clause"), 9, LCM_ALIGN_LEFT},
        {N_("Defect"), 71, LCM_ALIGN_LEFT},
        {N_("Class"), 11, LCM_ALIGN_LEFT},
        {N_("Units"), 9, LCM_ALIGN_RIGHT},
    };
    const LcmCriteria *criteria = lot->terms->spec->criteria;
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < tallies->len; i++) {
        const LcmTally *tally = &g_array_index(tallies, LcmTally, i);

        lcm_grid_add(grid, tally->clause->number);
        lcm_grid_add(grid, _(tally->clause->text));
        lcm_grid_add(grid, _(criteria->classes[tally->clause->class_index].name));
        lcm_grid_add_count(grid, tally->n_units);
    }
    lcm_pdf_add_grid(document, NULL, grid);
}

void lcm_lot_report_add_defects(LcmDocument *document, const LcmLot *lot)
{
    g_autoptr(GArray) tallies = lcm_lot_tally_clauses(lot);
    const unsigned n_findings = count_findings(lot);

    if (tallies->len == 0 && n_findings == 0) {
        lcm_document_add_heading(document, _("Defects and findings"), 15);
        lcm_document_add_text(document, LCM_STYLE_BODY, _("None has been recorded."));
        return;
    }
    lcm_document_add_heading(document, _("Defects and findings"), CHART_HEIGHT + 15);

    const LcmBox band = lcm_document_take(document, CHART_HEIGHT);
    const unsigned n_marked = draw_map(document, get_half(band, tallies->len > 0), lot);
    if (tallies->len > 0)
        lcm_chart_pareto(document, get_half(band, 0), tallies);
    else
        lcm_document_label(document, get_half(band, 1), LCM_STYLE_BODY,
                           _("No unit fails a clause."));
    lcm_document_print(document, LCM_STYLE_NOTE,
                       _("Findings logged: %u. Those with a place on the glass: %u."), n_findings,
                       n_marked);
    add_tallies(document, lot, tallies);
}

/* In percent: the share of defectives at which the plan accepts with this chance. */
static double find_quality(const LcmPlan *plan, double chance)
{
    double low = 0;
    double high = 1;

    for (unsigned i = 0; i < 40; i++) {
        const double middle = (low + high) / 2;
        *(lcm_plan_get_acceptance(plan, middle) > chance ? &low : &high) = middle;
    }
    return 100 * low;
}

void lcm_lot_report_add_acceptance(LcmDocument *document, const LcmLot *lot)
{
    g_autoptr(GString) text = g_string_new(
        _("A sample can miss what a lot holds. The curves give the chance that each plan accepts a "
          "lot from a process that makes this share of defective units."));

    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, i);

        g_string_append(text, "\n\n");
        g_string_append_printf(
            text, _("The %s plan accepts 19 lots in 20 at %s defective, and 1 in 10 at %s."),
            _(class->class_name), lcm_percent_format(find_quality(&class->plan, 0.95)).text,
            lcm_percent_format(find_quality(&class->plan, 0.10)).text);
    }
    lcm_document_add_heading(document, _("Operating characteristic"), CHART_HEIGHT);

    const LcmBox band = lcm_document_take(document, CHART_HEIGHT);
    g_autoptr(LcmParagraph) paragraph = lcm_paragraph_new(
        lcm_document_get_fonts(document), LCM_STYLE_NOTE, text->str, get_half(band, 1).width);
    lcm_chart_acceptance(document, get_half(band, 0), lot->record);
    lcm_paragraph_draw(paragraph, lcm_document_get_cairo(document), get_half(band, 1));
}

static void add_histograms(LcmDocument *document, const GPtrArray *all)
{
    LcmBox band = {0};
    unsigned n_drawn = 0;

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];

        if (series->values->len == 0)
            continue;
        if (n_drawn == 0)
            lcm_document_add_heading(document, _("Measurements"), CHART_HEIGHT);
        if (n_drawn % 2 == 0)
            band = lcm_document_take(document, CHART_HEIGHT - 15);
        lcm_chart_histogram(document, get_half(band, n_drawn++ % 2), series);
    }
    if (n_drawn > 0)
        lcm_document_print(document, LCM_STYLE_NOTE,
                           _("Each unit gives one reading. Cpk needs a limit and %d readings that "
                             "are not all alike, and uses the sample's standard deviation, s. What "
                             "the bench sets has none."),
                           LCM_MIN_CPK_READINGS);
}

static void add_unmeasured(LcmDocument *document, const GPtrArray *all)
{
    static const LcmGridColumn columns[] = {
        {N_("Quantity"), 31, LCM_ALIGN_LEFT},
        {N_("Datasheet"), 19, LCM_ALIGN_LEFT},
        {N_("Quantity"), 31, LCM_ALIGN_LEFT},
        {N_("Datasheet"), 19, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];

        if (series->values->len > 0)
            continue;
        if (grid->cells->len == 0) {
            lcm_document_add_heading(document, _("Not measured"), 60);
            lcm_document_add_text(document, LCM_STYLE_NOTE,
                                  _("No unit has a reading of these, so this report says nothing "
                                    "about them."));
        }
        lcm_grid_add(grid, _(series->title));
        lcm_grid_take(grid, series->limit ? lcm_limit_describe(series->limit) : NULL);
    }
    lcm_pdf_add_grid(document, NULL, grid);
}

void lcm_lot_report_add_measurements(LcmDocument *document, const LcmLot *lot)
{
    g_autoptr(GPtrArray) all = lcm_lot_list_series(lot);

    add_histograms(document, all);
    add_unmeasured(document, all);
}
