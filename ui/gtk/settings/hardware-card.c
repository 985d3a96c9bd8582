#include <glib/gi18n.h>

#include "fixtures/usb/adapter-list.h"
#include "station/bench/registry.h"
#include "station/controllers/controller.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/picker.h"

typedef struct {
    LcmPage page; /* its parts are the adapter, then a fixture for each controller */
    GtkWidget *found;
} Card;

/* What there is to choose from. */
typedef struct {
    GPtrArray *adapters; /* their names */
    GPtrArray *wirings;  /* of LcmWiring */
    GError *problem;     /* the first */
} Survey;

static void list_adapters(Survey *survey)
{
    g_autoptr(LcmUsbList) list = lcm_usb_list_new(&survey->problem);

    for (unsigned i = 0; list != NULL && i < list->adapters->len; i++) {
        const LcmUsbAdapter *adapter = list->adapters->pdata[i];

        g_ptr_array_add(survey->adapters, lcm_usb_adapter_get_name(adapter));
        if (!adapter->permitted && survey->problem == NULL)
            lcm_usb_fail_permission(adapter, &survey->problem);
    }
}

static bool look_around(LcmDb *db G_GNUC_UNUSED, void *data, GError **error G_GNUC_UNUSED)
{
    Survey *survey = data;
    g_auto(GStrv) names = lcm_catalog_list(&lcm_wiring_catalog);

    list_adapters(survey);
    for (size_t i = 0; names[i] != NULL; i++) {
        LcmWiring *wiring =
            lcm_registry_load_wiring(names[i], survey->problem ? NULL : &survey->problem);
        if (wiring != NULL)
            g_ptr_array_add(survey->wirings, wiring);
    }
    return true;
}

static void offer_adapters(GtkWidget *picker, const Survey *survey)
{
    gtk_combo_box_text_remove_all(GTK_COMBO_BOX_TEXT(picker));
    lcm_picker_add(picker, "usb", _("usb: whichever is found"));
    for (unsigned i = 0; i < survey->adapters->len; i++)
        lcm_picker_add(picker, survey->adapters->pdata[i], survey->adapters->pdata[i]);
    lcm_picker_add(picker, "sim", _("sim: the simulator"));
}

static void offer_fixtures(GtkWidget *picker, const char *controller, const Survey *survey)
{
    gtk_combo_box_text_remove_all(GTK_COMBO_BOX_TEXT(picker));
    lcm_picker_add(picker, "", _("As in the module's profile"));
    for (unsigned i = 0; i < survey->wirings->len; i++) {
        const LcmWiring *wiring = survey->wirings->pdata[i];

        if (g_str_equal(wiring->controller, controller))
            lcm_picker_add(picker, wiring->name, wiring->name);
    }
}

static void show_survey(LcmPage *page, void *data, const GError *error G_GNUC_UNUSED)
{
    const Survey *survey = data;
    GtkWidget *label = ((Card *)page)->found;
    g_autofree char *found =
        survey->problem ? g_utf8_make_valid(survey->problem->message, -1)
                        : g_strdup_printf(_("USB adapters found: %u"), survey->adapters->len);

    gtk_label_set_text(GTK_LABEL(label), found);
    lcm_widget_set_tone(label, survey->problem ? LCM_TONE_WARNING : LCM_TONE_PLAIN);
    offer_adapters(lcm_form_get_widget(page->parts->data, 0), survey);
    for (unsigned i = 0; lcm_controllers[i] != NULL; i++)
        offer_fixtures(lcm_form_get_widget(g_slist_nth_data(page->parts, i + 1), 0),
                       lcm_controllers[i]->traits.name, survey);
    lcm_page_update(page);
}

static void free_survey(void *data)
{
    Survey *survey = data;

    g_ptr_array_unref(survey->adapters);
    g_ptr_array_unref(survey->wirings);
    g_clear_error(&survey->problem);
    g_free(survey);
}

static void search(void *page)
{
    Survey *survey = g_new(Survey, 1);

    *survey = (Survey){g_ptr_array_new_with_free_func(g_free),
                       g_ptr_array_new_with_free_func((GDestroyNotify)lcm_wiring_free), NULL};
    lcm_page_read(page, &(LcmReader){look_around, show_survey, free_survey}, survey);
}

static void enter(LcmPage *page)
{
    search(page);
}

static GtkWidget *add_setting(Card *card, const char *key, const char *fallback)
{
    return lcm_setting_new(&card->page, key, fallback, &(LcmFormField){.kind = LCM_FORM_CHOICE});
}

LcmPage *lcm_hardware_card_new(LcmWindow *window)
{
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Adapter and fixtures"));
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    card->page = (LcmPage){window, box, .enter = enter};
    lcm_box_fill(row, add_setting(card, LCM_SETTING_ADAPTER, "usb"));
    lcm_box_add(row, lcm_button_new(_("Search"), GDK_KEY_F3, NULL, search, card));
    card->found = lcm_box_add(box, lcm_text_new("", "caption"));
    for (size_t i = 0; lcm_controllers[i] != NULL; i++) {
        g_autofree char *name = g_ascii_strup(lcm_controllers[i]->traits.name, -1);

        row = lcm_box_add(box, lcm_row_new(NULL));
        gtk_label_set_width_chars(GTK_LABEL(lcm_box_add(row, lcm_word_new(name, NULL))), 8);
        lcm_box_fill(row, add_setting(card, lcm_controllers[i]->traits.name, ""));
    }
    return &card->page;
}
