#include <glib/gi18n.h>

#include "station/bench/adapter.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/picker.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    GtkWidget *module;
    GtkWidget *start;
    GtkWidget *result;
} Card;

typedef struct {
    Card *card;
    char *part;
    LcmSelftest *selftest;
} Trial;

static bool run_selftest(LcmShift *shift, void *data, GError **error)
{
    Trial *trial = data;

    trial->selftest = lcm_shift_selftest(shift, trial->part, error);
    return trial->selftest != NULL;
}

static void add_texts(GtkWidget *box, const GPtrArray *texts, const char *kind, const char *classes)
{
    for (unsigned i = 0; i < texts->len; i++)
        lcm_box_print(box, classes, "%s: %s", kind, (const char *)texts->pdata[i]);
}

static void show_result(void *data, const GError *error)
{
    const Trial *trial = data;
    const Card *card = trial->card;
    const LcmSettings *settings = lcm_window_get_state(card->page.window)->settings;

    gtk_widget_set_sensitive(card->start, TRUE);
    lcm_box_empty(card->result);
    if (error != NULL) {
        lcm_box_add(card->result, lcm_text_new(_("The self-test could not run"), "chip warning"));
        lcm_box_add(card->result, lcm_sentence_new(error->message, NULL));
        return;
    }

    const bool passed = trial->selftest->faults->len == 0;
    lcm_box_add(card->result,
                lcm_text_new(passed ? _("No fault in the fixture") : _("The fixture is faulty"),
                             passed ? "chip lead good" : "chip lead bad"));
    lcm_box_add(card->result, lcm_text_new(trial->part, "strong"));
    if (lcm_adapter_is_simulated(lcm_settings_get(settings, LCM_SETTING_ADAPTER)))
        lcm_box_add(card->result,
                    lcm_text_new(_("SIMULATED: no real fixture was tested."), "strong warning"));
    add_texts(card->result, trial->selftest->faults, _("Fault"), "bad");
    add_texts(card->result, trial->selftest->warnings, _("Warning"), "warning");
    lcm_box_print(card->result, "caption",
                  _("Lines checked for shorts: %u. An open wire shows only with the reference "
                    "module."),
                  trial->selftest->n_lines);
}

static void free_trial(void *data)
{
    Trial *trial = data;

    g_clear_pointer(&trial->selftest, lcm_selftest_free);
    g_free(trial->part);
    g_free(trial);
}

static void start_selftest(void *data)
{
    Card *card = data;
    Trial *trial = g_new(Trial, 1);

    *trial = (Trial){card, g_strdup(lcm_picker_get(card->module)), NULL};
    gtk_widget_set_sensitive(card->start, FALSE);
    lcm_box_empty(card->result);
    lcm_box_add(card->result, lcm_text_new(_("Testing…"), "chip"));
    lcm_window_submit(card->page.window, (LcmTask){run_selftest, show_result, trial, free_trial});
}

static void watch_reference(LcmPage *page)
{
    lcm_window_go(page->window, LCM_PAGE_INSPECT);
}

static void test_reference(void *window)
{
    lcm_window_send(window, (LcmEvent){.kind = LCM_EVENT_REFERENCE}, watch_reference);
}

static void forget_result(void *data)
{
    const Card *card = data;

    lcm_box_empty(card->result);
    lcm_box_add(card->result,
                lcm_text_new(_("Empty the socket first. The self-test looks for shorts in the "
                               "fixture of this module."),
                             "soft"));
}

static void enter(LcmPage *page)
{
    Card *card = (Card *)page;
    const LcmLot *lot = lcm_window_get_state(page->window)->lot;

    if (lot != NULL)
        lcm_picker_choose(card->module, lot->record->part);
    forget_result(card);
}

LcmPage *lcm_selftest_card_new(LcmWindow *window)
{
    static const char *const values[] = {"no", "yes", NULL};
    static const char *const texts[] = {N_("Optional"), N_("Required"), NULL};
    const LcmFormField required = {N_("Its test before any unit"), LCM_FORM_BUTTONS,
                                   .values = values, .texts = texts};
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Check the station"));

    card->page = (LcmPage){window, box, .enter = enter};
    card->result = lcm_column_new(NULL);
    card->module = lcm_picker_new(forget_result, card);
    lcm_picker_add_modules(card->module);
    gtk_combo_box_set_active(GTK_COMBO_BOX(card->module), 0);
    lcm_box_add(box, lcm_picker_field_new(_("Module"), card->module, GDK_KEY_F4));
    card->start = lcm_box_add(
        box, lcm_button_new(_("Run the self-test"), GDK_KEY_F5, "primary", start_selftest, card));
    lcm_widget_add_classes(lcm_box_fill(box, lcm_scroller_new(card->result)), "well");
    lcm_box_add(box, lcm_text_new(_("The reference module is a known good one of the open lot's "
                                    "type. If it fails, the station is at fault."),
                                  "caption"));
    lcm_box_add(box, lcm_button_new(_("Test the reference module"), GDK_KEY_F6, NULL,
                                    test_reference, window));
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_REQUIRE_REFERENCE, "no", &required));
    return &card->page;
}
