/* A lot's restricted substances: what is on record, and a field for each to add to it. */
#include <glib/gi18n.h>

#include "ui/gtk/forms/form.h"
#include "ui/gtk/readings/reading-overlay.h"

enum {
    SPACING_PX = 6,
    FIGURE_CHARACTERS = 8,
    RECORD_COLUMN = 2,
    OUTCOME_COLUMN = 4,
};

enum {
    BASIS,
    SOURCE,
    REASON,
    FIRST_FIGURE,
};

static const LcmFormField fields[] = {
    [BASIS] = {N_("Basis"), LCM_FORM_CHOICE, .values = lcm_rohs_basis_names, .keyval = GDK_KEY_F3},
    [SOURCE] = {N_("Document, instrument or laboratory"), .enter = LCM_ENTER_STAYS},
    [REASON] = {N_("Reason, if it is a correction"), LCM_FORM_REASON, .enter = LCM_ENTER_STAYS},
    [FIRST_FIGURE] = {.hint = "ppm", .enter = LCM_ENTER_STAYS},
};

typedef struct {
    LcmForm form;
    LcmLot *lot;
    GtkGrid *grid; /* a row for each substance */
} Overlay;

/* Of the typed figure, or else of what is on record. */
static void show_outcome(GtkWidget *chip, const LcmRohsView *view, const char *text)
{
    LcmReadingOutcome outcome = view->outcome;
    LcmDecimal ppm = 0;
    const bool is_unclear = text != NULL && !lcm_rohs_parse(view->limit, text, &ppm, NULL);

    if (text != NULL)
        outcome = is_unclear ? LCM_READING_WARNING : lcm_rohs_judge(view->limit, ppm);
    gtk_label_set_text(GTK_LABEL(chip), is_unclear ? "?" : _(lcm_reading_outcome_names[outcome]));
    lcm_widget_set_tone(chip, lcm_tone_of_reading(outcome));
}

static void show_rows(LcmForm *form, unsigned field G_GNUC_UNUSED)
{
    const Overlay *overlay = (Overlay *)form;
    g_autoptr(GArray) views = lcm_lot_view_rohs(overlay->lot);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmRohsView *view = &g_array_index(views, LcmRohsView, i);
        g_autofree char *declared = lcm_rohs_describe(view->entries[LCM_ROHS_DECLARED]);
        g_autofree char *measured = lcm_rohs_describe(view->entries[LCM_ROHS_MEASURED]);

        lcm_label_print(gtk_grid_get_child_at(overlay->grid, RECORD_COLUMN, (int)i),
                        _("Declared: %s · Measured: %s"), declared, measured);
        show_outcome(gtk_grid_get_child_at(overlay->grid, OUTCOME_COLUMN, (int)i), view,
                     lcm_form_get(form, FIRST_FIGURE + i));
    }
}

static void save(LcmForm *form)
{
    const LcmLot *lot = ((Overlay *)form)->lot;
    const GArray *limits = lot->terms->spec->profile->rohs;
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);

    for (unsigned i = 0; i < limits->len; i++) {
        const char *text = lcm_form_get(form, FIRST_FIGURE + i);

        if (text != NULL)
            g_ptr_array_add(values,
                            g_strjoin("=", g_array_index(limits, LcmLimit, i).name, text, NULL));
    }
    g_ptr_array_add(values, NULL);
    lcm_form_act(form, (LcmAction){LCM_ACTION_RECORD_ROHS, .lot = lot->record->name,
                                   .rohs = {(LcmRohsBasis)lcm_form_get_choice(form, BASIS),
                                            lcm_form_get(form, SOURCE),
                                            (const char *const *)values->pdata}});
}

static void show_saved(LcmForm *form, const LcmActionResult *result)
{
    Overlay *overlay = (Overlay *)form;

    lcm_lot_free(overlay->lot);
    overlay->lot = lcm_lot_copy(result->lot);
    lcm_form_empty(form);
    lcm_form_focus(form, SOURCE);
    lcm_form_say(form, LCM_TONE_PLAIN, _("Saved."));
    show_rows(form, SOURCE);
}

static void clear(LcmForm *form)
{
    lcm_lot_free(((Overlay *)form)->lot);
}

static void add_row(Overlay *overlay, unsigned row, const LcmLimit *limit)
{
    g_autofree char *limits = lcm_limit_describe(limit);
    GtkWidget *const cells[] = {lcm_word_new(_(limit->title), NULL), lcm_word_new(limits, "soft"),
                                lcm_line_new("", "caption"),
                                lcm_form_add_field(&overlay->form, &fields[FIRST_FIGURE]),
                                lcm_word_new("", "chip")};

    gtk_widget_set_hexpand(cells[RECORD_COLUMN], TRUE);
    gtk_widget_set_valign(cells[OUTCOME_COLUMN], GTK_ALIGN_CENTER);
    gtk_entry_set_width_chars(GTK_ENTRY(lcm_form_get_widget(&overlay->form, FIRST_FIGURE + row)),
                              FIGURE_CHARACTERS);
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
        gtk_grid_attach(overlay->grid, cells[i], (int)i, (int)row, 1, 1);
}

void lcm_rohs_overlay_open(LcmWindow *window, const LcmLot *lot)
{
    static const LcmFormType type = {sizeof(Overlay), save, show_rows, show_saved, .clear = clear};
    const GArray *limits = lot->terms->spec->profile->rohs;
    GtkWidget *card = lcm_column_new("card question");
    Overlay *overlay = lcm_form_new(window, &type, card);

    overlay->lot = lcm_lot_copy(lot);
    overlay->grid = g_object_new(GTK_TYPE_GRID, "visible", TRUE, "row-spacing", SPACING_PX,
                                 "column-spacing", 3 * SPACING_PX, NULL);
    lcm_label_print(lcm_box_add(card, lcm_line_new("", "title")), _("RoHS of lot %s"),
                    lot->record->name);
    lcm_form_add_fields(&overlay->form, card, fields, FIRST_FIGURE);
    for (unsigned i = 0; i < limits->len; i++)
        add_row(overlay, i, &g_array_index(limits, LcmLimit, i));
    lcm_box_fill(card, lcm_scroller_new(GTK_WIDGET(overlay->grid)));
    show_rows(&overlay->form, SOURCE);
    lcm_form_open(&overlay->form, _("Close"), _("Save"));
    lcm_form_say(
        &overlay->form, LCM_TONE_PLAIN,
        _("A declaration with no figures says that all substances are within their limits. "
          "Type ND for one that was not detected."));
}
