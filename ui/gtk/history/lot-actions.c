/* What can be done with a lot from the history. */
#include <glib/gi18n.h>

#include "station/lots/warnings.h"
#include "ui/gtk/feedback/feedback-form.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/lots/decisions.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/reports/report-overlay.h"
#include "ui/gtk/widgets/view-box.h"

static void go_to_inspection(LcmPage *page)
{
    lcm_window_go(page->window, LCM_PAGE_INSPECT);
}

void lcm_history_inspect(LcmHistory *history, const char *serial)
{
    const char *lot = history->shown->lot->record->name;

    lcm_page_send(&history->page,
                  serial ? (LcmEvent){LCM_EVENT_RETEST, .text = serial, .value = lot}
                         : (LcmEvent){LCM_EVENT_CHOOSE_LOT, .text = lot},
                  go_to_inspection);
}

static void say_why_undecided(LcmWindow *window, const LcmStanding *standing)
{
    g_autofree char *text = g_strdup_printf(
        _("The lot is not decided, so it stays open. Units still to inspect: %u. INCOMPLETE: %u."),
        (unsigned)MAX(standing->sample_size - standing->n_units, 0),
        (unsigned)standing->n_by_verdict[LCM_VERDICT_INCOMPLETE]);

    lcm_window_say(window, LCM_TONE_WARNING, text);
}

static void ask_to_close(void *data)
{
    LcmHistory *history = data;
    const LcmLot *lot = history->shown->lot;

    if (lot->standing.verdict == LCM_LOT_OPEN) {
        say_why_undecided(history->page.window, &lot->standing);
        return;
    }

    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);
    g_autoptr(GString) text =
        g_string_new(_("A closed lot takes no more results, retests or corrections."));
    g_autofree char *title = g_strdup_printf(_("Close lot %s as %s?"), lot->record->name,
                                             _(lcm_lot_verdict_names[lot->standing.verdict]));

    for (unsigned i = 0; i < warnings->len; i++) {
        g_string_append(text, "\n\n");
        g_string_append_printf(text, _("Warning: %s"), (const char *)warnings->pdata[i]);
    }
    lcm_question_ask(history->page.window,
                     &(LcmQuestion){title, text->str, _("Close the lot"),
                                    .action = {LCM_ACTION_CLOSE_LOT, .lot = lot->record->name,
                                               .verdict_seen = lot->standing.verdict}});
}

static void inspect(void *history)
{
    lcm_history_inspect(history, NULL);
}

static void name_new_lot(const LcmForm *form, LcmAction *action)
{
    action->opening.name = lcm_form_get_text(form, 0);
}

static void show_new_lot(void *history, const LcmActionResult *result)
{
    lcm_history_go_to_lot(history, result->lot->record->name);
}

static void resubmit(void *data)
{
    static const LcmFormField id = {.caption = N_("The new lot's id")};
    LcmHistory *history = data;
    const char *rejected = history->shown->lot->record->name;
    g_autofree char *title = g_strdup_printf(_("Resubmit lot %s?"), rejected);
    g_autofree char *suggestion = g_strconcat(rejected, "-R", NULL);
    const LcmQuestion question = {
        .title = title,
        .text =
            _("The same delivery is opened as a new lot, with a new sample. Its result does not "
              "move the switching rules."),
        .button = _("Resubmit"),
        .action = {LCM_ACTION_RESUBMIT_LOT, .lot = rejected},
        .fields = &id,
        .n_fields = 1,
        .fill = name_new_lot,
        .done = show_new_lot,
        .data = history,
    };
    LcmForm *form = lcm_question_ask(history->page.window, &question);

    lcm_form_set(form, 0, suggestion);
    lcm_form_focus(form, 0);
}

static void show_units(void *history)
{
    lcm_history_go_to_unit(history, 0);
}

static void show_reports(void *data)
{
    const LcmHistory *history = data;

    lcm_report_overlay_show(history->page.window, history->shown->lot->record, NULL);
}

static void show_feedback(void *data)
{
    const LcmHistory *history = data;

    lcm_feedback_form_show(history->page.window, history->shown->lot->record->name);
}

static void show_rohs(void *data)
{
    LcmHistory *history = data;

    lcm_rohs_overlay_open(history->page.window, history->shown->lot);
}

static void show_decisions(void *data)
{
    const LcmHistory *history = data;

    lcm_decisions_show(history->page.window, history->shown->lot);
}

void lcm_history_add_lot_records(LcmHistory *history, GtkWidget *box)
{
    const LcmLot *lot = history->shown->lot;
    const bool resubmit_has_f4 = lot->record->closing.verdict == LCM_LOT_REJECT;
    const char *pending = lcm_decisions_describe_pending(lot->record, lot->standing.verdict);
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    if (lot->terms->spec->profile->rohs->len > 0)
        lcm_box_add(row, lcm_button_new(_("RoHS"), resubmit_has_f4 ? GDK_KEY_F3 : GDK_KEY_F4, NULL,
                                        show_rohs, history));
    lcm_box_add(row, lcm_button_new(_("Decisions"), 0, NULL, show_decisions, history));
    if (pending != NULL)
        lcm_box_add_chip(row, pending, NULL, LCM_TONE_WARNING);
}

void lcm_history_add_lot_actions(LcmHistory *history, GtkWidget *row)
{
    const LcmLot *lot = history->shown->lot;
    const bool is_decided = lot->standing.verdict != LCM_LOT_OPEN;

    if (!lcm_lot_record_is_closed(lot->record)) {
        lcm_box_fill(row, lcm_button_new(_("Inspect"), GDK_KEY_F2, is_decided ? NULL : "primary",
                                         inspect, history));
        lcm_box_fill(row, lcm_button_new(_("Close the lot"), GDK_KEY_F3,
                                         is_decided ? "primary" : NULL, ask_to_close, history));
    } else if (lot->record->closing.verdict == LCM_LOT_REJECT) {
        lcm_box_fill(row, lcm_button_new(_("Resubmit"), GDK_KEY_F4, NULL, resubmit, history));
    }
    if (lot->places->len > 0)
        lcm_box_fill(row,
                     lcm_button_new(C_("a list", "Units"), GDK_KEY_F5, NULL, show_units, history));
    lcm_box_fill(row, lcm_button_new(_("Reports"), GDK_KEY_F6, NULL, show_reports, history));
    lcm_box_fill(row, lcm_button_new(_("Feedback"), GDK_KEY_F7, NULL, show_feedback, history));
}
