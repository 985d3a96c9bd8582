#include "ui/gtk/widgets/question.h"

#include <glib/gi18n.h>

#include "station/common/names.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct Sheet Sheet;

/* Shared by the sheet and its job, as either may end first. */
typedef struct {
    LcmQuestion question;
    char *by;
    char *reason;
    Sheet *sheet; /* NULL once it is closed */
} Request;

struct Sheet {
    LcmPage page;
    Request *request;
    GtkWidget *name;
    GtkWidget *reason;
    GtkWidget *problem;
    bool has_badge;
};

static void clear_request(void *data)
{
    Request *request = data;

    if (request->question.free_data != NULL)
        request->question.free_data(request->question.data);
    g_free(request->by);
    g_free(request->reason);
}

static void release_request(void *request)
{
    g_rc_box_release_full(request, clear_request);
}

static bool work(LcmSession *session, void *data, GError **error)
{
    const Request *request = data;
    const LcmAct act = {request->by, *request->reason ? request->reason : NULL, NULL};

    return lcm_act_check(&act, request->question.asked == LCM_ASK_NAME_AND_REASON, error) &&
           request->question.work(session, &act, request->question.data, error) &&
           lcm_session_reload(session, error);
}

static void finish(void *data, const GError *error)
{
    const Request *request = data;
    Sheet *sheet = request->sheet;

    if (sheet != NULL && error != NULL) {
        gtk_widget_set_sensitive(sheet->page.widget, TRUE);
        lcm_label_set_sentence(sheet->problem, error->message);
        gtk_widget_show(sheet->problem);
        lcm_window_say(sheet->page.window, LCM_TONE_PLAIN, NULL);
        if (sheet->reason != NULL)
            gtk_widget_grab_focus(sheet->reason);
    } else if (sheet != NULL) {
        lcm_window_set_sheet(sheet->page.window, NULL);
    }
    if (error == NULL && request->question.done != NULL)
        request->question.done(request->question.data);
}

static char *read_entry(GtkWidget *entry, const char *fallback)
{
    return g_strstrip(g_strdup(entry ? gtk_entry_get_text(GTK_ENTRY(entry)) : fallback));
}

static void say_yes(void *data)
{
    Sheet *sheet = data;
    Request *request = sheet->request;

    g_free(request->by);
    g_free(request->reason);
    request->by = read_entry(sheet->name, lcm_window_get_state(sheet->page.window)->operator_name);
    request->reason = read_entry(sheet->reason, "");
    gtk_widget_set_sensitive(sheet->page.widget, FALSE);
    lcm_window_submit(sheet->page.window,
                      (LcmJob){work, finish, g_rc_box_acquire(request), release_request});
}

static void say_no(void *sheet)
{
    lcm_window_set_sheet(((Sheet *)sheet)->page.window, NULL);
}

/* The first scan is a badge, and the next a reason from a sheet of codes. None starts a unit. */
static bool take_scan(LcmPage *page, const char *text)
{
    Sheet *sheet = (Sheet *)page;

    if (sheet->name == NULL) {
        lcm_window_say(page->window, LCM_TONE_WARNING,
                       _("The scan started nothing. Answer the question, or press Esc."));
        return true;
    }

    const bool is_reason = sheet->has_badge && gtk_widget_is_focus(sheet->reason);
    gtk_entry_set_text(GTK_ENTRY(is_reason ? sheet->reason : sheet->name), text);
    sheet->has_badge = true;
    gtk_widget_grab_focus(sheet->reason);
    return true;
}

static void enter(LcmPage *page)
{
    const Sheet *sheet = (Sheet *)page;

    if (sheet->reason != NULL)
        gtk_widget_grab_focus(sheet->reason);
}

static void clear(LcmPage *page)
{
    Sheet *sheet = (Sheet *)page;

    sheet->request->sheet = NULL;
    release_request(sheet->request);
}

static void add_fields(Sheet *sheet, GtkWidget *card, LcmAsked asked)
{
    sheet->name = lcm_entry_new(NULL);
    sheet->reason = lcm_entry_new(NULL);
    gtk_entry_set_text(GTK_ENTRY(sheet->name),
                       lcm_window_get_state(sheet->page.window)->operator_name);
    lcm_box_add(card, lcm_field_new(_("Name or badge"), sheet->name));
    lcm_box_add(card, lcm_field_new(asked == LCM_ASK_NAME ? _("Reason, if any") : _("Reason"),
                                    sheet->reason));
    g_signal_connect_swapped(sheet->name, "activate", G_CALLBACK(gtk_widget_grab_focus),
                             sheet->reason);
    g_signal_connect_swapped(sheet->reason, "activate", G_CALLBACK(say_yes), sheet);
}

void lcm_question_ask(LcmWindow *window, const LcmQuestion *question)
{
    Sheet *sheet = g_new0(Sheet, 1);
    GtkWidget *card = lcm_column_new("card question");

    sheet->page = (LcmPage){window, card, .enter = enter, .take_scan = take_scan, .clear = clear};
    sheet->request = g_rc_box_new0(Request);
    *sheet->request = (Request){.question = *question, .sheet = sheet};
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_add(card, lcm_text_new(question->title, "title"));
    if (question->text != NULL)
        lcm_box_add(card, lcm_text_new(question->text, NULL));
    if (question->asked != LCM_ASK_NOTHING)
        add_fields(sheet, card, question->asked);
    sheet->problem = lcm_box_add(card, lcm_text_new("", "chip bad"));
    gtk_widget_hide(sheet->problem);

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, say_no, sheet));
    lcm_box_fill(keys, lcm_button_new(question->button, GDK_KEY_F2, "primary", say_yes, sheet));
    lcm_window_set_sheet(window, &sheet->page);
}
