/* A lot's restricted substances: what is on record, and a field for each to add to it. */
#include <glib/gi18n.h>

#include "station/lots/rohs.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/widgets/picker.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    SPACING_PX = 6,
    FIGURE_CHARACTERS = 8,
};

typedef struct {
    const LcmLimit *limit;
    GtkWidget *on_record;
    GtkWidget *entry;
    GtkWidget *outcome;
} Line;

typedef struct {
    LcmPage page;
    LcmLot *lot;
    LcmChanged changed;
    GArray *lines; /* of Line */
    GtkWidget *basis;
    GtkWidget *source;
    GtkWidget *reason;
    GtkWidget *message;
} Overlay;

typedef struct {
    Overlay *overlay; /* for the main thread only */
    LcmLot *lot;
    LcmRohsBasis basis;
    char *source;
    GStrv values;
    char *reason;
} Request;

/* Of the typed figure, or else of what is on record. */
static void show_outcome(const Line *line, LcmReadingOutcome outcome)
{
    g_autofree char *text = lcm_entry_dup_text(line->entry);
    LcmDecimal ppm = 0;
    const bool is_unclear = text != NULL && !lcm_rohs_parse(line->limit, text, &ppm, NULL);

    if (text != NULL)
        outcome = is_unclear ? LCM_READING_WARNING : lcm_rohs_judge(line->limit, ppm);
    gtk_label_set_text(GTK_LABEL(line->outcome),
                       is_unclear ? "?" : _(lcm_reading_outcome_names[outcome]));
    lcm_widget_set_tone(line->outcome, lcm_tone_of_reading(outcome));
}

static void show_lines(Overlay *overlay)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(overlay->lot);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmRohsView *view = &g_array_index(views, LcmRohsView, i);
        const Line *line = &g_array_index(overlay->lines, Line, i);
        g_autofree char *declared = lcm_rohs_describe(view->entries[LCM_ROHS_DECLARED]);
        g_autofree char *measured = lcm_rohs_describe(view->entries[LCM_ROHS_MEASURED]);
        g_autofree char *text =
            g_strdup_printf(_("Declared: %s · Measured: %s"), declared, measured);

        gtk_label_set_text(GTK_LABEL(line->on_record), text);
        show_outcome(line, view->outcome);
    }
}

static void free_request(void *data)
{
    Request *request = data;

    lcm_lot_free(request->lot);
    g_free(request->source);
    g_strfreev(request->values);
    g_free(request->reason);
    g_free(request);
}

static bool store(LcmShift *shift, void *data, GError **error)
{
    Request *request = data;
    const LcmRohsStatement statement = {request->basis, request->source,
                                        (const char *const *)request->values};
    const LcmSignoff signoff = {lcm_shift_get_state(shift)->operator_name, request->reason, NULL};

    return lcm_lot_record_rohs(lcm_shift_get_db(shift), request->lot, &statement, &signoff,
                               error) &&
           lcm_shift_reload(shift, error);
}

static void finish(void *data, const GError *error)
{
    Request *request = data;
    Overlay *overlay = request->overlay;

    gtk_widget_set_sensitive(overlay->page.widget, TRUE);
    gtk_widget_grab_focus(overlay->source);
    lcm_label_set_sentence(overlay->message, error ? error->message : _("Saved."));
    lcm_widget_set_tone(overlay->message, error ? LCM_TONE_WARNING : LCM_TONE_PLAIN);
    lcm_window_say(overlay->page.window, LCM_TONE_PLAIN, NULL);
    if (error != NULL)
        return;
    lcm_lot_free(overlay->lot);
    overlay->lot = g_steal_pointer(&request->lot);
    for (unsigned i = 0; i < overlay->lines->len; i++)
        gtk_entry_set_text(GTK_ENTRY(g_array_index(overlay->lines, Line, i).entry), "");
    gtk_entry_set_text(GTK_ENTRY(overlay->source), "");
    gtk_entry_set_text(GTK_ENTRY(overlay->reason), "");
    show_lines(overlay);
    lcm_changed_notify(&overlay->changed);
}

static GStrv list_values(const Overlay *overlay)
{
    g_autoptr(GStrvBuilder) values = g_strv_builder_new();

    for (unsigned i = 0; i < overlay->lines->len; i++) {
        const Line *line = &g_array_index(overlay->lines, Line, i);
        g_autofree char *text = lcm_entry_dup_text(line->entry);
        g_autofree char *value = g_strjoin("=", line->limit->name, text, NULL);

        if (text != NULL)
            g_strv_builder_add(values, value);
    }
    return g_strv_builder_end(values);
}

static void save(void *data)
{
    Overlay *overlay = data;
    const bool is_measured =
        g_str_equal(lcm_picker_get(overlay->basis), lcm_rohs_basis_names[LCM_ROHS_MEASURED]);
    Request *request = g_new(Request, 1);

    *request = (Request){
        .overlay = overlay,
        .lot = lcm_lot_copy(overlay->lot),
        .basis = is_measured ? LCM_ROHS_MEASURED : LCM_ROHS_DECLARED,
        .source = lcm_entry_dup_text(overlay->source),
        .values = list_values(overlay),
        .reason = lcm_entry_dup_text(overlay->reason),
    };
    gtk_widget_set_sensitive(overlay->page.widget, FALSE);
    lcm_window_submit_for_overlay(overlay->page.window,
                                  (LcmJob){store, finish, request, free_request});
}

static void leave(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

static void enter(LcmPage *page)
{
    gtk_widget_grab_focus(((Overlay *)page)->source);
}

static void clear(LcmPage *page)
{
    Overlay *overlay = (Overlay *)page;

    g_array_unref(overlay->lines);
    lcm_lot_free(overlay->lot);
}

static void add_line(Overlay *overlay, GtkGrid *grid, const LcmLimit *limit)
{
    const Line line = {limit, lcm_line_new("", "caption"), lcm_entry_new("ppm"),
                       lcm_word_new("", "chip")};
    g_autofree char *limits = lcm_limit_describe(limit);
    GtkWidget *const cells[] = {lcm_word_new(_(limit->title), NULL), lcm_word_new(limits, "soft"),
                                line.on_record, line.entry, line.outcome};

    gtk_widget_set_hexpand(line.on_record, TRUE);
    gtk_widget_set_valign(line.outcome, GTK_ALIGN_CENTER);
    gtk_entry_set_width_chars(GTK_ENTRY(line.entry), FIGURE_CHARACTERS);
    g_signal_connect_swapped(line.entry, "changed", G_CALLBACK(show_lines), overlay);
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
        gtk_grid_attach(grid, cells[i], (int)i, (int)overlay->lines->len, 1, 1);
    g_array_append_val(overlay->lines, line);
}

static GtkWidget *make_lines(Overlay *overlay)
{
    const GArray *limits = overlay->lot->terms->spec->profile->rohs;
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "visible", TRUE, "row-spacing", SPACING_PX,
                                   "column-spacing", 3 * SPACING_PX, NULL);

    for (unsigned i = 0; i < limits->len; i++)
        add_line(overlay, GTK_GRID(grid), &g_array_index(limits, LcmLimit, i));
    return lcm_scroller_new(grid);
}

static void add_fields(Overlay *overlay, GtkWidget *row)
{
    overlay->basis = lcm_picker_new(NULL, NULL);
    overlay->source = lcm_entry_new(NULL);
    overlay->reason = lcm_entry_new(NULL);
    for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++)
        lcm_picker_add(overlay->basis, lcm_rohs_basis_names[basis], _(lcm_rohs_basis_names[basis]));
    lcm_picker_set(overlay->basis, lcm_rohs_basis_names[LCM_ROHS_DECLARED]);
    lcm_box_fill(row, lcm_picker_field_new(_("Basis"), overlay->basis, GDK_KEY_F3));
    lcm_box_fill(row, lcm_field_new(_("Document, instrument or laboratory"), overlay->source));
    lcm_box_fill(row, lcm_field_new(_("Reason, if it is a correction"), overlay->reason));
}

void lcm_rohs_overlay_open(LcmWindow *window, const LcmLot *lot, LcmChanged changed)
{
    Overlay *overlay = g_new(Overlay, 1);
    GtkWidget *card = lcm_column_new("card question");
    g_autofree char *title = g_strdup_printf(_("RoHS of lot %s"), lot->record->name);

    *overlay =
        (Overlay){{window, card, .enter = enter, .take_scan = lcm_form_take_scan, .clear = clear},
                  lcm_lot_copy(lot),
                  changed,
                  .lines = g_array_new(FALSE, FALSE, sizeof(Line))};
    lcm_box_add(card, lcm_line_new(title, "title"));
    add_fields(overlay, lcm_box_add(card, lcm_halves_new()));
    lcm_box_fill(card, make_lines(overlay));
    overlay->message = lcm_box_add(
        card, lcm_text_new(_("A declaration with no figures says that all substances are within "
                             "their limits. Type ND for one that was not detected."),
                           "chip"));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, leave, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Save"), GDK_KEY_F2, "primary", save, overlay));
    show_lines(overlay);
    lcm_window_set_overlay(window, &overlay->page);
}
