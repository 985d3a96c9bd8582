#include "ui/gtk/readings/reading-overlay.h"

#include <glib/gi18n.h>
#include <string.h>

#include "station/input/typed-value.h"
#include "station/spec/measurement.h"
#include "ui/gtk/forms/form.h"
#include "ui/gtk/widgets/picker.h"

enum {
    SEARCH,
    QUANTITY,
    LIMITS,
    VALUE,
    INSTRUMENT,
    BY,
    REASON,
};

static const LcmFormField fields[] = {
    [SEARCH] = {N_("Find a quantity"), .line = 0},
    [QUANTITY] = {N_("Quantity"), LCM_FORM_CHOICE, .line = 0, .keyval = GDK_KEY_F3},
    [LIMITS] = {NULL, LCM_FORM_NOTE, .line = 1, .classes = "strong"},
    [VALUE] = {N_("Reading"), .line = 2, .if_blank = N_("Type the value."),
               .enter = LCM_ENTER_SUBMITS},
    [INSTRUMENT] = {N_("Instrument"), .line = 2, .if_blank = N_("Name the instrument."),
                    .enter = LCM_ENTER_SUBMITS},
    [BY] = {N_("Name or badge"), LCM_FORM_BY, .line = 3, .enter = LCM_ENTER_SUBMITS},
    [REASON] = {N_("Reason for the correction"), LCM_FORM_REASON, .line = 3,
                .if_blank = N_("A correction needs a reason.")},
};

typedef struct {
    LcmForm form;
    LcmLot *lot;
    char *serial;
    LcmDecimal value; /* as last judged */
    GtkWidget *standing;
} Overlay;

/* An operator takes one quantity off unit after unit, so the overlay opens where it was left. */
static const char *last_name;
static GData *last_instruments; /* by the limit's name; all of these strings are interned */

static const LcmLimit *get_limit(const Overlay *overlay)
{
    return lcm_profile_find_limit(overlay->lot->terms->spec->profile,
                                  lcm_form_get(&overlay->form, QUANTITY));
}

static const LcmUnit *get_unit(const Overlay *overlay)
{
    return lcm_lot_find_unit(overlay->lot, overlay->serial);
}

static LcmTone get_tone(const LcmLimit *limit, LcmDecimal value)
{
    return lcm_tone_of_reading(lcm_limit_judge(limit, lcm_decimal_to_double(value)));
}

/* Says how the value is judged. False if it is none. */
static bool judge(Overlay *overlay)
{
    const LcmLimit *limit = get_limit(overlay);
    const char *text = lcm_form_get(&overlay->form, VALUE);
    g_autoptr(GError) error = NULL;

    if (text == NULL) {
        lcm_form_say(&overlay->form, LCM_TONE_PLAIN, _("Type the value."));
        return false;
    }
    if (!lcm_typed_parse(limit, text, &overlay->value, &error)) {
        lcm_form_say(&overlay->form, LCM_TONE_WARNING, error->message);
        return false;
    }

    g_autofree char *judged = lcm_typed_describe(limit, overlay->value);
    lcm_form_say(&overlay->form, get_tone(limit, overlay->value), judged);
    return true;
}

static void show_limit(Overlay *overlay)
{
    LcmForm *form = &overlay->form;
    const LcmLimit *limit = get_limit(overlay);
    const LcmReading *standing = lcm_unit_find_reading(get_unit(overlay), limit->name);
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
    lcm_form_set(form, LIMITS, text->str);
    gtk_entry_set_placeholder_text(GTK_ENTRY(lcm_form_get_widget(form, VALUE)), limit->unit);
    lcm_form_set(form, INSTRUMENT, g_datalist_get_data(&last_instruments, limit->name));
    lcm_form_show_line(form, REASON, lcm_unit_find_typed(get_unit(overlay), limit->name) != NULL);
    judge(overlay);
}

static void show_unit(Overlay *overlay)
{
    const LcmUnit *unit = get_unit(overlay);
    g_autoptr(GString) text = g_string_new(_(lcm_verdict_names[unit->verdict]));

    if (unit->missing->len > 0) {
        g_string_append(text, " · ");
        g_string_append_printf(text, _("Readings still needed: %u"), unit->missing->len);
        lcm_form_set(&overlay->form, QUANTITY, ((const LcmLimit *)unit->missing->pdata[0])->name);
    }
    gtk_label_set_text(GTK_LABEL(overlay->standing), text->str);
    lcm_widget_set_tone(overlay->standing, lcm_tone_of_verdict(unit->verdict));
    show_limit(overlay);
    lcm_form_focus(&overlay->form, unit->missing->len > 0 ? VALUE : SEARCH);
}

static void search(const Overlay *overlay, const char *text)
{
    const GArray *limits = overlay->lot->terms->spec->profile->limits;

    for (unsigned i = 0; text != NULL && i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);
        g_autofree char *words = g_strjoin(" ", limit->name, _(limit->title), NULL);

        if (g_str_match_string(text, words, TRUE) || strstr(words, text) != NULL) {
            lcm_picker_choose(lcm_form_get_widget(&overlay->form, QUANTITY), limit->name);
            return;
        }
    }
}

static void follow(LcmForm *form, unsigned field)
{
    if (field == SEARCH)
        search((Overlay *)form, lcm_form_get(form, SEARCH));
    else if (field == QUANTITY)
        show_limit((Overlay *)form);
    else if (field == VALUE)
        judge((Overlay *)form);
}

static void save(LcmForm *form)
{
    Overlay *overlay = (Overlay *)form;

    if (judge(overlay))
        lcm_form_act(form, (LcmAction){LCM_ACTION_ADD_READING, .lot = overlay->lot->record->name,
                                       .serial = overlay->serial,
                                       .reading = {get_limit(overlay)->name, overlay->value,
                                                   lcm_form_get(form, INSTRUMENT)}});
}

static void show_saved(LcmForm *form, const LcmActionResult *result)
{
    Overlay *overlay = (Overlay *)form;
    const LcmLimit *limit = get_limit(overlay);
    const LcmTone tone = get_tone(limit, overlay->value);
    g_autofree char *judged = lcm_typed_describe(limit, overlay->value);
    g_autoptr(GString) text = g_string_new(NULL);

    g_string_printf(text, _("Saved: %s, %s"), _(limit->title), judged);
    last_name = g_intern_string(limit->name);
    g_datalist_set_data(&last_instruments, last_name,
                        (void *)g_intern_string(lcm_form_get(form, INSTRUMENT)));
    lcm_lot_free(overlay->lot);
    overlay->lot = lcm_lot_copy(result->lot);
    lcm_form_set(form, VALUE, NULL);
    lcm_form_set(form, REASON, NULL);
    lcm_form_set(form, SEARCH, NULL);
    show_unit(overlay);
    for (unsigned i = 0; i < result->warnings->len; i++) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Warning: %s"), (const char *)result->warnings->pdata[i]);
    }
    lcm_form_say(form, tone == LCM_TONE_BAD || result->warnings->len == 0 ? tone : LCM_TONE_WARNING,
                 text->str);
}

static void clear(LcmForm *form)
{
    lcm_lot_free(((Overlay *)form)->lot);
    g_free(((Overlay *)form)->serial);
}

static void offer_quantities(LcmForm *form, const LcmProfile *profile)
{
    for (unsigned i = 0; i < profile->limits->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->limits, LcmLimit, i);

        lcm_picker_add(lcm_form_get_widget(form, QUANTITY), limit->name, _(limit->title));
        if (i == 0 || g_strcmp0(limit->name, last_name) == 0)
            lcm_form_set(form, QUANTITY, limit->name);
    }
}

void lcm_reading_overlay_open(LcmWindow *window, const LcmLot *lot, const char *serial)
{
    static const LcmFormType type = {sizeof(Overlay), save, follow, show_saved, .clear = clear};

    if (lot->terms->spec->profile->limits->len == 0) {
        lcm_window_say(window, LCM_TONE_WARNING, _("The lot's profile has no limits."));
        return;
    }

    GtkWidget *card = lcm_middle_card_new(NULL);
    GtkWidget *heading = lcm_box_add(card, lcm_row_new(NULL));
    Overlay *overlay = lcm_form_new(window, &type, card);

    overlay->lot = lcm_lot_copy(lot);
    overlay->serial = g_strdup(serial);
    lcm_label_print(lcm_box_fill(heading, lcm_line_new("", "title")), _("Readings of %s"), serial);
    overlay->standing = lcm_box_add(heading, lcm_word_new("", "chip"));
    lcm_form_add_fields(&overlay->form, card, fields, G_N_ELEMENTS(fields));
    offer_quantities(&overlay->form, lot->terms->spec->profile);
    lcm_form_open(&overlay->form, _("Close"), _("Save"));
    show_unit(overlay);
    if (g_strcmp0(last_name, get_limit(overlay)->name) == 0)
        lcm_form_focus(&overlay->form, VALUE);
}
