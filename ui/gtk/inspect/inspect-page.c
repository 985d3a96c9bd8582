#include "ui/gtk/inspect/inspect-page.h"

#include "ui/gtk/inspect/lot-panel.h"
#include "ui/gtk/inspect/stage.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    LcmStageView view;
    GtkWidget *side;
    GtkWidget *panel;
} Inspect;

static void show_typed(LcmPage *page)
{
    GtkWidget *label = ((Inspect *)page)->view.typed;
    g_autofree char *text = g_strconcat(lcm_window_get_typed(page->window), "▏", NULL);

    if (label != NULL)
        gtk_label_set_text(GTK_LABEL(label), text);
}

static void update(LcmPage *page)
{
    static void (*const stages[])(LcmStageView *) = {
        [LCM_STAGE_NO_LOT] = lcm_stage_show_no_lot,   [LCM_STAGE_READY] = lcm_stage_show_ready,
        [LCM_STAGE_SEEN] = lcm_stage_show_seen,       [LCM_STAGE_CHANGE] = lcm_stage_show_change,
        [LCM_STAGE_TESTING] = lcm_stage_show_testing, [LCM_STAGE_CHECK] = lcm_stage_show_check,
        [LCM_STAGE_RULING] = lcm_stage_show_ruling,   [LCM_STAGE_VERDICT] = lcm_stage_show_verdict,
        [LCM_STAGE_TOUCH] = lcm_stage_show_touch,
    };
    Inspect *inspect = (Inspect *)page;
    LcmStageView *view = &inspect->view;
    const LcmSocketState *state = lcm_window_get_socket(page->window);

    view->state = state;
    view->typed = NULL;
    lcm_box_empty(view->body);
    lcm_box_empty(view->keys);
    lcm_box_empty(inspect->panel);
    if (state->trouble != NULL)
        lcm_label_set_sentence(lcm_box_add(view->body, lcm_text_new("", "chip bad")),
                               state->trouble);
    lcm_stage_offer_reference(view);
    stages[state->stage](view);
    gtk_widget_set_visible(inspect->side, state->lot != NULL);
    if (state->lot != NULL)
        lcm_lot_panel_fill(page->window, inspect->panel);
    show_typed(page);
}

static bool take_typed(LcmPage *page, const char *text)
{
    return lcm_socket_state_is_counting(lcm_window_get_socket(page->window)) &&
           lcm_stage_take_count(page->window, text);
}

LcmPage *lcm_inspect_page_new(LcmWindow *window)
{
    Inspect *inspect = g_new0(Inspect, 1);
    GtkWidget *column = lcm_column_new(NULL);
    GtkWidget *row = lcm_box_fill(column, lcm_row_new(NULL));

    inspect->page = (LcmPage){window, column, .update = update, .take_typed = take_typed,
                              .show_typed = show_typed};
    inspect->view.window = window;
    inspect->view.body = lcm_box_fill(row, lcm_column_new("card"));
    inspect->panel = lcm_column_new("side");
    inspect->side = lcm_box_add(row, lcm_scroller_new(inspect->panel));
    inspect->view.keys = lcm_box_add(column, lcm_row_new("keys"));
    /* GTK would remember of an empty page that its height does not depend on its width. */
    update(&inspect->page);
    return &inspect->page;
}
