#include <glib-unix.h>
#include <signal.h>
#include <stdio.h>

#include "fixtures/base/error.h"
#include "station/admin/known-settings.h"
#include "station/common/language.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/inspect/inspect-page.h"
#include "ui/gtk/lots/lots-page.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/shell/bar.h"
#include "ui/gtk/shell/demo.h"
#include "ui/gtk/shell/opening.h"
#include "ui/gtk/shell/sign-in-page.h"

enum {
    EXIT_USAGE = 2,
    EXIT_STATION = 3,
};

static const LcmPageMakers makers = {
    .bar = lcm_bar_new,
    .pages[LCM_PAGE_INSPECT] = lcm_inspect_page_new,
    .pages[LCM_PAGE_LOTS] = lcm_lots_page_new,
    .pages[LCM_PAGE_HISTORY] = lcm_history_page_new,
    .pages[LCM_PAGE_SETTINGS] = lcm_settings_page_new,
    .pages[LCM_PAGE_SIGN_IN] = lcm_sign_in_page_new,
};

typedef struct {
    char *db;
    char *plant;
    gboolean demo;
    gboolean version;
} Options;

static void clear_options(Options *options)
{
    g_free(options->db);
    g_free(options->plant);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, clear_options)

static bool parse_options(Options *options, int argc, char **argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"db", 0, 0, G_OPTION_ARG_FILENAME, &options->db,
         "The records; else $LCMSTATION_DB, else a file in the user's data folder", "FILE"},
        {"plant", 0, 0, G_OPTION_ARG_FILENAME, &options->plant,
         "The plant's own profiles, criteria and wiring; else $LCMSTATION_PLANT", "DIR"},
        {"demo", 0, 0, G_OPTION_ARG_NONE, &options->demo,
         "Start on the simulator with some lots, apart from the user's records and settings", NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &options->version, "Show the version", NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new("- the operator's window");

    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, error))
        return false;
    if (argc > 1)
        return lcm_fail(error, LCM_ERROR_INPUT, "unexpected argument \"%s\"", argv[1]);
    return lcm_catalog_use_plant_folder(options->plant, error);
}

static gboolean quit(void *unused G_GNUC_UNUSED)
{
    gtk_main_quit();
    return G_SOURCE_CONTINUE;
}

static bool run(const Options *options, GError **error)
{
    g_autoptr(LcmSettings) settings = NULL;
    g_autoptr(LcmRecords) records = NULL;

    signal(SIGXFSZ, SIG_IGN); /* so that a file size limit is an error like a full disk */
    if (options->demo)
        records = lcm_demo_open(options->db, &settings, error);
    else if ((settings = lcm_settings_load(NULL, error)) != NULL)
        records = lcm_opening_run(options->db, settings, error);
    if (records == NULL)
        return false;

    /* No signal may end the program with the pins driven. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGQUIT, SIG_IGN);
    g_unix_signal_add(SIGINT, quit, NULL);
    g_unix_signal_add(SIGTERM, quit, NULL);
    g_unix_signal_add(SIGHUP, quit, NULL);

    LcmWindow *window =
        lcm_window_new(g_steal_pointer(&records), g_steal_pointer(&settings), &makers);
    gtk_main();
    lcm_window_free(window);
    return true;
}

/* Started from the desktop, the program has no terminal to say this at. */
static void show_failure(const char *message)
{
    GtkWidget *dialog =
        gtk_message_dialog_new(NULL, 0, GTK_MESSAGE_ERROR, GTK_BUTTONS_CLOSE, "%s", message);

    gtk_window_set_title(GTK_WINDOW(dialog), "lcmstation");
    gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
}

static int fail(const GError *error, int status)
{
    g_autofree char *message = g_utf8_make_valid(error->message, -1);

    fprintf(stderr, "lcmstation-gui: %s\n", message);
    if (gdk_display_get_default() != NULL)
        show_failure(message);
    return status;
}

int main(int argc, char **argv)
{
    g_auto(Options) options = {0};
    g_autoptr(GError) error = NULL;

    lcm_language_set_up();
    if (!parse_options(&options, argc, argv, &error))
        return fail(error, EXIT_USAGE);
    if (options.version) {
        printf("lcmstation-gui %s\n", LCM_VERSION);
        return 0;
    }
    gtk_disable_setlocale();
    if (!gtk_init_check(NULL, NULL)) {
        fprintf(stderr, "lcmstation-gui: there is no display. `lcmstation` needs none.\n");
        return EXIT_STATION;
    }
    gtk_window_set_default_icon_name("lcmstation");
    return run(&options, &error) ? 0 : fail(error, EXIT_STATION);
}
