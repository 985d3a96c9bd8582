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
} Overlay;

typedef struct {
    Overlay *overlay; /* for the main thread only */
    char *lot_name;
    char *serial;
    char *name;
    LcmDecimal value;
    char *instrument;
    char *by;
    char *reason;
    LcmLot *lot; /* as it is afterwards */
} Request;

/* An operator takes one quantity off unit after unit, so the overlay opens where it was left. */
static const char *last_name;
static GHashTable *last_instruments; /* by the limit's name; all of these strings are interned */

static const LcmLimit *get_limit(const Overlay *overlay)
{
    return lcm_profile_find_limit(overlay->lot->terms->spec->profile,
                                  lcm_picker_get(overlay->picker));
}

static const LcmUnit *get_unit(const Overlay *overlay)
{
    return lcm_lot_find_unit(overlay->lot, overlay->serial);
}

static void say(const Overlay *overlay, LcmTone tone, const char *text)
{
    lcm_label_set_sentence(overlay->judged, text);
    lcm_widget_set_tone(overlay->judged, tone);
}

/* Says how the value is judged. False if it is none. */
static bool judge(Overlay *overlay, LcmDecimal *value)
{
    const LcmLimit *limit = get_limit(overlay);
    g_autofree char *text = lcm_entry_dup_text(overlay->value);
    g_autoptr(GError) error = NULL;

    if (limit == NULL || text == NULL) {
        say(overlay, LCM_TONE_PLAIN, _("Type the value."));
        return false;
    }
    if (!lcm_typed_parse(limit, text, value, &error)) {
        say(overlay, LCM_TONE_WARNING, error->message);
        return false;
    }

    g_autofree char *judged = lcm_typed_describe(limit, *value);
    say(overlay, lcm_tone_of_reading(lcm_limit_judge(limit, lcm_decimal_to_double(*value))),
        judged);
    return true;
}

static void judge_as_typed(Overlay *overlay)
{
    judge(overlay, &(LcmDecimal){0});
}

static void show_limit(void *data)
{
    Overlay *overlay = data;
    const LcmLimit *limit = get_limit(overlay);
    const LcmReading *standing = lcm_unit_find_reading(get_unit(overlay), limit->name);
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
    gtk_label_set_text(GTK_LABEL(overlay->limits), text->str);
    gtk_entry_set_placeholder_text(GTK_ENTRY(overlay->value), limit->unit);
    gtk_entry_set_text(GTK_ENTRY(overlay->instrument), instrument ? instrument : "");
    gtk_widget_set_visible(overlay->correction,
                           lcm_unit_find_typed(get_unit(overlay), limit->name) != NULL);
    judge_as_typed(overlay);
}

static void show_unit(Overlay *overlay)
{
    const LcmUnit *unit = get_unit(overlay);
    g_autoptr(GString) text = g_string_new(_(lcm_verdict_names[unit->verdict]));

    if (unit->missing->len > 0) {
        g_string_append(text, " · ");
        g_string_append_printf(text, _("Readings still needed: %u"), unit->missing->len);
        lcm_picker_set(overlay->picker, ((const LcmLimit *)unit->missing->pdata[0])->name);
    }
    gtk_label_set_text(GTK_LABEL(overlay->standing), text->str);
    lcm_widget_set_tone(overlay->standing, lcm_tone_of_verdict(unit->verdict));
    show_limit(overlay);
}

static void search(Overlay *overlay)
{
    const GArray *limits = overlay->lot->terms->spec->profile->limits;
    g_autofree char *text = lcm_entry_dup_text(overlay->search);

    for (unsigned i = 0; text != NULL && i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);
        g_autofree char *words = g_strjoin(" ", limit->name, _(limit->title), NULL);

        if (g_str_match_string(text, words, TRUE) || strstr(words, text) != NULL) {
            lcm_picker_choose(overlay->picker, limit->name);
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

static bool store(LcmShift *shift, void *data, GError **error)
{
    Request *request = data;
    LcmDb *db = lcm_shift_get_db(shift);
    const LcmNewReading reading = {request->name, request->value, request->instrument};

    request->lot = lcm_lot_load(db, request->lot_name, error);
    return request->lot != NULL &&
           lcm_lot_add_readings(db, request->lot, request->serial, &reading, 1,
                                &(LcmSignoff){request->by, request->reason, NULL}, error) &&
           lcm_shift_reload(shift, error);
}

static void show_saved(Overlay *overlay, const Request *request)
{
    const LcmLimit *limit =
        lcm_profile_find_limit(overlay->lot->terms->spec->profile, request->name);
    g_autofree char *judged = lcm_typed_describe(limit, request->value);
    g_autofree char *text = g_strdup_printf(_("Saved: %s, %s"), _(limit->title), judged);

    gtk_entry_set_text(GTK_ENTRY(overlay->value), "");
    gtk_entry_set_text(GTK_ENTRY(overlay->reason), "");
    gtk_entry_set_text(GTK_ENTRY(overlay->search), "");
    show_unit(overlay);
    say(overlay, lcm_tone_of_reading(lcm_limit_judge(limit, lcm_decimal_to_double(request->value))),
        text);
    gtk_widget_grab_focus(get_unit(overlay)->missing->len > 0 ? overlay->value : overlay->search);
}

static void finish(void *data, const GError *error)
{
    Request *request = data;
    Overlay *overlay = request->overlay;

    overlay->is_saving = false;
    if (error != NULL) {
        say(overlay, LCM_TONE_WARNING, error->message);
        lcm_window_say(overlay->page.window, LCM_TONE_PLAIN, NULL);
        return;
    }
    last_name = g_intern_string(request->name);
    g_hash_table_insert(last_instruments, (void *)last_name,
                        (void *)g_intern_string(request->instrument));
    lcm_lot_free(overlay->lot);
    overlay->lot = g_steal_pointer(&request->lot);
    show_saved(overlay, request);
    lcm_changed_notify(&overlay->changed);
}

static bool is_filled_in(Overlay *overlay, GtkWidget *entry, const char *advice)
{
    g_autofree char *text = lcm_entry_dup_text(entry);

    if (text == NULL) {
        gtk_widget_grab_focus(entry);
        if (advice != NULL)
            say(overlay, LCM_TONE_WARNING, advice);
    }
    return text != NULL;
}

static void save(void *data)
{
    Overlay *overlay = data;
    const bool corrects = gtk_widget_get_visible(overlay->correction);
    const char *operator_name = lcm_window_get_state(overlay->page.window)->operator_name;
    LcmDecimal value = 0;

    if (overlay->is_saving || !judge(overlay, &value) ||
        !is_filled_in(overlay, overlay->instrument, _("Name the instrument.")) ||
        (corrects && !is_filled_in(overlay, overlay->reason, _("A correction needs a reason."))))
        return;

    Request *request = g_new(Request, 1);
    *request = (Request){
        .overlay = overlay,
        .lot_name = g_strdup(overlay->lot->record->name),
        .serial = g_strdup(overlay->serial),
        .name = g_strdup(get_limit(overlay)->name),
        .value = value,
        .instrument = lcm_entry_dup_text(overlay->instrument),
        .by = corrects ? lcm_entry_dup_text(overlay->name) : g_strdup(operator_name),
        .reason = corrects ? lcm_entry_dup_text(overlay->reason) : NULL,
    };
    overlay->is_saving = true;
    lcm_window_submit_for_overlay(overlay->page.window,
                                  (LcmJob){store, finish, request, free_request});
}

static void leave(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

/* A gauge that types its value sends what looks like a scan. So does a serial, so nothing is saved
 * unseen. */
static bool take_scan(LcmPage *page, const char *text)
{
    Overlay *overlay = (Overlay *)page;

    lcm_set_focused_entry(page->widget, text);
    if (gtk_widget_is_focus(overlay->search))
        gtk_widget_grab_focus(overlay->value);
    return true;
}

static void enter(LcmPage *page)
{
    const Overlay *overlay = (Overlay *)page;
    const bool is_chosen = get_unit(overlay)->missing->len > 0 ||
                           g_strcmp0(last_name, lcm_picker_get(overlay->picker)) == 0;

    gtk_widget_grab_focus(is_chosen ? overlay->value : overlay->search);
}

static void clear(LcmPage *page)
{
    Overlay *overlay = (Overlay *)page;

    lcm_lot_free(overlay->lot);
    g_free(overlay->serial);
}

static GtkWidget *add_entry(GtkWidget *row, const char *caption, GCallback activated, void *data)
{
    GtkWidget *entry = lcm_entry_new(NULL);

    lcm_box_fill(row, lcm_field_new(caption, entry));
    g_signal_connect_swapped(entry, "activate", activated, data);
    return entry;
}

static void go_to_value(Overlay *overlay)
{
    gtk_widget_grab_focus(overlay->value);
}

static void add_choice(Overlay *overlay, GtkWidget *row)
{
    const LcmProfile *profile = overlay->lot->terms->spec->profile;
    const LcmLimit *last = last_name ? lcm_profile_find_limit(profile, last_name) : NULL;

    overlay->search = add_entry(row, _("Find a quantity"), G_CALLBACK(go_to_value), overlay);
    overlay->picker = lcm_picker_new(show_limit, overlay);
    for (unsigned i = 0; i < profile->limits->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->limits, LcmLimit, i);
        lcm_picker_add(overlay->picker, limit->name, _(limit->title));
    }
    lcm_picker_set(overlay->picker,
                   (last ? last : &g_array_index(profile->limits, LcmLimit, 0))->name);
    lcm_box_fill(row, lcm_picker_field_new(_("Quantity"), overlay->picker, GDK_KEY_F3));
    g_signal_connect_swapped(overlay->search, "changed", G_CALLBACK(search), overlay);
}

static void add_fields(Overlay *overlay, GtkWidget *card)
{
    GtkWidget *row = lcm_box_add(card, lcm_halves_new());

    overlay->value = add_entry(row, _("Reading"), G_CALLBACK(save), overlay);
    overlay->instrument = add_entry(row, _("Instrument"), G_CALLBACK(save), overlay);
    overlay->correction = lcm_box_add(card, lcm_halves_new());
    overlay->name = add_entry(overlay->correction, _("Name or badge"), G_CALLBACK(save), overlay);
    overlay->reason =
        add_entry(overlay->correction, _("Reason for the correction"), G_CALLBACK(save), overlay);
    gtk_entry_set_text(GTK_ENTRY(overlay->name),
                       lcm_window_get_state(overlay->page.window)->operator_name);
    g_signal_connect_swapped(overlay->value, "changed", G_CALLBACK(judge_as_typed), overlay);
}

void lcm_reading_overlay_open(LcmWindow *window, const LcmLot *lot, const char *serial,
                              LcmChanged changed)
{
    if (lot->terms->spec->profile->limits->len == 0) {
        lcm_window_say(window, LCM_TONE_WARNING, _("The lot's profile has no limits."));
        return;
    }

    Overlay *overlay = g_new(Overlay, 1);
    GtkWidget *card = lcm_column_new("card question");
    GtkWidget *heading = lcm_box_add(card, lcm_row_new(NULL));
    g_autofree char *title = g_strdup_printf(_("Readings of %s"), serial);

    *overlay = (Overlay){{window, card, .enter = enter, .take_scan = take_scan, .clear = clear},
                         lcm_lot_copy(lot),
                         g_strdup(serial),
                         .changed = changed};
    if (last_instruments == NULL)
        last_instruments = g_hash_table_new(g_str_hash, g_str_equal);
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_fill(heading, lcm_line_new(title, "title"));
    overlay->standing = lcm_box_add(heading, lcm_word_new("", "chip"));
    add_choice(overlay, lcm_box_add(card, lcm_halves_new()));
    overlay->limits = lcm_box_add(card, lcm_text_new("", "strong"));
    add_fields(overlay, card);
    overlay->judged = lcm_box_add(card, lcm_text_new("", "chip"));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, leave, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Save"), GDK_KEY_F2, "primary", save, overlay));
    show_unit(overlay);
    lcm_window_set_overlay(window, &overlay->page);
}
