#include "ui/report/files/output.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fixtures/base/error.h"

static bool is_same_file(const char *path, const char *other)
{
    GStatBuf one;
    GStatBuf two;

    return g_stat(path, &one) == 0 && g_stat(other, &two) == 0 && one.st_dev == two.st_dev &&
           one.st_ino == two.st_ino;
}

/* Also of files that are not there yet. */
static bool is_same_place(const char *path, const char *other)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *other_name = g_path_get_basename(other);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *other_folder = g_path_get_dirname(other);

    return g_str_equal(name, other_name) && is_same_file(folder, other_folder);
}

bool lcm_output_spare_own_records(const char *db_path, const char *path, GError **error)
{
    static const char *const endings[] = {"", "-wal", "-shm", "-journal", "-live"};
    g_autofree char *resolved = realpath(db_path, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        g_autofree char *kept = g_strconcat(resolved ? resolved : db_path, endings[i], NULL);

        if (is_same_file(path, kept) || is_same_place(path, kept))
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("cannot write %s: it holds the station's records"), path);
    }
    return true;
}

static bool is_database(const char *path)
{
    static const char mark[] = "SQLite format 3";
    char start[sizeof mark] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rbe") : NULL;

    if (file == NULL)
        return false;

    const size_t n_read = fread(start, 1, sizeof start, file);
    fclose(file);
    return n_read == sizeof mark && memcmp(start, mark, sizeof mark) == 0;
}

bool lcm_output_spare_records_at(const char *db_path, const char *path, GError **error)
{
    /* In this order: closing a file of the open database would drop its locks. */
    if (!lcm_output_spare_own_records(db_path, path, error))
        return false;
    return !is_database(path) ||
           lcm_fail(error, LCM_ERROR_INPUT, _("cannot write %s: it is a database"), path);
}

bool lcm_output_spare_records(const LcmDb *db, const char *path, GError **error)
{
    return lcm_output_spare_records_at(lcm_db_get_path(db), path, error);
}

bool lcm_output_check_place(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    GStatBuf status;

    if (*path == '\0')
        return lcm_fail(error, LCM_ERROR_INPUT, _("the output's name is empty"));
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return lcm_fail(error, LCM_ERROR_INPUT, _("cannot write %s: there is no folder %s"), path,
                        folder);
    if (g_stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return lcm_fail(error, LCM_ERROR_INPUT, _("cannot write %s: it is not an ordinary file"),
                        path);
    return true;
}

/* Where the checksum of what was last written to `path` is noted. A file there works on every kind
 * of disk, and leaves nothing among the user's own. */
static char *name_note(const char *path)
{
    g_autofree char *place = g_canonicalize_filename(path, NULL);
    g_autofree char *name = g_compute_checksum_for_string(G_CHECKSUM_MD5, place, -1);

    return g_build_filename(g_get_user_state_dir(), "lcmstation", "outputs", name, NULL);
}

/* NULL if it cannot be read. */
static char *sum_file(const char *path)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    FILE *file = fopen(path, "rbe");
    guchar block[65536];

    if (file == NULL)
        return NULL;
    while (!feof(file) && !ferror(file))
        g_checksum_update(sum, block, (gssize)fread(block, 1, sizeof block, file));

    const bool is_whole = !ferror(file);
    fclose(file);
    return is_whole ? g_strdup(g_checksum_get_string(sum)) : NULL;
}

/* If this fails, the file is only kept once more than it need be. */
void lcm_output_note_own(const char *path)
{
    g_autofree char *note = name_note(path);
    g_autofree char *folder = g_path_get_dirname(note);
    g_autofree char *sum = sum_file(path);

    if (sum != NULL && g_mkdir_with_parents(folder, 0700) == 0)
        g_file_set_contents_full(note, sum, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}

static bool is_own(const char *path)
{
    g_autofree char *note = name_note(path);
    g_autofree char *noted = NULL;
    g_autofree char *sum = g_file_get_contents(note, &noted, NULL, NULL) ? sum_file(path) : NULL;

    return sum != NULL && g_str_equal(sum, noted);
}

static char *find_free_name(const char *path)
{
    GStatBuf status;

    for (unsigned number = 1;; number++) {
        g_autofree char *name = g_strdup_printf("%s.%u", path, number);

        if (g_lstat(name, &status) != 0)
            return g_steal_pointer(&name);
    }
}

/* Never over another file. Some disks have no links. */
static bool duplicate(const char *path, const char *name, GError **error)
{
    g_autoptr(GFile) from = g_file_new_for_path(path);
    g_autoptr(GFile) to = g_file_new_for_path(name);

    return link(path, name) == 0 ||
           g_file_copy(from, to, G_FILE_COPY_ALL_METADATA, NULL, NULL, NULL, error);
}

static GPrivate notice = G_PRIVATE_INIT(g_free);

char *lcm_output_take_notice(void)
{
    char *text = g_private_get(&notice);

    g_private_set(&notice, NULL);
    return text;
}

static void tell_of_keeping(const char *path, const char *kept)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *kept_name = g_filename_display_name(kept);
    g_autofree char *earlier = lcm_output_take_notice();
    g_autofree char *text = g_strdup_printf(
        _("%s was not as the station had written it, so it is kept as %s"), name, kept_name);

    g_private_set(&notice, earlier ? g_strjoin("\n", earlier, text, NULL) : g_strdup(text));
}

/* `kept` stays NULL if there is nothing to keep. */
static bool keep(const char *path, char **kept, GError **error)
{
    g_autoptr(GError) cause = NULL;
    GStatBuf status;

    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0 ||
        is_own(path))
        return true;
    *kept = find_free_name(path);
    return duplicate(path, *kept, &cause) ||
           lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path, cause->message);
}

bool lcm_output_keep(const char *path, GError **error)
{
    g_autofree char *kept = NULL;

    if (!keep(path, &kept, error))
        return false;
    if (kept != NULL)
        tell_of_keeping(path, kept);
    return true;
}

bool lcm_output_replace(const char *path, LcmOutputWriter writer, const void *data, GError **error)
{
    g_autofree char *kept = NULL;

    if (!lcm_output_check_place(path, error) || !keep(path, &kept, error))
        return false;

    const bool written = writer(data, path, error);
    if (written)
        lcm_output_note_own(path);
    if (kept != NULL && !written && is_same_file(path, kept))
        g_unlink(kept);
    else if (kept != NULL)
        tell_of_keeping(path, kept);
    return written;
}

static bool write_bytes(const void *data, const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    size_t size = 0;
    const char *bytes = g_bytes_get_data((GBytes *)data, &size);

    return g_file_set_contents_full(path, bytes, (gssize)size,
                                    G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                    0666, &cause) ||
           lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path, cause->message);
}

bool lcm_output_write(const char *path, const void *bytes, size_t size, GError **error)
{
    g_autoptr(GBytes) content = g_bytes_new_static(bytes, size);

    return lcm_output_replace(path, write_bytes, content, error);
}
