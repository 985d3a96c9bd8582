/* The verdict, to be read from two metres by its word and its shape. */
#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "ui/gtk/inspect/stage.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

/* In a square of side 1: a tick in a circle, a cross in a square, or a mark in a triangle. */
static void trace_sign(cairo_t *cr, LcmTone tone)
{
    static const double strokes[][5][4] = {
        [LCM_TONE_GOOD] = {{.28, .52, .44, .68}, {.44, .68, .73, .34}},
        [LCM_TONE_WARNING] = {{.5, .08, .95, .9},
                              {.95, .9, .05, .9},
                              {.05, .9, .5, .08},
                              {.5, .4, .5, .6},
                              {.5, .75, .5, .751}},
        [LCM_TONE_BAD] = {{.3, .3, .7, .7}, {.7, .3, .3, .7}},
    };

    if (tone == LCM_TONE_GOOD)
        cairo_arc(cr, 0.5, 0.5, 0.44, 0, 2 * G_PI);
    if (tone == LCM_TONE_BAD)
        cairo_rectangle(cr, 0.08, 0.08, 0.84, 0.84);
    for (size_t i = 0; i < G_N_ELEMENTS(strokes[tone]) && strokes[tone][i][0] > 0; i++) {
        cairo_move_to(cr, strokes[tone][i][0], strokes[tone][i][1]);
        cairo_line_to(cr, strokes[tone][i][2], strokes[tone][i][3]);
    }
}

static gboolean draw_sign(GtkWidget *widget, cairo_t *cr, void *tone)
{
    const double height = gtk_widget_get_allocated_height(widget);
    const double side = MIN(gtk_widget_get_allocated_width(widget), height);
    GdkRGBA colour;

    gtk_style_context_get_color(gtk_widget_get_style_context(widget),
                                gtk_widget_get_state_flags(widget), &colour);
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_translate(cr, 0, (height - side) / 2);
    cairo_scale(cr, side, side);
    cairo_set_line_width(cr, 0.09);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    trace_sign(cr, GPOINTER_TO_UINT(tone));
    cairo_stroke(cr);
    return TRUE;
}

static void add_banner(LcmStageView *view, const char *word, LcmTone tone)
{
    GtkWidget *banner = lcm_box_add(view->body, lcm_row_new("verdict"));
    GtkWidget *sign = lcm_box_add(banner, lcm_row_new("sign"));
    GtkWidget *words = lcm_box_fill(banner, lcm_column_new(NULL));

    lcm_widget_set_tone(banner, tone);
    gtk_box_set_spacing(GTK_BOX(banner), 30);
    gtk_box_set_spacing(GTK_BOX(words), 0);
    g_signal_connect(sign, "draw", G_CALLBACK(draw_sign), GUINT_TO_POINTER(tone));
    lcm_box_add(words, lcm_word_new(word, g_utf8_strlen(word, -1) > 6 ? "giant long" : "giant"));
    lcm_box_add(words, lcm_line_new(lcm_stage_name_unit(view->state), "large"));
}

static void add_diagnoses(GtkWidget *list, const LcmRun *run, bool with_defects)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_translate(diagnosis);

        if (diagnosis->kind == LCM_DIAGNOSIS_WARNING)
            lcm_widget_set_tone(lcm_box_print(list, "strong", _("Warning: %s"), text),
                                LCM_TONE_WARNING);
        else if (with_defects || !lcm_diagnosis_is_defect(diagnosis))
            lcm_box_add(list, lcm_text_new(text, lcm_diagnosis_is_cause(diagnosis) ? "lead strong"
                                                                                   : "soft"));
    }
}

static bool is_fixture_blamed(const LcmSocketState *state)
{
    return state->run != NULL && lcm_run_blames_fixture(state->run);
}

static void add_reasons(GtkWidget *list, const LcmSocketState *state, const LcmUnit *unit)
{
    const LcmRun *run = state->run ? state->run : unit->run;
    const char *suspicion = lcm_suspicion_describe(unit->suspicion);
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, state->lot->terms);

    for (unsigned i = 0; i < unit->failures->len; i++) {
        g_autofree char *text = lcm_failure_describe(lcm_unit_get_failure(unit, i));
        lcm_box_add(list, lcm_text_new(text, "lead strong"));
    }
    if (unit->verdict == LCM_VERDICT_NG && state->lot->terms->mode == LCM_MODE_INCOMING &&
        state->run != NULL && state->run->outcome == LCM_OUTCOME_PASS &&
        unit->record->runs->len > 1)
        lcm_box_add(list, lcm_text_new(_("The automatic test passed this time, but an NG stands "
                                         "until it is voided in the history."),
                                       "lead"));
    if (suspicion != NULL)
        lcm_box_add(list, lcm_text_new(suspicion, "chip warning"));
    if (is_fixture_blamed(state))
        lcm_box_add(list,
                    lcm_text_new(_("The fixture is in doubt, not this module. Test the reference "
                                   "module. If it fails too, show this screen to a technician."),
                                 "chip warning"));
    if (run != NULL && run->outcome != LCM_OUTCOME_PASS)
        add_diagnoses(list, run, false);
    for (unsigned i = 0; i < lacks->len; i++)
        lcm_box_add(list, lcm_text_new(lacks->pdata[i], "lead"));
    if (unit->verdict == LCM_VERDICT_PASS)
        lcm_box_print(list, "lead", _("The automatic test and all %u checks are passed."),
                      state->lot->terms->checks->len);
    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];
        g_autofree char *text = lcm_describe_reason(reason);

        if (reason->judged == LCM_JUDGED_WITHIN)
            lcm_box_add(list, lcm_text_new(text, "soft"));
    }
    if (run != NULL && run->outcome == LCM_OUTCOME_PASS)
        add_diagnoses(list, run, false);
}

static void type_reading(void *window)
{
    const LcmSocketState *state = lcm_window_get_socket(window);

    lcm_reading_overlay_open(window, state->lot, state->serial);
}

/* The row of keys is full, so this one stands above it. A wrong label takes its key. */
static void add_readings_key(LcmStageView *view, GtkWidget *row)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(view->state);

    if (view->state->is_reference || view->state->label != NULL)
        return;
    gtk_box_pack_end(GTK_BOX(row),
                     lcm_button_new(_("Readings"), GDK_KEY_F6,
                                    unit->missing->len > 0 ? "primary" : NULL, type_reading,
                                    view->window),
                     FALSE, FALSE, 0);
}

static void add_unit_keys(LcmStageView *view, const LcmUnit *unit)
{
    if (lcm_socket_state_find_earlier_check(view->state, NULL))
        lcm_stage_add_key(view, _("Back"), GDK_KEY_Left, NULL, LCM_EVENT_BACK);
    if (unit->lacks & LCM_LACKS_MODULE)
        lcm_stage_add_key(view, _("Confirm as NG"), GDK_KEY_F3, "ng", LCM_EVENT_CONFIRM_NO_ANSWER);
    else if (unit->suspicion == LCM_SUSPICION_UNCONFIRMED || is_fixture_blamed(view->state))
        lcm_stage_add_key(view, _("Reference module"), GDK_KEY_F7, NULL, LCM_EVENT_REFERENCE);
    else if (lcm_unit_awaits_operator(unit, view->state->lot->terms))
        lcm_stage_add_key(view, _("Go on"), GDK_KEY_F3, NULL, LCM_EVENT_RESUME);
    lcm_stage_add_finding_keys(view);
    lcm_stage_add_key(view, _("Retest"), GDK_KEY_F5, NULL, LCM_EVENT_RETEST);
}

static void show_unit(LcmStageView *view, const LcmUnit *unit, GtkWidget *list)
{
    const LcmRun *run = view->state->run;

    add_banner(view, _(lcm_verdict_names[unit->verdict]), lcm_tone_of_verdict(unit->verdict));
    add_reasons(list, view->state, unit);

    GtkWidget *row = lcm_box_fill(view->body, lcm_row_new(NULL));
    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    lcm_box_fill(row, lcm_scroller_new(list));
    if (unit->findings->len > 0 || (run != NULL && run->cells->len > 0)) {
        GtkWidget *drawing = lcm_box_fill(row, lcm_stage_new_drawing(view));
        if (run != NULL)
            lcm_drawing_mark_cells(drawing, run);
    }
    if (unit->touch != NULL)
        lcm_stage_add_touch_result(view, list, row);
    if (!lcm_lot_record_is_closed(view->state->lot->record))
        add_unit_keys(view, unit);
}

static void show_reference(LcmStageView *view, GtkWidget *list)
{
    const LcmRun *run = view->state->run;
    const bool sound = run->outcome == LCM_OUTCOME_PASS;

    add_banner(view, sound ? _("FIXTURE OK") : _("CHECK FIXTURE"),
               sound ? LCM_TONE_GOOD : LCM_TONE_WARNING);
    lcm_box_add(list, lcm_text_new(lcm_reference_describe(run), "lead"));
    add_diagnoses(list, run, true);
    lcm_box_fill(view->body, lcm_scroller_new(list));
    if (view->state->n_refuted > 0) {
        lcm_box_print(list, "lead", _("NG runs that may have the same cause: %u"),
                      view->state->n_refuted);
        lcm_stage_add_key(view, _("Void them as a fixture fault"), GDK_KEY_F3, "ng",
                          LCM_EVENT_VOID_REFUTED);
    }
    lcm_stage_add_key(view, _("Reference module"), GDK_KEY_F7, NULL, LCM_EVENT_REFERENCE);
}

void lcm_stage_show_verdict(LcmStageView *view)
{
    const bool closed = lcm_lot_record_is_closed(view->state->lot->record);
    GtkWidget *list = lcm_column_new(NULL);

    if (view->state->is_reference)
        show_reference(view, list);
    else
        show_unit(view, lcm_socket_state_get_unit(view->state), list);
    if (closed) {
        lcm_stage_add_lots_key(view);
        return;
    }

    GtkWidget *row = lcm_box_add(view->body, lcm_row_new(NULL));
    lcm_box_add(row, lcm_word_new(_("Scan the next serial"), "lead soft"));
    lcm_widget_add_classes(lcm_stage_add_typed(view, row), "small");
    add_readings_key(view, row);
    lcm_stage_add_key(view, _("Next number"), GDK_KEY_F2, "primary", LCM_EVENT_NEXT_NUMBER);
}
