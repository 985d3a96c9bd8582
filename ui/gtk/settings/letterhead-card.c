#include <glib/gi18n.h>

#include "ui/gtk/forms/browser.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"

typedef struct {
    LcmPage page;
    GtkWidget *logo;
} Card;

typedef struct {
    LcmPage page;
    LcmBrowser *browser;
} LogoOverlay;

static const char *get_logo(const LcmWindow *window)
{
    return lcm_settings_get(lcm_window_get_state(window)->settings, LCM_SETTING_LOGO);
}

static void finish(LcmPage *overlay)
{
    lcm_overlay_close(overlay);
}

static void use_logo(void *overlay)
{
    g_autofree char *path = lcm_browser_dup_path(((LogoOverlay *)overlay)->browser);

    lcm_page_send(overlay, (LcmEvent){LCM_EVENT_SET, .text = LCM_SETTING_LOGO, .value = path},
                  finish);
}

static void use_no_logo(void *overlay)
{
    lcm_page_send(overlay, (LcmEvent){LCM_EVENT_SET, .text = LCM_SETTING_LOGO}, finish);
}

static bool take_path(LcmPage *page, const char *text)
{
    lcm_browser_go(((LogoOverlay *)page)->browser, text);
    return true;
}

static void ask_for_logo(void *window)
{
    LogoOverlay *overlay = g_new(LogoOverlay, 1);
    GtkWidget *box = lcm_middle_card_new(_("The plant's logo"));

    overlay->page = (LcmPage){window, box, .take_scan = take_path};
    gtk_widget_set_valign(box, GTK_ALIGN_FILL);
    overlay->browser = lcm_browser_add(&overlay->page, box, _("A PNG file"), ".png", NULL);

    GtkWidget *keys = lcm_box_add(box, lcm_row_new("keys"));
    lcm_box_fill(keys,
                 lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, lcm_overlay_close, overlay));
    lcm_box_fill(keys, lcm_button_new(_("No logo"), GDK_KEY_F3, NULL, use_no_logo, overlay));
    lcm_box_fill(keys,
                 lcm_button_new(_("Use this file"), GDK_KEY_F2, "primary", use_logo, overlay));
    lcm_window_set_overlay(window, &overlay->page);
    lcm_browser_go(overlay->browser, get_logo(window) ? get_logo(window) : g_get_home_dir());
}

static void update(LcmPage *page)
{
    const char *logo = get_logo(page->window);
    g_autofree char *file = logo ? g_filename_display_basename(logo) : NULL;

    gtk_label_set_text(GTK_LABEL(((Card *)page)->logo), file ? file : _("No logo"));
}

LcmPage *lcm_letterhead_card_new(LcmWindow *window)
{
    static const LcmFormField name = {.caption = N_("The plant's name, at the head of each page")};
    static const LcmFormField paper = {N_("Paper"), LCM_FORM_BUTTONS, .values = lcm_paper_names};
    Card *card = g_new(Card, 1);
    GtkWidget *box = lcm_card_new(_("Reports"));
    GtkWidget *logo = lcm_button_new(NULL, 0, NULL, ask_for_logo, window);

    card->page = (LcmPage){window, box, .update = update};
    card->logo = lcm_box_add(gtk_bin_get_child(GTK_BIN(logo)), lcm_line_new("", NULL));
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_PLANT, NULL, &name));

    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));
    lcm_box_fill(row, lcm_field_new(_("Logo"), logo));
    lcm_box_add(row, lcm_setting_new(&card->page, LCM_SETTING_PAPER, lcm_paper_names[LCM_PAPER_A4],
                                     &paper));
    return &card->page;
}
