#include "ui/gtk/widgets/run-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/common/days.h"
#include "station/common/diagnosis.h"
#include "station/spec/measurement.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    STEPS_PER_LINE = 2,
    LINE_SPACING_PX = 3,
    COLUMN_SPACING_PX = 24,
    DRAWING_HEIGHT_PX = 240,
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

static void add_heading(GtkWidget *card, const LcmRun *run)
{
    const bool is_voided = lcm_signoff_is_given(&run->voided);
    GtkWidget *row = lcm_box_add(card, lcm_row_new(NULL));
    g_autofree char *time = lcm_format_time(run->started_at);
    g_autofree char *title =
        g_strdup_printf(run->purpose == LCM_PURPOSE_REFERENCE ? _("Reference run %u") : _("Run %u"),
                        (unsigned)run->id);

    lcm_box_fill(row, lcm_line_new(title, "heading"));
    if (is_voided)
        lcm_box_add_chip(row, _("VOIDED"), NULL, LCM_TONE_PLAIN);
    lcm_box_add_chip(row, _(lcm_outcome_names[run->outcome]), NULL,
                     is_voided ? LCM_TONE_PLAIN : lcm_tone_of_outcome(run->outcome));
    lcm_box_print(card, "caption", "%s · %s · %s · %s · %s", time, run->operator_name, run->part,
                  run->station, run->simulated ? _("SIMULATED") : run->adapter);
    lcm_box_add_signoff(card, _("Confirmed as NG"), &run->confirmed);
    lcm_box_add_signoff(card, _("Voided"), &run->voided);
}

static void add_diagnosis(GtkWidget *card, const LcmDiagnosis *diagnosis)
{
    g_autofree char *text = lcm_diagnosis_translate(diagnosis);

    if (lcm_diagnosis_is_defect(diagnosis))
        lcm_box_print(card, "bad", _("NG, clause %s: %s"), diagnosis->clause, text);
    else if (diagnosis->kind == LCM_DIAGNOSIS_STATION)
        lcm_box_print(card, "warning", _("Station: %s"), text);
    else if (diagnosis->kind == LCM_DIAGNOSIS_WARNING)
        lcm_box_print(card, "warning", _("Warning: %s"), text);
    else
        lcm_box_print(card, "soft", _("Note: %s"), text);
}

static GtkWidget *make_result(const char *name, const char *result, LcmTone tone)
{
    GtkWidget *row = lcm_row_new(NULL);

    lcm_box_fill(row, lcm_text_new(name, NULL));
    lcm_widget_set_tone(lcm_box_add(row, lcm_word_new(result, "caption strong")), tone);
    return row;
}

static GtkWidget *make_steps(const LcmRun *run)
{
    GtkGrid *grid = GTK_GRID(gtk_grid_new());
    const int n_lines = ((int)run->steps->len + STEPS_PER_LINE - 1) / STEPS_PER_LINE;

    gtk_grid_set_column_homogeneous(grid, TRUE);
    gtk_grid_set_column_spacing(grid, COLUMN_SPACING_PX);
    gtk_grid_set_row_spacing(grid, LINE_SPACING_PX);
    for (int i = 0; i < (int)run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, (unsigned)i);
        GtkWidget *result = make_result(_(step->name), _(lcm_outcome_names[step->outcome]),
                                        lcm_tone_of_outcome(step->outcome));

        gtk_grid_attach(grid, result, i / n_lines, i % n_lines, 1, 1);
    }
    return lcm_field_new(_("Steps"), GTK_WIDGET(grid));
}

static char *describe_reading(const LcmMeasurement *reading, const LcmProfile *profile)
{
    GString *text = g_string_new(_(lcm_measurement_get_title(reading, profile)));
    g_autofree char *limits = lcm_measurement_describe_limits(reading, profile);

    if (!isnan(reading->value))
        g_string_append_printf(text, ": %s %s", lcm_number_format(reading->value).text,
                               reading->unit);
    if (*limits != '\0')
        g_string_append_printf(text, " (%s)", limits);
    return g_string_free(text, FALSE);
}

static GtkWidget *make_measurements(const LcmRun *run, const LcmProfile *profile)
{
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, LINE_SPACING_PX);
    g_autoptr(GString) unmeasured = g_string_new(NULL);

    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *reading = lcm_run_get_measurement(run, i);
        g_autofree char *text = describe_reading(reading, profile);

        if (reading->outcome == LCM_READING_NOT_MEASURED)
            g_string_append_printf(unmeasured, "%s%s", unmeasured->len > 0 ? "; " : "",
                                   _(lcm_measurement_get_title(reading, profile)));
        else
            lcm_box_add(column, make_result(text, _(lcm_reading_outcome_names[reading->outcome]),
                                            lcm_tone_of_reading(reading->outcome)));
    }
    if (unmeasured->len > 0)
        lcm_box_print(column, "caption", _("%s: %s"), _("Not measured"), unmeasured->str);
    return lcm_field_new(_("Measurements"), column);
}

GtkWidget *lcm_run_view_new(const LcmRun *run, const LcmProfile *profile, bool draws_cells)
{
    GtkWidget *card = lcm_card_new(NULL);

    add_heading(card, run);
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        add_diagnosis(card, lcm_run_get_diagnosis(run, i));
    if (run->suspicion != LCM_SUSPICION_NONE)
        lcm_box_add(card, lcm_text_new(lcm_suspicion_describe(run->suspicion), "soft"));
    if (draws_cells && run->cells->len > 0) {
        GtkWidget *drawing = lcm_box_add(card, lcm_drawing_new(&profile->glass));

        gtk_widget_set_size_request(drawing, -1, DRAWING_HEIGHT_PX);
        lcm_drawing_mark_cells(drawing, run);
    }
    if (run->steps->len > 0)
        lcm_box_add(card, make_steps(run));
    if (run->measurements->len > 0)
        lcm_box_add(card, make_measurements(run, profile));
    return card;
}
