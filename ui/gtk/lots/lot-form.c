#include "ui/gtk/lots/lot-form.h"

#include <glib/gi18n.h>

#include "station/bench/adapter.h"
#include "station/bench/specs.h"
#include "station/lots/warnings.h"
#include "station/spec/part-number.h"
#include "ui/gtk/lots/lot-brief.h"
#include "ui/gtk/widgets/picker.h"

enum {
    ID,
    MODULE,
    SIZE,
    SUPPLIER,
    ORDER,
    ARRIVAL,
    MODE,
    STANDARD,
    LEVEL,
};

const char *const lcm_standard_titles[] = {"MIL-STD-105E", "ISO 2859-1", "c=0", NULL};

static const LcmFormField fields[] = {
    [ID] = {N_("Lot id"), .width = 4},
    [MODULE] = {N_("Module"), LCM_FORM_CHOICE, .width = 5, .keyval = GDK_KEY_F4,
                .if_blank = N_("Choose the lot's module first.")},
    [SIZE] = {N_("Size"), .width = 2, .hint = N_("units")},
    [SUPPLIER] = {N_("Supplier"), .width = 4},
    [ORDER] = {N_("Order"), .line = 1, .width = 3, .hint = N_("if any")},
    [ARRIVAL] = {N_("Arrival (YYYY-MM-DD)"), .line = 1, .width = 4, .hint = N_("today"),
                 .enter = LCM_ENTER_GOES_ROUND},
    [MODE] = {N_("Mode"), LCM_FORM_CHOICE, .line = 1, .width = 4, .values = lcm_mode_names,
              .keyval = GDK_KEY_F5},
    [STANDARD] = {N_("Standard"), LCM_FORM_CHOICE, .line = 1, .width = 4,
                  .values = lcm_standard_names, .texts = lcm_standard_titles},
    [LEVEL] = {N_("Level"), LCM_FORM_CHOICE, .line = 1, .width = 3, .values = lcm_level_names,
               .keyval = GDK_KEY_F6},
};

typedef struct {
    LcmForm form;
    LcmPage *page;
    void (*opened)(LcmPage *page, const char *name);
    LcmStandard usual_standard; /* the setting's, when it was last looked at */
    GtkWidget *simulated;
    GtkWidget *halves; /* the plans and the conditions */
} Form;

/* What the form would open. */
typedef struct {
    LcmAction *action;
    bool has_size;
    LcmSpec *spec;
    LcmLotRecord *record;
    GError *problem;
} Preview;

/* A size that is no number stays 0, which opening refuses with the range. */
static LcmAction read_form(const LcmForm *form)
{
    const LcmShiftState *state = lcm_window_get_state(form->page.window);
    const LcmStandard standard = (LcmStandard)lcm_form_get_choice(form, STANDARD);
    LcmLotRequest request = {
        .name = lcm_form_get_text(form, ID),
        .part = lcm_form_get(form, MODULE),
        .supplier = lcm_form_get(form, SUPPLIER),
        .order_number = lcm_form_get(form, ORDER),
        .arrived = lcm_form_get(form, ARRIVAL),
        .mode = (LcmMode)lcm_form_get_choice(form, MODE),
        .standard = standard,
        .level =
            standard == LCM_STANDARD_C0 ? LCM_LEVEL_II : (LcmLevel)lcm_form_get_choice(form, LEVEL),
        .simulated =
            lcm_adapter_is_simulated(lcm_settings_get(state->settings, LCM_SETTING_ADAPTER)),
    };

    g_ascii_string_to_signed(lcm_form_get_text(form, SIZE), 10, 0, G_MAXINT64, &request.size, NULL);
    return (LcmAction){LCM_ACTION_OPEN_LOT, state->operator_name, .opening = request};
}

/* It never fails: what is wrong with a half-filled form is shown in place of the plans. */
static bool read_preview(LcmDb *db, void *data, GError **error G_GNUC_UNUSED)
{
    Preview *preview = data;
    LcmLotRequest request = preview->action->opening;
    g_autofree char *unused_name = g_uuid_string_random();

    request.operator_name = preview->action->actor;
    if (*request.name == '\0')
        request.name = unused_name;
    if (request.part != NULL)
        preview->spec = lcm_spec_load(request.part, &preview->problem);
    if (preview->spec != NULL && preview->has_size)
        preview->record = lcm_lot_preview(db, &request, &preview->problem);
    return true;
}

static GtkWidget *make_warned_plans(const LcmLotRecord *record)
{
    GtkWidget *column = lcm_column_new(NULL);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);

    lcm_lot_add_opening_warnings(record, warnings);
    for (unsigned i = 0; i < warnings->len; i++)
        lcm_box_add(column, lcm_sentence_new(warnings->pdata[i], "warning strong"));
    lcm_box_add(column, lcm_plans_view_new(record));
    return column;
}

static GtkWidget *make_plans(const Preview *preview)
{
    if (preview->record != NULL)
        return make_warned_plans(preview->record);

    GtkWidget *hint =
        preview->problem
            ? lcm_sentence_new(preview->problem->message, "warning lead message")
            : lcm_text_new(_("Choose the module and give the lot's size to see how many units to "
                             "pull. Scanning the label's part number chooses the module."),
                           "soft lead message");
    g_object_set(hint, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
    return hint;
}

static void show_preview(LcmPage *page, void *data, const GError *error G_GNUC_UNUSED)
{
    Form *form = (Form *)page;
    const Preview *preview = data;
    const LcmLotRequest *request = &preview->action->opening;
    const bool is_sampled = request->mode == LCM_MODE_INCOMING;

    gtk_widget_set_visible(form->simulated, request->simulated);
    lcm_form_enable(&form->form, STANDARD, is_sampled);
    lcm_form_enable(&form->form, LEVEL, is_sampled && request->standard != LCM_STANDARD_C0);
    lcm_box_empty(form->halves);
    lcm_box_fill(form->halves, lcm_scroller_new(make_plans(preview)));
    if (preview->spec != NULL)
        lcm_box_fill(form->halves,
                     lcm_scroller_new(lcm_conditions_view_new(preview->spec->criteria)));
}

static void free_preview(void *data)
{
    Preview *preview = data;

    lcm_action_free(preview->action);
    g_clear_pointer(&preview->spec, lcm_spec_free);
    g_clear_pointer(&preview->record, lcm_lot_record_unref);
    g_clear_error(&preview->problem);
    g_free(preview);
}

static void ask_for_preview(LcmForm *form, unsigned field G_GNUC_UNUSED)
{
    const LcmAction action = read_form(form);
    Preview *preview = g_new(Preview, 1);

    *preview = (Preview){lcm_action_copy(&action), .has_size = lcm_form_get(form, SIZE) != NULL};
    lcm_page_read(&form->page, &(LcmReader){read_preview, show_preview, free_preview}, preview);
}

/* The lot will be chosen next, which a unit in hand would prevent. */
static void open_lot(LcmForm *form)
{
    g_autoptr(GError) error = NULL;

    if (lcm_socket_state_check_idle(lcm_window_get_state(form->page.window)->socket, NULL, &error))
        lcm_form_act(form, read_form(form));
    else
        lcm_form_say(form, LCM_TONE_WARNING, error->message);
}

static void finish_opening(LcmForm *form, const LcmActionResult *result)
{
    lcm_form_empty(form);
    lcm_form_set(form, MODULE, NULL);
    ((Form *)form)->opened(((Form *)form)->page, result->lot->record->name);
}

static bool take_scan(LcmPage *page, const char *text)
{
    const LcmForm *form = (LcmForm *)page;

    if (*text != '\0' && lcm_picker_choose(lcm_form_get_widget(form, MODULE), text))
        return true;
    if (lcm_form_find_cursor(form) < 0)
        return false;
    if (!lcm_part_is_number(text))
        return lcm_form_take_scan(page, text);

    g_autofree char *notice = g_strdup_printf(_("The station has no profile of %s."), text);
    lcm_window_say(page->window, LCM_TONE_WARNING, notice);
    return true;
}

static bool take_key(LcmPage *page, unsigned keyval)
{
    if (lcm_form_find_cursor((LcmForm *)page) < 0)
        return false;
    if (keyval == GDK_KEY_Escape)
        gtk_window_set_focus(GTK_WINDOW(gtk_widget_get_toplevel(page->widget)), NULL);
    else if (keyval == GDK_KEY_Down || keyval == GDK_KEY_Up)
        lcm_form_move_cursor((LcmForm *)page, keyval == GDK_KEY_Down);
    else
        return false;
    return true;
}

/* A standard that was chosen here stays, unless the setting has changed since. */
static void enter(LcmPage *page)
{
    Form *form = (Form *)page;
    LcmStandard usual = form->usual_standard;
    g_autoptr(GError) error = NULL;

    if (!lcm_standard_choose(lcm_window_get_state(page->window)->settings, NULL, &usual, &error))
        lcm_window_say(page->window, LCM_TONE_WARNING, error->message);
    if (usual != form->usual_standard)
        lcm_form_set(&form->form, STANDARD, lcm_standard_names[usual]);
    form->usual_standard = usual;
    ask_for_preview((LcmForm *)page, ID);
}

void lcm_lot_form_begin(void *form)
{
    lcm_form_focus(form, ID);
}

bool lcm_lot_form_is_past_id(const LcmForm *form)
{
    return lcm_form_find_cursor(form) > ID;
}

LcmForm *lcm_lot_form_new(LcmPage *page, void (*opened)(LcmPage *page, const char *name))
{
    static const LcmFormType type = {sizeof(Form), open_lot, ask_for_preview,
                                     .saved = finish_opening};
    GtkWidget *card = lcm_column_new("card form");
    GtkWidget *top = lcm_box_add(card, lcm_row_new(NULL));
    Form *own = lcm_form_new(page->window, &type, card);
    LcmForm *form = &own->form;

    form->page.enter = enter;
    form->page.take_key = take_key;
    form->page.take_scan = take_scan;
    own->page = page;
    own->opened = opened;
    lcm_box_fill(top, lcm_line_new(_("Open a new lot"), "heading"));
    own->simulated = lcm_box_add(top, lcm_word_new(_("SIMULATED"), "chip warning small"));
    gtk_widget_hide(own->simulated);
    lcm_form_add_fields(form, card, fields, G_N_ELEMENTS(fields));
    lcm_picker_add(lcm_form_get_widget(form, MODULE), "", _("Choose or scan"));
    lcm_picker_add_modules(lcm_form_get_widget(form, MODULE));
    lcm_form_set(form, MODULE, NULL);
    lcm_form_set(form, MODE, lcm_mode_names[LCM_MODE_INCOMING]);
    lcm_form_set(form, LEVEL, lcm_level_names[LCM_LEVEL_II]);
    own->halves = lcm_box_fill(card, lcm_halves_new());
    lcm_widget_add_classes(own->halves, "well");

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_add(keys, lcm_button_new(_("Fill in"), GDK_KEY_F3, NULL, lcm_lot_form_begin, form));
    lcm_box_fill(keys,
                 lcm_button_new(_("Open the lot"), GDK_KEY_F8, "primary", lcm_form_submit, form));
    return form;
}
