#include "db/queries/document-queries.h"

#include <glib/gi18n.h>

#include "db/core/sql.h"

int64_t lcm_db_keep_document(LcmDb *db, const char *name, const char *text)
{
    g_autofree char *sha256 = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    const int64_t id = lcm_sql_get_int(db, "SELECT id FROM documents WHERE name = ? AND sha256 = ?",
                                       TEXT(name), TEXT(sha256));

    if (id != 0)
        return id;
    return lcm_sql_insert(db, "INSERT INTO documents (name, sha256, text) VALUES (?, ?, ?)",
                          TEXT(name), TEXT(sha256), TEXT(text));
}

char *lcm_db_load_document(LcmDb *db, int64_t id, char **name, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_auto(LcmRows) rows =
        lcm_sql_query(db, "SELECT name, text FROM documents WHERE id = ?", INT(id));

    if (!lcm_rows_next(&rows)) {
        if (lcm_db_check(db, error))
            g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                        _("database %s is damaged: a stored profile is missing"), db->path);
        return NULL;
    }
    *name = lcm_rows_string(&rows);
    return lcm_rows_string(&rows);
}
