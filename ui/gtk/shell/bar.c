#include "ui/gtk/shell/bar.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmWindow *window;
    LcmPageId id;
    GtkWidget *button;
} Tab;

typedef struct {
    LcmPage page;
    Tab tabs[LCM_N_PAGES];
    GtkWidget *lot;
    GtkWidget *adapter;
    GtkWidget *operator_name;
    GtkWidget *banner;
} Bar;

static void choose_tab(void *data)
{
    const Tab *tab = data;

    if (lcm_window_may_leave(tab->window))
        lcm_window_go(tab->window, tab->id);
}

static void update_adapter(const Bar *bar, const LcmShiftState *state)
{
    const bool simulated = lcm_adapter_is_simulated(state->socket->adapter);
    g_autofree char *text =
        state->socket->adapter == NULL
            ? g_strconcat("✕ ", _("No adapter"), NULL)
            : g_strconcat("● ", simulated ? _("Simulator") : state->socket->adapter, NULL);

    gtk_label_set_text(GTK_LABEL(bar->adapter), text);
    lcm_widget_set_tone(bar->adapter, state->socket->adapter == NULL ? LCM_TONE_BAD
                                      : simulated                    ? LCM_TONE_WARNING
                                                                     : LCM_TONE_GOOD);
}

static void update(LcmPage *page)
{
    const Bar *bar = (Bar *)page;
    const LcmShiftState *state = lcm_window_get_state(page->window);
    const LcmLotRecord *lot = state->lot ? state->lot->record : NULL;
    const char *adapter = lcm_settings_get(state->settings, LCM_SETTING_ADAPTER);
    g_autofree char *title = lot ? g_strjoin(" · ", lot->part, lot->name, NULL) : NULL;

    gtk_label_set_text(GTK_LABEL(bar->lot), title);
    gtk_label_set_text(GTK_LABEL(bar->operator_name), state->operator_name);
    update_adapter(bar, state);
    gtk_widget_set_visible(bar->banner, lot ? lot->simulated : lcm_adapter_is_simulated(adapter));
    for (LcmPageId id = 0; id < LCM_N_PAGES; id++) {
        gtk_widget_set_sensitive(bar->tabs[id].button, state->operator_name != NULL);
        lcm_widget_set_class(bar->tabs[id].button, "chosen",
                             id == lcm_window_get_page(page->window));
    }
}

static GtkWidget *make_tab(Bar *bar, LcmPageId id, const char *text, unsigned keyval)
{
    Tab *tab = &bar->tabs[id];

    *tab = (Tab){bar->page.window, id, lcm_button_new(text, keyval, "tab", choose_tab, tab)};
    return tab->button;
}

LcmPage *lcm_bar_new(LcmWindow *window)
{
    Bar *bar = g_new0(Bar, 1);

    bar->page = (LcmPage){window, lcm_column_new(NULL), .update = update};
    gtk_box_set_spacing(GTK_BOX(bar->page.widget), 0);

    GtkWidget *row = lcm_box_add(bar->page.widget, lcm_row_new("bar"));
    gtk_box_set_spacing(GTK_BOX(row), 4);
    lcm_box_add(row, make_tab(bar, LCM_PAGE_INSPECT, _("Inspect"), GDK_KEY_F9));
    lcm_box_add(row, make_tab(bar, LCM_PAGE_LOTS, _("Lots"), GDK_KEY_F10));
    lcm_box_add(row, make_tab(bar, LCM_PAGE_HISTORY, _("History"), GDK_KEY_F11));
    lcm_box_add(row, make_tab(bar, LCM_PAGE_SETTINGS, _("Settings"), GDK_KEY_F12));
    bar->lot = lcm_box_fill(row, lcm_line_new("", "bar-title"));
    gtk_label_set_xalign(GTK_LABEL(bar->lot), 1);
    bar->adapter = lcm_box_add(row, lcm_word_new("", "chip"));
    gtk_widget_set_valign(bar->adapter, GTK_ALIGN_CENTER);

    GtkWidget *person = lcm_box_add(row, make_tab(bar, LCM_PAGE_SIGN_IN, NULL, GDK_KEY_F1));
    bar->operator_name = lcm_box_add(gtk_bin_get_child(GTK_BIN(person)), lcm_line_new("", NULL));
    bar->banner = lcm_box_add(
        bar->page.widget, lcm_line_new(_("SIMULATED: no real module is being tested"), "banner"));
    gtk_label_set_xalign(GTK_LABEL(bar->banner), 0.5F);
    return &bar->page;
}
