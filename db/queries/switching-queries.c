#include "db/queries/switching-queries.h"

#include "db/journal/record.h"
#include "db/queries/supplier-queries.h"

#define OF_KEY LCM_SQL_IS_AMONG("?1") "AND part = ?2 COLLATE NOCASE AND simulated = ?3 "
#define MOVES_SWITCHING "mode = 'incoming' AND resubmits IS NULL AND standard IS NOT 'c0' "
/* Lots as l, each with its latest decision d, and that one's classes c with their plans p. */
#define DECIDED_CLASSES                                                                            \
    "lots l CROSS JOIN decisions d ON d.id = (SELECT id FROM decisions WHERE lot_id = l.id "       \
    "ORDER BY place DESC LIMIT 1) CROSS JOIN decided_classes c ON decision_id = d.id "             \
    "CROSS JOIN plans p ON p.lot_id = l.id AND p.position = c.position "                           \
    "WHERE " MOVES_SWITCHING "AND d.verdict IN ('ACCEPT', 'REJECT') AND NOT disputed "             \
    "AND NOT EXISTS (SELECT 1 FROM closings WHERE lot_id = l.id AND verdict = 'CANCELLED') "

void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_switch_events, lot_id, &(LcmSwitchRecord){*key, *event, *signoff});
}

GArray *lcm_db_load_switch_steps(LcmDb *db, const LcmSwitchKey *key)
{
    g_autofree char *keys = lcm_db_list_supplier_keys(db, key->supplier);
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(LcmSwitchStep));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT event, severity, inspected, defectives, 0, NULL, lot_id, at, place FROM "
        "switch_events e WHERE " OF_KEY "AND class = ?4 AND NOT EXISTS (SELECT 1 FROM decisions "
        "WHERE lot_id = e.lot_id) UNION ALL "
        "SELECT result, severity, inspected, defectives, score, standard, k.lot_id, at, place FROM "
        "(SELECT result, c.severity, inspected, defectives, score, standard, l.id AS lot_id, "
        "(SELECT id FROM decisions WHERE lot_id = l.id AND place > coalesce((SELECT max(place) "
        "FROM "
        "decisions WHERE lot_id = l.id AND verdict <> d.verdict), 0) ORDER BY place LIMIT 1) AS "
        "first "
        "FROM " DECIDED_CLASSES "AND " OF_KEY "AND class = ?4) k JOIN decisions ON id = first "
        "ORDER BY place",
        TEXT(keys), TEXT(key->part), INT(key->simulated), TEXT(key->class_name));

    while (lcm_rows_next(&rows)) {
        LcmSwitchStep step = {.event.kind = lcm_rows_choice(&rows, lcm_switch_kind_names)};

        step.event.severity = lcm_rows_choice(&rows, lcm_severity_names);
        step.event.n_inspected = lcm_rows_int(&rows);
        step.event.n_defectives = lcm_rows_int(&rows);
        step.event.score = (unsigned)lcm_rows_int(&rows);
        step.event.standard = lcm_rows_choice(&rows, lcm_standard_names);
        step.lot_id = lcm_rows_int(&rows);
        g_strlcpy(step.day, lcm_rows_text(&rows), sizeof step.day);
        step.place = lcm_rows_int(&rows);
        g_array_append_val(steps, step);
    }
    return steps;
}

GPtrArray *lcm_db_list_undecided_old_lots(LcmDb *db, const LcmSwitchKey *key)
{
    g_autofree char *keys = lcm_db_list_supplier_keys(db, key->supplier);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT name FROM lots WHERE rules IS NULL AND " OF_KEY "AND " MOVES_SWITCHING
        "AND id NOT IN (SELECT lot_id FROM closings) AND id NOT IN (SELECT lot_id FROM decisions) "
        "ORDER BY place",
        TEXT(keys), TEXT(key->part), INT(key->simulated));

    while (lcm_rows_next(&rows))
        g_ptr_array_add(names, lcm_rows_string(&rows));
    return names;
}

GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings)
{
    g_autofree char *wanted =
        filter->supplier ? lcm_db_list_supplier_keys(db, filter->supplier) : NULL;
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GArray *keys = g_array_new(FALSE, FALSE, sizeof(LcmSwitchKey));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT supplier, part, class, min(rank) AS first FROM (SELECT supplier, supplier_key, "
        "part, "
        "class, simulated, place * 100 AS rank FROM switch_events UNION ALL SELECT supplier, "
        "supplier_key, part, class, simulated, d.place * 100 + p.position FROM " DECIDED_CLASSES
        ") WHERE simulated = ?3 AND (?1 IS NULL OR " LCM_SQL_IS_AMONG(
            "?1") ") "
                  "AND (?2 IS NULL OR part = ?2 COLLATE NOCASE) AND (?4 IS NULL OR class = ?4 "
                  "COLLATE NOCASE) "
                  "GROUP BY supplier_key, part, class ORDER BY supplier_key, part, first",
        TEXT(wanted), TEXT(filter->part), INT(filter->simulated), TEXT(filter->class_name));

    while (lcm_rows_next(&rows)) {
        LcmSwitchKey key = {.simulated = filter->simulated};

        key.supplier = lcm_rows_keep(&rows, strings);
        key.part = lcm_rows_keep(&rows, strings);
        key.class_name = lcm_rows_keep(&rows, strings);

        g_autofree char *supplier = lcm_db_identify_supplier(db, key.supplier);
        g_autofree char *part = g_ascii_strup(key.part, -1);
        if (g_hash_table_add(listed, g_strjoin("\n", supplier, part, key.class_name, NULL)))
            g_array_append_val(keys, key);
    }
    return keys;
}
