#include "ui/gtk/inspect/stage.h"

#include <glib/gi18n.h>

#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

GtkWidget *lcm_stage_add_key(LcmStageView *view, const char *text, unsigned keyval,
                             const char *classes, LcmEventKind kind)
{
    return lcm_box_fill(view->keys,
                        lcm_event_button_new(view->window, text, keyval, classes, kind));
}

GtkWidget *lcm_stage_add_window_key(LcmStageView *view, const char *text, unsigned keyval,
                                    const char *classes, void (*clicked)(void *window))
{
    return lcm_box_fill(view->keys, lcm_button_new(text, keyval, classes, clicked, view->window));
}

static void open_finding_overlay(void *window)
{
    const LcmCheck *check = lcm_socket_state_get_check(lcm_window_get_socket(window));

    lcm_finding_overlay_open(window, check ? check->clauses : NULL);
}

void lcm_stage_add_finding_keys(LcmStageView *view)
{
    if (view->state->label != NULL)
        lcm_stage_add_key(view, _("Log as mixed types"), GDK_KEY_F6, "ng", LCM_EVENT_LOG_LABEL);
    else
        lcm_stage_add_window_key(view, _("Log a finding"), GDK_KEY_Up, NULL, open_finding_overlay);
}

static void go_to_lots(void *window)
{
    lcm_window_go(window, LCM_PAGE_LOTS);
}

void lcm_stage_add_lots_key(LcmStageView *view)
{
    lcm_stage_add_window_key(view, _("Choose a lot"), GDK_KEY_F2, "primary", go_to_lots);
}

const char *lcm_stage_name_unit(const LcmSocketState *state)
{
    if (state->is_reference)
        return _("The reference module");
    return state->serial ? state->serial : _("The next number");
}

void lcm_stage_add_heading(LcmStageView *view, const char *title)
{
    GtkWidget *row = lcm_box_add(view->body, lcm_row_new(NULL));

    lcm_box_add(row, lcm_word_new(title, "title"));
    gtk_label_set_xalign(
        GTK_LABEL(lcm_box_fill(row, lcm_line_new(view->state->serial, "title soft"))), 1);
}

GtkWidget *lcm_stage_add_message(LcmStageView *view, const char *heading)
{
    GtkWidget *column = lcm_box_fill(view->body, lcm_column_new("message"));

    gtk_widget_set_valign(column, GTK_ALIGN_CENTER);
    lcm_box_add(column, lcm_text_new(heading, "large"));
    return column;
}

GtkWidget *lcm_stage_add_typed(LcmStageView *view, GtkWidget *box)
{
    view->typed = lcm_box_add(box, lcm_line_new("", "typed"));
    gtk_label_set_ellipsize(GTK_LABEL(view->typed), PANGO_ELLIPSIZE_START);
    return view->typed;
}

GtkWidget *lcm_stage_new_drawing(const LcmStageView *view)
{
    GtkWidget *drawing = lcm_drawing_new(&view->state->lot->terms->spec->profile->glass);
    const LcmUnit *unit = lcm_socket_state_get_unit(view->state);

    if (unit != NULL)
        lcm_drawing_mark_unit(drawing, unit);
    return drawing;
}
