/* The stages before a unit's patterns. */
#include <glib/gi18n.h>

#include "station/common/days.h"
#include "ui/gtk/inspect/stage.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    STEP_ROWS = 8,
};

void lcm_stage_offer_reference(LcmStageView *view)
{
    const LcmSocketState *state = view->state;

    if (state->reference_need == LCM_REFERENCE_NOT_DUE || state->is_reference ||
        state->trouble != NULL || lcm_socket_state_is_busy(state))
        return;
    lcm_box_print(view->body, "chip warning",
                  state->reference_need == LCM_REFERENCE_REQUIRED
                      ? _("%s No unit is tested until the reference module passes: scan its label "
                          "REFERENCE.")
                      : _("%s Scan the reference module's label REFERENCE, or go straight to a "
                          "unit."),
                  _(state->doubt));
}

void lcm_stage_show_no_lot(LcmStageView *view)
{
    lcm_box_add(lcm_stage_add_message(view, _("No lot is chosen")),
                lcm_text_new(_("Open a lot, or resume one."), "lead soft"));
    lcm_stage_add_lots_key(view);
}

static void add_conditions(GtkWidget *column, const LcmCriteria *criteria)
{
    GtkWidget *list = lcm_box_add(column, lcm_column_new("conditions"));

    gtk_box_set_spacing(GTK_BOX(list), 3);
    for (unsigned i = 0; i < criteria->conditions->len; i++) {
        const LcmCondition *condition = criteria->conditions->pdata[i];
        lcm_box_print(list, "caption", condition->assumed ? _("%s: %s (assumed)") : _("%s: %s"),
                      _(condition->title), _(condition->text));
    }
}

void lcm_stage_show_ready(LcmStageView *view)
{
    const LcmLot *lot = view->state->lot;

    if (lcm_lot_record_is_closed(lot->record)) {
        lcm_box_add(lcm_stage_add_message(view, _("This lot is closed")),
                    lcm_text_new(_("Open a lot, or resume one."), "lead soft"));
        lcm_stage_add_lots_key(view);
        return;
    }

    GtkWidget *column = lcm_stage_add_message(view, _("Scan a serial"));
    lcm_box_add(column, lcm_text_new(_("Or type it and press Enter. For a module without one, take "
                                       "the lot's next number."),
                                     "lead soft"));
    lcm_stage_add_typed(view, column);
    add_conditions(column, lot->terms->spec->criteria);
    lcm_stage_add_key(view, _("Reference module"), GDK_KEY_F7, NULL, LCM_EVENT_REFERENCE);
    lcm_stage_add_key(view, _("Next number"), GDK_KEY_F2, "primary", LCM_EVENT_NEXT_NUMBER);
}

void lcm_stage_show_seen(LcmStageView *view)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(view->state);
    const LcmTerms *terms = view->state->lot->terms;
    const bool unfinished = lcm_unit_awaits_operator(unit, terms);
    GtkWidget *column = lcm_stage_add_message(view, unfinished ? _("This unit is not finished")
                                                               : _("Is this a retest?"));

    lcm_box_add(column, lcm_line_new(view->state->serial, "title"));
    if (unit->run != NULL) {
        g_autofree char *time = lcm_format_time(unit->run->started_at);
        lcm_box_print(column, "lead", _("Tested %s by %s. Its verdict is %s."), time,
                      unit->run->operator_name, _(lcm_verdict_names[unit->verdict]));
    }
    if (unfinished)
        lcm_box_print(
            column, "lead soft", "%s",
            _("With this module in the socket, go on where it stopped. Or scan another."));
    else if (unit->verdict == LCM_VERDICT_NG && terms->mode == LCM_MODE_INCOMING)
        lcm_box_print(
            column, "lead soft", "%s",
            _("Its NG stands whatever a retest finds, until it is voided in the history."));
    lcm_stage_add_key(view, _("Cancel"), GDK_KEY_Escape, NULL, LCM_EVENT_PUT_ASIDE);
    lcm_stage_add_key(view, _("Retest"), GDK_KEY_F5, unfinished ? NULL : "primary",
                      LCM_EVENT_RETEST);
    if (unfinished)
        lcm_stage_add_key(view, _("Go on"), GDK_KEY_Right, "primary", LCM_EVENT_RESUME);
}

void lcm_stage_show_change(LcmStageView *view)
{
    const LcmSocketState *state = view->state;
    const bool lost = state->trouble != NULL;
    GtkWidget *column = lcm_stage_add_message(view, lost ? _("Waiting for the adapter")
                                                    : state->changeover.socket == LCM_SOCKET_EMPTY
                                                        ? _("Put the module in")
                                                        : _("Change the module"));

    lcm_box_add(column, lcm_line_new(lcm_stage_name_unit(state), "title"));
    lcm_box_add(column, lcm_text_new(lost ? _("It goes on by itself once the adapter is back.")
                                          : _(state->advice),
                                     "lead"));
    if (!lost)
        lcm_box_add(column, lcm_text_new(_("The test starts by itself. If it does not, as with a "
                                           "dead module, say that the module is in."),
                                         "lead soft"));
    lcm_stage_add_key(view, _("Cancel"), GDK_KEY_Escape, NULL, LCM_EVENT_PUT_ASIDE);
    if (!lost)
        lcm_stage_add_key(view, _("The module is in"), GDK_KEY_F4, "primary", LCM_EVENT_MODULE_IN);
}

static GtkWidget *make_step(const LcmStep *step)
{
    static const char *const signs[] = {
        [LCM_OUTCOME_ABORTED] = "■", [LCM_OUTCOME_PASS] = "✔",    [LCM_OUTCOME_NG] = "✖",
        [LCM_OUTCOME_ERROR] = "▲",   [LCM_OUTCOME_SKIPPED] = "○", [LCM_OUTCOME_RUNNING] = "▶",
    };
    g_autofree char *text = g_strconcat(signs[step->outcome], "  ", _(step->name), NULL);
    GtkWidget *line = lcm_line_new(text, step->outcome == LCM_OUTCOME_SKIPPED   ? "lead soft"
                                         : step->outcome == LCM_OUTCOME_RUNNING ? "lead strong"
                                                                                : "lead");

    lcm_widget_set_tone(line, lcm_tone_of_outcome(step->outcome));
    gtk_widget_set_hexpand(line, TRUE);
    return line;
}

static void abort_test(void *window)
{
    lcm_window_abort_test(window);
}

void lcm_stage_show_testing(LcmStageView *view)
{
    const GArray *steps = view->state->steps;
    GtkWidget *column = lcm_stage_add_message(view, _("Testing"));
    GtkWidget *grid = gtk_grid_new();
    GtkWidget *progress = gtk_progress_bar_new();
    unsigned n_done = 0;

    lcm_box_add(column, lcm_line_new(lcm_stage_name_unit(view->state), "title"));
    gtk_widget_show(lcm_box_add(column, progress));
    gtk_widget_show(lcm_box_add(column, grid));
    gtk_grid_set_row_spacing(GTK_GRID(grid), 6);
    gtk_grid_set_column_homogeneous(GTK_GRID(grid), TRUE);
    for (unsigned i = 0; i < steps->len; i++) {
        const LcmStep *step = &g_array_index(steps, LcmStep, i);

        gtk_grid_attach(GTK_GRID(grid), make_step(step), (int)(i / STEP_ROWS), (int)(i % STEP_ROWS),
                        1, 1);
        n_done += step->outcome == LCM_OUTCOME_PASS;
    }
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(progress), (double)n_done / MAX(steps->len, 1));
    lcm_stage_add_window_key(view, _("Abort the test"), GDK_KEY_Escape, NULL, abort_test);
}
