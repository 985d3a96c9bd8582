/* A lot in the history: its facts, its standing and its units. */
#include <glib/gi18n.h>

#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/view-box.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    MAX_WARNINGS = 3, /* more would push the units and the keys off the screen */
    WARNINGS_HEIGHT_PX = 100,
};

static void add_warnings(GtkWidget *box, LcmView *view)
{
    if (view->items->len > MAX_WARNINGS) {
        GtkWidget *list = lcm_column_new(NULL);

        gtk_widget_set_size_request(lcm_box_add(box, lcm_scroller_new(list)), -1,
                                    WARNINGS_HEIGHT_PX);
        box = list;
    }
    lcm_box_add_view(box, view);
}

static void fill_summary(GtkWidget *box, const LcmLot *lot)
{
    LcmView *view = lcm_view_lot(lot);
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));
    g_autofree char *counts = lcm_standing_describe(&lot->standing);

    lcm_box_fill(row, lcm_line_new(view->title, "title"));
    if (lot->record->simulated)
        lcm_box_add_chip(row, _("SIMULATED"), NULL, LCM_TONE_WARNING);
    if (lot->standing.verdict != LCM_LOT_OPEN)
        lcm_box_add_chip(row,
                         lcm_lot_record_is_closed(lot->record) ? _("Closed") : _("Not closed yet"),
                         NULL, LCM_TONE_PLAIN);
    lcm_box_add_chip(row, view->word, "lead", view->tone);
    add_warnings(box, view);
    lcm_box_add_view(box, lcm_view_delivery(lot));
    lcm_box_add_grid(box, lcm_tabulate_plans(lot->record, &lot->standing));
    lcm_box_add(box, lcm_text_new(counts, "strong"));
}

static void list_unit(GtkWidget *list, const LcmLot *lot, unsigned index)
{
    const LcmPlace *place = lcm_lot_get_place(lot, index);
    const LcmUnit *unit = place->unit;
    const char *class = lcm_lot_get_counted_class(lot, place);
    g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, lot->terms);
    g_autofree char *clauses = g_strjoinv(", ", numbers);
    const char *verdict = unit->suspicion >= LCM_SUSPICION_UNCONFIRMED
                              ? _("NG, unconfirmed")
                              : _(lcm_verdict_names[unit->verdict]);
    const LcmNumberText position = lcm_count_format(place->position);
    const char *const texts[] = {
        unit->in_lot ? position.text : "–",
        unit->record->serial,
        unit->in_lot ? verdict : _("VOIDED"),
        clauses,
        class                   ? _(class)
        : place->outside_sample ? _("outside the sample")
                                : "",
    };

    lcm_list_set_row(list, index, texts,
                     unit->in_lot ? lcm_tone_of_verdict(unit->verdict) : LCM_TONE_PLAIN);
}

void lcm_history_show_lot(LcmHistory *history)
{
    const LcmLot *lot = history->shown->lot;

    lcm_box_empty(history->lot_summary);
    fill_summary(history->lot_summary, lot);
    for (unsigned i = 0; i < lot->places->len; i++)
        list_unit(history->units, lot, i);
    lcm_list_truncate(history->units, lot->places->len);
    gtk_widget_set_visible(history->units, lot->places->len > 0);
    gtk_widget_set_visible(history->no_units, lot->places->len == 0);
    lcm_box_empty(history->lot_actions);
    lcm_history_add_lot_records(history, history->lot_summary);
    lcm_history_add_lot_actions(history, history->lot_actions);
}

static void choose_unit(unsigned row, void *history)
{
    lcm_history_go_to_unit(history, (int)row);
}

GtkWidget *lcm_history_lot_pane_new(LcmHistory *history)
{
    const LcmListColumn columns[] = {
        {_("No."), 6, false, false},        {_("Serial"), 20, true, false},
        {_("Verdict"), 19, false, true},    {_("Clauses"), 14, false, false},
        {_("Counts as"), 16, false, false},
    };
    GtkWidget *pane = lcm_column_new(NULL);

    history->lot_summary = lcm_box_add(pane, lcm_card_new(NULL));

    GtkWidget *card = lcm_box_fill(pane, lcm_card_new(NULL));
    history->units =
        lcm_box_fill(card, lcm_list_new(columns, G_N_ELEMENTS(columns), choose_unit, history));
    history->no_units =
        lcm_box_fill(card, lcm_word_new(_("No unit has been inspected yet."), "lead soft"));
    gtk_widget_set_halign(history->no_units, GTK_ALIGN_CENTER);
    history->lot_actions = lcm_box_add(pane, lcm_row_new("keys"));
    return pane;
}
