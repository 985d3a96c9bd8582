/* A pattern, the count, a group of the checklist, or a ruling. */
#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"
#include "station/bench/electrical/electrical.h"
#include "station/spec/rules/rule.h"
#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/inspect/stage.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

/* One segment for each check, in the colour of its answer. */
static void add_progress(LcmStageView *view, const LcmUnit *unit)
{
    static const LcmTone tones[] = {LCM_TONE_PLAIN, LCM_TONE_GOOD, LCM_TONE_BAD, LCM_TONE_WARNING};
    GtkWidget *row = lcm_box_add(view->body, lcm_row_new("segments"));

    gtk_box_set_spacing(GTK_BOX(row), 3);
    for (unsigned i = 0; i < view->state->lot->terms->checks->len; i++) {
        GtkWidget *segment = lcm_box_fill(row, lcm_row_new(i == view->state->check ? "now" : NULL));
        lcm_widget_set_tone(segment, tones[unit->answers[i]]);
    }
}

/* A wrong contrast or backlight changes how every pattern looks. */
static void add_settings_astray(LcmStageView *view)
{
    const LcmRun *run = view->state->run;

    for (unsigned i = 0; run != NULL && i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);

        if (diagnosis->kind == LCM_DIAGNOSIS_WARNING &&
            g_str_equal(diagnosis->step, lcm_readings_step.name)) {
            g_autofree char *text = lcm_diagnosis_translate(diagnosis);
            lcm_box_add(view->body, lcm_text_new(text, "chip warning"));
        }
    }
}

static void add_pattern(LcmStageView *view, const char *prompt)
{
    lcm_box_add(view->body, lcm_text_new(prompt, "lead"));
    lcm_drawing_set_pattern(lcm_box_fill(view->body, lcm_stage_new_drawing(view)),
                            &view->state->pattern);
}

/* NULL for a clause that has no table. */
static char *describe_limits(const LcmSpec *spec, const LcmClause *clause)
{
    if (clause->rule == NULL)
        return NULL;

    g_autoptr(GPtrArray) lines = lcm_rule_describe(clause->rule, &spec->profile->glass);
    g_ptr_array_add(lines, NULL);
    return g_strjoinv("\n", (char **)lines->pdata);
}

static void add_checklist(LcmStageView *view, const LcmCheck *check)
{
    GtkWidget *list = lcm_column_new(NULL);

    lcm_box_add(view->body, lcm_text_new(_("Look the module over. Pass says that none of these is "
                                           "so."),
                                         "lead soft"));
    gtk_box_set_spacing(GTK_BOX(list), check->clauses->len > 9 ? 4 : 10);
    for (unsigned i = 0; i < check->clauses->len; i++) {
        const LcmClause *clause = check->clauses->pdata[i];
        GtkWidget *row = lcm_box_add(list, lcm_row_new("lead"));
        GtkWidget *column = lcm_column_new(NULL);
        g_autofree char *limits = describe_limits(view->state->lot->terms->spec, clause);

        gtk_widget_set_valign(lcm_box_add(row, lcm_word_new(clause->number, "strong number")),
                              GTK_ALIGN_START);
        gtk_box_set_spacing(GTK_BOX(lcm_box_fill(row, column)), 0);
        lcm_box_add(column, lcm_text_new(_(clause->text), NULL));
        if (limits != NULL)
            lcm_box_add(column, lcm_text_new(limits, "small soft"));
    }
    lcm_box_fill(view->body, lcm_scroller_new(list));
}

bool lcm_stage_take_count(LcmWindow *window, const char *text)
{
    if (!g_ascii_isdigit(text[0]) || text[1] != '\0')
        return false;
    lcm_answer(window,
               (LcmEvent){LCM_EVENT_COUNT, .n_counted = (unsigned)g_ascii_digit_value(text[0])});
    return true;
}

static void press_digit(void *button)
{
    lcm_stage_take_count(g_object_get_data(button, "lcm-window"), gtk_widget_get_name(button));
}

static void confirm_count(void *window)
{
    if (!lcm_stage_take_count(window, lcm_window_get_typed(window))) {
        lcm_window_forget_typed(window);
        lcm_window_say(window, LCM_TONE_WARNING, _("Key in one digit first."));
    }
}

static void add_simulated_glass(LcmStageView *view, GtkWidget *column)
{
    gtk_widget_set_valign(column, GTK_ALIGN_FILL);
    lcm_box_add(column, lcm_text_new(_("This stands for the simulated module. The marks of a real "
                                       "one are never drawn."),
                                     "chip warning"));
    lcm_drawing_set_pattern(lcm_box_fill(column, lcm_stage_new_drawing(view)),
                            &view->state->pattern);
}

static void add_count(LcmStageView *view, const LcmUnit *unit)
{
    GtkWidget *column = lcm_stage_add_message(view, _(view->state->pattern.look_for));

    if (unit->n_miscounts > 0)
        lcm_box_add(column, lcm_text_new(_("That was not the number drawn. The module now shows a "
                                           "new pattern: count again."),
                                         "chip warning lead"));
    lcm_box_add(column, lcm_text_new(_("Look at the module itself. Key in the number and press →, "
                                       "or touch it."),
                                     "lead soft"));
    if (view->state->lot->record->simulated)
        add_simulated_glass(view, column);
    lcm_stage_add_typed(view, column);

    GtkWidget *digits = lcm_box_add(column, lcm_row_new("digits"));
    gtk_widget_set_sensitive(digits, !lcm_socket_state_lacks_pattern(view->state));
    for (char digit[] = "0"; digit[0] <= '9'; digit[0]++) {
        GtkWidget *button = lcm_box_fill(digits, gtk_button_new_with_label(digit));

        gtk_widget_set_name(button, digit);
        gtk_widget_set_can_focus(button, FALSE);
        g_object_set_data(G_OBJECT(button), "lcm-window", view->window);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(press_digit), button);
        gtk_widget_show(button);
    }
}

static void add_first_keys(LcmStageView *view)
{
    lcm_stage_add_key(view, _("Put aside"), GDK_KEY_Escape, NULL, LCM_EVENT_PUT_ASIDE);
    gtk_widget_set_sensitive(lcm_stage_add_key(view, _("Back"), GDK_KEY_Left, NULL, LCM_EVENT_BACK),
                             lcm_socket_state_find_earlier_check(view->state, NULL));
}

static void open_clause_overlay(void *window)
{
    lcm_clause_overlay_open(window);
}

/* The key that has just been pressed from habit does not rule. */
static void add_answer_keys(LcmStageView *view, bool is_ruling)
{
    const bool is_answerable = !lcm_socket_state_lacks_pattern(view->state);
    GtkWidget *ng =
        lcm_stage_add_window_key(view, _("NG"), GDK_KEY_Down, "ng wide", open_clause_overlay);
    GtkWidget *pass =
        lcm_socket_state_is_counting(view->state)
            ? lcm_stage_add_window_key(view, _("Confirm"), GDK_KEY_Right, "primary wide",
                                       confirm_count)
            : lcm_stage_add_key(view, _("Pass"), is_ruling ? GDK_KEY_F4 : GDK_KEY_Right,
                                "pass wide", LCM_EVENT_PASS);

    gtk_widget_set_sensitive(ng, is_answerable);
    gtk_widget_set_sensitive(pass, is_answerable);
}

void lcm_stage_show_check(LcmStageView *view)
{
    const LcmSocketState *state = view->state;
    const LcmCheck *check = lcm_socket_state_get_check(state);
    const LcmUnit *unit = lcm_socket_state_get_unit(state);
    const bool was_ng = unit->answers[state->check] == LCM_ANSWER_NG;
    g_autofree char *name = lcm_check_describe(check);
    g_autofree char *title =
        g_strdup_printf("%u/%u  %s", state->check + 1, state->lot->terms->checks->len, name);
    g_autofree char *ruling = g_strdup_printf(
        _("The count was wrong twice. The module should show these %u marks. Rule on it, or put "
          "the unit aside."),
        state->n_marks);

    lcm_stage_add_heading(view, title);
    add_progress(view, unit);
    if (was_ng)
        lcm_box_add(view->body,
                    lcm_text_new(_("This was answered NG. Pass takes that back."), "chip warning"));
    else if (check->kind == LCM_CHECK_PATTERN)
        add_settings_astray(view);
    if (check->kind == LCM_CHECK_CHECKLIST)
        add_checklist(view, check);
    else if (lcm_socket_state_is_counting(state))
        add_count(view, unit);
    else
        add_pattern(view, check->kind == LCM_CHECK_COUNT ? ruling : _(check->pattern->look_for));
    add_first_keys(view);
    if (state->module_lost)
        lcm_stage_add_key(view, _("Retest"), GDK_KEY_F5, "primary", LCM_EVENT_AGAIN);
    if (lcm_socket_state_lacks_pattern(state))
        lcm_stage_add_key(view, _("To the checklist"), GDK_KEY_F3, NULL, LCM_EVENT_SKIP);
    else
        lcm_stage_add_finding_keys(view);
    add_answer_keys(view, check->kind == LCM_CHECK_COUNT || was_ng);
}

void lcm_stage_show_ruling(LcmStageView *view)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(view->state);

    lcm_stage_add_heading(view, _("Your ruling is needed"));
    for (unsigned i = 0; i < unit->findings->len; i++) {
        if (lcm_unit_get_finding(unit, i)->id != view->state->finding_id)
            continue;

        const LcmReason *reason = lcm_reasons_find(unit->reasons, i);
        g_autofree char *text =
            lcm_finding_describe(view->state->lot->terms->spec, lcm_unit_get_finding(unit, i));
        lcm_box_add(view->body, lcm_text_new(text, "lead strong"));
        lcm_box_print(view->body, "lead", "%s: %s", reason->clause->number, reason->text);
    }
    lcm_box_fill(view->body, lcm_stage_new_drawing(view));
    add_first_keys(view);
    lcm_stage_add_key(view, _("NG"), GDK_KEY_Down, "ng wide", LCM_EVENT_FAIL);
    lcm_stage_add_key(view, _("Pass"), GDK_KEY_F4, "pass wide", LCM_EVENT_PASS);
}
