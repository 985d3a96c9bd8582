#include "ui/gtk/inspect/events.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmWindow *window;
    LcmEventKind kind;
} Key;

const LcmSocketState *lcm_window_get_socket(const LcmWindow *window)
{
    return lcm_window_get_state(window)->socket;
}

void lcm_answer(LcmWindow *window, LcmEvent event)
{
    event.turn = lcm_window_get_socket(window)->turn;
    lcm_window_forget_typed(window);
    lcm_window_send(window, event, NULL);
}

static void say_how_judged(LcmPage *page)
{
    LcmWindow *window = page->window;
    const LcmUnit *unit = lcm_socket_state_get_unit(lcm_window_get_socket(window));

    if (unit == NULL || unit->findings->len == 0)
        return;

    const LcmReason *reason = lcm_reasons_find(unit->reasons, unit->findings->len - 1);
    g_autofree char *text = lcm_describe_reason(reason);
    lcm_window_say(window, lcm_tone_of_judged(reason->judged), text);
}

void lcm_answer_with_finding(LcmWindow *window, const LcmFinding *finding)
{
    lcm_window_send(window, (LcmEvent){LCM_EVENT_FINDING, .finding = *finding}, say_how_judged);
}

static void click(void *data)
{
    const Key *key = data;

    lcm_answer(key->window, (LcmEvent){.kind = key->kind});
}

GtkWidget *lcm_event_button_new(LcmWindow *window, const char *text, unsigned keyval,
                                const char *classes, LcmEventKind kind)
{
    Key *key = g_memdup2(&(Key){window, kind}, sizeof(Key));
    GtkWidget *button = lcm_button_new(text, keyval, classes, click, key);

    g_object_set_data_full(G_OBJECT(button), "lcm-key", key, g_free);
    return button;
}

char *lcm_describe_reason(const LcmReason *reason)
{
    const char *words[] = {_("Within limits"), _("For you to rule on"), _("NG")};

    return g_strdup_printf("%s · %s: %s", words[reason->judged], reason->clause->number,
                           reason->text);
}
