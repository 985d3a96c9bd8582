#include <glib/gi18n.h>

#include "ui/gtk/forms/browser.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    GtkWidget *name;
    GtkWidget *save;
    GtkWidget *logo;
    GtkWidget *papers[LCM_PAPER_LETTER + 1];
} Card;

typedef struct {
    LcmPage page;
    GtkWidget *browser;
} LogoOverlay;

typedef struct {
    LcmWindow *window;
    char *path; /* NULL for no logo */
} LogoChange;

static const char *get_setting(const Card *card, const char *key, const char *fallback)
{
    const char *value = lcm_settings_get(lcm_window_get_state(card->page.window)->settings, key);

    return value ? value : fallback;
}

static bool set_logo(LcmShift *shift, void *change, GError **error)
{
    return lcm_shift_set(shift, LCM_SETTING_LOGO, ((LogoChange *)change)->path, error);
}

static void close_overlay(void *window)
{
    lcm_window_set_overlay(window, NULL);
}

static void finish_logo(void *change, const GError *error)
{
    if (error == NULL)
        close_overlay(((LogoChange *)change)->window);
}

static void free_change(void *change)
{
    g_free(((LogoChange *)change)->path);
    g_free(change);
}

/* Takes over the path. */
static void change_logo(LcmWindow *window, char *path)
{
    LogoChange *change = g_new(LogoChange, 1);

    change->window = window;
    change->path = path;
    lcm_window_submit_for_overlay(window, (LcmJob){set_logo, finish_logo, change, free_change});
}

static void use_logo(void *data)
{
    const LogoOverlay *overlay = data;

    change_logo(overlay->page.window, lcm_browser_dup_path(overlay->browser));
}

static void use_no_logo(void *window)
{
    change_logo(window, NULL);
}

static bool take_path(LcmPage *page, const char *text)
{
    lcm_browser_go(((LogoOverlay *)page)->browser, text);
    return true;
}

static void ask_for_logo(void *data)
{
    const Card *card = data;
    LcmWindow *window = card->page.window;
    LogoOverlay *overlay = g_new(LogoOverlay, 1);
    GtkWidget *box = lcm_column_new("card question");

    overlay->page = (LcmPage){window, box, .take_scan = take_path};
    gtk_widget_set_halign(box, GTK_ALIGN_CENTER);
    lcm_box_add(box, lcm_text_new(_("The plant's logo"), "title"));
    overlay->browser =
        lcm_box_fill(box, lcm_browser_new(window, _("A PNG file"), ".png", NULL, NULL));

    GtkWidget *keys = lcm_box_add(box, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, close_overlay, window));
    lcm_box_fill(keys, lcm_button_new(_("No logo"), GDK_KEY_F3, NULL, use_no_logo, window));
    lcm_box_fill(keys,
                 lcm_button_new(_("Use this file"), GDK_KEY_F2, "primary", use_logo, overlay));
    lcm_window_set_overlay(window, &overlay->page);
    lcm_browser_go(overlay->browser, get_setting(card, LCM_SETTING_LOGO, g_get_home_dir()));
}

static void update(LcmPage *page)
{
    const Card *card = (Card *)page;
    const char *paper = get_setting(card, LCM_SETTING_PAPER, lcm_paper_names[LCM_PAPER_A4]);
    const char *logo = get_setting(card, LCM_SETTING_LOGO, NULL);
    g_autofree char *file = logo ? g_filename_display_basename(logo) : NULL;
    g_autofree char *name = lcm_entry_dup_text(card->name);

    gtk_widget_set_sensitive(card->save,
                             g_strcmp0(name, get_setting(card, LCM_SETTING_PLANT, NULL)) != 0);
    gtk_label_set_text(GTK_LABEL(card->logo), file ? file : _("No logo"));
    for (size_t i = 0; i < G_N_ELEMENTS(card->papers); i++) {
        gtk_style_context_remove_class(gtk_widget_get_style_context(card->papers[i]), "chosen");
        if (g_ascii_strcasecmp(paper, lcm_paper_names[i]) == 0)
            lcm_widget_add_classes(card->papers[i], "chosen");
    }
}

static void save_name(void *data)
{
    const Card *card = data;

    lcm_settings_page_set(card->page.window, LCM_SETTING_PLANT,
                          gtk_entry_get_text(GTK_ENTRY(card->name)));
    gtk_window_set_focus(GTK_WINDOW(gtk_widget_get_toplevel(card->name)), NULL);
}

static bool take_scan(LcmPage *page, const char *text)
{
    return gtk_widget_is_focus(((Card *)page)->name) && lcm_fill_focused_entry(page->widget, text);
}

static void enter(LcmPage *page)
{
    const Card *card = (Card *)page;

    gtk_entry_set_text(GTK_ENTRY(card->name), get_setting(card, LCM_SETTING_PLANT, ""));
}

static void use_a4(void *window)
{
    lcm_settings_page_set(window, LCM_SETTING_PAPER, lcm_paper_names[LCM_PAPER_A4]);
}

static void use_letter(void *window)
{
    lcm_settings_page_set(window, LCM_SETTING_PAPER, lcm_paper_names[LCM_PAPER_LETTER]);
}

static GtkWidget *make_logo_and_paper(Card *card)
{
    static void (*const users[])(void *) = {use_a4, use_letter};
    GtkWidget *row = lcm_row_new(NULL);
    GtkWidget *papers = lcm_row_new(NULL);
    GtkWidget *logo = lcm_button_new(NULL, 0, NULL, ask_for_logo, card);

    card->logo = lcm_box_add(gtk_bin_get_child(GTK_BIN(logo)), lcm_line_new("", NULL));
    lcm_box_fill(row, lcm_field_new(_("Logo"), logo));
    for (size_t i = 0; i < G_N_ELEMENTS(card->papers); i++)
        card->papers[i] = lcm_box_fill(
            papers, lcm_button_new(lcm_paper_names[i], 0, NULL, users[i], card->page.window));
    lcm_box_add(row, lcm_field_new(_("Paper"), papers));
    return row;
}

LcmPage *lcm_letterhead_card_new(LcmWindow *window)
{
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Reports"));
    GtkWidget *row = lcm_row_new(NULL);

    card->page = (LcmPage){window, box, .enter = enter, .update = update, .take_scan = take_scan};
    card->name = lcm_box_fill(row, lcm_entry_new(NULL));
    card->save = lcm_box_add(row, lcm_button_new(_("Save"), 0, NULL, save_name, card));
    g_signal_connect_swapped(card->name, "changed", G_CALLBACK(update), card);
    g_signal_connect_swapped(card->name, "activate", G_CALLBACK(save_name), card);
    lcm_box_add(box, lcm_field_new(_("The plant's name, at the head of each page"), row));
    lcm_box_add(box, make_logo_and_paper(card));
    return &card->page;
}
