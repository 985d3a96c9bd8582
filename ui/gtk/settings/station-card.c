#include <glib/gi18n.h>

#include "station/common/language.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"

typedef struct {
    LcmPage page;
    GtkWidget *database;
} Card;

static bool find_database(LcmDb *db, void *name, GError **error G_GNUC_UNUSED)
{
    g_autofree char *path = g_canonicalize_filename(lcm_db_get_path(db), NULL);

    g_ptr_array_add(name, g_filename_display_name(path));
    return true;
}

static void show_database(LcmPage *page, void *name, const GError *error G_GNUC_UNUSED)
{
    gtk_label_set_text(GTK_LABEL(((Card *)page)->database), ((GPtrArray *)name)->pdata[0]);
}

static void enter(LcmPage *page)
{
    lcm_page_read(page,
                  &(LcmReader){find_database, show_database, (GDestroyNotify)g_ptr_array_unref},
                  g_ptr_array_new_with_free_func(g_free));
}

LcmPage *lcm_station_card_new(LcmWindow *window)
{
    const LcmFormField name = {N_("Name, which each record carries"), .hint = g_get_host_name(),
                               .keyval = GDK_KEY_F2};
    const LcmFormField language = {N_("Language"), LCM_FORM_BUTTONS, .values = lcm_language_names,
                                   .texts = lcm_language_titles, .keyval = GDK_KEY_F7};
    const LcmFormField log = {N_("Debug log"), .hint = N_("A file, or empty for none")};
    Card *card = g_new(Card, 1);
    GtkWidget *box = lcm_card_new(_("Station"));

    *card = (Card){{window, box, .enter = enter}, lcm_text_new("", NULL)};
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_STATION, NULL, &name));
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_LANGUAGE, NULL, &language));
    lcm_box_add(box, lcm_text_new(_("The Chinese is model-translated. Records are always in "
                                    "English."),
                                  "caption"));
    lcm_box_add(box, lcm_field_new(_("Database"), card->database));
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_DEBUG_LOG, NULL, &log));
    return &card->page;
}
