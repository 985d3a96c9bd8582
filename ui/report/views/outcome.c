#include "ui/report/views/outcome.h"

#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "station/lots/opening.h"
#include "ui/report/views/events.h"

LcmStamp lcm_lot_get_stamp(const LcmLotRecord *record, LcmLotVerdict verdict)
{
    if (record->mode == LCM_MODE_PRODUCTION && verdict == LCM_LOT_ACCEPT)
        return (LcmStamp){_("COMPLETE"), LCM_TONE_PLAIN};
    return (LcmStamp){_(lcm_lot_verdict_names[verdict]), lcm_tone_of_lot(verdict)};
}

GPtrArray *lcm_lot_list_outcome(const LcmLotRecord *record, LcmLotVerdict verdict)
{
    const LcmSignoff *closing = &record->closing.signoff;
    GPtrArray *phrases = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *dispositions = lcm_dispositions_describe(record);

    if (verdict == LCM_LOT_CANCELLED)
        g_ptr_array_add(phrases,
                        g_strdup_printf(_("Cancelled by %s: %s"), closing->by, closing->reason));
    if (record->resizes->len > 0)
        g_ptr_array_add(phrases,
                        g_strdup_printf(_("Resized from %u to %u units"),
                                        (unsigned)record->opened_size, (unsigned)record->size));
    if (dispositions != NULL)
        g_ptr_array_add(phrases, g_strdup_printf(_("Disposition (%s)"), dispositions));
    if (lcm_lot_needs_disposition(record, verdict))
        g_ptr_array_add(phrases, g_strdup_printf(_("Units without a disposition: %u"),
                                                 (unsigned)lcm_lot_count_undisposed(record)));
    return phrases;
}

static unsigned count_overdue_readings(const LcmLot *lot)
{
    unsigned n_overdue = 0;

    for (unsigned i = 0; i < lot->places->len; i++) {
        const GPtrArray *readings = lcm_lot_get_place(lot, i)->unit->logged_readings;

        for (unsigned j = 0; j < readings->len; j++)
            n_overdue += ((const LcmLoggedReading *)readings->pdata[j])->overdue_since != NULL;
    }
    return n_overdue;
}

char *lcm_lot_sum_up(const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    const unsigned n_overdue = count_overdue_readings(lot);
    g_autoptr(GPtrArray) phrases = lcm_lot_list_outcome(record, lot->standing.verdict);
    LcmGrid *corrections = lcm_tabulate_corrections(lot, NULL);

    g_ptr_array_insert(phrases, 0, g_strdup(lcm_lot_get_stamp(record, lot->standing.verdict).word));
    if (record->mode == LCM_MODE_INCOMING)
        g_ptr_array_insert(phrases, 1, lcm_lot_describe_sampling(record));
    if (n_overdue > 0)
        g_ptr_array_add(
            phrases,
            g_strdup_printf(_("Readings from an instrument that was overdue for calibration: %u"),
                            n_overdue));
    if (corrections->cells->len > 0)
        g_ptr_array_add(phrases, g_strdup_printf(_("Corrections in the lot report: %u"),
                                                 lcm_grid_count_rows(corrections)));
    lcm_grid_free(corrections);
    g_ptr_array_add(phrases, NULL);
    return g_strjoinv(C_("between phrases", "; "), (char **)phrases->pdata);
}

LcmGrid *lcm_tabulate_dispositions(const LcmLotRecord *record)
{
    static const LcmGridColumn columns[] = {
        {N_("Disposition"), 24, LCM_ALIGN_LEFT},
        {N_("Units"), 9, LCM_ALIGN_RIGHT},
        {N_("Decided"), 67, LCM_ALIGN_LEFT},
    };
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < record->dispositions->len; i++) {
        const LcmDisposition *disposition = &g_array_index(record->dispositions, LcmDisposition, i);
        const char *name = _(lcm_disposition_names[disposition->kind]);
        g_autofree char *replaced = g_strdup_printf(_("%s, since replaced"), name);

        if (i < lcm_dispositions_find_first(record))
            lcm_grid_add_toned(grid, LCM_TONE_PLAIN, replaced);
        else
            lcm_grid_add_toned(grid, LCM_TONE_WARNING, name);
        lcm_grid_add_count(grid, disposition->quantity);
        lcm_grid_take(grid, lcm_signoff_describe(&disposition->signoff));
    }
    return grid;
}

static void add_row(LcmGrid *grid, const char *label, const char *text)
{
    if (text == NULL)
        return;
    lcm_grid_add_toned(grid, LCM_TONE_PLAIN, label);
    lcm_grid_add(grid, text);
}

LcmGrid *lcm_tabulate_requests(const LcmLotRecord *record)
{
    static const LcmGridColumn columns[] = {{.share = 24}, {.share = 76}};
    const LcmRequest *open = lcm_lot_find_open_request(record);
    LcmGrid *grid = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < record->requests->len; i++) {
        const LcmRequest *request = &g_array_index(record->requests, LcmRequest, i);
        const bool is_reply = request->kind == LCM_REQUEST_REPLIED;
        g_autofree char *signoff = lcm_signoff_describe(&request->signoff);

        add_row(grid, is_reply ? _("Reply recorded") : _("Requested"), signoff);
        add_row(grid, _("Cause"), request->cause);
        add_row(grid, _("Corrective action"), request->action);
        if (request != open) {
            add_row(grid, is_reply ? _("Action due") : _("Reply due"), request->due);
            continue;
        }
        lcm_grid_add_toned(grid, LCM_TONE_PLAIN, _("Reply due"));
        lcm_grid_add_due_day(grid, request->due);
    }
    return grid;
}
