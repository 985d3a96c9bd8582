#include "ui/gtk/feedback/feedback-form.h"

#include <glib/gi18n.h>

#include "ui/gtk/feedback/feedback-line.h"
#include "ui/gtk/reports/report-overlay.h"
#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    char *lot_name;
    LcmLot *lot;
    LcmFeedbackSheet *sheet;
    GPtrArray *lines;
} Contents;

typedef struct {
    LcmPage page;
    Contents shown; /* empty until it has been read */
    unsigned index;
    unsigned next_index; /* once the answer has been stored */

    GtkWidget *list;
    GtkWidget *tally;
    GtkWidget *pane;
    LcmForm *editor; /* NULL until it has been read */
    GtkWidget *close;
    GtkWidget *undo;
    GtkWidget *reports;
} Form;

static void clear_contents(Contents *contents)
{
    g_clear_pointer(&contents->lines, g_ptr_array_unref);
    g_clear_pointer(&contents->sheet, lcm_feedback_sheet_free);
    g_clear_pointer(&contents->lot, lcm_lot_free);
    g_free(contents->lot_name);
}

static bool is_changed(const Form *form)
{
    return form->editor != NULL && lcm_form_is_changed(form->editor);
}

static void show_keys(void *data)
{
    const Form *form = data;

    gtk_widget_set_visible(form->undo, is_changed(form));
    gtk_widget_set_visible(form->close, !is_changed(form));
    gtk_widget_set_sensitive(form->reports, !is_changed(form));
}

static void go_down(void *data);

static void show_line(Form *form, unsigned index)
{
    form->index = index;
    if (form->editor != NULL)
        lcm_page_remove_part(&form->page, &form->editor->page);
    form->editor = lcm_feedback_editor_new(&form->page, form->shown.sheet,
                                           form->shown.lines->pdata[index], show_keys, go_down);
    lcm_box_add(form->pane, lcm_page_add_part(&form->page, &form->editor->page));
    lcm_list_mark(form->list, (int)index);
    lcm_feedback_editor_focus(form->editor);
    show_keys(form);
}

static void list_lines(const Form *form)
{
    unsigned counts[LCM_MARK_NG + 1] = {0};

    for (unsigned i = 0; i < form->shown.lines->len; i++) {
        const LcmFeedbackLine *line = form->shown.lines->pdata[i];
        const char *const texts[] = {
            line == &form->shown.sheet->summary_line ? "" : line->number,
            line->title,
            lcm_mark_describe(line->mark),
            lcm_signoff_is_given(&line->answered) ? "✎" : "",
        };

        lcm_list_set_row(form->list, i, texts, lcm_tone_of_mark(line->mark));
        counts[line->mark] += !line->is_free_text;
    }
    lcm_label_print(form->tally, _("Pass: %u · NG: %u · blank: %u"), counts[LCM_MARK_PASS],
                    counts[LCM_MARK_NG], counts[LCM_MARK_BLANK]);
}

static bool read_contents(LcmDb *db, void *data, GError **error)
{
    Contents *contents = data;

    contents->lot = lcm_lot_load(db, contents->lot_name, error);
    contents->sheet = contents->lot ? lcm_feedback_sheet_load(db, contents->lot, error) : NULL;
    return contents->sheet != NULL;
}

static void show_contents(LcmPage *page, void *data, const GError *error)
{
    Form *form = (Form *)page;
    const Contents before = form->shown;

    if (error != NULL) {
        lcm_overlay_close(form);
        return;
    }
    gtk_widget_set_sensitive(page->widget, TRUE);
    form->shown = *(Contents *)data;
    form->shown.lines = lcm_feedback_list_lines(form->shown.sheet);
    *(Contents *)data = before;
    list_lines(form);
    show_line(form, form->next_index);
}

static void free_contents(void *contents)
{
    clear_contents(contents);
    g_free(contents);
}

static void read_lot(LcmPage *page, const char *name)
{
    Contents *contents = g_new0(Contents, 1);

    contents->lot_name = g_strdup(name);
    lcm_page_read(page, &(LcmReader){read_contents, show_contents, free_contents}, contents);
}

static void finish_storing(LcmPage *page, void *result G_GNUC_UNUSED, const GError *error)
{
    const Form *form = (Form *)page;

    if (error == NULL) {
        read_lot(page, form->shown.lot_name);
        return;
    }
    gtk_widget_set_sensitive(page->widget, TRUE);
    lcm_list_mark(form->list, (int)form->index);
    lcm_feedback_editor_focus(form->editor);
}

/* What was typed is stored on the way. If it is refused, the line stays. */
static void go_to_line(unsigned index, void *data)
{
    Form *form = data;
    const LcmFeedbackAnswer answer = lcm_feedback_editor_read(form->editor);
    const LcmAction action = {LCM_ACTION_ANSWER_FEEDBACK,
                              lcm_window_get_state(form->page.window)->operator_name,
                              answer.signoff.reason, form->shown.lot_name, .feedback = answer};

    if (!is_changed(form)) {
        show_line(form, index);
        return;
    }
    form->next_index = index;
    gtk_widget_set_sensitive(form->page.widget, FALSE);
    lcm_page_act(&form->page, &action, finish_storing);
}

static void go_up(void *data)
{
    Form *form = data;

    go_to_line(MAX(form->index, 1) - 1, form);
}

static void go_down(void *data)
{
    Form *form = data;

    go_to_line(MIN(form->index + 1, form->shown.lines->len - 1), form);
}

static void save(void *form)
{
    go_to_line(((Form *)form)->index, form);
}

static void undo(void *data)
{
    Form *form = data;

    lcm_window_say(form->page.window, LCM_TONE_PLAIN, NULL);
    show_line(form, form->index);
}

static void show_reports(void *data)
{
    const Form *form = data;

    lcm_report_overlay_show(form->page.window, form->shown.lot->record, NULL);
}

static bool may_leave(LcmPage *page)
{
    if (!is_changed((Form *)page))
        return true;
    lcm_window_say(page->window, LCM_TONE_WARNING,
                   _("This line is not saved. Press F2 to save it, or Esc to undo it."));
    return false;
}

static void clear(LcmPage *page)
{
    clear_contents(&((Form *)page)->shown);
}

static GtkWidget *make_keys(Form *form)
{
    GtkWidget *keys = lcm_row_new("keys");

    gtk_box_set_homogeneous(GTK_BOX(keys), TRUE);
    form->close = lcm_box_fill(
        keys, lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, lcm_overlay_close, form));
    form->undo = lcm_box_fill(keys, lcm_button_new(_("Undo"), GDK_KEY_Escape, NULL, undo, form));
    lcm_box_fill(keys, lcm_button_new(_("Previous"), GDK_KEY_Up, NULL, go_up, form));
    lcm_box_fill(keys, lcm_button_new(_("Next"), GDK_KEY_Down, NULL, go_down, form));
    form->reports =
        lcm_box_fill(keys, lcm_button_new(_("Reports"), GDK_KEY_F6, NULL, show_reports, form));
    lcm_box_fill(keys, lcm_button_new(_("Save"), GDK_KEY_F2, "primary", save, form));
    return keys;
}

void lcm_feedback_form_show(LcmWindow *window, const char *lot_name)
{
    static const LcmListColumn columns[] = {{NULL, 5, false, false},
                                            {NULL, 30, true, false},
                                            {NULL, 6, false, true},
                                            {NULL, 3, false, false}};
    Form *form = g_new0(Form, 1);
    GtkWidget *card = lcm_column_new("card");
    GtkWidget *heading = lcm_box_add(card, lcm_row_new(NULL));
    GtkWidget *body = lcm_box_fill(card, lcm_row_new("apart"));
    g_autofree char *title = g_strdup_printf(_("Feedback on lot %s"), lot_name);

    form->page = (LcmPage){window,
                           card,
                           .take_key = lcm_form_take_key,
                           .take_scan = lcm_form_take_scan,
                           .may_leave = may_leave,
                           .clear = clear};
    lcm_box_fill(heading, lcm_line_new(title, "heading"));
    form->tally = lcm_box_add(heading, lcm_word_new("", "soft"));
    form->list = lcm_box_add(body, lcm_list_new(columns, G_N_ELEMENTS(columns), go_to_line, form));
    form->pane = lcm_column_new(NULL);
    lcm_box_fill(body, lcm_scroller_new(form->pane));
    lcm_box_add(card, make_keys(form));
    show_keys(form);
    lcm_window_set_overlay(window, &form->page);
    gtk_widget_set_sensitive(card, FALSE);
    read_lot(&form->page, lot_name);
}
