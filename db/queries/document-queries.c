#include "db/queries/document-queries.h"

#include <glib/gi18n.h>

#include "db/journal/record.h"
#include "db/records/document.h"

int64_t lcm_db_keep_document(LcmDb *db, const char *name, const char *text)
{
    g_autofree char *sha256 = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    const int64_t id = lcm_sql_get_int(db, "SELECT id FROM documents WHERE name = ? AND sha256 = ?",
                                       TEXT(name), TEXT(sha256));

    return id ? id : lcm_record_append(db, &lcm_documents, 0, &(LcmDocument){name, sha256, text});
}

char *lcm_db_load_document(LcmDb *db, int64_t id, char **name, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    LcmDocument document;

    if (!lcm_record_load(db, &lcm_documents, id, &document, strings)) {
        if (lcm_db_check(db, error))
            g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                        _("database %s is damaged: a stored profile is missing"), db->path);
        return NULL;
    }
    *name = g_strdup(document.name);
    return g_strdup(document.text);
}
