#include "db/queries/switching-queries.h"

#include "db/journal/record.h"
#include "db/records/names.h"

void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_switch_events, lot_id, &(LcmSwitchRecord){*key, *event, *signoff});
}

GArray *lcm_db_load_switch_events(LcmDb *db, const LcmSwitchKey *key)
{
    g_autofree char *supplier_key = lcm_supplier_make_key(key->supplier);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    GArray *events = g_array_new(FALSE, FALSE, sizeof(LcmSwitchEvent));
    g_auto(LcmRows) rows = lcm_record_query(
        db, &lcm_switch_events,
        "WHERE supplier_key = ? AND part = ? AND class = ? AND simulated = ? ORDER BY place",
        TEXT(supplier_key), TEXT(key->part), TEXT(key->class_name), INT(key->simulated));

    for (LcmSwitchRecord record; lcm_record_read(&rows, &lcm_switch_events, &record, strings);)
        g_array_append_val(events, record.event);
    return events;
}

GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings)
{
    g_autofree char *wanted = filter->supplier ? lcm_supplier_make_key(filter->supplier) : NULL;
    GArray *keys = g_array_new(FALSE, FALSE, sizeof(LcmSwitchKey));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT supplier, part, class, min(place) AS first FROM switch_events WHERE simulated = ?1 "
        "AND (?2 IS NULL OR supplier_key = ?2) AND (?3 IS NULL OR part = ?3) "
        "AND (?4 IS NULL OR class = ?4 COLLATE NOCASE) "
        "GROUP BY supplier_key, part, class ORDER BY supplier_key, part, first",
        INT(filter->simulated), TEXT(wanted), TEXT(filter->part), TEXT(filter->class_name));

    while (lcm_rows_next(&rows)) {
        LcmSwitchKey key = {.simulated = filter->simulated};
        key.supplier = lcm_rows_keep(&rows, strings);
        key.part = lcm_rows_keep(&rows, strings);
        key.class_name = lcm_rows_keep(&rows, strings);
        g_array_append_val(keys, key);
    }
    return keys;
}
