#include "db/schema/open.h"

#include <glib/gi18n.h>

#include "db/core/sql.h"
#include "db/schema/schema.h"

char *lcm_db_get_default_path(void)
{
    const char *path = g_getenv("LCMSTATION_DB");

    if (path != NULL && *path != '\0')
        return g_strdup(path);
    return g_build_filename(g_get_user_data_dir(), "lcmstation", "records.db", NULL);
}

LcmDb *lcm_db_open(const char *path, LcmDbMode mode, GError **error)
{
    g_autofree char *chosen = path ? g_strdup(path) : lcm_db_get_default_path();
    g_autofree char *folder = g_path_get_dirname(chosen);

    if (path == NULL && mode == LCM_DB_CREATE)
        g_mkdir_with_parents(folder, 0777);

    g_autoptr(LcmDb) db = lcm_db_connect(chosen, mode, error);
    if (db == NULL || !lcm_schema_recognise(db, error) || !lcm_db_prepare_to_write(db, error) ||
        !lcm_schema_update(db, error))
        return NULL;
    return g_steal_pointer(&db);
}

bool lcm_db_recognise(const char *path, GError **error)
{
    g_autoptr(LcmDb) db = lcm_db_connect(path, LCM_DB_EXISTING, error);

    if (db == NULL || !lcm_schema_recognise(db, error))
        return false;
    if (lcm_sql_get_int(db, "PRAGMA user_version") > 0)
        return true;
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                _("%s is not an lcmstation database, and was left untouched"), db->path);
    return false;
}
