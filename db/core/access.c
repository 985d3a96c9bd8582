#include "db/core/access.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "db/core/db.h"

char *lcm_db_name_companion(const char *path, const char *ending)
{
    g_autofree char *resolved = realpath(path, NULL);

    return g_strconcat(resolved ? resolved : path, ending, NULL);
}

bool lcm_db_has_companion(const char *path, const char *ending)
{
    g_autofree char *companion = lcm_db_name_companion(path, ending);

    return g_file_test(companion, G_FILE_TEST_EXISTS);
}

char *lcm_db_find_existing_folder(const char *path)
{
    char *folder = g_canonicalize_filename(path, NULL);

    do {
        g_autofree char *child = folder;
        folder = g_path_get_dirname(child);
    } while (!g_file_test(folder, G_FILE_TEST_EXISTS));
    return folder;
}

static bool is_another_users(const char *path, uid_t user)
{
    GStatBuf status;

    return g_stat(path, &status) == 0 && status.st_uid != user;
}

char *lcm_db_find_foreign_companion(const char *path)
{
    static const char *const endings[] = {"-wal", "-shm"};
    GStatBuf status;

    for (size_t i = 0; i < G_N_ELEMENTS(endings) && g_stat(path, &status) == 0; i++) {
        g_autofree char *companion = lcm_db_name_companion(path, endings[i]);

        if (is_another_users(companion, geteuid()) && is_another_users(companion, status.st_uid))
            return g_steal_pointer(&companion);
    }
    return NULL;
}

bool lcm_db_check_writable(const char *path, GError **error)
{
    g_autofree char *file = lcm_db_name_companion(path, "");
    g_autofree char *log = lcm_db_name_companion(path, "-wal");
    g_autofree char *index = lcm_db_name_companion(path, "-shm");
    g_autofree char *folder = lcm_db_find_existing_folder(file);
    const char *const needed[] = {file, log, index, folder};
    g_autoptr(GString) causes = g_string_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(needed); i++) {
        const int cause = access(needed[i], W_OK) == 0 ? 0 : errno;

        if (cause == EROFS) {
            g_string_assign(causes, _("its disk is read-only"));
            break;
        }
        if (cause == EACCES || cause == EPERM) {
            g_string_append(causes, causes->len > 0 ? "; " : "");
            g_string_append_printf(causes,
                                   is_another_users(needed[i], geteuid())
                                       ? _("%s belongs to another user")
                                       : _("%s is read-only"),
                                   needed[i]);
        }
    }
    if (causes->len > 0)
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("cannot write %s: %s"), path,
                    causes->str);
    return causes->len == 0;
}
