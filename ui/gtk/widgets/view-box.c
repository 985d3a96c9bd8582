#include "ui/gtk/widgets/view-box.h"

#include <glib/gi18n.h>

#include "station/common/days.h"

enum {
    MAX_BAD_LINES = 20,
    MAX_FACT_LINES = 4,
    ROW_SPACING_PX = 4,
    COLUMN_SPACING_PX = 14,
};

void lcm_box_add_signoff(GtkWidget *box, const char *what, const LcmSignoff *signoff)
{
    if (!lcm_signoff_is_given(signoff))
        return;

    g_autofree char *time = lcm_format_time(signoff->at);
    lcm_box_print(box, "caption", "%s · %s · %s%s%s", what, signoff->by, time,
                  signoff->reason ? "\n" : "", signoff->reason ? signoff->reason : "");
}

void lcm_box_add_chip(GtkWidget *box, const char *word, const char *classes, LcmTone tone)
{
    GtkWidget *chip = lcm_box_add(box, lcm_word_new(word, "chip"));

    lcm_widget_add_classes(chip, classes);
    lcm_widget_set_tone(chip, tone);
    gtk_widget_set_valign(chip, GTK_ALIGN_CENTER);
}

GtkWidget *lcm_box_add_title(GtkWidget *box, const LcmView *view, const char *classes)
{
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_text_new(view->title, classes));
    lcm_box_add_chip(row, view->word, NULL, view->tone);
    return row;
}

static void add_facts(GtkWidget *box, const LcmView *view)
{
    g_autoptr(GString) facts = g_string_new(NULL);

    for (unsigned i = 0; i < view->items->len; i++) {
        const LcmViewItem *item = &g_array_index(view->items, LcmViewItem, i);

        if (item->kind != LCM_VIEW_FACT)
            continue;
        g_string_append(facts, facts->len > 0 ? " · " : "");
        g_string_append_printf(facts, _("%s: %s"), item->label, item->text);
    }
    if (facts->len == 0)
        return;

    GtkLabel *label = GTK_LABEL(lcm_box_add(box, lcm_text_new(facts->str, "soft")));
    gtk_label_set_lines(label, MAX_FACT_LINES);
    gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
}

static void add_line(GtkWidget *box, const LcmViewItem *item)
{
    const char *weight = item->tone != LCM_TONE_PLAIN ? "strong" : NULL;
    GtkWidget *label =
        lcm_box_add(box, lcm_text_new("", item->kind == LCM_VIEW_ASIDE ? "soft" : weight));

    lcm_label_set_sentence(label, item->text);
    lcm_widget_set_tone(label, item->tone);
}

void lcm_box_add_view(GtkWidget *box, LcmView *view)
{
    unsigned n_bad = 0;

    add_facts(box, view);
    for (unsigned i = 0; i < view->items->len; i++) {
        const LcmViewItem *item = &g_array_index(view->items, LcmViewItem, i);

        if (item->tone == LCM_TONE_BAD && ++n_bad > MAX_BAD_LINES)
            continue;
        if (item->kind == LCM_VIEW_SIGNOFF)
            lcm_box_add_signoff(box, item->label, item->signoff);
        else if (item->kind != LCM_VIEW_FACT)
            add_line(box, item);
    }
    if (n_bad > MAX_BAD_LINES)
        lcm_box_print(box, "soft", _("Further reasons, not shown here: %u"), n_bad - MAX_BAD_LINES);
    lcm_view_free(view);
}

static void put(GtkGrid *table, const LcmGrid *grid, unsigned column, unsigned row,
                GtkWidget *label)
{
    static const float aligns[] = {
        [LCM_ALIGN_LEFT] = 0, [LCM_ALIGN_CENTRE] = 0.5F, [LCM_ALIGN_RIGHT] = 1};

    gtk_label_set_xalign(GTK_LABEL(label), aligns[grid->columns[column].align]);
    gtk_widget_set_hexpand(label, TRUE);
    gtk_grid_attach(table, label, (int)column, (int)row, 1, 1);
}

void lcm_box_add_grid(GtkWidget *box, LcmGrid *grid)
{
    GtkGrid *table = g_object_new(GTK_TYPE_GRID, "row-spacing", ROW_SPACING_PX, "column-spacing",
                                  COLUMN_SPACING_PX, "hexpand", FALSE, NULL);

    g_assert(grid->n_columns > 0);
    for (unsigned i = 0; i < grid->n_columns && grid->columns[i].title != NULL; i++)
        put(table, grid, i, 0, lcm_word_new(_(grid->columns[i].title), "caption"));
    for (unsigned i = 0; i < grid->cells->len; i++) {
        const LcmGridCell *cell = &g_array_index(grid->cells, LcmGridCell, i);
        const char *weight = cell->tone == LCM_TONE_PLAIN ? "soft" : "strong";
        const unsigned column = i % grid->n_columns;
        GtkWidget *label = lcm_word_new(cell->text, cell->has_tone ? weight : NULL);

        gtk_label_set_line_wrap(GTK_LABEL(label),
                                grid->columns[column].align == LCM_ALIGN_LEFT && !cell->has_tone);
        lcm_widget_set_tone(label, cell->tone);
        put(table, grid, column, 1 + i / grid->n_columns, label);
    }
    gtk_widget_set_visible(lcm_box_add(box, GTK_WIDGET(table)), grid->cells->len > 0);
    lcm_grid_free(grid);
}
