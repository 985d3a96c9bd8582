#include "db/queries/unit-queries.h"

#include "db/journal/record.h"
#include "db/queries/reading-queries.h"
#include "db/queries/run-queries.h"

static void load_findings(LcmDb *db, LcmUnitRecord *record)
{
    lcm_record_load_all(db, &lcm_findings, record->id, record->findings, record->strings);
    for (unsigned i = 0; i < record->findings->len; i++) {
        LcmLoggedFinding *logged = &g_array_index(record->findings, LcmLoggedFinding, i);

        lcm_record_load_latest(db, &lcm_rulings, logged->finding.id, logged, record->strings);
        lcm_record_load(db, &lcm_withdrawals, logged->finding.id, logged, record->strings);
    }
}

#define UNITS                                                                                      \
    "SELECT id, serial, coalesce((SELECT max(place) FROM unit_returns WHERE unit_id = u.id), "     \
    "place) AS entered FROM units u "

/* NULL after the last. */
static LcmUnitRecord *read_unit(LcmRows *rows)
{
    LcmDb *db = rows->db;

    if (!lcm_rows_next(rows))
        return NULL;

    const int64_t id = lcm_rows_int(rows);
    LcmUnitRecord *record = lcm_unit_record_new(lcm_rows_text(rows));
    record->id = id;
    record->place = lcm_rows_int(rows);
    lcm_db_load_unit_runs(db, id, record->runs);
    lcm_record_load_all(db, &lcm_answers, id, record->answers, record->strings);
    lcm_record_load_all(db, &lcm_listings, id, record->listings, record->strings);
    load_findings(db, record);
    lcm_db_load_readings(db, record);
    return record;
}

LcmUnitRecord *lcm_db_load_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db, UNITS "WHERE lot_id = ? AND serial = ?", INT(lot_id), TEXT(serial));
    LcmUnitRecord *record = read_unit(&rows);

    return record ? record : lcm_unit_record_new(serial);
}

LcmUnitRecord *lcm_db_load_unit_by_id(LcmDb *db, int64_t id)
{
    g_auto(LcmRows) rows = lcm_sql_query(db, UNITS "WHERE id = ?", INT(id));

    return read_unit(&rows);
}

void lcm_db_load_units(LcmDb *db, int64_t lot_id, void (*take)(LcmUnitRecord *, void *user_data),
                       void *user_data)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db, UNITS "WHERE lot_id = ? ORDER BY entered", INT(lot_id));

    for (LcmUnitRecord *record; (record = read_unit(&rows)) != NULL;)
        take(record, user_data);
}

int64_t lcm_db_find_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    return lcm_sql_get_int(db, "SELECT id FROM units WHERE lot_id = ? AND serial = ?", INT(lot_id),
                           TEXT(serial));
}

void lcm_db_return_unit(LcmDb *db, int64_t unit_id)
{
    lcm_record_append(db, &lcm_unit_returns, unit_id, &(LcmUnitRecord){0});
}

int64_t lcm_db_add_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    return lcm_record_append(db, &lcm_units, lot_id, &(LcmUnitRecord){.serial = serial});
}

int64_t lcm_db_add_listing(LcmDb *db, int64_t unit_id, const LcmListing *listing)
{
    return lcm_record_append(db, &lcm_listings, unit_id, listing);
}

int64_t lcm_db_add_finding(LcmDb *db, int64_t unit_id, const LcmLoggedFinding *logged)
{
    return lcm_record_append(db, &lcm_findings, unit_id, logged);
}

void lcm_db_add_answer(LcmDb *db, int64_t unit_id, const LcmAnswer *answer)
{
    lcm_record_append(db, &lcm_answers, unit_id, answer);
}

void lcm_db_rule(LcmDb *db, int64_t finding_id, LcmRuling ruling, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_rulings, finding_id,
                      &(LcmLoggedFinding){.finding.ruling = ruling, .ruled = *signoff});
}

void lcm_db_withdraw(LcmDb *db, int64_t finding_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_withdrawals, finding_id, &(LcmLoggedFinding){.withdrawn = *signoff});
}
