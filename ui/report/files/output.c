#include "ui/report/files/output.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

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

bool lcm_output_write(const char *path, const void *bytes, size_t size, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_output_check_place(path, error))
        return false;
    if (!g_file_set_contents_full(path, bytes, (gssize)size,
                                  G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                  0666, &cause))
        return lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path, cause->message);
    return true;
}
