#include "db/schema/open.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "db/core/access.h"
#include "db/core/sql.h"
#include "db/schema/schema.h"

char *lcm_db_get_default_path(void)
{
    const char *path = g_getenv("LCMSTATION_DB");

    if (path != NULL && *path != '\0')
        return g_strdup(path);
    return g_build_filename(g_get_user_data_dir(), "lcmstation", "records.db", NULL);
}

bool lcm_db_make_folder(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);

    if (!lcm_db_check_writable(path, error))
        return false;
    if (g_mkdir_with_parents(folder, 0777) == 0)
        return true;
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("cannot write %s: %s"), path,
                g_strerror(errno));
    return false;
}

/* Takes over `file`. One of an earlier version is read through an updated copy. */
static LcmDb *prepare_to_read(LcmDb *file, GError **error)
{
    g_autoptr(LcmDb) db = lcm_schema_is_current(file) ? file : lcm_db_copy_temporarily(file, error);

    if (db == NULL || !lcm_schema_update(db, error)) {
        g_prefix_error(error, _("cannot update a temporary copy: "));
        return NULL;
    }
    if (db != file)
        db->refusal = g_error_copy(file->refusal);
    lcm_sql_execute(db, "PRAGMA query_only = ON");
    return lcm_db_check(db, error) ? g_steal_pointer(&db) : NULL;
}

LcmDb *lcm_db_open(const char *path, LcmDbMode mode, GError **error)
{
    g_autofree char *chosen = path ? g_strdup(path) : lcm_db_get_default_path();

    if (path == NULL && mode == LCM_DB_CREATE && !lcm_db_make_folder(chosen, error))
        return NULL;

    g_autoptr(LcmDb) db = lcm_db_connect(chosen, mode, error);
    if (db == NULL || !lcm_schema_recognise(db, error))
        return NULL;
    if (lcm_db_is_read_only(db))
        return prepare_to_read(g_steal_pointer(&db), error);
    if (!lcm_db_prepare_to_write(db, error) || !lcm_schema_update(db, error))
        return NULL;
    return g_steal_pointer(&db);
}

bool lcm_db_recognise(const char *path, GError **error)
{
    g_autoptr(LcmDb) db = lcm_db_connect(path, LCM_DB_READ_ONLY, error);

    if (db == NULL || !lcm_schema_recognise(db, error))
        return false;
    if (lcm_sql_get_int(db, "PRAGMA user_version") > 0)
        return true;
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                _("%s is not an lcmstation database, and was left untouched"), db->path);
    return false;
}
