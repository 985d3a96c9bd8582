#include "ui/gtk/inspect/events.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct Answer Answer;

struct Answer {
    LcmWindow *window;
    unsigned turn;
    bool (*give)(LcmShift *shift, const Answer *answer, GError **error);
    LcmShiftCall action;
    char *text; /* a clause, or the finding's defect */
    char *note;
    unsigned n_counted;
    LcmFinding finding;
};

static void free_answer(void *data)
{
    Answer *answer = data;

    g_free(answer->text);
    g_free(answer->note);
    g_free(answer);
}

static bool work(LcmShift *shift, void *data, GError **error)
{
    const Answer *answer = data;

    return lcm_shift_get_state(shift)->turn != answer->turn || answer->give(shift, answer, error);
}

static void submit(LcmWindow *window, Answer answer)
{
    answer.turn = lcm_window_get_state(window)->turn;
    lcm_window_forget_typed(window);
    lcm_window_submit(window, (LcmJob){work, NULL, g_memdup2(&answer, sizeof answer), free_answer});
}

static bool give_action(LcmShift *shift, const Answer *answer, GError **error)
{
    return answer->action(shift, error);
}

void lcm_send(LcmWindow *window, LcmShiftCall action)
{
    submit(window, (Answer){.give = give_action, .action = action});
}

static bool give_failure(LcmShift *shift, const Answer *answer, GError **error)
{
    return lcm_shift_fail(shift, answer->text, error);
}

void lcm_send_fail(LcmWindow *window, const char *clause)
{
    submit(window, (Answer){.give = give_failure, .text = g_strdup(clause)});
}

static bool give_count(LcmShift *shift, const Answer *answer, GError **error)
{
    return lcm_shift_count(shift, answer->n_counted, error);
}

void lcm_send_count(LcmWindow *window, unsigned n_counted)
{
    submit(window, (Answer){.give = give_count, .n_counted = n_counted});
}

static bool log_finding(LcmShift *shift, void *answer, GError **error)
{
    return lcm_shift_log(shift, &((Answer *)answer)->finding, error);
}

static void say_how_judged(void *data, const GError *error)
{
    LcmWindow *window = ((Answer *)data)->window;
    const LcmUnit *unit = lcm_shift_state_get_unit(lcm_window_get_state(window));

    if (error != NULL || unit == NULL || unit->findings->len == 0)
        return;

    const LcmReason *reason = lcm_reasons_find(unit->reasons, unit->findings->len - 1);
    g_autofree char *text = lcm_describe_reason(reason);
    lcm_window_say(window, lcm_tone_of_judged(reason->judged), text);
}

void lcm_send_log(LcmWindow *window, const LcmFinding *finding)
{
    Answer *answer = g_new(Answer, 1);

    *answer = (Answer){.window = window, .finding = *finding};
    answer->finding.defect = answer->text = g_strdup(finding->defect);
    answer->finding.note = answer->note = g_strdup(finding->note);
    lcm_window_submit(window, (LcmJob){log_finding, say_how_judged, answer, free_answer});
}

static void click(void *data)
{
    const Answer *answer = data;

    lcm_send(answer->window, answer->action);
}

GtkWidget *lcm_event_button_new(LcmWindow *window, const char *text, unsigned keyval,
                                const char *classes, LcmShiftCall action)
{
    Answer *answer = g_new(Answer, 1);
    GtkWidget *button = lcm_button_new(text, keyval, classes, click, answer);

    *answer = (Answer){.window = window, .action = action};
    g_object_set_data_full(G_OBJECT(button), "lcm-action", answer, free_answer);
    return button;
}

char *lcm_describe_reason(const LcmReason *reason)
{
    const char *words[] = {_("Within limits"), _("For you to rule on"), _("NG")};

    return g_strdup_printf("%s · %s: %s", words[reason->judged], reason->clause->number,
                           reason->text);
}
