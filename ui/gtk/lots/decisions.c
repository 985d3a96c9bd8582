#include "ui/gtk/lots/decisions.h"

#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/widgets/view-box.h"
#include "ui/report/views/outcome.h"

static const LcmFormField resize_fields[] = {{N_("New size"), .hint = N_("units")}};
static const LcmFormField dispose_fields[] = {
    {N_("Disposition"), LCM_FORM_CHOICE, .values = lcm_disposition_names, .keyval = GDK_KEY_F3},
    {N_("Units"), .hint = N_("all that are left")},
};
static const LcmFormField request_fields[] = {
    {N_("Reply due (YYYY-MM-DD)"), .if_blank = N_("Give the due day.")},
};
static const LcmFormField reply_fields[] = {
    {N_("Cause"), .line = 0},
    {N_("Corrective action"), .line = 1},
    {N_("Action due (YYYY-MM-DD)"), .line = 1, .hint = N_("if any")},
};

/* 0 if it is blank. What is no count gives -1, which the action refuses with the range. */
static int64_t read_count(const LcmForm *form, unsigned field)
{
    const char *text = lcm_form_get(form, field);
    int64_t count = 0;

    return text == NULL || g_ascii_string_to_signed(text, 10, 1, G_MAXINT64, &count, NULL) ? count
                                                                                           : -1;
}

static void fill_resize(const LcmForm *form, LcmAction *action)
{
    action->quantity = read_count(form, 0);
}

static void fill_disposition(const LcmForm *form, LcmAction *action)
{
    action->disposition = (LcmDispositionKind)lcm_form_get_choice(form, 0);
    action->quantity = read_count(form, 1);
}

static void fill_request(const LcmForm *form, LcmAction *action)
{
    action->request.due = lcm_form_get(form, 0);
}

static void fill_reply(const LcmForm *form, LcmAction *action)
{
    action->request.cause = lcm_form_get(form, 0);
    action->request.action = lcm_form_get(form, 1);
    action->request.due = lcm_form_get(form, 2);
}

static bool is_open(const LcmLot *lot)
{
    return !lcm_lot_record_is_closed(lot->record);
}

static bool has_ng(const LcmLot *lot)
{
    return lot->standing.n_by_verdict[LCM_VERDICT_NG] > 0;
}

static bool can_be_cancelled(const LcmLot *lot)
{
    return is_open(lot) && !has_ng(lot);
}

static bool is_rejected(const LcmLot *lot)
{
    return lot->standing.verdict == LCM_LOT_REJECT;
}

static bool has_failure(const LcmLot *lot)
{
    return is_rejected(lot) || has_ng(lot);
}

static bool has_request(const LcmLot *lot)
{
    return lot->record->requests->len > 0 && lot->standing.verdict != LCM_LOT_CANCELLED;
}

#define FIELDS(table) .fields = (table), .n_fields = G_N_ELEMENTS(table)

/* The questions' texts are only marked for translation. */
static const struct {
    bool (*applies)(const LcmLot *lot);
    unsigned keyval;
    LcmQuestion question;
} decisions[] = {
    {is_rejected,
     GDK_KEY_F3,
     {N_("Dispose of the rejected units?"),
      N_("The lot stays rejected. To split it, give each part in turn. Once every unit has a "
         "disposition, a new one replaces them all."),
      N_("Dispose"), LCM_ASK_NAME_AND_REASON, .action = {.kind = LCM_ACTION_DISPOSE_LOT},
      FIELDS(dispose_fields), .fill = fill_disposition}},
    {has_failure,
     GDK_KEY_F4,
     {N_("Request corrective action?"),
      N_("This records the request. The paper for the supplier is among the lot's reports."),
      N_("Request"), LCM_ASK_NAME, .action = {.kind = LCM_ACTION_REQUEST_ACTION},
      FIELDS(request_fields), .fill = fill_request}},
    {has_request,
     GDK_KEY_F5,
     {N_("Record the supplier's reply?"), N_("It answers the request that is open."), N_("Reply"),
      LCM_ASK_NAME, .action = {.kind = LCM_ACTION_RECORD_REPLY}, FIELDS(reply_fields),
      .fill = fill_reply}},
    {is_open,
     GDK_KEY_F6,
     {N_("Resize the lot?"), N_("Its plans become those of the new size."), N_("Resize"),
      LCM_ASK_NAME_AND_REASON, .action = {.kind = LCM_ACTION_RESIZE_LOT}, FIELDS(resize_fields),
      .fill = fill_resize}},
    {can_be_cancelled,
     GDK_KEY_F7,
     {N_("Cancel the lot?"),
      N_("It ends for good, neither accepted nor rejected. Its records stay."),
      N_("Cancel the lot"), LCM_ASK_NAME_AND_REASON, .action = {.kind = LCM_ACTION_CANCEL_LOT}}},
};

static void show_again(void *window, const LcmActionResult *result)
{
    lcm_decisions_show(window, result->lot);
}

static GtkWidget *make_button(LcmWindow *window, const LcmLot *lot, size_t index)
{
    LcmQuestion question = decisions[index].question;
    g_autofree char *text = g_strjoin("\n\n", lot->record->name, _(question.text), NULL);

    question.title = _(question.title);
    question.text = text;
    question.button = _(question.button);
    question.action.lot = lot->record->name;
    question.done = show_again;
    question.data = window;
    return lcm_question_button_new(window, &question, decisions[index].keyval, NULL);
}

const char *lcm_decisions_describe_pending(const LcmLotRecord *record, LcmLotVerdict verdict)
{
    const LcmRequest *request = lcm_lot_find_open_request(record);
    const bool is_overdue =
        verdict != LCM_LOT_CANCELLED && request != NULL && lcm_day_is_past(request->due);

    if (lcm_lot_needs_disposition(record, verdict))
        return is_overdue ? _("Needs a disposition · Reply overdue") : _("Needs a disposition");
    return is_overdue ? _("Reply overdue") : NULL;
}

static GtkWidget *make_records(const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    GtkWidget *column = lcm_column_new("scrolled");
    g_autoptr(GPtrArray) phrases = lcm_lot_list_outcome(record, lot->standing.verdict);

    lcm_box_add_view(column, lcm_view_delivery(lot));
    for (unsigned i = 0; i < phrases->len; i++)
        lcm_box_add(column, lcm_text_new(phrases->pdata[i], "strong"));
    lcm_box_add_grid(column, lcm_tabulate_dispositions(record));
    if (record->requests->len > 0)
        lcm_box_add(column, lcm_line_new(_("Cause and corrective action"), "heading"));
    lcm_box_add_grid(column, lcm_tabulate_requests(record));
    return lcm_scroller_new(column);
}

void lcm_decisions_show(LcmWindow *window, const LcmLot *lot)
{
    const LcmLotVerdict verdict = lot->standing.verdict;
    const char *pending = lcm_decisions_describe_pending(lot->record, verdict);
    g_autofree char *title = g_strdup_printf(_("Decisions on lot %s"), lot->record->name);
    LcmPage *overlay = g_new0(LcmPage, 1);
    GtkWidget *card = lcm_card_new(NULL);
    GtkWidget *top = lcm_box_add(card, lcm_row_new(NULL));

    lcm_box_fill(top, lcm_line_new(title, "title"));
    if (pending != NULL)
        lcm_box_add_chip(top, pending, NULL, LCM_TONE_WARNING);
    if (lot->record->simulated)
        lcm_box_add_chip(top, _("SIMULATED"), NULL, LCM_TONE_WARNING);
    lcm_box_add_chip(top, _(lcm_lot_verdict_names[verdict]), "lead", lcm_tone_of_lot(verdict));
    lcm_box_fill(card, make_records(lot));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Back"), GDK_KEY_Escape, NULL, lcm_overlay_close, overlay));
    for (size_t i = 0; i < G_N_ELEMENTS(decisions); i++)
        if (decisions[i].applies(lot))
            lcm_box_fill(keys, make_button(window, lot, i));
    *overlay = (LcmPage){.window = window, .widget = card};
    lcm_window_set_overlay(window, overlay);
}
