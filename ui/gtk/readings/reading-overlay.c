#include "ui/gtk/readings/reading-overlay.h"

#include <glib/gi18n.h>
#include <string.h>

#include "station/input/typed-value.h"
#include "station/lots/edits/readings.h"
#include "station/spec/measurement.h"
#include "ui/gtk/widgets/picker.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    LcmLot *lot;
    char *serial;
    LcmChanged changed;
    bool is_saving;

    GtkWidget *standing;
    GtkWidget *search;
    GtkWidget *picker;
    GtkWidget *limits;
    GtkWidget *value;
    GtkWidget *instrument;
    GtkWidget *correction;
    GtkWidget *name;
    GtkWidget *reason;
    GtkWidget *judged;
} Sheet;

typedef struct {
    Sheet *sheet; /* for the main thread only */
    char *lot_name;
    char *serial;
    char *name;
    LcmDecimal value;
    char *instrument;
    char *by;
    char *reason;
    LcmLot *lot; /* as it is afterwards */
} Request;

/* An operator takes one quantity off unit after unit, so the sheet opens where it was left. */
static const char *last_name;
static GHashTable *last_instruments; /* by the limit's name; all of these strings are interned */

static const LcmLimit *get_limit(const Sheet *sheet)
{
    return lcm_profile_find_limit(sheet->lot->terms->spec->profile, lcm_picker_get(sheet->picker));
}

static const LcmUnit *get_unit(const Sheet *sheet)
{
    return lcm_lot_find_unit(sheet->lot, sheet->serial);
}

static void say(const Sheet *sheet, LcmTone tone, const char *text)
{
    lcm_label_set_sentence(sheet->judged, text);
    lcm_widget_set_tone(sheet->judged, tone);
}

/* Says how the value is judged. False if it is none. */
static bool judge(Sheet *sheet, LcmDecimal *value)
{
    const LcmLimit *limit = get_limit(sheet);
    g_autofree char *text = lcm_entry_dup_text(sheet->value);
    g_autoptr(GError) error = NULL;

    if (limit == NULL || text == NULL) {
        say(sheet, LCM_TONE_PLAIN, _("Type the value."));
        return false;
    }
    if (!lcm_typed_parse(limit, text, value, &error)) {
        say(sheet, LCM_TONE_WARNING, error->message);
        return false;
    }

    g_autofree char *judged = lcm_typed_describe(limit, *value);
    say(sheet, lcm_tone_of_reading(lcm_limit_judge(limit, lcm_decimal_to_double(*value))), judged);
    return true;
}

static void judge_as_typed(Sheet *sheet)
{
    judge(sheet, &(LcmDecimal){0});
}

static void show_limit(void *data)
{
    Sheet *sheet = data;
    const LcmLimit *limit = get_limit(sheet);
    const LcmReading *standing = lcm_unit_find_reading(get_unit(sheet), limit->name);
    const char *instrument = g_hash_table_lookup(last_instruments, limit->name);
    g_autofree char *limits = lcm_limit_describe(limit);
    g_autoptr(GString) text = g_string_new(limits);

    if (limit->condition != NULL)
        g_string_append_printf(text, " (%s)", _(limit->condition));
    if (standing != NULL) {
        g_autofree char *value = lcm_measurement_describe_value(&standing->measurement);

        g_string_append(text, " · ");
        g_string_append_printf(text, _("On record: %s, %s"), value,
                               _(lcm_reading_outcome_names[standing->measurement.outcome]));
    }
    gtk_label_set_text(GTK_LABEL(sheet->limits), text->str);
    gtk_entry_set_placeholder_text(GTK_ENTRY(sheet->value), limit->unit);
    gtk_entry_set_text(GTK_ENTRY(sheet->instrument), instrument ? instrument : "");
    gtk_widget_set_visible(sheet->correction,
                           lcm_unit_find_typed(get_unit(sheet), limit->name) != NULL);
    judge_as_typed(sheet);
}

static void show_unit(Sheet *sheet)
{
    const LcmUnit *unit = get_unit(sheet);
    g_autoptr(GString) text = g_string_new(_(lcm_verdict_names[unit->verdict]));

    if (unit->missing->len > 0) {
        g_string_append(text, " · ");
        g_string_append_printf(text, _("Readings still needed: %u"), unit->missing->len);
        lcm_picker_set(sheet->picker, ((const LcmLimit *)unit->missing->pdata[0])->name);
    }
    gtk_label_set_text(GTK_LABEL(sheet->standing), text->str);
    lcm_widget_set_tone(sheet->standing, lcm_tone_of_verdict(unit->verdict));
    show_limit(sheet);
}

static void search(Sheet *sheet)
{
    const GArray *limits = sheet->lot->terms->spec->profile->limits;
    g_autofree char *text = lcm_entry_dup_text(sheet->search);

    for (unsigned i = 0; text != NULL && i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);
        g_autofree char *words = g_strjoin(" ", limit->name, _(limit->title), NULL);

        if (g_str_match_string(text, words, TRUE) || strstr(words, text) != NULL) {
            lcm_picker_choose(sheet->picker, limit->name);
            return;
        }
    }
}

static void free_request(void *data)
{
    Request *request = data;

    g_free(request->lot_name);
    g_free(request->serial);
    g_free(request->name);
    g_free(request->instrument);
    g_free(request->by);
    g_free(request->reason);
    lcm_lot_free(request->lot);
    g_free(request);
}

static bool store(LcmSession *session, void *data, GError **error)
{
    Request *request = data;
    LcmDb *db = lcm_session_get_db(session);
    const LcmNewReading reading = {request->name, request->value, request->instrument};

    request->lot = lcm_lot_load(db, request->lot_name, error);
    return request->lot != NULL &&
           lcm_lot_add_readings(db, request->lot, request->serial, &reading, 1,
                                &(LcmAct){request->by, request->reason, NULL}, error) &&
           lcm_session_reload(session, error);
}

static void show_saved(Sheet *sheet, const Request *request)
{
    const LcmLimit *limit = lcm_profile_find_limit(sheet->lot->terms->spec->profile, request->name);
    g_autofree char *judged = lcm_typed_describe(limit, request->value);
    g_autofree char *text = g_strdup_printf(_("Saved: %s, %s"), _(limit->title), judged);

    gtk_entry_set_text(GTK_ENTRY(sheet->value), "");
    gtk_entry_set_text(GTK_ENTRY(sheet->reason), "");
    gtk_entry_set_text(GTK_ENTRY(sheet->search), "");
    show_unit(sheet);
    say(sheet, lcm_tone_of_reading(lcm_limit_judge(limit, lcm_decimal_to_double(request->value))),
        text);
    gtk_widget_grab_focus(get_unit(sheet)->missing->len > 0 ? sheet->value : sheet->search);
}

static void finish(void *data, const GError *error)
{
    Request *request = data;
    Sheet *sheet = request->sheet;

    sheet->is_saving = false;
    if (error != NULL) {
        say(sheet, LCM_TONE_WARNING, error->message);
        lcm_window_say(sheet->page.window, LCM_TONE_PLAIN, NULL);
        return;
    }
    last_name = g_intern_string(request->name);
    g_hash_table_insert(last_instruments, (void *)last_name,
                        (void *)g_intern_string(request->instrument));
    lcm_lot_free(sheet->lot);
    sheet->lot = g_steal_pointer(&request->lot);
    show_saved(sheet, request);
    lcm_changed_notify(&sheet->changed);
}

static bool is_filled_in(Sheet *sheet, GtkWidget *entry, const char *advice)
{
    g_autofree char *text = lcm_entry_dup_text(entry);

    if (text == NULL) {
        gtk_widget_grab_focus(entry);
        if (advice != NULL)
            say(sheet, LCM_TONE_WARNING, advice);
    }
    return text != NULL;
}

static void save(void *data)
{
    Sheet *sheet = data;
    const bool corrects = gtk_widget_get_visible(sheet->correction);
    const char *operator_name = lcm_window_get_state(sheet->page.window)->operator_name;
    LcmDecimal value = 0;

    if (sheet->is_saving || !judge(sheet, &value) ||
        !is_filled_in(sheet, sheet->instrument, _("Name the instrument.")) ||
        (corrects && !is_filled_in(sheet, sheet->reason, _("A correction needs a reason."))))
        return;

    Request *request = g_new(Request, 1);
    *request = (Request){
        .sheet = sheet,
        .lot_name = g_strdup(sheet->lot->record->name),
        .serial = g_strdup(sheet->serial),
        .name = g_strdup(get_limit(sheet)->name),
        .value = value,
        .instrument = lcm_entry_dup_text(sheet->instrument),
        .by = corrects ? lcm_entry_dup_text(sheet->name) : g_strdup(operator_name),
        .reason = corrects ? lcm_entry_dup_text(sheet->reason) : NULL,
    };
    sheet->is_saving = true;
    lcm_window_submit_for_sheet(sheet->page.window, (LcmJob){store, finish, request, free_request});
}

static void leave(void *sheet)
{
    lcm_window_set_sheet(((Sheet *)sheet)->page.window, NULL);
}

/* A gauge that types its value sends what looks like a scan. So does a serial, so nothing is saved
 * unseen. */
static bool take_scan(LcmPage *page, const char *text)
{
    Sheet *sheet = (Sheet *)page;

    lcm_set_focused_entry(page->widget, text);
    if (gtk_widget_is_focus(sheet->search))
        gtk_widget_grab_focus(sheet->value);
    return true;
}

static void enter(LcmPage *page)
{
    const Sheet *sheet = (Sheet *)page;
    const bool is_chosen = get_unit(sheet)->missing->len > 0 ||
                           g_strcmp0(last_name, lcm_picker_get(sheet->picker)) == 0;

    gtk_widget_grab_focus(is_chosen ? sheet->value : sheet->search);
}

static void clear(LcmPage *page)
{
    Sheet *sheet = (Sheet *)page;

    lcm_lot_free(sheet->lot);
    g_free(sheet->serial);
}

static GtkWidget *add_entry(GtkWidget *row, const char *caption, GCallback activated, void *data)
{
    GtkWidget *entry = lcm_entry_new(NULL);

    lcm_box_fill(row, lcm_field_new(caption, entry));
    g_signal_connect_swapped(entry, "activate", activated, data);
    return entry;
}

static void go_to_value(Sheet *sheet)
{
    gtk_widget_grab_focus(sheet->value);
}

static void add_choice(Sheet *sheet, GtkWidget *row)
{
    const LcmProfile *profile = sheet->lot->terms->spec->profile;
    const LcmLimit *last = last_name ? lcm_profile_find_limit(profile, last_name) : NULL;

    sheet->search = add_entry(row, _("Find a quantity"), G_CALLBACK(go_to_value), sheet);
    sheet->picker = lcm_picker_new(show_limit, sheet);
    for (unsigned i = 0; i < profile->limits->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->limits, LcmLimit, i);
        lcm_picker_add(sheet->picker, limit->name, _(limit->title));
    }
    lcm_picker_set(sheet->picker,
                   (last ? last : &g_array_index(profile->limits, LcmLimit, 0))->name);
    lcm_box_fill(row, lcm_picker_field_new(_("Quantity"), sheet->picker, GDK_KEY_F3));
    g_signal_connect_swapped(sheet->search, "changed", G_CALLBACK(search), sheet);
}

static void add_fields(Sheet *sheet, GtkWidget *card)
{
    GtkWidget *row = lcm_box_add(card, lcm_halves_new());

    sheet->value = add_entry(row, _("Reading"), G_CALLBACK(save), sheet);
    sheet->instrument = add_entry(row, _("Instrument"), G_CALLBACK(save), sheet);
    sheet->correction = lcm_box_add(card, lcm_halves_new());
    sheet->name = add_entry(sheet->correction, _("Name or badge"), G_CALLBACK(save), sheet);
    sheet->reason =
        add_entry(sheet->correction, _("Reason for the correction"), G_CALLBACK(save), sheet);
    gtk_entry_set_text(GTK_ENTRY(sheet->name),
                       lcm_window_get_state(sheet->page.window)->operator_name);
    g_signal_connect_swapped(sheet->value, "changed", G_CALLBACK(judge_as_typed), sheet);
}

void lcm_reading_sheet_open(LcmWindow *window, const LcmLot *lot, const char *serial,
                            LcmChanged changed)
{
    if (lot->terms->spec->profile->limits->len == 0) {
        lcm_window_say(window, LCM_TONE_WARNING, _("The lot's profile has no limits."));
        return;
    }

    Sheet *sheet = g_new(Sheet, 1);
    GtkWidget *card = lcm_column_new("card question");
    GtkWidget *heading = lcm_box_add(card, lcm_row_new(NULL));
    g_autofree char *title = g_strdup_printf(_("Readings of %s"), serial);

    *sheet = (Sheet){{window, card, .enter = enter, .take_scan = take_scan, .clear = clear},
                     lcm_lot_copy(lot),
                     g_strdup(serial),
                     .changed = changed};
    if (last_instruments == NULL)
        last_instruments = g_hash_table_new(g_str_hash, g_str_equal);
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_fill(heading, lcm_line_new(title, "title"));
    sheet->standing = lcm_box_add(heading, lcm_word_new("", "chip"));
    add_choice(sheet, lcm_box_add(card, lcm_halves_new()));
    sheet->limits = lcm_box_add(card, lcm_text_new("", "strong"));
    add_fields(sheet, card);
    sheet->judged = lcm_box_add(card, lcm_text_new("", "chip"));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, leave, sheet));
    lcm_box_fill(keys, lcm_button_new(_("Save"), GDK_KEY_F2, "primary", save, sheet));
    show_unit(sheet);
    lcm_window_set_sheet(window, &sheet->page);
}
