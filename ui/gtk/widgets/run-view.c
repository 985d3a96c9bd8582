#include "ui/gtk/widgets/run-view.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/drawing.h"

enum {
    DRAWING_HEIGHT_PX = 240,
};

GtkWidget *lcm_run_view_new(const LcmRun *run, const LcmProfile *profile, bool draws_cells,
                            GtkWidget *button)
{
    GtkWidget *card = lcm_card_new(NULL);
    LcmView *view = lcm_view_run(run);
    GtkWidget *title = lcm_box_add_title(card, view, "heading");

    if (lcm_signoff_is_given(&run->voided))
        lcm_box_add_chip(title, _("VOIDED"), NULL, LCM_TONE_PLAIN);
    if (button != NULL)
        lcm_box_add(lcm_box_add(title, lcm_row_new("corrections")), button);
    lcm_box_add_view(card, view);
    lcm_box_add_view(card, lcm_view_run_facts(run));
    if (draws_cells && run->cells->len > 0) {
        GtkWidget *drawing = lcm_box_add(card, lcm_drawing_new(&profile->glass));

        gtk_widget_set_size_request(drawing, -1, DRAWING_HEIGHT_PX);
        lcm_drawing_mark_cells(drawing, run);
    }
    lcm_box_add_grid(card, lcm_tabulate_steps(run));
    lcm_box_add_grid(card, lcm_tabulate_measurements(run, profile));
    return card;
}
