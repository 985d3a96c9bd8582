#include <glib/gi18n.h>

#include "station/common/language.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    GtkWidget *name;
    GtkWidget *save;
    GtkWidget *database;
} Card;

typedef struct {
    Card *card;
    char *path;
} Lookup;

static const char *get_saved_name(const Card *card)
{
    const char *name =
        lcm_settings_get(lcm_window_get_state(card->page.window)->settings, LCM_SETTING_STATION);

    return name ? name : "";
}

static void update(LcmPage *page)
{
    const Card *card = (Card *)page;
    g_autofree char *name = g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(card->name))));

    gtk_widget_set_sensitive(card->save, !g_str_equal(name, get_saved_name(card)));
}

static void save_name(void *data)
{
    const Card *card = data;

    lcm_settings_page_set(card->page.window, LCM_SETTING_STATION,
                          gtk_entry_get_text(GTK_ENTRY(card->name)));
    gtk_window_set_focus(GTK_WINDOW(gtk_widget_get_toplevel(card->name)), NULL);
}

static bool take_scan(LcmPage *page, const char *text)
{
    Card *card = (Card *)page;

    if (!gtk_widget_is_focus(card->name))
        return false;
    gtk_entry_set_text(GTK_ENTRY(card->name), text);
    save_name(card);
    return true;
}

static bool find_database(LcmShift *shift, void *lookup, GError **error G_GNUC_UNUSED)
{
    g_autofree char *path = g_canonicalize_filename(lcm_db_get_path(lcm_shift_get_db(shift)), NULL);

    ((Lookup *)lookup)->path = g_filename_display_name(path);
    return true;
}

static void show_database(void *data, const GError *error G_GNUC_UNUSED)
{
    const Lookup *lookup = data;

    gtk_label_set_text(GTK_LABEL(lookup->card->database), lookup->path);
}

static void free_lookup(void *lookup)
{
    g_free(((Lookup *)lookup)->path);
    g_free(lookup);
}

static void enter(LcmPage *page)
{
    Lookup *lookup = g_new0(Lookup, 1);

    lookup->card = (Card *)page;
    gtk_entry_set_text(GTK_ENTRY(lookup->card->name), get_saved_name(lookup->card));
    lcm_window_submit_quietly(page->window,
                              (LcmJob){find_database, show_database, lookup, free_lookup});
}

static void use_english(void *window)
{
    lcm_settings_page_set(window, LCM_SETTING_LANGUAGE, lcm_language_names[LCM_LANGUAGE_ENGLISH]);
}

static void use_chinese(void *window)
{
    lcm_settings_page_set(window, LCM_SETTING_LANGUAGE, lcm_language_names[LCM_LANGUAGE_CHINESE]);
}

/* Each is named in itself, so that it is found by somebody who cannot read the other. */
static GtkWidget *make_languages(LcmWindow *window)
{
    const bool is_english = lcm_language_get() == LCM_LANGUAGE_ENGLISH;
    GtkWidget *row = lcm_row_new(NULL);

    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    lcm_box_fill(row, lcm_button_new("English", GDK_KEY_F7, is_english ? "chosen" : NULL,
                                     use_english, window));
    lcm_box_fill(row, lcm_button_new("繁體中文", GDK_KEY_F8, is_english ? NULL : "chosen",
                                     use_chinese, window));
    return row;
}

LcmPage *lcm_station_card_new(LcmWindow *window)
{
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Station"));
    GtkWidget *row = lcm_row_new(NULL);

    card->page = (LcmPage){window, box, .enter = enter, .update = update, .take_scan = take_scan};
    card->name = lcm_box_fill(row, lcm_entry_new(g_get_host_name()));
    card->save = lcm_box_add(row, lcm_button_new(_("Save"), GDK_KEY_F2, NULL, save_name, card));
    g_signal_connect_swapped(card->name, "changed", G_CALLBACK(update), card);
    g_signal_connect_swapped(card->name, "activate", G_CALLBACK(save_name), card);
    lcm_box_add(box, lcm_field_new(_("Name, which each record carries"), row));
    lcm_box_add(box, lcm_field_new(_("Language"), make_languages(window)));
    lcm_box_add(box, lcm_text_new(_("The Chinese is model-translated. Records are always in "
                                    "English."),
                                  "caption"));
    card->database = lcm_text_new("", NULL);
    lcm_box_add(box, lcm_field_new(_("Database"), card->database));
    return &card->page;
}
