#include "ui/gtk/feedback/feedback-line.h"

#include <glib/gi18n.h>
#include <string.h>

#include "ui/gtk/widgets/view-box.h"
#include "ui/gtk/widgets/widgets.h"

#define STATE_DATA "lcm-editor"

enum {
    LONG_REMARK_BYTES = 70, /* about what its field shows at once */
};

typedef struct {
    const LcmFeedbackSheet *overlay;
    const LcmFeedbackLine *line;
    void (*changed)(void *data);
    void (*entered)(void *data);
    void *data;
    LcmMark mark;

    GtkWidget *widget;
    GtkWidget *outcome;
    GtkWidget *problem;
    GtkWidget *boxes[LCM_MARK_NG + 1]; /* NULL on a line of free text */
    GtkWidget *sizes[LCM_FEEDBACK_MAX_SIZES];
    GtkWidget *judgements[LCM_FEEDBACK_MAX_SIZES];
    GtkWidget *remark;
    GtkWidget *whole_remark;
    GtkWidget *reason;
    GtkWidget *reason_field;
} Editor;

static Editor *get(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), STATE_DATA);
}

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

static const char *keep_text(GtkWidget *entry, GStringChunk *strings)
{
    g_autofree char *text = lcm_entry_dup_text(entry);

    return text ? g_string_chunk_insert(strings, text) : NULL;
}

LcmFeedbackAnswer lcm_feedback_editor_read(GtkWidget *widget, GStringChunk *strings)
{
    const Editor *editor = get(widget);
    LcmFeedbackAnswer answer = {.line = g_string_chunk_insert(strings, editor->line->name),
                                .mark = editor->mark,
                                .remark = keep_text(editor->remark, strings)};

    for (unsigned i = 0; i < editor->line->n_sizes; i++)
        answer.sizes[i] = keep_text(editor->sizes[i], strings);
    if (gtk_widget_get_visible(editor->reason_field))
        answer.signoff.reason = keep_text(editor->reason, strings);
    return answer;
}

static bool differs(GtkWidget *entry, const char *stored)
{
    return !g_str_equal(gtk_entry_get_text(GTK_ENTRY(entry)), stored ? stored : "");
}

/* The reason for a Pass that has been set aside was given for other failures. */
static const char *get_standing_reason(const LcmFeedbackLine *line)
{
    return line->is_outdated ? NULL : line->answered.reason;
}

bool lcm_feedback_editor_is_changed(GtkWidget *widget)
{
    const Editor *editor = get(widget);
    const LcmFeedbackLine *line = editor->line;

    for (unsigned i = 0; i < line->n_sizes; i++)
        if (differs(editor->sizes[i], lcm_decimal_format(line->sizes[i].measured, 0).text))
            return true;
    return editor->mark != line->answer_mark || differs(editor->remark, line->answer_remark) ||
           (gtk_widget_get_visible(editor->reason_field) &&
            differs(editor->reason, get_standing_reason(line)));
}

static void show_boxes(const Editor *editor)
{
    static const char *const classes[] = {"chosen", "pass", "ng"};

    for (size_t i = 0; i < G_N_ELEMENTS(classes) && editor->boxes[i] != NULL; i++) {
        gtk_style_context_remove_class(gtk_widget_get_style_context(editor->boxes[i]), classes[i]);
        if (i == editor->mark)
            lcm_widget_add_classes(editor->boxes[i], classes[i]);
    }
}

static const char *describe_size(const LcmLimit *limit, LcmMark mark)
{
    if (mark != LCM_MARK_BLANK)
        return mark == LCM_MARK_PASS ? _("Within limits") : _("Out of tolerance");
    return limit->min == LCM_DECIMAL_NONE && limit->max == LCM_DECIMAL_NONE ? _("No tolerance")
                                                                            : _("Not judged");
}

static void show_whole_remark(const Editor *editor, const char *remark)
{
    gtk_label_set_text(GTK_LABEL(editor->whole_remark), remark);
    gtk_widget_set_visible(editor->whole_remark,
                           remark != NULL && strlen(remark) > LONG_REMARK_BYTES);
}

static void judge(const Editor *editor)
{
    g_autoptr(GStringChunk) strings = g_string_chunk_new(64);
    g_autoptr(GError) error = NULL;
    const LcmFeedbackAnswer answer = lcm_feedback_editor_read(editor->widget, strings);
    LcmFeedbackTrial trial = {0};

    if (lcm_feedback_try(editor->overlay, &answer, &trial, &error))
        gtk_widget_set_visible(editor->reason_field, trial.needs_reason);
    else
        trial = (LcmFeedbackTrial){0};
    lcm_label_set_sentence(editor->problem, error ? error->message : NULL);
    gtk_widget_set_visible(editor->problem, error != NULL);
    if (editor->line->is_outdated && !lcm_feedback_editor_is_changed(editor->widget))
        trial.mark = editor->line->mark;
    show_mark(editor->outcome, name_mark(trial.mark), trial.mark);
    for (unsigned i = 0; i < editor->line->n_sizes; i++)
        show_mark(editor->judgements[i],
                  describe_size(&editor->line->sizes[i].limit, trial.size_marks[i]),
                  trial.size_marks[i]);
    show_whole_remark(editor, answer.remark);
    show_boxes(editor);
}

static void edit(Editor *editor)
{
    judge(editor);
    editor->changed(editor->data);
}

void lcm_feedback_editor_focus(GtkWidget *widget)
{
    const Editor *editor = get(widget);
    GtkWidget *entry = gtk_widget_get_visible(editor->reason_field) ? editor->reason
                       : editor->line->n_sizes > 0                  ? editor->sizes[0]
                                                                    : editor->remark;

    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(entry));
    gtk_editable_set_position(GTK_EDITABLE(entry), -1);
}

static void tick(Editor *editor, LcmMark mark)
{
    editor->mark = mark;
    edit(editor);
    lcm_feedback_editor_focus(editor->widget);
}

static void tick_pass(void *editor)
{
    tick(editor, LCM_MARK_PASS);
}

static void tick_ng(void *editor)
{
    tick(editor, LCM_MARK_NG);
}

static void tick_none(void *editor)
{
    tick(editor, LCM_MARK_BLANK);
}

static void leave_field(Editor *editor, GtkWidget *entry)
{
    const unsigned n_sizes = editor->line->n_sizes;
    GtkWidget *next = NULL;

    for (unsigned i = 0; i < n_sizes; i++)
        if (entry == editor->sizes[i])
            next = i + 1 < n_sizes ? editor->sizes[i + 1] : editor->remark;
    if (entry == editor->remark && gtk_widget_get_visible(editor->reason_field))
        next = editor->reason;
    if (next != NULL)
        gtk_widget_grab_focus(next);
    else
        editor->entered(editor->data);
}

static GtkWidget *make_entry(Editor *editor, const char *text)
{
    GtkWidget *entry = lcm_entry_new(NULL);

    gtk_entry_set_text(GTK_ENTRY(entry), text ? text : "");
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(edit), editor);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(leave_field), editor);
    return entry;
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

static void add_size(Editor *editor, GtkWidget *grid, unsigned index)
{
    const LcmFeedbackSize *size = &editor->line->sizes[index];
    g_autofree char *limit = lcm_limit_describe(&size->limit);
    g_autofree char *caption = g_strjoin(*limit ? " · " : "", _(size->limit.title), limit, NULL);
    GtkWidget *row = lcm_row_new(NULL);

    editor->sizes[index] =
        lcm_box_fill(row, make_entry(editor, lcm_decimal_format(size->measured, 0).text));
    lcm_box_add(row, lcm_word_new(size->limit.unit, "soft"));
    editor->judgements[index] = lcm_box_add(row, lcm_word_new("", "chip judgement"));
    gtk_widget_set_valign(editor->judgements[index], GTK_ALIGN_CENTER);
    gtk_grid_attach(GTK_GRID(grid), lcm_field_new(caption, row), (int)index % 2, (int)index / 2, 1,
                    1);
}

static void add_sizes(Editor *editor)
{
    GtkWidget *grid = lcm_box_add(editor->widget, gtk_grid_new());

    g_object_set(grid, "column-homogeneous", TRUE, "column-spacing", 30, "row-spacing", 4,
                 "visible", editor->line->n_sizes > 0, NULL);
    for (unsigned i = 0; i < editor->line->n_sizes; i++)
        add_size(editor, grid, i);
}

static void add_boxes(Editor *editor)
{
    GtkWidget *row = lcm_box_add(editor->widget, lcm_row_new("corrections"));

    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    editor->boxes[LCM_MARK_PASS] = lcm_box_fill(
        row, lcm_button_new(name_mark(LCM_MARK_PASS), GDK_KEY_F3, NULL, tick_pass, editor));
    editor->boxes[LCM_MARK_NG] = lcm_box_fill(
        row, lcm_button_new(name_mark(LCM_MARK_NG), GDK_KEY_F4, NULL, tick_ng, editor));
    editor->boxes[LCM_MARK_BLANK] = lcm_box_fill(
        row, lcm_button_new(_("Leave to the station"), GDK_KEY_F5, NULL, tick_none, editor));
}

static void add_section(const Editor *editor)
{
    for (unsigned i = 0; i < editor->overlay->sections->len; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(editor->overlay, i);

        for (unsigned j = 0; j < section->lines->len; j++)
            if (lcm_feedback_get_line(section, j) == editor->line)
                lcm_box_add(editor->widget, lcm_text_new(section->title, "soft"));
    }
}

static void add_heading(Editor *editor)
{
    const LcmFeedbackLine *line = editor->line;
    GtkWidget *row = lcm_box_add(editor->widget, lcm_row_new(NULL));
    g_autofree char *title = line == &editor->overlay->summary_line
                                 ? g_strdup(line->title)
                                 : g_strjoin("  ", line->number, line->title, NULL);

    lcm_box_fill(row, lcm_text_new(title, "title"));
    editor->outcome = lcm_box_add(row, lcm_word_new("", "chip lead"));
    gtk_widget_set_valign(editor->outcome, GTK_ALIGN_CENTER);
    gtk_widget_set_visible(editor->outcome, !line->is_free_text);
}

GtkWidget *lcm_feedback_editor_new(const LcmFeedbackSheet *overlay, const LcmFeedbackLine *line,
                                   void (*changed)(void *data), void (*entered)(void *data),
                                   void *data)
{
    Editor *editor = g_new(Editor, 1);
    GtkWidget *box = lcm_column_new("scrolled");

    *editor = (Editor){overlay, line, changed, entered, data, line->answer_mark, .widget = box};
    g_object_set_data_full(G_OBJECT(box), STATE_DATA, editor, g_free);
    add_section(editor);
    add_heading(editor);
    if (!line->is_free_text)
        add_facts(box, line);
    if (line->is_outdated)
        lcm_box_add(box, lcm_text_new(_("A unit has failed since this Pass was given. It counts "
                                        "again only with a new reason."),
                                      "chip warning"));
    add_sizes(editor);
    editor->problem = lcm_box_add(box, lcm_text_new("", "warning strong"));
    if (!line->is_free_text)
        add_boxes(editor);
    editor->remark = make_entry(editor, line->answer_remark);
    editor->reason = make_entry(editor, get_standing_reason(line));
    lcm_box_add(box, lcm_field_new(_("Remark"), editor->remark));
    editor->reason_field =
        lcm_box_add(box, lcm_field_new(_("Reason for overruling the station, which is printed"),
                                       editor->reason));
    lcm_box_add_signoff(box, _("Answered"),
                        &(LcmSignoff){line->answered.by, NULL, line->answered.at});
    editor->whole_remark = lcm_box_add(box, lcm_text_new("", "well"));
    judge(editor);
    return box;
}
