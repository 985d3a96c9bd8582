/* What people said of a unit: its findings, and the answers to its checks. */
#include <glib/gi18n.h>

#include "station/lots/units/finding-history.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/run-view.h"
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

static GtkWidget *make_finding(LcmHistory *history, const LcmFindingView *view)
{
    static const LcmTone tones[LCM_FINDING_SUPERSEDED + 1] = {
        [LCM_FINDING_WITHIN] = LCM_TONE_GOOD,
        [LCM_FINDING_OPEN] = LCM_TONE_WARNING,
        [LCM_FINDING_NG] = LCM_TONE_BAD,
    };
    const LcmLot *lot = history->shown->lot;
    const LcmLoggedFinding *logged = view->logged;
    g_autofree char *text = lcm_finding_describe(lot->terms->spec, &logged->finding);
    GtkWidget *card = lcm_card_new(NULL);
    GtkWidget *row = lcm_box_add(card, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_text_new(text, "strong"));
    lcm_box_add_chip(row, _(lcm_finding_state_names[view->state]), NULL, tones[view->state]);
    if (view->reason != NULL)
        lcm_box_print(card, NULL, "%s: %s", view->reason->clause->number, view->reason->text);
    if (logged->finding.note != NULL)
        lcm_box_print(card, "soft", _("Note: %s"), logged->finding.note);
    lcm_box_add_signoff(card, logged->listing_id != 0 ? _("Imported") : _("Logged"),
                        &logged->logged);
    lcm_box_add_signoff(card,
                        logged->finding.ruling == LCM_RULING_NG ? _("Ruled NG") : _("Ruled Pass"),
                        &logged->ruled);
    lcm_box_add_signoff(card, _("Withdrawn"), &logged->withdrawn);
    if (view->reason != NULL && !lcm_lot_record_is_closed(lot->record))
        add_finding_actions(history, card, view, text);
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

/* The latest answer that was given at the station to this check of the run that counts. */
static const LcmAnswer *find_answer(const LcmUnit *unit, const LcmCheck *check)
{
    const GArray *answers = unit->record->answers;

    for (unsigned i = answers->len; unit->run != NULL && i-- > 0;) {
        const LcmAnswer *answer = &g_array_index(answers, LcmAnswer, i);
        if (answer->run_id == unit->run->id && g_str_equal(answer->check, check->name))
            return answer;
    }
    return NULL;
}

static void add_answer(GtkWidget *box, const LcmUnit *unit, const LcmTerms *terms, unsigned index)
{
    static const LcmTone tones[] = {
        [LCM_ANSWER_PASS] = LCM_TONE_GOOD,
        [LCM_ANSWER_NG] = LCM_TONE_BAD,
        [LCM_ANSWER_MISCOUNT] = LCM_TONE_WARNING,
    };
    const LcmCheck *check = lcm_terms_get_check(terms, index);
    const LcmAnswer *answer = find_answer(unit, check);
    const LcmAnswerKind kind = unit->answers[index];
    g_autofree char *name = lcm_check_describe(check);
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_text_new(name, NULL));
    lcm_widget_set_tone(lcm_box_add(row, lcm_word_new(_(lcm_answer_names[kind]), "caption strong")),
                        tones[kind]);
    if (answer != NULL && kind != LCM_ANSWER_PASS)
        lcm_box_add_signoff(box, _("Answered"),
                            &(LcmSignoff){answer->signoff.by, NULL, answer->signoff.at});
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
    if (unit->listing != NULL) {
        g_autofree char *source = g_strdup_printf(_("Imported from %s"), unit->listing->file);
        lcm_box_add_signoff(column, source, &unit->listing->signoff);
        if (unit->listing->note != NULL)
            lcm_box_print(column, "soft", _("Note: %s"), unit->listing->note);
    }
    return card;
}
