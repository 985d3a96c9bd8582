#include "ui/gtk/forms/question.h"

#include <glib/gi18n.h>

#include "station/common/names.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct Overlay Overlay;

/* Shared by the overlay and its job, as either may end first. */
typedef struct {
    LcmQuestion question;
    char *by;
    char *reason;
    Overlay *overlay; /* NULL once it is closed */
} Request;

struct Overlay {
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

static bool work(LcmShift *shift, void *data, GError **error)
{
    const Request *request = data;
    const LcmSignoff signoff = {request->by, *request->reason ? request->reason : NULL, NULL};

    return lcm_signoff_check(&signoff, request->question.asked == LCM_ASK_NAME_AND_REASON, error) &&
           request->question.work(shift, &signoff, request->question.data, error) &&
           lcm_shift_reload(shift, error);
}

static void finish(void *data, const GError *error)
{
    const Request *request = data;
    Overlay *overlay = request->overlay;

    if (overlay != NULL && error != NULL) {
        gtk_widget_set_sensitive(overlay->page.widget, TRUE);
        lcm_label_set_sentence(overlay->problem, error->message);
        gtk_widget_show(overlay->problem);
        lcm_window_say(overlay->page.window, LCM_TONE_PLAIN, NULL);
        if (overlay->reason != NULL)
            gtk_widget_grab_focus(overlay->reason);
    } else if (overlay != NULL) {
        lcm_window_set_overlay(overlay->page.window, NULL);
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
    Overlay *overlay = data;
    Request *request = overlay->request;

    g_free(request->by);
    g_free(request->reason);
    request->by =
        read_entry(overlay->name, lcm_window_get_state(overlay->page.window)->operator_name);
    request->reason = read_entry(overlay->reason, "");
    gtk_widget_set_sensitive(overlay->page.widget, FALSE);
    lcm_window_submit(overlay->page.window,
                      (LcmJob){work, finish, g_rc_box_acquire(request), release_request});
}

static void say_no(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

/* The first scan is a badge, and the next a reason from an overlay of codes. None starts a unit. */
static bool take_scan(LcmPage *page, const char *text)
{
    Overlay *overlay = (Overlay *)page;

    if (overlay->name == NULL) {
        lcm_window_say(page->window, LCM_TONE_WARNING,
                       _("The scan started nothing. Answer the question, or press Esc."));
        return true;
    }

    const bool is_reason = overlay->has_badge && gtk_widget_is_focus(overlay->reason);
    gtk_entry_set_text(GTK_ENTRY(is_reason ? overlay->reason : overlay->name), text);
    overlay->has_badge = true;
    gtk_widget_grab_focus(overlay->reason);
    return true;
}

static void enter(LcmPage *page)
{
    const Overlay *overlay = (Overlay *)page;

    if (overlay->reason != NULL)
        gtk_widget_grab_focus(overlay->reason);
}

static void clear(LcmPage *page)
{
    Overlay *overlay = (Overlay *)page;

    overlay->request->overlay = NULL;
    release_request(overlay->request);
}

static void add_fields(Overlay *overlay, GtkWidget *card, LcmAsked asked)
{
    overlay->name = lcm_entry_new(NULL);
    overlay->reason = lcm_entry_new(NULL);
    gtk_entry_set_text(GTK_ENTRY(overlay->name),
                       lcm_window_get_state(overlay->page.window)->operator_name);
    lcm_box_add(card, lcm_field_new(_("Name or badge"), overlay->name));
    lcm_box_add(card, lcm_field_new(asked == LCM_ASK_NAME ? _("Reason, if any") : _("Reason"),
                                    overlay->reason));
    g_signal_connect_swapped(overlay->name, "activate", G_CALLBACK(gtk_widget_grab_focus),
                             overlay->reason);
    g_signal_connect_swapped(overlay->reason, "activate", G_CALLBACK(say_yes), overlay);
}

void lcm_question_ask(LcmWindow *window, const LcmQuestion *question)
{
    Overlay *overlay = g_new0(Overlay, 1);
    GtkWidget *card = lcm_column_new("card question");

    overlay->page = (LcmPage){window, card, .enter = enter, .take_scan = take_scan, .clear = clear};
    overlay->request = g_rc_box_new0(Request);
    *overlay->request = (Request){.question = *question, .overlay = overlay};
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_add(card, lcm_text_new(question->title, "title"));
    if (question->text != NULL)
        lcm_box_add(card, lcm_text_new(question->text, NULL));
    if (question->asked != LCM_ASK_NOTHING)
        add_fields(overlay, card, question->asked);
    overlay->problem = lcm_box_add(card, lcm_text_new("", "chip bad"));
    gtk_widget_hide(overlay->problem);

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, say_no, overlay));
    lcm_box_fill(keys, lcm_button_new(question->button, GDK_KEY_F2, "primary", say_yes, overlay));
    lcm_window_set_overlay(window, &overlay->page);
}
