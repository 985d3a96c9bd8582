#include "ui/gtk/feedback/feedback-line.h"

#include <glib/gi18n.h>
#include <string.h>

#include "db/queries/feedback-queries.h"
#include "ui/gtk/widgets/view-box.h"

enum {
    LONG_REMARK_BYTES = 70, /* about what its field shows at once */
};

/* They follow the line's sizes. */
enum {
    MARK,
    REMARK,
    REASON,
};

static const LcmMark marks[] = {LCM_MARK_PASS, LCM_MARK_NG, LCM_MARK_BLANK};
static const char *const mark_values[] = {"PASS", "NG", "BLANK", NULL};

typedef struct {
    LcmForm form;
    const LcmFeedbackSheet *sheet;
    const LcmFeedbackLine *line;
    LcmPage *page;
    void (*changed)(void *page);
    void (*entered)(void *page);
    bool needs_reason;

    GtkWidget *outcome;
    GtkWidget *problem;
    GtkWidget *judgements[LCM_FEEDBACK_MAX_SIZES];
    GtkWidget *whole_remark;
} Editor;

LcmTone lcm_tone_of_mark(LcmMark mark)
{
    return mark == LCM_MARK_PASS ? LCM_TONE_GOOD
           : mark == LCM_MARK_NG ? LCM_TONE_BAD
                                 : LCM_TONE_PLAIN;
}

static const char *name_mark(LcmMark mark)
{
    return mark == LCM_MARK_BLANK ? _("Blank") : lcm_mark_describe(mark);
}

static void show_mark(GtkWidget *chip, const char *text, LcmMark mark)
{
    gtk_label_set_text(GTK_LABEL(chip), text);
    lcm_widget_set_tone(chip, lcm_tone_of_mark(mark));
}

LcmFeedbackAnswer lcm_feedback_editor_read(const LcmForm *form)
{
    const Editor *editor = (const Editor *)form;
    const unsigned n_sizes = editor->line->n_sizes;
    LcmFeedbackAnswer answer = {
        .line = editor->line->name,
        .mark = marks[lcm_form_get_choice(form, n_sizes + MARK)],
        .remark = lcm_form_get(form, n_sizes + REMARK),
        .signoff.reason = editor->needs_reason ? lcm_form_get(form, n_sizes + REASON) : NULL,
    };

    for (unsigned i = 0; i < n_sizes; i++)
        answer.sizes[i] = lcm_form_get(form, i);
    return answer;
}

static const char *describe_size(const LcmLimit *limit, LcmMark mark)
{
    if (mark != LCM_MARK_BLANK)
        return mark == LCM_MARK_PASS ? _("Within limits") : _("Out of tolerance");
    return limit->min == LCM_DECIMAL_NONE && limit->max == LCM_DECIMAL_NONE ? _("No tolerance")
                                                                            : _("Not judged");
}

static void judge(Editor *editor)
{
    const LcmFeedbackLine *line = editor->line;
    const LcmFeedbackAnswer answer = lcm_feedback_editor_read(&editor->form);
    g_autoptr(GError) error = NULL;
    LcmFeedbackTrial trial = {0};

    if (lcm_feedback_try(editor->sheet, &answer, &trial, &error))
        editor->needs_reason = trial.needs_reason;
    else
        trial = (LcmFeedbackTrial){0};
    lcm_form_show_line(&editor->form, line->n_sizes + REASON, editor->needs_reason);
    lcm_label_set_sentence(editor->problem, error ? error->message : NULL);
    gtk_widget_set_visible(editor->problem, error != NULL);
    if (line->is_outdated && !lcm_form_is_changed(&editor->form))
        trial.mark = line->mark;
    show_mark(editor->outcome, name_mark(trial.mark), trial.mark);
    for (unsigned i = 0; i < line->n_sizes; i++)
        show_mark(editor->judgements[i], describe_size(&line->sizes[i].limit, trial.size_marks[i]),
                  trial.size_marks[i]);
    gtk_label_set_text(GTK_LABEL(editor->whole_remark), answer.remark);
    gtk_widget_set_visible(editor->whole_remark,
                           answer.remark != NULL && strlen(answer.remark) > LONG_REMARK_BYTES);
}

void lcm_feedback_editor_focus(const LcmForm *form)
{
    const Editor *editor = (const Editor *)form;
    const unsigned n_sizes = editor->line->n_sizes;
    GtkWidget *entry = lcm_form_get_widget(form, editor->needs_reason ? n_sizes + REASON
                                                 : n_sizes > 0        ? 0
                                                                      : REMARK);

    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(entry));
    gtk_editable_set_position(GTK_EDITABLE(entry), -1);
}

static void follow(LcmForm *form, unsigned field)
{
    Editor *editor = (Editor *)form;

    judge(editor);
    editor->changed(editor->page);
    if (field == editor->line->n_sizes + MARK)
        lcm_feedback_editor_focus(form);
}

static void leave(LcmForm *form)
{
    ((Editor *)form)->entered(((Editor *)form)->page);
}

static void add_facts(GtkWidget *box, const LcmFeedbackLine *line)
{
    GtkWidget *row = lcm_box_add(box, lcm_halves_new());
    GtkWidget *evidence = lcm_text_new(line->evidence ? line->evidence : _("No evidence"), NULL);

    lcm_widget_add_classes(row, "well");
    lcm_widget_set_tone(evidence, lcm_tone_of_mark(line->station_mark));
    lcm_box_add(row, lcm_field_new(_("The datasheet says"),
                                   lcm_text_new(line->datasheet ? line->datasheet : "–", NULL)));
    lcm_box_add(row, lcm_field_new(_("The records show"), evidence));
}

static void add_sizes(Editor *editor, GtkWidget *box)
{
    GtkWidget *grid = lcm_box_add(box, gtk_grid_new());

    g_object_set(grid, "column-homogeneous", TRUE, "column-spacing", 30, "row-spacing", 4,
                 "visible", editor->line->n_sizes > 0, NULL);
    for (unsigned i = 0; i < editor->line->n_sizes; i++) {
        const LcmFeedbackSize *size = &editor->line->sizes[i];
        g_autofree char *limit = lcm_limit_describe(&size->limit);
        g_autofree char *caption =
            g_strjoin(*limit ? " · " : "", _(size->limit.title), limit, NULL);

        gtk_grid_attach(GTK_GRID(grid),
                        lcm_form_add_field(&editor->form, &(LcmFormField){.caption = caption}),
                        (int)i % 2, (int)i / 2, 1, 1);
        lcm_form_set(&editor->form, i, lcm_decimal_format(size->measured, 0).text);
        lcm_form_add_beside(&editor->form, i, lcm_word_new(size->limit.unit, "soft"));
        editor->judgements[i] =
            lcm_form_add_beside(&editor->form, i, lcm_word_new("", "chip judgement"));
        gtk_widget_set_valign(editor->judgements[i], GTK_ALIGN_CENTER);
    }
}

static void add_answer(LcmForm *form, const LcmFeedbackLine *line)
{
    const char *const texts[] = {name_mark(LCM_MARK_PASS), name_mark(LCM_MARK_NG),
                                 N_("Leave to the station")};
    const LcmFormField fields[] = {
        [MARK] = {NULL, LCM_FORM_BUTTONS, .classes = "corrections marks", .values = mark_values,
                  .texts = texts, .keyval = GDK_KEY_F3},
        [REMARK] = {N_("Remark"), .line = 1},
        [REASON] = {N_("Reason for overruling the station, which is printed"), .line = 2},
    };

    lcm_form_add_fields(form, form->page.widget, fields, G_N_ELEMENTS(fields));
    lcm_form_show_line(form, line->n_sizes + MARK, !line->is_free_text);
    lcm_form_set(form, line->n_sizes + MARK, lcm_mark_names[line->answer_mark]);
    lcm_form_set(form, line->n_sizes + REMARK, line->answer_remark);
    /* The reason for a Pass that has been set aside was given for other failures. */
    lcm_form_set(form, line->n_sizes + REASON, line->is_outdated ? NULL : line->answered.reason);
}

static void add_heading(Editor *editor, GtkWidget *box)
{
    const LcmFeedbackLine *line = editor->line;
    g_autofree char *title = line == &editor->sheet->summary_line
                                 ? g_strdup(line->title)
                                 : g_strjoin("  ", line->number, line->title, NULL);

    for (unsigned i = 0; i < editor->sheet->sections->len; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(editor->sheet, i);

        for (unsigned j = 0; j < section->lines->len; j++)
            if (lcm_feedback_get_line(section, j) == line)
                lcm_box_add(box, lcm_text_new(section->title, "soft"));
    }

    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));
    lcm_box_fill(row, lcm_text_new(title, "title"));
    editor->outcome = lcm_box_add(row, lcm_word_new("", "chip lead"));
    gtk_widget_set_valign(editor->outcome, GTK_ALIGN_CENTER);
    gtk_widget_set_visible(editor->outcome, !line->is_free_text);
}

LcmForm *lcm_feedback_editor_new(LcmPage *page, const LcmFeedbackSheet *sheet,
                                 const LcmFeedbackLine *line, void (*changed)(void *page),
                                 void (*entered)(void *page))
{
    static const LcmFormType type = {sizeof(Editor), leave, follow, .scan_submits = true};
    GtkWidget *box = lcm_column_new("scrolled");
    Editor *editor = lcm_form_new(page->window, &type, box);

    *editor = (Editor){editor->form, sheet, line, page, changed, .entered = entered};
    add_heading(editor, box);
    if (!line->is_free_text)
        add_facts(box, line);
    if (line->is_outdated)
        lcm_box_add(box, lcm_text_new(_("A unit has failed since this Pass was given. It counts "
                                        "again only with a new reason."),
                                      "chip warning"));
    add_sizes(editor, box);
    editor->problem = lcm_box_add(box, lcm_text_new("", "warning strong"));
    add_answer(&editor->form, line);
    lcm_box_add_signoff(box, _("Answered"),
                        &(LcmSignoff){line->answered.by, NULL, line->answered.at});
    editor->whole_remark = lcm_box_add(box, lcm_text_new("", "well"));
    judge(editor);
    return &editor->form;
}
