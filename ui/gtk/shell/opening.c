#include "ui/gtk/shell/opening.h"

#include <glib/gi18n.h>

#include "db/schema/schema.h"
#include "ui/gtk/core/theme.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    REDRAW_MS = 200,
    NOT_UPDATING = -1,
};

typedef struct {
    const char *path;
    LcmLanguage language;
    GError **error;
    int percent; /* this and the next are shared by the threads */
    int is_done;
    GtkWidget *toplevel; /* NULL until there is something to show */
    GtkWidget *bar;
} Opening;

static void note_progress(const char *path G_GNUC_UNUSED, double fraction, void *data)
{
    Opening *opening = data;

    g_atomic_int_set(&opening->percent, (int)(fraction * 100));
}

static void *open_records(void *data)
{
    Opening *opening = data;

    lcm_language_use(opening->language);
    lcm_schema_watch_updates(note_progress, opening);

    LcmRecords *records = lcm_records_open(opening->path, LCM_DB_CREATE, opening->error);
    lcm_schema_watch_updates(NULL, NULL);
    g_atomic_int_set(&opening->is_done, TRUE);
    g_main_context_wakeup(NULL);
    return records;
}

static void build(Opening *opening)
{
    GtkWidget *page = lcm_column_new("page");
    GtkWidget *card = lcm_box_fill(page, lcm_middle_card_new(NULL));

    opening->toplevel = gtk_window_new(GTK_WINDOW_TOPLEVEL);
    gtk_window_set_title(GTK_WINDOW(opening->toplevel), "lcmstation");
    gtk_window_set_deletable(GTK_WINDOW(opening->toplevel), FALSE);
    g_signal_connect(opening->toplevel, "delete-event", G_CALLBACK(gtk_true), NULL);
    lcm_theme_apply(GTK_WINDOW(opening->toplevel));
    lcm_theme_set_language(opening->language);
    lcm_box_add(card, lcm_text_new("lcmstation " LCM_VERSION, "caption"));
    lcm_box_add(card, lcm_text_new(_("Updating the records"), "large"));
    lcm_box_add(card, lcm_text_new(_("This is done once for a new version, and can take a few "
                                     "minutes. A copy of the old records is kept."),
                                   "lead soft"));
    opening->bar = lcm_box_add(card, gtk_progress_bar_new());
    gtk_container_add(GTK_CONTAINER(opening->toplevel), page);
    gtk_widget_show_all(opening->toplevel);
}

static gboolean redraw(void *data)
{
    Opening *opening = data;
    const int percent = g_atomic_int_get(&opening->percent);

    if (percent == NOT_UPDATING)
        return G_SOURCE_CONTINUE;
    if (opening->toplevel == NULL)
        build(opening);
    /* There is no measure while the copy is made, or while another process does the work. */
    if (percent == 0)
        gtk_progress_bar_pulse(GTK_PROGRESS_BAR(opening->bar));
    else
        gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(opening->bar), percent / 100.0);
    return G_SOURCE_CONTINUE;
}

LcmRecords *lcm_opening_run(const char *path, const LcmSettings *settings, GError **error)
{
    Opening opening = {
        .path = path,
        .language = lcm_language_choose(lcm_settings_get(settings, LCM_SETTING_LANGUAGE)),
        .error = error,
        .percent = NOT_UPDATING,
    };
    const unsigned timer = g_timeout_add(REDRAW_MS, redraw, &opening);
    GThread *thread = g_thread_new("opening", open_records, &opening);

    lcm_language_use(opening.language);
    while (!g_atomic_int_get(&opening.is_done))
        g_main_context_iteration(NULL, TRUE);
    g_source_remove(timer);
    g_clear_pointer(&opening.toplevel, gtk_widget_destroy);
    return g_thread_join(thread);
}
