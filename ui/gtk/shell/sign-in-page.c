#include "ui/gtk/shell/sign-in-page.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    GtkWidget *name;
} SignIn;

typedef struct {
    LcmWindow *window;
    char *name;
} Request;

static bool sign_in(LcmShift *shift, void *request, GError **error)
{
    return lcm_shift_sign_in(shift, ((Request *)request)->name, error);
}

static void go_on(void *data, const GError *error)
{
    LcmWindow *window = ((Request *)data)->window;

    if (error == NULL)
        lcm_window_go(window, lcm_window_get_state(window)->lot ? LCM_PAGE_INSPECT : LCM_PAGE_LOTS);
}

static void free_request(void *request)
{
    g_free(((Request *)request)->name);
    g_free(request);
}

static bool take_scan(LcmPage *page, const char *text)
{
    Request *request = g_new(Request, 1);

    *request = (Request){page->window, g_strdup(text)};
    lcm_window_submit(page->window, (LcmJob){sign_in, go_on, request, free_request});
    return true;
}

static void take_name(void *data)
{
    SignIn *page = data;

    take_scan(&page->page, gtk_entry_get_text(GTK_ENTRY(page->name)));
}

static void enter(LcmPage *page)
{
    GtkWidget *name = ((SignIn *)page)->name;

    gtk_entry_set_text(GTK_ENTRY(name), "");
    gtk_widget_grab_focus(name);
}

LcmPage *lcm_sign_in_page_new(LcmWindow *window)
{
    SignIn *page = g_new0(SignIn, 1);
    GtkWidget *card = lcm_column_new("card question");

    page->page = (LcmPage){window, lcm_column_new(NULL), .enter = enter, .take_scan = take_scan};
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_fill(page->page.widget, card);
    lcm_box_add(card, lcm_text_new("lcmstation " LCM_VERSION, "caption"));
    lcm_box_add(card, lcm_text_new(_("Who is at the station?"), "large"));
    lcm_box_add(card, lcm_text_new(_("Scan your badge, or type your name. Each result carries it."),
                                   "lead soft"));
    page->name = lcm_box_add(card, lcm_entry_new(NULL));
    lcm_widget_add_classes(page->name, "title");
    g_signal_connect_swapped(page->name, "activate", G_CALLBACK(take_name), page);
    lcm_box_fill(lcm_box_add(card, lcm_row_new("keys")),
                 lcm_button_new(_("Start"), GDK_KEY_Return, "primary", take_name, page));
    return &page->page;
}
