#include "station/lots/likeness.h"

#include "db/queries/supplier-queries.h"
#include "db/records/names.h"
#include "station/lots/switching.h"

enum {
    MIN_ALIKE_BYTES = 3, /* which is one Chinese character */
};

/* One contains the other, or they differ by a character that is changed, added or swapped. */
static bool are_alike(const char *first, const char *second)
{
    g_autofree char *a = lcm_supplier_make_plain(first);
    g_autofree char *b = lcm_supplier_make_plain(second);
    glong n_a = 0;
    glong n_b = 0;
    g_autofree gunichar *x = g_utf8_to_ucs4_fast(a, -1, &n_a);
    g_autofree gunichar *y = g_utf8_to_ucs4_fast(b, -1, &n_b);
    glong start = 0;

    if (MIN(strlen(a), strlen(b)) < MIN_ALIKE_BYTES)
        return false;
    while (start < MIN(n_a, n_b) && x[start] == y[start])
        start++;
    while (start < MIN(n_a, n_b) && x[n_a - 1] == y[n_b - 1]) {
        n_a--;
        n_b--;
    }

    const bool is_swap =
        n_a == start + 2 && n_b == n_a && x[start] == y[start + 1] && x[start + 1] == y[start];
    return strstr(a, b) != NULL || strstr(b, a) != NULL || MAX(n_a, n_b) - start <= 1 || is_swap;
}

static bool is_in_trouble(LcmDb *db, const LcmLotRecord *record, const char *supplier)
{
    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmSwitchKey key = {supplier, record->part,
                                  lcm_lot_record_get_plan(record, i)->class_name,
                                  record->simulated};
        const LcmSeverity severity = lcm_switching_get_state(db, &key).severity;

        if (severity == LCM_SEVERITY_TIGHTENED || severity == LCM_SEVERITY_DISCONTINUED)
            return true;
    }
    return false;
}

char *lcm_lot_find_alike_supplier(LcmDb *db, const LcmLotRecord *record)
{
    g_autoptr(GPtrArray) names = lcm_db_list_suppliers_of(db, record->part, record->simulated);
    g_autofree char *own = lcm_db_identify_supplier(db, record->supplier);
    const char *alike = NULL;
    bool is_known = false;

    for (unsigned i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *other = lcm_db_identify_supplier(db, name);
        const bool is_alike = are_alike(name, record->supplier);

        if (g_str_equal(other, own))
            is_known = true;
        else if ((is_alike || *name == '\0' || *record->supplier == '\0') &&
                 is_in_trouble(db, record, name))
            return g_strdup(name);
        else if (is_alike)
            alike = name;
    }
    return is_known ? NULL : g_strdup(alike);
}
