#include "ui/gtk/inspect/lot-panel.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/lots/warnings.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/inspect/events.h"
#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/widgets/widgets.h"

static GtkWidget *add_card(GtkWidget *panel)
{
    GtkWidget *card = lcm_box_add(panel, lcm_column_new("card tight"));

    gtk_box_set_spacing(GTK_BOX(card), 3);
    return card;
}

static void add_pair(GtkWidget *card, const char *name, const char *value, const char *classes)
{
    GtkWidget *row = lcm_box_add(card, lcm_row_new(classes));

    lcm_box_fill(row, lcm_line_new(name, NULL));
    lcm_box_add(row, lcm_word_new(value, "strong"));
}

static void add_class(GtkWidget *card, const LcmLot *lot, unsigned index)
{
    const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, index);
    const LcmPlan *plan = &class->plan;
    const LcmSwitchEvent *result = &lot->standing.classes[index];
    const bool sampled = lot->record->mode == LCM_MODE_INCOMING;
    g_autofree char *name = g_strdup_printf(_("%s defectives"), _(class->class_name));
    g_autofree char *count = g_strdup_printf("%u", (unsigned)result->n_defectives);
    g_autofree char *limits =
        g_strdup_printf("Ac %u · Re %u · %s", (unsigned)plan->accept, (unsigned)plan->reject,
                        _(lcm_severity_names[plan->severity]));
    g_autofree char *done =
        g_strdup_printf("%u/%u", (unsigned)result->n_inspected, (unsigned)plan->sample_size);

    name[0] = g_ascii_toupper(name[0]);
    add_pair(card, name, count, "heading");
    if (!sampled && index + 1 < lot->record->plans->len)
        return;
    add_pair(card, sampled ? limits : _("Units judged"), done, "caption");

    GtkWidget *progress = lcm_box_add(card, gtk_progress_bar_new());
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(progress),
                                  (double)result->n_inspected / (double)plan->sample_size);
    lcm_widget_set_tone(progress, result->kind == LCM_SWITCH_REJECTED     ? LCM_TONE_BAD
                                  : result->kind == LCM_SWITCH_UNFINISHED ? LCM_TONE_PLAIN
                                                                          : LCM_TONE_GOOD);
    gtk_widget_set_margin_bottom(progress, 4);
    gtk_widget_show(progress);
}

static void add_percentage(GtkWidget *card, const char *name, double value, const char *classes)
{
    g_autofree char *text = isnan(value) ? g_strdup("–") : g_strdup_printf("%.1f%%", value);

    add_pair(card, name, text, classes);
}

static void add_yield(GtkWidget *card, const LcmLot *lot)
{
    const int64_t *counts = lot->standing.n_by_verdict;

    add_percentage(card, _("Yield"), lcm_standing_get_yield(&lot->standing), "heading");
    if (lot->record->mode == LCM_MODE_PRODUCTION)
        add_percentage(card, _("First-pass yield"),
                       lcm_standing_get_first_pass_yield(&lot->standing), "caption");
    lcm_box_print(card, "caption", _("%u pass · %u NG · %u incomplete"),
                  (unsigned)counts[LCM_VERDICT_PASS], (unsigned)counts[LCM_VERDICT_NG],
                  (unsigned)counts[LCM_VERDICT_INCOMPLETE]);
}

static void ask_to_close(void *window)
{
    const LcmLot *lot = lcm_window_get_socket(window)->lot;
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);
    g_autofree char *title = g_strdup_printf(_("Close lot %s as %s?"), lot->record->name,
                                             _(lcm_lot_verdict_names[lot->standing.verdict]));

    if (lot->standing.n_by_suspicion[LCM_SUSPICION_UNCONFIRMED] > 0)
        g_ptr_array_add(warnings,
                        g_strdup(_("To test the reference module first, press Esc and F7.")));
    g_ptr_array_add(warnings, g_strdup(_("A closed lot takes no more results or corrections.")));
    g_ptr_array_add(warnings, NULL);

    g_autofree char *text = g_strjoinv("\n", (char **)warnings->pdata);
    lcm_question_ask(window,
                     &(LcmQuestion){title, text, _("Close the lot"),
                                    .action = {LCM_ACTION_CLOSE_LOT, .lot = lot->record->name,
                                               .verdict_seen = lot->standing.verdict}});
}

static void add_decision(LcmWindow *window, GtkWidget *panel, const LcmLot *lot)
{
    const LcmLotVerdict verdict = lot->standing.verdict;
    const bool closed = lcm_lot_record_is_closed(lot->record);
    GtkWidget *box = lcm_box_add(panel, lcm_column_new("verdict tight"));

    lcm_widget_set_tone(box, lcm_tone_of_lot(verdict));
    gtk_box_set_spacing(GTK_BOX(box), 2);
    lcm_box_add(box, lcm_line_new(closed ? _("The lot is closed") : _("The lot is decided"), NULL));
    lcm_box_add(box, lcm_line_new(_(lcm_lot_verdict_names[verdict]), "large"));
    if (!closed && !lcm_socket_state_is_busy(lcm_window_get_socket(window)))
        lcm_box_add(box,
                    lcm_button_new(_("Close the lot"), GDK_KEY_F8, NULL, ask_to_close, window));
}

static void choose_fault(void *window)
{
    lcm_fault_overlay_open(window);
}

static void add_fault(LcmWindow *window, GtkWidget *panel, const LcmSocketState *state)
{
    GtkWidget *card = add_card(panel);
    g_autofree char *text = g_strdup_printf(
        _("Next module: %s"), state->next_faults ? state->next_faults : _("no fault"));

    lcm_box_add(card, lcm_line_new(text, "caption"));
    lcm_box_add(card,
                lcm_button_new(_("Choose a fault"), GDK_KEY_Insert, NULL, choose_fault, window));
}

/* For an earlier unit; the verdict of the unit itself has that key. */
static bool is_reference_owed(const LcmSocketState *state)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    return state->stage == LCM_STAGE_VERDICT && unit != NULL &&
           unit->suspicion != LCM_SUSPICION_UNCONFIRMED &&
           state->lot->standing.n_by_suspicion[LCM_SUSPICION_UNCONFIRMED] > 0 &&
           !lcm_lot_record_is_closed(state->lot->record);
}

void lcm_lot_panel_fill(LcmWindow *window, GtkWidget *panel)
{
    const LcmSocketState *state = lcm_window_get_socket(window);
    const LcmLot *lot = state->lot;
    const LcmLotRecord *record = lot->record;
    g_autofree char *facts =
        g_strdup_printf(ngettext("%u unit · %s", "%u units · %s", (unsigned long)record->size),
                        (unsigned)record->size,
                        *record->supplier ? record->supplier : _(lcm_mode_names[record->mode]));

    gtk_box_set_spacing(GTK_BOX(panel), 6);
    if (lot->standing.verdict != LCM_LOT_OPEN)
        add_decision(window, panel, lot);
    if (is_reference_owed(state))
        lcm_box_add(panel, lcm_event_button_new(window, _("Reference module"), GDK_KEY_F7, NULL,
                                                LCM_EVENT_REFERENCE));

    GtkWidget *card = add_card(panel);
    lcm_box_add(card, lcm_line_new(record->name, "heading"));
    lcm_box_add(card, lcm_line_new(record->part, NULL));
    lcm_box_add(card, lcm_line_new(facts, "caption"));
    card = add_card(panel);
    for (unsigned i = 0; i < record->plans->len; i++)
        add_class(card, lot, i);
    add_yield(add_card(panel), lot);
    if (record->simulated && !lcm_lot_record_is_closed(record))
        add_fault(window, panel, state);
}
