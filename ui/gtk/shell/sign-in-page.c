#include "ui/gtk/shell/sign-in-page.h"

#include <glib/gi18n.h>

#include "ui/gtk/forms/form.h"

static void go_on(LcmPage *page)
{
    lcm_window_go(page->window,
                  lcm_window_get_state(page->window)->lot ? LCM_PAGE_INSPECT : LCM_PAGE_LOTS);
}

static bool take_scan(LcmPage *page, const char *text)
{
    lcm_page_send(page, (LcmEvent){LCM_EVENT_SIGN_IN, .text = text}, go_on);
    return true;
}

static void take_name(LcmForm *form)
{
    take_scan(&form->page, lcm_form_get_text(form, 0));
}

static void enter(LcmPage *page)
{
    lcm_form_empty((LcmForm *)page);
    lcm_form_focus((LcmForm *)page, 0);
}

LcmPage *lcm_sign_in_page_new(LcmWindow *window)
{
    static const LcmFormType type = {sizeof(LcmForm), .submit = take_name};
    LcmForm *form = lcm_form_new(window, &type, lcm_column_new(NULL));
    GtkWidget *card = lcm_box_fill(form->page.widget, lcm_middle_card_new(NULL));

    form->page.enter = enter;
    form->page.take_scan = take_scan;
    lcm_box_add(card, lcm_text_new("lcmstation " LCM_VERSION, "caption"));
    lcm_box_add(card, lcm_text_new(_("Who is at the station?"), "large"));
    lcm_box_add(card, lcm_text_new(_("Scan your badge, or type your name. Each result carries it."),
                                   "lead soft"));
    lcm_box_add(card, lcm_form_add_field(form, &(LcmFormField){.classes = "title"}));
    lcm_box_fill(lcm_box_add(card, lcm_row_new("keys")),
                 lcm_button_new(_("Start"), GDK_KEY_Return, "primary", lcm_form_submit, form));
    return &form->page;
}
