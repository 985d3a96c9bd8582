#include "ui/gtk/forms/browser.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/column-list.h"

typedef struct {
    const char *suffix;
    char *folder;
    GPtrArray *names; /* one for each row; a folder's ends in a slash */
} Listing;

struct LcmBrowser {
    LcmPage page;
    GtkWidget *entry;
    GtkWidget *list;
    Listing shown;
};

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
static bool list(LcmDb *db G_GNUC_UNUSED, void *data, GError **error G_GNUC_UNUSED)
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

static void show(LcmPage *page, void *data, const GError *error G_GNUC_UNUSED)
{
    LcmBrowser *browser = (LcmBrowser *)page;
    const Listing listing = *(Listing *)data;

    *(Listing *)data = browser->shown;
    browser->shown = listing;
    for (unsigned i = 0; i < listing.names->len; i++) {
        const char *text = i == 0 ? _("↰ The folder above") : listing.names->pdata[i];
        lcm_list_set_row(browser->list, i, &text, LCM_TONE_PLAIN);
    }
    lcm_list_truncate(browser->list, listing.names->len);
    lcm_list_mark(browser->list, -1);
}

static void free_listing(void *listing)
{
    g_free(((Listing *)listing)->folder);
    g_ptr_array_unref(((Listing *)listing)->names);
    g_free(listing);
}

static void read_folder(LcmBrowser *browser)
{
    const Listing listing = {browser->shown.suffix, lcm_browser_dup_path(browser),
                             g_ptr_array_new_with_free_func(g_free)};

    lcm_page_read(&browser->page, &(LcmReader){list, show, free_listing},
                  g_memdup2(&listing, sizeof listing));
}

static void choose_row(unsigned row, void *browser)
{
    const Listing *shown = &((LcmBrowser *)browser)->shown;
    g_autofree char *path = g_canonicalize_filename(shown->names->pdata[row], shown->folder);

    lcm_browser_go(browser, path);
}

static void clear(LcmPage *page)
{
    g_free(((LcmBrowser *)page)->shown.folder);
    g_ptr_array_unref(((LcmBrowser *)page)->shown.names);
}

LcmBrowser *lcm_browser_add(LcmPage *page, GtkWidget *box, const char *caption, const char *suffix,
                            void (*changed)(void *page))
{
    static const LcmListColumn column = {NULL, 20, true, false};
    LcmBrowser *browser = g_new(LcmBrowser, 1);

    *browser = (LcmBrowser){{page->window, lcm_column_new("browser"), .clear = clear},
                            lcm_entry_new(NULL),
                            lcm_list_new(&column, 1, choose_row, browser),
                            {suffix, NULL, g_ptr_array_new()}};
    lcm_box_fill(box, lcm_page_add_part(page, &browser->page));
    lcm_box_add(browser->page.widget, lcm_field_new(caption, browser->entry));
    lcm_box_fill(browser->page.widget, browser->list);
    g_signal_connect_swapped(browser->entry, "activate", G_CALLBACK(read_folder), browser);
    if (changed != NULL)
        g_signal_connect_swapped(browser->entry, "changed", G_CALLBACK(changed), page);
    return browser;
}

void lcm_browser_go(LcmBrowser *browser, const char *path)
{
    g_autofree char *text = g_utf8_make_valid(path, -1);

    gtk_entry_set_text(GTK_ENTRY(browser->entry), text);
    read_folder(browser);
}

char *lcm_browser_dup_path(const LcmBrowser *browser)
{
    const char *text = gtk_entry_get_text(GTK_ENTRY(browser->entry));

    return g_canonicalize_filename(g_str_has_prefix(text, "~/") ? text + 2 : text,
                                   g_get_home_dir());
}
