#include "ui/gtk/settings/setting.h"

#include <glib/gi18n.h>

#include "station/common/language.h"

typedef struct {
    LcmForm form;
    const char *key;
    const char *fallback;
    GtkWidget *save; /* NULL for a choice */
} Setting;

static void store(LcmForm *form)
{
    const LcmEvent event = {LCM_EVENT_SET, .text = ((Setting *)form)->key,
                            .value = lcm_form_get(form, 0)};
    g_autoptr(GError) error = NULL;

    if (g_str_equal(((Setting *)form)->key, LCM_SETTING_DEBUG_LOG) &&
        !lcm_window_check_log(form->page.window, lcm_form_get(form, 0), &error)) {
        lcm_form_say(form, LCM_TONE_WARNING, error->message);
        return;
    }
    lcm_page_send(&form->page, event, NULL);
    if (((Setting *)form)->save != NULL)
        gtk_window_set_focus(GTK_WINDOW(gtk_widget_get_toplevel(form->page.widget)), NULL);
}

static const char *get_stored(const Setting *setting)
{
    const char *value =
        lcm_settings_get(lcm_window_get_state(setting->form.page.window)->settings, setting->key);

    if (g_str_equal(setting->key, LCM_SETTING_LANGUAGE)) /* it has several spellings */
        return lcm_language_names[lcm_language_choose(value)];
    return value ? value : setting->fallback;
}

static void show_stored(LcmPage *page)
{
    lcm_form_set((LcmForm *)page, 0, get_stored((Setting *)page));
}

/* A text stays as it is being typed. */
static void show_if_unsaved(LcmPage *page)
{
    const Setting *setting = (Setting *)page;

    gtk_widget_set_sensitive(setting->save,
                             g_strcmp0(lcm_form_get(&setting->form, 0), get_stored(setting)) != 0);
}

static void follow(LcmForm *form, unsigned field G_GNUC_UNUSED)
{
    if (((Setting *)form)->save == NULL)
        store(form);
    else
        show_if_unsaved(&form->page);
}

GtkWidget *lcm_setting_new(LcmPage *card, const char *key, const char *fallback,
                           const LcmFormField *field)
{
    static const LcmFormType type = {sizeof(Setting), store, follow, .scan_submits = true};
    const bool is_text = field->kind == LCM_FORM_TEXT;
    Setting *setting = lcm_form_new(card->window, &type, lcm_row_new(NULL));
    LcmForm *form = &setting->form;

    setting->key = key;
    setting->fallback = fallback;
    form->page.enter = show_stored;
    form->page.update = is_text ? show_if_unsaved : show_stored;
    lcm_box_fill(lcm_page_add_part(card, &form->page), lcm_form_add_field(form, field));
    if (is_text)
        setting->save = lcm_form_add_beside(
            form, 0, lcm_button_new(_("Save"), field->keyval, NULL, lcm_form_submit, form));
    return form->page.widget;
}
