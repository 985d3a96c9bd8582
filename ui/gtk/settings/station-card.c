#include <glib/gi18n.h>

#include "station/common/language.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"

LcmPage *lcm_station_card_new(LcmWindow *window)
{
    const LcmFormField name = {N_("Name, which each record carries"), .hint = g_get_host_name(),
                               .keyval = GDK_KEY_F2};
    const LcmFormField language = {N_("Language"), LCM_FORM_BUTTONS, .values = lcm_language_names,
                                   .texts = lcm_language_titles, .keyval = GDK_KEY_F7};
    const LcmFormField log = {N_("Debug log"), .hint = N_("A file, or empty for none")};
    LcmPage *card = g_new(LcmPage, 1);
    GtkWidget *box = lcm_card_new(_("Station"));

    *card = (LcmPage){window, .widget = box};
    lcm_box_add(box, lcm_setting_new(card, LCM_SETTING_STATION, NULL, &name));
    lcm_box_add(box, lcm_setting_new(card, LCM_SETTING_LANGUAGE, NULL, &language));
    lcm_box_add(box, lcm_text_new(_("The Chinese is model-translated. Records are always in "
                                    "English."),
                                  "caption"));
    lcm_box_add(
        box, lcm_field_new(_("Database"), lcm_text_new(lcm_window_get_records_file(window), NULL)));
    lcm_box_add(box, lcm_setting_new(card, LCM_SETTING_DEBUG_LOG, NULL, &log));
    return card;
}
