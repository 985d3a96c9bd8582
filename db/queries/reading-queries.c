#include "db/queries/reading-queries.h"

#include "db/journal/record.h"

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
