#include <glib/gi18n.h>

#include "station/lots/switching.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/lots/lot-form.h"
#include "ui/gtk/settings/setting.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    GtkWidget *list;
} Card;

typedef struct {
    LcmSwitchList *lists[2]; /* real, and simulated */
} Listing;

typedef struct {
    LcmSwitchKind kind;
    const char *button;
    const char *question;
} Action;

static const Action actions[] = {
    {LCM_SWITCH_APPROVE_REDUCED, N_("Approve reduced"), N_("Approve reduced inspection?")},
    {LCM_SWITCH_ORDER_NORMAL, N_("Back to normal"), N_("Go back to normal inspection?")},
    {LCM_SWITCH_RESUME, N_("Resume inspection"), N_("Resume inspection, on tightened?")},
};

static const char *name_supplier(const LcmSwitchKey *key)
{
    return *key->supplier ? key->supplier : _("No supplier named");
}

static GtkWidget *make_button(const Card *card, const LcmSwitchEntry *entry, const Action *action)
{
    const LcmSwitchKey *key = &entry->key;
    g_autofree char *state = lcm_switching_describe(&entry->state);
    g_autofree char *text =
        g_strdup_printf(key->simulated ? _("SIMULATED lots of %s from %s, class %s.\nNow: %s")
                                       : _("Lots of %s from %s, class %s.\nNow: %s"),
                        key->part, *key->supplier ? key->supplier : "–", _(key->class_name), state);
    const LcmQuestion question = {_(action->question), text, _(action->button), LCM_ASK_NAME,
                                  .action = {LCM_ACTION_SWITCH, .switching = {*key, action->kind}}};

    return lcm_question_button_new(card->page.window, &question, 0, NULL);
}

static void add_class(Card *card, GtkWidget *group, const LcmSwitchEntry *entry)
{
    static const LcmTone tones[] = {
        [LCM_SEVERITY_TIGHTENED] = LCM_TONE_WARNING,
        [LCM_SEVERITY_REDUCED] = LCM_TONE_GOOD,
        [LCM_SEVERITY_DISCONTINUED] = LCM_TONE_BAD,
    };
    g_autofree char *state = lcm_switching_describe(&entry->state);
    GtkWidget *row = lcm_box_add(group, lcm_row_new(NULL));
    GtkWidget *name = lcm_box_add(row, lcm_line_new(_(entry->key.class_name), "chip small"));

    gtk_label_set_width_chars(GTK_LABEL(name), 6);
    gtk_label_set_xalign(GTK_LABEL(name), 0.5F);
    gtk_widget_set_valign(name, GTK_ALIGN_START);
    lcm_widget_set_tone(name, tones[entry->state.severity]);
    lcm_box_fill(row, lcm_text_new(state, "caption"));
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        if (lcm_switch_allows(&entry->state, actions[i].kind))
            lcm_box_add(group, make_button(card, entry, &actions[i]));
}

static GtkWidget *add_group(Card *card, const LcmSwitchKey *key)
{
    GtkWidget *group = lcm_box_add(card->list, lcm_column_new("well"));
    GtkWidget *top = lcm_box_add(group, lcm_row_new(NULL));

    gtk_box_set_spacing(GTK_BOX(group), 5);
    lcm_box_fill(top, lcm_line_new(key->part, "strong"));
    if (key->simulated)
        lcm_box_add(top, lcm_word_new(_("SIMULATED"), "chip warning small"));
    lcm_box_add(group, lcm_line_new(name_supplier(key), NULL));
    return group;
}

static void add_list(Card *card, const LcmSwitchList *list)
{
    const LcmSwitchKey *last = NULL;
    GtkWidget *group = NULL;

    for (unsigned i = 0; i < list->entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(list->entries, LcmSwitchEntry, i);

        if (last == NULL || !g_str_equal(last->supplier, entry->key.supplier) ||
            !g_str_equal(last->part, entry->key.part))
            group = add_group(card, &entry->key);
        add_class(card, group, entry);
        last = &entry->key;
    }
}

static bool list_states(LcmDb *db, void *data, GError **error)
{
    Listing *listing = data;

    for (size_t i = 0; i < G_N_ELEMENTS(listing->lists); i++) {
        listing->lists[i] = lcm_switching_list(db, &(LcmSwitchKey){.simulated = i > 0}, error);
        if (listing->lists[i] == NULL)
            return false;
    }
    return true;
}

static void show_states(LcmPage *page, void *data, const GError *error)
{
    const Listing *listing = data;
    Card *card = (Card *)page;

    lcm_box_empty(card->list);
    if (error != NULL)
        return;
    add_list(card, listing->lists[0]);
    add_list(card, listing->lists[1]);
    if (listing->lists[0]->entries->len + listing->lists[1]->entries->len == 0)
        lcm_box_add(card->list, lcm_text_new(_("No incoming lot has been decided yet. Every "
                                               "supplier starts on normal inspection."),
                                             "well soft"));
}

static void free_listing(void *data)
{
    Listing *listing = data;

    lcm_switch_list_free(listing->lists[0]);
    lcm_switch_list_free(listing->lists[1]);
    g_free(listing);
}

static void enter(LcmPage *page)
{
    lcm_page_read(page, &(LcmReader){list_states, show_states, free_listing}, g_new0(Listing, 1));
}

static void fill_merge(const LcmForm *form, LcmAction *action)
{
    action->merge.supplier = lcm_form_get_text(form, 0);
    action->merge.into = lcm_form_get_text(form, 1);
}

static GtkWidget *make_merge_button(LcmWindow *window)
{
    static const LcmFormField names[] = {{.caption = N_("Supplier")},
                                         {.caption = N_("Is the same as")}};
    const LcmQuestion question = {
        _("Merge two suppliers' names?"),
        _("The lots of both then make one history for the switching rules. It cannot be undone."),
        _("Merge suppliers"),
        LCM_ASK_NAME_AND_REASON,
        .action = {.kind = LCM_ACTION_MERGE_SUPPLIERS},
        .fields = names,
        .n_fields = G_N_ELEMENTS(names),
        .fill = fill_merge,
    };

    return lcm_question_button_new(window, &question, 0, NULL);
}

LcmPage *lcm_switching_card_new(LcmWindow *window)
{
    const LcmFormField standard = {N_("Sampling standard of new lots"), LCM_FORM_CHOICE,
                                   .values = lcm_standard_names, .texts = lcm_standard_titles};
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Severity of inspection"));

    card->page = (LcmPage){window, box, .enter = enter, .refresh = enter};
    card->list = lcm_column_new(NULL);
    lcm_box_add(box, lcm_setting_new(&card->page, LCM_SETTING_STANDARD,
                                     lcm_standard_names[LCM_STANDARD_105E], &standard));
    lcm_box_add(box, lcm_text_new(_("It follows each supplier's lots from when they are decided. "
                                    "Simulated lots never count toward real ones."),
                                  "caption"));
    lcm_box_add(box, make_merge_button(window));
    lcm_box_fill(box, card->list);
    return &card->page;
}
