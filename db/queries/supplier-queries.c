#include "db/queries/supplier-queries.h"

#include "db/journal/record.h"
#include "db/records/names.h"

void lcm_db_merge_suppliers(LcmDb *db, const LcmSupplierMerge *merge)
{
    lcm_record_append(db, &lcm_supplier_merges, 0, merge);
}

/* Takes over `plain`. */
static char *follow_merges(GHashTable *merges, char *plain)
{
    for (const char *next = NULL; (next = g_hash_table_lookup(merges, plain)) != NULL;) {
        g_free(plain);
        plain = g_strdup(next);
    }
    return plain;
}

/* From one plain name to another. Each joins two that were apart, so there is no circle. */
static GHashTable *load_merges(LcmDb *db)
{
    GHashTable *merges = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_auto(LcmRows) rows =
        lcm_sql_query(db, "SELECT supplier, merged_into FROM supplier_merges ORDER BY place");

    while (lcm_rows_next(&rows)) {
        g_autofree char *from =
            follow_merges(merges, lcm_supplier_make_plain(lcm_rows_text(&rows)));
        g_autofree char *into =
            follow_merges(merges, lcm_supplier_make_plain(lcm_rows_text(&rows)));

        if (!g_str_equal(from, into))
            g_hash_table_insert(merges, g_steal_pointer(&from), g_steal_pointer(&into));
    }
    return merges;
}

char *lcm_db_identify_supplier(LcmDb *db, const char *supplier)
{
    g_autoptr(GHashTable) merges = load_merges(db);

    return follow_merges(merges, lcm_supplier_make_plain(supplier));
}

char *lcm_db_list_supplier_keys(LcmDb *db, const char *supplier)
{
    g_autoptr(GHashTable) merges = load_merges(db);
    g_autofree char *wanted = follow_merges(merges, lcm_supplier_make_plain(supplier));
    g_auto(LcmRows) rows = lcm_sql_query(db, "SELECT DISTINCT supplier_key FROM lots");
    GString *keys = g_string_new("\n");

    while (lcm_rows_next(&rows)) {
        const char *key = lcm_rows_text(&rows);
        g_autofree char *found = follow_merges(merges, lcm_supplier_make_plain(key));

        if (g_str_equal(found, wanted))
            g_string_append_printf(keys, "%s\n", key);
    }
    return g_string_free(keys, FALSE);
}

GPtrArray *lcm_db_list_suppliers_of(LcmDb *db, const char *part, bool simulated)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT supplier, min(place) FROM lots WHERE part = ? COLLATE NOCASE AND simulated = ? "
        "AND mode = 'incoming' GROUP BY supplier_key ORDER BY 2",
        TEXT(part), INT(simulated));

    while (lcm_rows_next(&rows))
        g_ptr_array_add(names, lcm_rows_string(&rows));
    return names;
}
