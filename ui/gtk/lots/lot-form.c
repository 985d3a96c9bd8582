#include "ui/gtk/lots/lot-form.h"

#include <glib/gi18n.h>

#include "station/bench/adapter.h"
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/lots/opening.h"
#include "station/spec/part-number.h"
#include "ui/gtk/lots/lot-brief.h"
#include "ui/gtk/widgets/picker.h"
#include "ui/gtk/widgets/widgets.h"

typedef enum {
    FIELD_ID,
    FIELD_SIZE,
    FIELD_SUPPLIER,
    FIELD_ORDER,
    FIELD_ARRIVAL,
    N_FIELDS,
} Field;

typedef struct {
    LcmPage page;
    void (*opened)(void *data);
    void *data;
    GtkWidget *fields[N_FIELDS];
    GtkWidget *module;
    GtkWidget *mode;
    GtkWidget *level;
    GtkWidget *simulated;
    GtkWidget *plans;
    GtkWidget *conditions;
    GtkWidget *conditions_half;
    GtkWidget *open;
    bool is_previewing;
    bool has_changed; /* since that preview was asked for */
} Form;

/* The form as it was filled in, for a job, and what a preview made of it. */
typedef struct {
    Form *form;
    GStringChunk *strings;
    LcmLotRequest request;
    bool has_size;
    LcmSpec *spec;
    LcmLotRecord *record;
    GError *problem;
} Draft;

static const char *get_text(const Form *form, Field field)
{
    return gtk_entry_get_text(GTK_ENTRY(form->fields[field]));
}

static const char *keep(Draft *draft, const char *text)
{
    return g_strstrip(g_string_chunk_insert(draft->strings, text ? text : ""));
}

/* A size that is no number stays 0, which opening refuses with the range. */
static Draft *read_form(Form *form)
{
    const LcmShiftState *state = lcm_window_get_state(form->page.window);
    Draft *draft = g_new0(Draft, 1);

    draft->form = form;
    draft->strings = g_string_chunk_new(256);
    draft->has_size = !lcm_text_is_blank(get_text(form, FIELD_SIZE));
    draft->request = (LcmLotRequest){
        .name = keep(draft, get_text(form, FIELD_ID)),
        .part = keep(draft, lcm_picker_get(form->module)),
        .supplier = keep(draft, get_text(form, FIELD_SUPPLIER)),
        .order_number = keep(draft, get_text(form, FIELD_ORDER)),
        .arrived = keep(draft, get_text(form, FIELD_ARRIVAL)),
        .mode = (LcmMode)gtk_combo_box_get_active(GTK_COMBO_BOX(form->mode)),
        .level = (LcmLevel)gtk_combo_box_get_active(GTK_COMBO_BOX(form->level)),
        .simulated =
            lcm_adapter_is_simulated(lcm_settings_get(state->settings, LCM_SETTING_ADAPTER)),
        .operator_name = keep(draft, state->operator_name),
    };
    g_ascii_string_to_signed(keep(draft, get_text(form, FIELD_SIZE)), 10, 0, G_MAXINT64,
                             &draft->request.size, NULL);
    return draft;
}

static void free_draft(void *data)
{
    Draft *draft = data;

    g_string_chunk_free(draft->strings);
    g_clear_pointer(&draft->spec, lcm_spec_free);
    g_clear_pointer(&draft->record, lcm_lot_record_unref);
    g_clear_error(&draft->problem);
    g_free(draft);
}

/* It never fails: what is wrong with a half-filled form is shown in place of the plans. */
static bool preview(LcmShift *shift, void *data, GError **error G_GNUC_UNUSED)
{
    Draft *draft = data;
    LcmLotRequest request = draft->request;
    g_autofree char *unused_name = g_uuid_string_random();

    if (*request.name == '\0')
        request.name = unused_name;
    if (*request.part != '\0')
        draft->spec = lcm_spec_load(request.part, &draft->problem);
    if (draft->spec != NULL && draft->has_size)
        draft->record = lcm_lot_preview(lcm_shift_get_db(shift), &request, &draft->problem);
    return true;
}

static GtkWidget *make_hint(const char *text, const char *classes)
{
    GtkWidget *label = lcm_text_new(text, classes);

    g_object_set(label, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
    lcm_widget_add_classes(label, "lead message");
    return label;
}

static GtkWidget *make_plans(const Draft *draft)
{
    if (draft->record != NULL)
        return lcm_plans_view_new(draft->record);
    if (draft->problem == NULL)
        return make_hint(_("Choose the module and give the lot's size to see how many units to "
                           "pull. Scanning the label's part number chooses the module."),
                         "soft");

    g_autofree char *text = g_utf8_make_valid(draft->problem->message, -1);
    text[0] = g_ascii_toupper(text[0]);
    return make_hint(text, "warning");
}

static void ask_for_preview(void *data);

static void show_preview(void *data, const GError *error G_GNUC_UNUSED)
{
    const Draft *draft = data;
    Form *form = draft->form;

    gtk_widget_set_visible(form->simulated, draft->request.simulated);
    gtk_widget_set_sensitive(gtk_widget_get_parent(form->level),
                             draft->request.mode == LCM_MODE_INCOMING);
    lcm_box_empty(form->plans);
    lcm_box_empty(form->conditions);
    lcm_box_fill(form->plans, make_plans(draft));
    if (draft->spec != NULL)
        lcm_box_add(form->conditions, lcm_conditions_view_new(draft->spec->criteria));
    gtk_widget_set_visible(form->conditions_half, draft->spec != NULL);
    form->is_previewing = false;
    if (form->has_changed)
        ask_for_preview(form);
}

/* One at a time, however fast the keys come. */
static void ask_for_preview(void *data)
{
    Form *form = data;

    form->has_changed = form->is_previewing;
    if (form->is_previewing)
        return;
    form->is_previewing = true;
    lcm_window_submit_quietly(form->page.window,
                              (LcmJob){preview, show_preview, read_form(form), free_draft});
}

static bool open_lot(LcmShift *shift, void *data, GError **error)
{
    const Draft *draft = data;

    if (!lcm_shift_state_check_idle(lcm_shift_get_state(shift), NULL, error))
        return false;

    g_autoptr(LcmLot) lot = lcm_lot_open(lcm_shift_get_db(shift), &draft->request, error);
    return lot != NULL && lcm_shift_choose_lot(shift, lot->record->name, error);
}

static void finish_opening(void *data, const GError *error)
{
    Form *form = ((Draft *)data)->form;

    gtk_widget_set_sensitive(form->open, TRUE);
    if (error != NULL)
        return;
    for (Field field = 0; field < N_FIELDS; field++)
        gtk_entry_set_text(GTK_ENTRY(form->fields[field]), "");
    lcm_picker_choose(form->module, "");
    form->opened(form->data);
}

static void submit(void *data)
{
    Form *form = data;

    if (*lcm_picker_get(form->module) == '\0') {
        lcm_window_say(form->page.window, LCM_TONE_WARNING, _("Choose the lot's module first."));
        return;
    }
    gtk_widget_set_sensitive(form->open, FALSE);
    lcm_window_submit(form->page.window,
                      (LcmJob){open_lot, finish_opening, read_form(form), free_draft});
}

/* N_FIELDS if the cursor is in none. */
static Field find_cursor(const Form *form)
{
    Field field = 0;

    while (field < N_FIELDS && !gtk_widget_is_focus(form->fields[field]))
        field++;
    return field;
}

static void go_to_next_field(Form *form)
{
    gtk_widget_grab_focus(form->fields[(find_cursor(form) + 1) % N_FIELDS]);
}

static bool take_scan(LcmPage *page, const char *text)
{
    Form *form = (Form *)page;
    const Field field = find_cursor(form);

    if (*text != '\0' && lcm_picker_choose(form->module, text))
        return true;
    if (field == N_FIELDS)
        return false;
    if (lcm_part_is_number(text)) {
        g_autofree char *notice = g_strdup_printf(_("The station has no profile of %s."), text);
        lcm_window_say(page->window, LCM_TONE_WARNING, notice);
        return true;
    }
    gtk_entry_set_text(GTK_ENTRY(form->fields[field]), text);
    go_to_next_field(form);
    return true;
}

static bool take_key(LcmPage *page, unsigned keyval)
{
    Form *form = (Form *)page;
    const Field field = find_cursor(form);

    if (field == N_FIELDS)
        return false;
    if (keyval == GDK_KEY_Escape)
        gtk_window_set_focus(GTK_WINDOW(gtk_widget_get_toplevel(page->widget)), NULL);
    else if (keyval == GDK_KEY_Down)
        go_to_next_field(form);
    else if (keyval == GDK_KEY_Up)
        gtk_widget_grab_focus(form->fields[(field + N_FIELDS - 1) % N_FIELDS]);
    else
        return false;
    return true;
}

static void enter(LcmPage *page)
{
    ask_for_preview(page);
}

void lcm_lot_form_begin(LcmPage *form)
{
    gtk_widget_grab_focus(((Form *)form)->fields[FIELD_ID]);
}

bool lcm_lot_form_is_past_id(const LcmPage *form)
{
    const Field field = find_cursor((const Form *)form);

    return field != FIELD_ID && field != N_FIELDS;
}

static GtkWidget *make_field(Form *form, Field field, const char *caption, const char *placeholder)
{
    GtkWidget *entry = form->fields[field] = lcm_entry_new(placeholder);

    g_signal_connect_swapped(entry, "changed", G_CALLBACK(ask_for_preview), form);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(go_to_next_field), form);
    return lcm_field_new(caption, entry);
}

static void make_pickers(Form *form)
{
    form->module = lcm_picker_new(ask_for_preview, form);
    lcm_picker_add(form->module, "", _("Choose or scan"));
    lcm_picker_add_modules(form->module);
    lcm_picker_set(form->module, "");
    form->mode = lcm_picker_new(ask_for_preview, form);
    for (size_t i = 0; lcm_mode_names[i] != NULL; i++)
        lcm_picker_add(form->mode, lcm_mode_names[i], _(lcm_mode_names[i]));
    lcm_picker_set(form->mode, lcm_mode_names[LCM_MODE_INCOMING]);
    form->level = lcm_picker_new(ask_for_preview, form);
    for (size_t i = 0; lcm_level_names[i] != NULL; i++)
        lcm_picker_add(form->level, lcm_level_names[i], lcm_level_names[i]);
    lcm_picker_set(form->level, lcm_level_names[LCM_LEVEL_II]);
}

static GtkWidget *make_fields(Form *form)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 10,
                                   "column-homogeneous", TRUE, "visible", TRUE, NULL);
    const struct {
        GtkWidget *widget;
        int row, column, width;
    } cells[] = {
        {make_field(form, FIELD_ID, _("Lot id"), NULL), 0, 0, 4},
        {lcm_picker_field_new(_("Module"), form->module, GDK_KEY_F4), 0, 4, 5},
        {make_field(form, FIELD_SIZE, _("Size"), _("units")), 0, 9, 2},
        {make_field(form, FIELD_SUPPLIER, _("Supplier"), NULL), 0, 11, 4},
        {make_field(form, FIELD_ORDER, _("Order"), _("if any")), 1, 0, 4},
        {make_field(form, FIELD_ARRIVAL, _("Arrival (YYYY-MM-DD)"), _("today")), 1, 4, 4},
        {lcm_picker_field_new(_("Mode"), form->mode, GDK_KEY_F5), 1, 8, 4},
        {lcm_picker_field_new(_("Level"), form->level, GDK_KEY_F6), 1, 12, 3},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
        gtk_grid_attach(GTK_GRID(grid), cells[i].widget, cells[i].column, cells[i].row,
                        cells[i].width, 1);
    return grid;
}

static void begin(void *form)
{
    lcm_lot_form_begin(form);
}

LcmPage *lcm_lot_form_new(LcmWindow *window, void (*opened)(void *data), void *data)
{
    Form *form = g_new0(Form, 1);
    GtkWidget *card = lcm_column_new("card form");
    GtkWidget *top = lcm_box_add(card, lcm_row_new(NULL));

    form->page =
        (LcmPage){window, card, .enter = enter, .take_key = take_key, .take_scan = take_scan};
    form->opened = opened;
    form->data = data;
    lcm_box_fill(top, lcm_line_new(_("Open a new lot"), "heading"));
    form->simulated = lcm_box_add(top, lcm_word_new(_("SIMULATED"), "chip warning small"));
    gtk_widget_hide(form->simulated);
    make_pickers(form);
    lcm_box_add(card, make_fields(form));

    GtkWidget *halves = lcm_box_fill(card, lcm_halves_new());
    lcm_widget_add_classes(halves, "well");
    form->plans = lcm_column_new(NULL);
    form->conditions = lcm_column_new(NULL);
    lcm_box_fill(halves, lcm_scroller_new(form->plans));
    form->conditions_half = lcm_box_fill(halves, lcm_scroller_new(form->conditions));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_add(keys, lcm_button_new(_("Fill in"), GDK_KEY_F3, NULL, begin, form));
    form->open =
        lcm_box_fill(keys, lcm_button_new(_("Open the lot"), GDK_KEY_F8, "primary", submit, form));
    return &form->page;
}
