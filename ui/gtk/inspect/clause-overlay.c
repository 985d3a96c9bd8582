#include <glib/gi18n.h>

#include "ui/gtk/inspect/events.h"
#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/widgets/choices.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    MAX_ROWS = 7, /* in one column */
};

typedef struct {
    LcmPage page;
    unsigned turn;
    GtkWidget *choices;
} Overlay;

static void cancel(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

static void confirm(void *data)
{
    const Overlay *overlay = data;
    LcmWindow *window = overlay->page.window;
    const LcmCheck *check = lcm_socket_state_get_check(lcm_window_get_socket(window));
    const LcmClause *clause = check->clauses->pdata[lcm_choices_get(overlay->choices)];
    g_autoptr(GPtrArray) only = g_ptr_array_new();

    lcm_window_set_overlay(window, NULL);
    g_ptr_array_add(only, (void *)clause);
    if (clause->is_yes_no)
        lcm_answer(window, (LcmEvent){LCM_EVENT_FAIL, .text = clause->number});
    else
        lcm_finding_overlay_open(window, only);
}

static void choose_previous(void *overlay)
{
    lcm_choices_move(((Overlay *)overlay)->choices, -1);
}

static void choose_next(void *overlay)
{
    lcm_choices_move(((Overlay *)overlay)->choices, 1);
}

static void close_if_outdated(LcmPage *page)
{
    if (lcm_window_get_socket(page->window)->turn != ((Overlay *)page)->turn)
        cancel(page);
}

void lcm_clause_overlay_open(LcmWindow *window)
{
    const LcmSocketState *state = lcm_window_get_socket(window);
    const GPtrArray *clauses = lcm_socket_state_get_check(state)->clauses;
    Overlay *overlay = g_new0(Overlay, 1);
    GtkWidget *card = lcm_column_new("card");

    overlay->page = (LcmPage){window, card, .update = close_if_outdated};
    overlay->turn = state->turn;
    overlay->choices = lcm_choices_new(
        clauses->len > MAX_ROWS ? (clauses->len + 1) / 2 : clauses->len, NULL, NULL);
    lcm_widget_add_classes(overlay->choices, clauses->len > 2 * MAX_ROWS ? NULL : "roomy");
    lcm_box_add(card, lcm_line_new(_("What is wrong?"), "title"));
    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClause *clause = clauses->pdata[i];
        g_autofree char *text =
            g_strdup_printf(clause->is_yes_no ? "%s  %s" : _("%s  %s (measure it)"), clause->number,
                            _(clause->text));
        lcm_choices_add(overlay->choices, text);
    }
    lcm_box_fill(card, lcm_scroller_new(overlay->choices));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, cancel, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Previous"), GDK_KEY_Up, NULL, choose_previous, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Next"), GDK_KEY_Down, NULL, choose_next, overlay));
    lcm_box_fill(keys, lcm_button_new(_("It is this"), GDK_KEY_Right, "ng wide", confirm, overlay));
    lcm_window_set_overlay(window, &overlay->page);
}
