#include "db/schema/schema.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "db/core/sql.h"
#include "db/schema/backup.h"

enum {
    APPLICATION_ID = 0x4C434D53, /* "LCMS" */
    SCHEMA_VERSION = 1,
};

static int64_t get_version(LcmDb *db)
{
    return lcm_sql_get_int(db, "PRAGMA user_version");
}

/* SQLite takes a file of one byte for an empty one. */
static bool is_single_byte(const char *path)
{
    GStatBuf status;

    return g_stat(path, &status) == 0 && status.st_size == 1;
}

bool lcm_schema_recognise(LcmDb *db, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const int64_t id = lcm_sql_get_int(db, "PRAGMA application_id");
    const int64_t version = get_version(db);
    const bool empty = id == 0 && version == 0 && !is_single_byte(db->path) &&
                       lcm_sql_get_int(db, "SELECT count(*) FROM sqlite_schema") == 0;

    if (!lcm_db_commit(transaction, error))
        return false;
    if (!empty && (id != APPLICATION_ID || version < 1)) {
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("%s is not an lcmstation database, and was left untouched"), db->path);
        return false;
    }
    if (version > SCHEMA_VERSION) {
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("%s was written by a later version of lcmstation (schema %d, and this one "
                      "knows %d), and was left untouched. Update lcmstation."),
                    db->path, (int)version, SCHEMA_VERSION);
        return false;
    }
    return true;
}

static void forbid_changes(LcmDb *db)
{
    g_autoptr(GString) triggers = g_string_new(NULL);
    g_auto(LcmRows) tables = lcm_sql_query(
        db, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'");

    while (lcm_rows_next(&tables)) {
        const char *table = lcm_rows_text(&tables);
        for (unsigned i = 0; i < 2; i++) {
            const char *change = i == 0 ? "update" : "delete";
            g_string_append_printf(triggers,
                                   "CREATE TRIGGER IF NOT EXISTS %s_no_%s BEFORE %s ON %s BEGIN "
                                   "SELECT raise(ABORT, 'records are only added to'); END;",
                                   table, change, change, table);
        }
    }
    lcm_sql_execute(db, triggers->str);
}

static void apply(LcmDb *db, const char *script, int64_t version)
{
    g_autofree char *marks = g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %d",
                                             APPLICATION_ID, (int)version);

    lcm_sql_execute(db, script);
    forbid_changes(db);
    lcm_sql_execute(db, marks);
}

static bool keep_old_version(LcmDb *db, int64_t version, GError **error)
{
    g_autofree char *copy = g_strdup_printf("%s.v%d.bak", db->path, (int)version);

    if (lcm_db_back_up(db->path, copy, error))
        return true;
    g_prefix_error(error, _("%s was left as it is, as it needs a backup before it is updated: "),
                   db->path);
    return false;
}

bool lcm_schema_migrate(LcmDb *db, const char *const *scripts, int64_t n_scripts, GError **error)
{
    /* Under the lock nobody writes, so the copy is of just what is changed. */
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    const int64_t found = get_version(db);

    if (found > 0 && found < n_scripts && !keep_old_version(db, found, error))
        return false;
    lcm_sql_execute(db, "PRAGMA defer_foreign_keys = ON");
    for (int64_t version = found + 1; version <= n_scripts; version++)
        apply(db, scripts[version - 1], version);
    return lcm_db_commit(transaction, error);
}

bool lcm_schema_update(LcmDb *db, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    const char *scripts[SCHEMA_VERSION];

    if (get_version(db) == SCHEMA_VERSION)
        return true;
    for (unsigned i = 0; i < SCHEMA_VERSION; i++) {
        g_autofree char *path = g_strdup_printf("/org/lcmstation/schema/%u.sql", i + 1);

        g_ptr_array_add(files, g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL));
        scripts[i] = g_bytes_get_data(files->pdata[i], NULL);
    }
    return lcm_schema_migrate(db, scripts, SCHEMA_VERSION, error);
}
