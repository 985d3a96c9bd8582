#include "db/queries/reading-queries.h"

#include "db/core/sql.h"

void lcm_db_load_readings(LcmDb *db, LcmUnitRecord *record)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT id, run_id, name, value_millionths, instrument, r.operator, r.reason, r.at, "
        "w.operator, w.reason, w.at FROM readings r "
        "LEFT JOIN reading_withdrawals w ON reading_id = id WHERE unit_id = ? ORDER BY id",
        INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmLoggedReading logged = {.id = lcm_rows_int(&rows)};
        logged.run_id = lcm_rows_int(&rows);
        logged.name = lcm_rows_keep(&rows, record->strings);
        logged.value_millionths = lcm_rows_int(&rows);
        logged.instrument = lcm_rows_keep(&rows, record->strings);
        logged.logged = lcm_rows_signoff(&rows, record->strings);
        logged.withdrawn = lcm_rows_signoff(&rows, record->strings);
        g_array_append_val(record->readings, logged);
    }
}

void lcm_db_add_reading(LcmDb *db, int64_t unit_id, const LcmLoggedReading *logged)
{
    lcm_sql_insert(db,
                   "INSERT INTO readings (" LCM_STAMP_COLUMNS ", operator, reason, unit_id, "
                   "run_id, name, value_millionths, instrument) "
                   "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(logged->logged.by), TEXT(logged->logged.reason),
                   INT(unit_id), ID(logged->run_id), TEXT(logged->name),
                   INT(logged->value_millionths), TEXT(logged->instrument));
}

void lcm_db_withdraw_reading(LcmDb *db, int64_t reading_id, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO reading_withdrawals (" LCM_STAMP_COLUMNS ", operator, reason, "
                   "reading_id) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(reading_id));
}

void lcm_db_load_rohs(LcmDb *db, LcmLotRecord *record)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db,
                      "SELECT substance, basis, ppm_millionths, source, operator, reason, at "
                      "FROM rohs WHERE lot_id = ? ORDER BY id",
                      INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmRohsEntry entry = {.substance = lcm_rows_keep(&rows, record->strings)};
        entry.basis = lcm_rows_choice(&rows, lcm_rohs_basis_names);
        entry.ppm_millionths = lcm_rows_optional_int(&rows);
        entry.source = lcm_rows_keep(&rows, record->strings);
        entry.signoff = lcm_rows_signoff(&rows, record->strings);
        g_array_append_val(record->rohs, entry);
    }
}

void lcm_db_add_rohs(LcmDb *db, int64_t lot_id, const LcmRohsEntry *entry)
{
    lcm_sql_insert(db,
                   "INSERT INTO rohs (" LCM_STAMP_COLUMNS ", operator, reason, lot_id, substance, "
                   "basis, ppm_millionths, source) VALUES (" LCM_STAMP_VALUES
                   ", ?, ?, ?, ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(entry->signoff.by), TEXT(entry->signoff.reason),
                   INT(lot_id), TEXT(entry->substance), TEXT(lcm_rohs_basis_names[entry->basis]),
                   INT(entry->ppm_millionths), TEXT(entry->source));
}
