#include "ui/report/pdf/readings-section.h"

#include <glib/gi18n.h>

#include "station/lots/readings.h"
#include "station/lots/rohs.h"
#include "station/lots/series.h"
#include "ui/report/pdf/run-section.h"

static char *make_remark(const LcmReadingView *view)
{
    g_autofree char *origin = lcm_reading_describe_origin(view->logged);
    g_autofree char *logged = lcm_signoff_describe(&view->logged->logged);
    g_autofree char *withdrawn = lcm_signoff_describe(&view->logged->withdrawn);
    const char *state =
        view->state == LCM_READING_IN_FORCE ? NULL : _(lcm_reading_state_names[view->state]);

    return g_strjoin("\n", origin, logged, state, withdrawn, NULL);
}

void lcm_pdf_add_unit_readings(LcmDocument *document, const LcmUnit *unit, const LcmTerms *terms)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, terms);

    if (views->len == 0)
        return;
    lcm_document_add_heading(document, _("Readings"), 60);

    g_autoptr(LcmPdfTable) table = lcm_pdf_readings_new(document);
    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        g_autofree char *remark = make_remark(view);

        lcm_pdf_add_reading(table, &view->measurement, terms->spec->profile, remark);
    }
}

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

void lcm_pdf_add_instruments(LcmDocument *document, const LcmLot *lot)
{
    static const LcmPdfColumn columns[] = {
        {N_("Typed in"), 40, LCM_ALIGN_LEFT},
        {N_("Units"), 10, LCM_ALIGN_RIGHT},
        {N_("Instrument"), 50, LCM_ALIGN_LEFT},
    };
    g_autoptr(GPtrArray) all = lcm_lot_list_series(lot);
    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];

        if (series->n_typed == 0)
            continue;

        g_autofree char *instruments = list_instruments(lot, series->name);
        lcm_pdf_table_add(table, _(series->title));
        lcm_pdf_table_print(table, "%u", series->n_typed);
        lcm_pdf_table_add(table, instruments);
    }
}

static void add_substance(LcmPdfTable *table, const LcmRohsView *view)
{
    g_autofree char *limit = lcm_limit_describe(view->limit);

    lcm_pdf_table_add(table, _(view->limit->title));
    lcm_pdf_table_add(table, limit);
    for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++) {
        g_autofree char *text = lcm_rohs_describe(view->entries[basis]);
        lcm_pdf_table_add(table, text);
    }
    lcm_pdf_table_add_inked(table, lcm_ink_of_reading(view->outcome),
                            _(lcm_reading_outcome_names[view->outcome]));
}

void lcm_pdf_add_rohs(LcmDocument *document, const LcmLot *lot)
{
    static const LcmPdfColumn columns[] = {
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

    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < views->len; i++)
        add_substance(table, &g_array_index(views, LcmRohsView, i));
}
