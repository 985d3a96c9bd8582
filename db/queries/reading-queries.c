#include "db/queries/reading-queries.h"

#include "db/journal/record.h"
#include "db/records/names.h"

void lcm_db_load_readings(LcmDb *db, LcmUnitRecord *record)
{
    lcm_record_load_all(db, &lcm_readings, record->id, record->readings, record->strings);
    for (unsigned i = 0; i < record->readings->len; i++) {
        LcmLoggedReading *logged = &g_array_index(record->readings, LcmLoggedReading, i);

        lcm_record_load(db, &lcm_reading_withdrawals, logged->id, logged, record->strings);
    }
}

void lcm_db_add_reading(LcmDb *db, int64_t unit_id, const LcmLoggedReading *logged)
{
    lcm_record_append(db, &lcm_readings, unit_id, logged);
}

void lcm_db_withdraw_reading(LcmDb *db, int64_t reading_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_reading_withdrawals, reading_id,
                      &(LcmLoggedReading){.withdrawn = *signoff});
}

void lcm_db_load_rohs(LcmDb *db, LcmLotRecord *record)
{
    lcm_record_load_all(db, &lcm_rohs, record->id, record->rohs, record->strings);
}

void lcm_db_add_rohs(LcmDb *db, int64_t lot_id, const LcmRohsEntry *entry)
{
    lcm_record_append(db, &lcm_rohs, lot_id, entry);
}

void lcm_db_add_calibration(LcmDb *db, const LcmCertificate *calibration)
{
    lcm_record_append(db, &lcm_calibrations, 0, calibration);
}

static int compare_instruments(const void *a, const void *b)
{
    return g_utf8_collate(((const LcmCertificate *)a)->instrument,
                          ((const LcmCertificate *)b)->instrument);
}

GArray *lcm_db_list_calibrations(LcmDb *db, const char *instrument, GStringChunk *strings)
{
    g_autofree char *wanted = instrument ? lcm_supplier_make_plain(instrument) : NULL;
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(LcmRows) rows = lcm_record_query(db, &lcm_calibrations, "ORDER BY place DESC");
    GArray *calibrations = g_array_new(FALSE, FALSE, sizeof(LcmCertificate));

    for (LcmCertificate found = {0}; lcm_record_read(&rows, &lcm_calibrations, &found, strings);) {
        char *name = lcm_supplier_make_plain(found.instrument);
        const bool is_wanted = wanted == NULL || g_str_equal(name, wanted);

        if (g_hash_table_add(listed, name) && is_wanted)
            g_array_append_val(calibrations, found);
    }
    g_array_sort(calibrations, compare_instruments);
    return calibrations;
}
