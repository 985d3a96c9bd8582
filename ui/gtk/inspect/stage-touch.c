/* The targets of a touch panel, and the picture of what they came to. */
#include <glib/gi18n.h>

#include "ui/gtk/inspect/stage.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"
#include "ui/report/drawing/touch-picture.h"

typedef struct {
    LcmTerms *terms;
    LcmTouchRecord record;
} Result;

static void free_result(void *data, GClosure *closure G_GNUC_UNUSED)
{
    lcm_terms_unref(((Result *)data)->terms);
    g_free(data);
}

static gboolean draw_result(GtkWidget *widget, cairo_t *cr, void *data)
{
    const Result *result = data;

    lcm_touch_draw(cr, gtk_widget_get_allocated_width(widget),
                   gtk_widget_get_allocated_height(widget), result->terms->spec->profile,
                   &result->record);
    return TRUE;
}

void lcm_stage_add_touch_result(const LcmStageView *view, GtkWidget *list, GtkWidget *row)
{
    LcmTerms *terms = view->state->lot->terms;
    const LcmTouchRecord *record = lcm_socket_state_get_unit(view->state)->touch;
    const LcmTouchFit fit = lcm_touch_fit(terms->spec->profile, record);
    GtkWidget *picture = lcm_box_fill(row, gtk_drawing_area_new());
    Result *result = g_new(Result, 1);

    *result = (Result){lcm_terms_ref(terms), *record};
    g_signal_connect_data(picture, "draw", G_CALLBACK(draw_result), result, free_result, 0);
    gtk_widget_show(picture);
    if (record->faults != 0)
        lcm_box_add(list, lcm_text_new(_("A miswired cable looks the same: try a known-good "
                                         "module."),
                                       "chip warning"));
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        g_autofree char *text = lcm_touch_describe_reading(&fit.readings[i]);

        if (fit.readings[i].outcome != LCM_READING_NG)
            lcm_box_add(list, lcm_text_new(text, "soft"));
    }
}

/* One segment for each target. */
static void add_progress(LcmStageView *view)
{
    const LcmTouchTest *test = &view->state->touch;
    const LcmTouchFit fit = lcm_touch_fit(view->state->lot->terms->spec->profile, &test->record);
    GtkWidget *row = lcm_box_add(view->body, lcm_row_new("segments"));

    gtk_box_set_spacing(GTK_BOX(row), 3);
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++)
        lcm_widget_set_tone(lcm_box_fill(row, lcm_row_new(i == test->target ? "now" : NULL)),
                            fit.targets[i].n_presses > 0 ? LCM_TONE_GOOD : LCM_TONE_PLAIN);
}

void lcm_stage_show_touch(LcmStageView *view)
{
    const LcmTouchTest *test = &view->state->touch;
    const LcmPattern pattern = lcm_touch_get_pattern(test, view->state->lot->terms->spec->profile);
    const char *reason = lcm_touch_describe_reason(test);
    g_autofree char *title =
        g_strdup_printf(_("Touch panel: cross %u of %d"), test->target + 1, LCM_TOUCH_N_TARGETS);

    lcm_stage_add_heading(view, title);
    add_progress(view);
    lcm_box_add(view->body, lcm_text_new(_(pattern.look_for), "lead"));
    if (reason != NULL)
        lcm_box_add(view->body, lcm_text_new(reason, "chip warning"));
    lcm_drawing_set_pattern(lcm_box_fill(view->body, lcm_stage_new_drawing(view)), &pattern);
    lcm_stage_add_key(view, _("Put aside"), GDK_KEY_Escape, NULL, LCM_EVENT_PUT_ASIDE);
    lcm_stage_add_key(view, _("Start again"), GDK_KEY_Left, NULL, LCM_EVENT_AGAIN);
    lcm_stage_add_key(view, _("Later"), GDK_KEY_F4, NULL, LCM_EVENT_SKIP);
    lcm_stage_add_key(view, _("NG: it takes no press"), GDK_KEY_F6, "ng wide", LCM_EVENT_FAIL);
}
