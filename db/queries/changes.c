#include "db/queries/changes.h"

#include "db/journal/record.h"

LcmBookmark lcm_db_get_bookmark(LcmDb *db)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT entry, place FROM places ORDER BY entry DESC, place DESC LIMIT 1");
    LcmBookmark bookmark = {0};

    if (lcm_rows_next(&rows)) {
        bookmark.entry = lcm_rows_int(&rows);
        bookmark.place = lcm_rows_int(&rows);
    }
    return bookmark;
}

static const LcmRecordKind *find_kind(const char *table)
{
    for (size_t i = 0; lcm_record_kinds[i] != NULL; i++)
        if (g_str_equal(lcm_record_kinds[i]->table, table))
            return lcm_record_kinds[i];
    return NULL;
}

static int64_t get_owner(LcmDb *db, const LcmRecordKind *kind, int64_t key)
{
    if (kind->shape == LCM_SHAPE_ONE_PER_OWNER)
        return key;

    GString *sql = g_string_new("SELECT ");
    g_string_append_printf(sql, "%s FROM %s WHERE id = ?",
                           kind == &lcm_runs ? "unit_id" : kind->owner_column, kind->table);
    return lcm_sql_get_int(db, lcm_sql_keep(sql), INT(key));
}

/* From owner to owner. A run is its unit's, if it has one. */
static LcmChange trace(LcmDb *db, const LcmRecordKind *kind, int64_t key)
{
    LcmChange change = {0};

    while (kind != NULL && kind != &lcm_lots && key != 0) {
        const LcmRecordKind *owner = kind == &lcm_runs ? &lcm_units : kind->owner;

        if (kind == &lcm_units)
            change.unit_id = key;
        key = owner != NULL ? get_owner(db, kind, key) : 0;
        kind = owner;
    }
    change.lot_id = kind == &lcm_lots ? key : 0;
    return change;
}

GArray *lcm_db_list_changes(LcmDb *db, LcmBookmark since)
{
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT table_name, row FROM places WHERE (entry, place) > (?, ?) ORDER BY entry, place",
        INT(since.entry), INT(since.place));
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(LcmChange));

    while (lcm_rows_next(&rows)) {
        const LcmRecordKind *kind = find_kind(lcm_rows_text(&rows));
        const LcmChange change = trace(db, kind, lcm_rows_int(&rows));
        const int64_t name = change.unit_id != 0 ? change.unit_id : -change.lot_id;

        if (change.lot_id != 0 && g_hash_table_add(listed, g_memdup2(&name, sizeof name)))
            g_array_append_val(changes, change);
    }
    return changes;
}
