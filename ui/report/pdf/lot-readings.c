/* The lot report's instruments and its RoHS record. */
#include <glib/gi18n.h>

#include "station/lots/rohs.h"
#include "station/lots/series.h"
#include "ui/report/pdf/lot-report.h"

static char *list_instruments(const LcmLot *lot, const char *name)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmReading *reading = lcm_unit_find_reading(lcm_lot_get_place(lot, i)->unit, name);

        if (reading != NULL && reading->instrument != NULL &&
            !g_ptr_array_find_with_equal_func(names, reading->instrument, g_str_equal, NULL))
            g_ptr_array_add(names, (void *)reading->instrument);
    }
    g_ptr_array_add(names, NULL);
    return g_strjoinv(", ", (char **)names->pdata);
}

void lcm_lot_report_add_instruments(LcmDocument *document, const LcmLot *lot)
{
    static const LcmGridColumn columns[] = {
        {N_("Typed in"), 40, LCM_ALIGN_LEFT},
        {N_("Units"), 10, LCM_ALIGN_RIGHT},
        {N_("Instrument"), 28, LCM_ALIGN_LEFT},
        {N_("Calibration overdue"), 22, LCM_ALIGN_RIGHT},
    };
    g_autoptr(GPtrArray) all = lcm_lot_list_series(lot);
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];

        if (series->n_typed == 0)
            continue;
        lcm_grid_add(grid, _(series->title));
        lcm_grid_add_count(grid, series->n_typed);
        lcm_grid_take(grid, list_instruments(lot, series->name));
        lcm_grid_add_toned(grid, series->n_overdue > 0 ? LCM_TONE_WARNING : LCM_TONE_PLAIN,
                           series->n_overdue > 0 ? lcm_count_format(series->n_overdue).text : "–");
    }
    lcm_pdf_add_grid(document, NULL, grid);
}

static void add_substance(LcmGrid *grid, const LcmRohsView *view)
{
    lcm_grid_add(grid, _(view->limit->title));
    lcm_grid_take(grid, lcm_limit_describe(view->limit));
    for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++)
        lcm_grid_take(grid, lcm_rohs_describe(view->entries[basis]));
    lcm_grid_add_toned(grid, lcm_tone_of_reading(view->outcome),
                       _(lcm_reading_outcome_names[view->outcome]));
}

void lcm_lot_report_add_rohs(LcmDocument *document, const LcmLot *lot)
{
    static const LcmGridColumn columns[] = {
        {N_("Substance"), 26, LCM_ALIGN_LEFT}, {N_("Limits"), 13, LCM_ALIGN_RIGHT},
        {N_("Declared"), 23, LCM_ALIGN_LEFT},  {N_("Measured"), 22, LCM_ALIGN_LEFT},
        {N_("Outcome"), 16, LCM_ALIGN_LEFT},
    };
    g_autoptr(GArray) views = lcm_lot_view_rohs(lot);

    if (lot->record->rohs->len == 0) {
        if (views->len > 0)
            lcm_document_add_text(document, LCM_STYLE_NOTE,
                                  _("RoHS: no declaration or measurement is on record."));
        return;
    }
    lcm_document_add_heading(document, _("RoHS"), 110);

    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < views->len; i++)
        add_substance(grid, &g_array_index(views, LcmRohsView, i));
    lcm_pdf_add_grid(document, NULL, grid);
}
