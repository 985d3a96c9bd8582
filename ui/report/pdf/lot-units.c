/* The lot report's table of every unit. */
#include <glib/gi18n.h>

#include "ui/report/pdf/lot-report.h"

void lcm_lot_report_add_units(LcmDocument *document, const LcmLot *lot)
{
    static const LcmGridColumn columns[] = {
        {N_("No."), 7, LCM_ALIGN_RIGHT},
        {N_("Serial"), 23, LCM_ALIGN_LEFT},
        {N_("Verdict"), 14, LCM_ALIGN_LEFT},
        {N_("Clauses and remarks"), 56, LCM_ALIGN_LEFT},
    };

    lcm_document_add_heading(document, C_("a list", "Units"), 45);

    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmPlace *place = lcm_lot_get_place(lot, i);
        const LcmUnit *unit = place->unit;
        LcmView *view = lcm_view_unit(lot, place);

        if (unit->verdict == LCM_VERDICT_PASS && unit->findings->len > 0)
            lcm_view_add_aside(
                view, lcm_view_format(view, _("Findings within limits: %u"), unit->findings->len));
        lcm_grid_add(grid, unit->in_lot ? lcm_count_format(place->position).text : "–");
        lcm_grid_add_view(grid, view);
    }
    if (lot->places->len == 0)
        lcm_document_add_text(document, LCM_STYLE_BODY, _("No unit has been inspected."));
    lcm_pdf_add_grid(document, NULL, grid);
}
