/* A unit in the history: its verdict, its glass and its runs, with what can be done about them. */
#include <glib/gi18n.h>

#include "ui/gtk/history/history.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/reports/report-overlay.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/run-view.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    LONG_SERIAL_CHARACTERS = 48,
    GLASS_WIDTH_PERCENT = 27, /* of the window's */
    GLASS_HEIGHT_PERCENT = 27,
};

static bool is_open(const LcmHistory *history)
{
    return !lcm_lot_record_is_closed(history->shown->lot->record);
}

static void show_reports(void *data)
{
    const LcmHistory *history = data;

    lcm_report_overlay_show(history->page.window, history->shown->lot->record, history->serial);
}

static void type_reading(void *data)
{
    LcmHistory *history = data;

    lcm_reading_overlay_open(history->page.window, history->shown->lot, history->serial);
}

/* A ruling on the count has the key while it is needed. */
static GtkWidget *make_readings_button(LcmHistory *history, const LcmUnit *unit)
{
    return lcm_button_new(_("Readings"), unit->lacks & LCM_LACKS_COUNT_RULING ? 0 : GDK_KEY_F6,
                          unit->missing->len > 0 ? "primary" : NULL, type_reading, history);
}

static GtkWidget *make_heading(LcmHistory *history, const LcmPlace *place)
{
    const LcmLot *lot = history->shown->lot;
    const LcmUnit *unit = place->unit;
    g_autoptr(LcmView) view = lcm_view_unit(lot, place);
    const bool is_long = g_utf8_strlen(view->title, -1) > LONG_SERIAL_CHARACTERS;
    GtkWidget *card = lcm_row_new("card");
    GtkWidget *names = lcm_box_fill(card, lcm_column_new(NULL));
    g_autofree char *where =
        unit->in_lot
            ? g_strdup_printf(_("Unit %u of lot %s"), (unsigned)place->position, lot->record->name)
            : g_strdup_printf(_("No longer in lot %s"), lot->record->name);

    gtk_box_set_spacing(GTK_BOX(names), 0);
    lcm_box_add(names, lcm_text_new(view->title, is_long ? "strong" : "title"));
    lcm_box_add(names, lcm_line_new(where, "soft"));
    if (is_open(history) && unit->in_lot)
        gtk_widget_set_valign(lcm_box_add(card, make_readings_button(history, unit)),
                              GTK_ALIGN_CENTER);
    gtk_widget_set_valign(
        lcm_box_add(card, lcm_button_new(_("Reports"), GDK_KEY_F5, NULL, show_reports, history)),
        GTK_ALIGN_CENTER);
    lcm_box_add_chip(card, view->word, "title", view->tone);
    return card;
}

static void add_settlements(LcmHistory *history, GtkWidget *card, const LcmUnit *unit)
{
    if ((unit->lacks & (LCM_LACKS_MODULE | LCM_LACKS_COUNT_RULING)) == 0)
        return;

    GtkWidget *row = lcm_box_add(card, lcm_row_new("corrections"));
    if (unit->lacks & LCM_LACKS_MODULE)
        lcm_box_add(row, lcm_history_correction_new(history, LCM_CORRECTION_CONFIRM, 0, NULL));
    if (unit->lacks & LCM_LACKS_COUNT_RULING) {
        lcm_box_add(row, lcm_history_correction_new(history, LCM_CORRECTION_COUNT_PASS, 0, NULL));
        lcm_box_add(row, lcm_history_correction_new(history, LCM_CORRECTION_COUNT_NG, 0, NULL));
    }
}

static void add_reasons(LcmHistory *history, GtkWidget *column, const LcmPlace *place)
{
    g_autoptr(LcmView) view = lcm_view_unit(history->shown->lot, place);

    if (view->items->len == 0)
        return;

    GtkWidget *card = lcm_box_add(column, lcm_card_new(_("Reasons")));
    lcm_box_add_view(card, g_steal_pointer(&view));
    if (is_open(history))
        add_settlements(history, card, place->unit);
}

/* The unit's own drawing has the cells of the run that counts. */
static GtkWidget *make_run(LcmHistory *history, const LcmUnit *unit, const LcmRun *run)
{
    const LcmProfile *profile = history->shown->lot->terms->spec->profile;
    g_autofree char *subject = g_strdup_printf(_("Run %u"), (unsigned)run->id);
    GtkWidget *button = NULL;

    if (is_open(history) && !lcm_signoff_is_given(&run->voided) &&
        run->outcome != LCM_OUTCOME_RUNNING)
        button = lcm_history_correction_new(history, LCM_CORRECTION_VOID_RUN, run->id, subject);
    return lcm_run_view_new(run, profile, run != unit->run, button);
}

static GtkWidget *make_records(LcmHistory *history, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    GtkWidget *column = lcm_column_new(NULL);

    add_reasons(history, column, place);
    lcm_history_add_findings(history, column, unit);
    lcm_box_add_readings(column, history->page.window, history->shown->lot, unit);
    for (unsigned i = unit->record->runs->len; i-- > 0;)
        lcm_box_add(column, make_run(history, unit, unit->record->runs->pdata[i]));
    return lcm_scroller_new(column);
}

static GtkWidget *make_glass(const LcmHistory *history, const LcmUnit *unit)
{
    const LcmProfile *profile = history->shown->lot->terms->spec->profile;
    GtkWidget *toplevel = gtk_widget_get_toplevel(history->page.widget);
    GtkWidget *card = lcm_card_new(NULL);
    GtkWidget *drawing = lcm_box_add(card, lcm_drawing_new(&profile->glass));

    gtk_widget_set_size_request(
        drawing, gtk_widget_get_allocated_width(toplevel) * GLASS_WIDTH_PERCENT / 100,
        gtk_widget_get_allocated_height(toplevel) * GLASS_HEIGHT_PERCENT / 100);
    if (unit->run != NULL)
        lcm_drawing_mark_cells(drawing, unit->run);
    lcm_drawing_mark_unit(drawing, unit);
    return card;
}

static void go_back(void *history)
{
    lcm_history_go_to_unit(history, -1);
}

static void go_up(void *history)
{
    lcm_history_go_to_unit(history, lcm_history_get_unit_index(history) - 1);
}

static void go_down(void *history)
{
    lcm_history_go_to_unit(history, lcm_history_get_unit_index(history) + 1);
}

static void retest(void *history)
{
    lcm_history_inspect(history, ((LcmHistory *)history)->serial);
}

static GtkWidget *make_actions(LcmHistory *history, const LcmUnit *unit)
{
    const unsigned index = (unsigned)lcm_history_get_unit_index(history);
    GtkWidget *row = lcm_row_new("keys");

    lcm_box_fill(row, lcm_button_new(_("Lot"), GDK_KEY_Escape, NULL, go_back, history));
    gtk_widget_set_sensitive(
        lcm_box_fill(row, lcm_button_new(_("Previous"), GDK_KEY_Up, NULL, go_up, history)),
        index > 0);
    gtk_widget_set_sensitive(
        lcm_box_fill(row, lcm_button_new(_("Next"), GDK_KEY_Down, NULL, go_down, history)),
        index + 1 < history->shown->lot->places->len);
    if (is_open(history))
        lcm_box_fill(row, lcm_button_new(_("Retest"), GDK_KEY_F2, "primary", retest, history));
    if (is_open(history) && unit->in_lot)
        lcm_box_fill(row, lcm_history_correction_new(history, LCM_CORRECTION_VOID_UNIT, 0, NULL));
    if (is_open(history) && lcm_unit_is_disputed(unit))
        lcm_box_fill(row, lcm_history_correction_new(history, LCM_CORRECTION_UPHOLD, 0, NULL));
    return row;
}

void lcm_history_show_unit(LcmHistory *history, const LcmPlace *place)
{
    const LcmLot *lot = history->shown->lot;
    GtkWidget *columns = lcm_row_new(NULL);

    lcm_box_fill(columns, make_records(history, place));

    GtkWidget *side = lcm_box_add(columns, lcm_column_new(NULL));
    lcm_box_add(side, make_glass(history, place->unit));
    lcm_box_fill(side, lcm_history_answers_new(place->unit, lot->terms));

    lcm_box_add(history->other_pane, make_heading(history, place));
    lcm_box_fill(history->other_pane, columns);
    lcm_box_add(history->other_pane, make_actions(history, place->unit));
}
