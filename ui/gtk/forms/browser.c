#include "ui/gtk/forms/browser.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/widgets.h"

#define STATE_DATA "lcm-browser"

typedef struct {
    LcmWindow *window;
    const char *suffix;
    GtkWidget *widget;
    GtkWidget *entry;
    GtkWidget *list;
    char *folder;     /* that is listed */
    GPtrArray *names; /* one for each row; a folder's ends in a slash */
} Browser;

typedef struct {
    Browser *browser;
    const char *suffix;
    char *folder;
    GPtrArray *names;
} Listing;

static Browser *get(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), STATE_DATA);
}

static int compare_names(const void *a, const void *b)
{
    const char *first = *(const char *const *)a;
    const char *second = *(const char *const *)b;
    const int folders_first = g_str_has_suffix(second, "/") - g_str_has_suffix(first, "/");

    return folders_first != 0 ? folders_first : g_ascii_strcasecmp(first, second);
}

static void add_name(const Listing *listing, const char *name)
{
    g_autofree char *path = g_build_filename(listing->folder, name, NULL);
    g_autofree char *lower = g_ascii_strdown(name, -1);

    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        g_ptr_array_add(listing->names, g_strconcat(name, "/", NULL));
    else if (listing->suffix != NULL && g_str_has_suffix(lower, listing->suffix))
        g_ptr_array_add(listing->names, g_strdup(name));
}

/* A folder that cannot be read is listed as empty; whatever then uses the path says why. */
static bool list(LcmShift *shift G_GNUC_UNUSED, void *data, GError **error G_GNUC_UNUSED)
{
    Listing *listing = data;

    if (g_file_test(listing->folder, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *file = listing->folder;
        listing->folder = g_path_get_dirname(file);
    }

    g_autoptr(GDir) dir = g_dir_open(listing->folder, 0, NULL);
    for (const char *name; dir != NULL && (name = g_dir_read_name(dir)) != NULL;)
        if (name[0] != '.' && g_utf8_validate(name, -1, NULL))
            add_name(listing, name);
    g_ptr_array_sort(listing->names, compare_names);
    g_ptr_array_insert(listing->names, 0, g_strdup(".."));
    return true;
}

static void show(void *data, const GError *error G_GNUC_UNUSED)
{
    Listing *listing = data;
    Browser *browser = listing->browser;

    g_free(browser->folder);
    browser->folder = g_strdup(listing->folder);
    g_ptr_array_unref(browser->names);
    browser->names = g_ptr_array_ref(listing->names);
    for (unsigned i = 0; i < browser->names->len; i++) {
        const char *text = i == 0 ? _("↰ The folder above") : browser->names->pdata[i];
        lcm_list_set_row(browser->list, i, &text, LCM_TONE_PLAIN);
    }
    lcm_list_truncate(browser->list, browser->names->len);
    lcm_list_mark(browser->list, -1);
}

static void free_listing(void *data)
{
    Listing *listing = data;

    g_free(listing->folder);
    g_ptr_array_unref(listing->names);
    g_free(listing);
}

static void read_folder(Browser *browser)
{
    Listing *listing = g_new(Listing, 1);

    *listing = (Listing){browser, browser->suffix, lcm_browser_dup_path(browser->widget),
                         g_ptr_array_new_with_free_func(g_free)};
    lcm_window_submit_for_overlay(browser->window, (LcmJob){list, show, listing, free_listing});
}

static void choose_row(unsigned row, void *data)
{
    const Browser *browser = data;
    g_autofree char *path = g_canonicalize_filename(browser->names->pdata[row], browser->folder);

    lcm_browser_go(browser->widget, path);
}

static void free_browser(void *data)
{
    Browser *browser = data;

    g_free(browser->folder);
    g_ptr_array_unref(browser->names);
    g_free(browser);
}

GtkWidget *lcm_browser_new(LcmWindow *window, const char *caption, const char *suffix,
                           void (*changed)(void *data), void *data)
{
    static const LcmListColumn column = {NULL, 20, true, false};
    Browser *browser = g_new(Browser, 1);

    *browser = (Browser){.window = window,
                         .suffix = suffix,
                         .widget = lcm_column_new("browser"),
                         .entry = lcm_entry_new(NULL),
                         .list = lcm_list_new(&column, 1, choose_row, browser),
                         .names = g_ptr_array_new()};
    g_object_set_data_full(G_OBJECT(browser->widget), STATE_DATA, browser, free_browser);
    lcm_box_add(browser->widget, lcm_field_new(caption, browser->entry));
    lcm_box_fill(browser->widget, browser->list);
    g_signal_connect_swapped(browser->entry, "activate", G_CALLBACK(read_folder), browser);
    if (changed != NULL)
        g_signal_connect_swapped(browser->entry, "changed", G_CALLBACK(changed), data);
    return browser->widget;
}

void lcm_browser_go(GtkWidget *widget, const char *path)
{
    g_autofree char *text = g_utf8_make_valid(path, -1);

    gtk_entry_set_text(GTK_ENTRY(get(widget)->entry), text);
    read_folder(get(widget));
}

char *lcm_browser_dup_path(GtkWidget *widget)
{
    const char *text = gtk_entry_get_text(GTK_ENTRY(get(widget)->entry));

    return g_canonicalize_filename(g_str_has_prefix(text, "~/") ? text + 2 : text,
                                   g_get_home_dir());
}
