#include "ui/gtk/settings/settings-cards.h"

#include "ui/gtk/forms/form.h"

enum {
    N_COLUMNS = 3,
};

static const struct {
    LcmPage *(*make)(LcmWindow *window);
    unsigned column;
} layout[] = {
    {lcm_station_card_new, 0},     {lcm_hardware_card_new, 0},   {lcm_selftest_card_new, 1},
    {lcm_instruments_card_new, 1}, {lcm_letterhead_card_new, 2}, {lcm_switching_card_new, 2},
};

#define N_CARDS G_N_ELEMENTS(layout)

/* A scan outside the fields goes to the inspection. */
static bool take_scan(LcmPage *page, const char *text)
{
    return GTK_IS_ENTRY(gtk_window_get_focus(GTK_WINDOW(gtk_widget_get_toplevel(page->widget)))) &&
           lcm_form_take_scan(page, text);
}

/* The last card of a column takes the room that is left. */
LcmPage *lcm_settings_page_new(LcmWindow *window)
{
    LcmPage *page = g_new(LcmPage, 1);
    GtkWidget *row = lcm_row_new(NULL);
    GtkWidget *columns[N_COLUMNS];

    *page = (LcmPage){window, row, .take_scan = take_scan};
    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    for (size_t i = 0; i < N_COLUMNS; i++) {
        columns[i] = lcm_column_new(NULL);
        lcm_box_fill(row, lcm_scroller_new(columns[i]));
    }
    for (size_t i = 0; i < N_CARDS; i++) {
        const bool is_last = i + 1 == N_CARDS || layout[i + 1].column != layout[i].column;
        GtkWidget *card = lcm_page_add_part(page, layout[i].make(window));

        (is_last ? lcm_box_fill : lcm_box_add)(columns[layout[i].column], card);
    }
    return page;
}
