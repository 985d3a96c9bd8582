/* What people said of a unit: its findings, and the answers to its checks. */
#include <glib/gi18n.h>

#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/view-box.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    MAX_SHOWN_FINDINGS = 100,
    LINE_SPACING_PX = 3,
};

static void add_finding_actions(LcmHistory *history, GtkWidget *box, const LcmFindingView *view,
                                const char *subject)
{
    GtkWidget *row = lcm_box_add(box, lcm_row_new("corrections"));
    const int64_t id = view->logged->finding.id;

    if (view->state == LCM_FINDING_OPEN) {
        lcm_box_add(row,
                    lcm_history_correction_new(history, LCM_CORRECTION_FINDING_PASS, id, subject));
        lcm_box_add(row,
                    lcm_history_correction_new(history, LCM_CORRECTION_FINDING_NG, id, subject));
    }
    lcm_box_add(row, lcm_history_correction_new(history, LCM_CORRECTION_WITHDRAW, id, subject));
}

static GtkWidget *make_finding(LcmHistory *history, const LcmFindingView *finding)
{
    const LcmLot *lot = history->shown->lot;
    LcmView *view = lcm_view_finding(lot->terms->spec, finding);
    g_autofree char *subject = g_strdup(view->title);
    GtkWidget *card = lcm_card_new(NULL);

    lcm_box_add_title(card, view, "strong");
    lcm_box_add_view(card, view);
    if (finding->reason != NULL && !lcm_lot_record_is_closed(lot->record))
        add_finding_actions(history, card, finding, subject);
    return card;
}

static int compare_urgency(const void *first, const void *second)
{
    static const int ranks[] = {
        [LCM_FINDING_OPEN] = 0,      [LCM_FINDING_NG] = 1,         [LCM_FINDING_WITHIN] = 2,
        [LCM_FINDING_WITHDRAWN] = 3, [LCM_FINDING_SUPERSEDED] = 3,
    };

    return ranks[((const LcmFindingView *)first)->state] -
           ranks[((const LcmFindingView *)second)->state];
}

void lcm_history_add_findings(LcmHistory *history, GtkWidget *box, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, history->shown->lot->terms);

    g_array_sort(views, compare_urgency);
    for (unsigned i = 0; i < MIN(views->len, MAX_SHOWN_FINDINGS); i++)
        lcm_box_add(box, make_finding(history, &g_array_index(views, LcmFindingView, i)));
    if (views->len > MAX_SHOWN_FINDINGS)
        lcm_box_print(box, "soft", _("Further findings, not shown here: %u"),
                      views->len - MAX_SHOWN_FINDINGS);
}

static void add_answer(GtkWidget *box, const LcmUnit *unit, const LcmTerms *terms, unsigned index)
{
    g_autoptr(LcmView) view = lcm_view_answer(unit, terms, index);
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_text_new(view->title, NULL));
    lcm_widget_set_tone(lcm_box_add(row, lcm_word_new(view->word, "caption strong")), view->tone);
    if (unit->answers[index] != LCM_ANSWER_PASS)
        lcm_box_add_view(box, g_steal_pointer(&view));
}

static bool has_answer(const LcmUnit *unit, const LcmTerms *terms)
{
    for (unsigned i = 0; i < terms->checks->len; i++)
        if (unit->answers[i] != LCM_ANSWER_NONE)
            return true;
    return false;
}

GtkWidget *lcm_history_answers_new(const LcmUnit *unit, const LcmTerms *terms)
{
    const GArray *given = unit->record->answers;
    GtkWidget *card = lcm_card_new(_("Answers"));
    GtkWidget *column = lcm_column_new("scrolled");
    const bool is_answered = has_answer(unit, terms);

    gtk_box_set_spacing(GTK_BOX(column), LINE_SPACING_PX);
    lcm_box_fill(card, lcm_scroller_new(column));
    if (!is_answered)
        lcm_box_add(column, lcm_text_new(_("No check has been answered."), "soft"));
    for (unsigned i = 0; is_answered && i < terms->checks->len; i++)
        add_answer(column, unit, terms, i);
    if (given->len > 0) {
        const LcmSignoff *last = &g_array_index(given, LcmAnswer, given->len - 1).signoff;
        lcm_box_add_signoff(column, _("Last answer"), &(LcmSignoff){last->by, NULL, last->at});
    }
    lcm_box_add_view(column, lcm_view_import(unit));
    return card;
}
