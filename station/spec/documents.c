#include "station/spec/documents.h"

#include "db/queries/document-queries.h"

int64_t lcm_documents_keep(LcmDb *db, LcmKeys *keys)
{
    return lcm_db_keep_document(db, lcm_keys_get_name(keys), lcm_keys_get_source(keys));
}

LcmKeys *lcm_documents_load(LcmDb *db, int64_t id, GError **error)
{
    g_autofree char *name = NULL;
    g_autofree char *text = lcm_db_load_document(db, id, &name, error);

    return text ? lcm_keys_parse(name, name, text, error) : NULL;
}
