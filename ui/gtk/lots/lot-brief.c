#include "ui/gtk/lots/lot-brief.h"

#include <glib/gi18n.h>

#include "station/lots/opening.h"
#include "ui/gtk/widgets/view-box.h"

#define FIGURE_SPACE "\u2007"

GtkWidget *lcm_plans_view_new(const LcmLotRecord *record)
{
    GtkWidget *view = lcm_column_new(NULL);
    int64_t n_units = 0;

    if (record->mode == LCM_MODE_PRODUCTION) {
        lcm_box_print(view, "title", _("Inspect every unit: %u"), (unsigned)record->size);
        lcm_box_add(view, lcm_text_new(_("Production has no sampling plan. Each unit passes or "
                                         "fails by itself."),
                                       "soft"));
        return view;
    }
    for (unsigned i = 0; i < record->plans->len; i++)
        n_units = MAX(n_units, lcm_lot_record_get_plan(record, i)->plan.sample_size);
    lcm_box_print(view, "title", _("Units to pull: %u of %u"), (unsigned)n_units,
                  (unsigned)record->size);
    lcm_box_add_grid(view, lcm_tabulate_plans(record, NULL));

    g_autofree char *sampling = lcm_lot_describe_sampling(record);
    lcm_box_print(view, "caption",
                  _("%s. A class is accepted with up to Ac defectives in its "
                    "sample, and rejected with Re."),
                  sampling);
    return view;
}

GtkWidget *lcm_conditions_view_new(const LcmCriteria *criteria)
{
    GtkWidget *view = lcm_column_new(NULL);

    lcm_box_add(view, lcm_line_new(_("Inspection conditions"), "heading"));
    for (unsigned i = 0; i < criteria->conditions->len; i++) {
        const LcmCondition *condition = criteria->conditions->pdata[i];
        g_autofree char *title =
            condition->assumed
                ? g_strdup_printf(_("%s (assumed: not in the datasheet)"), _(condition->title))
                : g_strdup(_(condition->title));

        lcm_box_add(view, lcm_field_new(title, lcm_text_new(_(condition->text), NULL)));
    }
    return view;
}

/* The numbers are all as wide, so that they wrap into columns. */
static char *format_draw(const LcmLot *lot)
{
    g_autoptr(GArray) draw = lcm_lot_draw(lot);
    const size_t n_digits = strlen(lcm_count_format(lot->record->size).text);
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < draw->len; i++) {
        const LcmNumberText number = lcm_count_format(g_array_index(draw, int64_t, i));

        for (size_t width = strlen(number.text); width < n_digits; width++)
            g_string_append(text, FIGURE_SPACE);
        g_string_append_printf(text, "%s   ", number.text);
    }
    return g_string_free(text, FALSE);
}

static GtkWidget *make_terms(const LcmLot *lot)
{
    GtkWidget *column = lcm_column_new("scrolled");

    lcm_box_add(column, lcm_plans_view_new(lot->record));
    lcm_box_add(column, lcm_conditions_view_new(lot->terms->spec->criteria));
    return lcm_scroller_new(column);
}

static GtkWidget *make_draw(const LcmLot *lot)
{
    GtkWidget *column = lcm_column_new(NULL);
    g_autofree char *draw = format_draw(lot);
    GtkWidget *numbers = lcm_text_new(draw, "title");

    gtk_label_set_yalign(GTK_LABEL(numbers), 0);
    lcm_box_add(column, lcm_line_new(_("Which units, drawn at random"), "heading"));
    lcm_box_add(column, lcm_text_new(_("Count through the delivery from 1, and inspect these in "
                                       "the order shown."),
                                     "soft"));
    lcm_widget_add_classes(lcm_box_fill(column, lcm_scroller_new(numbers)), "well");
    return column;
}

static void add_heading(GtkWidget *card, const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autofree char *title = g_strdup_printf(_("Lot %s"), record->name);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);
    GtkWidget *top = lcm_box_add(card, lcm_row_new(NULL));
    GtkWidget *facts = lcm_box_add(card, lcm_row_new(NULL));
    const char *const texts[][2] = {
        {_("Module"), record->part},
        {_("Supplier"), record->supplier},
        {_("Order"), record->order_number},
        {_("Arrival"), record->arrived},
        {_("Last day for acceptance"), last_day},
    };

    lcm_box_fill(top, lcm_line_new(title, "title"));
    if (record->simulated)
        lcm_box_add(top, lcm_word_new(_("SIMULATED"), "chip warning"));
    gtk_box_set_homogeneous(GTK_BOX(facts), TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        if (texts[i][1] != NULL && *texts[i][1] != '\0')
            lcm_box_fill(facts, lcm_field_new(texts[i][0], lcm_line_new(texts[i][1], "strong")));
    }
    gtk_widget_show(lcm_box_add(card, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL)));
}

static void start(void *window)
{
    lcm_window_go(window, LCM_PAGE_INSPECT);
}

void lcm_lot_brief_show(LcmWindow *window)
{
    const LcmLot *lot = lcm_window_get_state(window)->lot;
    LcmPage *overlay = g_new0(LcmPage, 1);
    GtkWidget *card = lcm_card_new(NULL);

    add_heading(card, lot);

    GtkWidget *halves = lcm_box_fill(card, lcm_halves_new());
    lcm_box_fill(halves, make_terms(lot));
    if (lot->record->mode == LCM_MODE_INCOMING)
        lcm_box_fill(halves, make_draw(lot));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_add(keys, lcm_button_new(_("Back"), GDK_KEY_Escape, NULL, lcm_overlay_close, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Start inspecting"), GDK_KEY_F2, "primary", start, window));
    *overlay = (LcmPage){.window = window, .widget = card};
    lcm_window_set_overlay(window, overlay);
}
