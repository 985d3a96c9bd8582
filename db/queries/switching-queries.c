#include "db/queries/switching-queries.h"

#include "db/core/sql.h"

char *lcm_supplier_make_key(const char *supplier)
{
    g_autofree char *normal = g_utf8_normalize(supplier, -1, G_NORMALIZE_ALL_COMPOSE);
    g_autoptr(GString) key = g_string_new(normal ? g_strstrip(normal) : supplier);

    while (g_string_replace(key, "  ", " ", 0) > 0)
        continue;
    return g_utf8_casefold(key->str, -1);
}

void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff)
{
    g_autofree char *supplier_key = lcm_supplier_make_key(key->supplier);

    lcm_sql_insert(db,
                   "INSERT INTO switch_events (" LCM_STAMP_COLUMNS ", operator, reason, supplier, "
                   "supplier_key, part, class, simulated, event, severity, inspected, defectives, "
                   "lot_id) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), TEXT(key->supplier),
                   TEXT(supplier_key), TEXT(key->part), TEXT(key->class_name), INT(key->simulated),
                   TEXT(lcm_switch_kind_names[event->kind]),
                   TEXT(lcm_severity_names[event->severity]), INT(event->n_inspected),
                   INT(event->n_defectives), ID(lot_id));
}

GArray *lcm_db_load_switch_events(LcmDb *db, const LcmSwitchKey *key)
{
    g_autofree char *supplier_key = lcm_supplier_make_key(key->supplier);
    GArray *events = g_array_new(FALSE, FALSE, sizeof(LcmSwitchEvent));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT event, severity, inspected, defectives FROM switch_events "
        "WHERE supplier_key = ? AND part = ? AND class = ? AND simulated = ? ORDER BY id",
        TEXT(supplier_key), TEXT(key->part), TEXT(key->class_name), INT(key->simulated));

    while (lcm_rows_next(&rows)) {
        LcmSwitchEvent event = {.kind = lcm_rows_choice(&rows, lcm_switch_kind_names)};
        event.severity = lcm_rows_choice(&rows, lcm_severity_names);
        event.n_inspected = lcm_rows_int(&rows);
        event.n_defectives = lcm_rows_int(&rows);
        g_array_append_val(events, event);
    }
    return events;
}

GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings)
{
    g_autofree char *wanted = filter->supplier ? lcm_supplier_make_key(filter->supplier) : NULL;
    GArray *keys = g_array_new(FALSE, FALSE, sizeof(LcmSwitchKey));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT supplier, part, class, min(id) AS first FROM switch_events WHERE simulated = ?1 "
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
