#include "db/queries/unit-queries.h"

#include "db/core/sql.h"
#include "db/queries/reading-queries.h"
#include "db/queries/run-queries.h"

static const char *const ruling_names[] = {"", "PASS", "NG", NULL};

static void load_answers(LcmDb *db, LcmUnitRecord *record)
{
    g_auto(LcmRows) rows = lcm_sql_query(db,
                                         "SELECT run_id, name, answer, clause, operator, note, at "
                                         "FROM answers WHERE unit_id = ? ORDER BY id",
                                         INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmAnswer answer = {.run_id = lcm_rows_int(&rows)};
        answer.check = lcm_rows_keep(&rows, record->strings);
        answer.kind = lcm_rows_choice(&rows, lcm_answer_names);
        answer.clause = lcm_rows_keep(&rows, record->strings);
        answer.signoff = lcm_rows_signoff(&rows, record->strings);
        g_array_append_val(record->answers, answer);
    }
}

static void load_listings(LcmDb *db, LcmUnitRecord *record)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db,
                      "SELECT run_id, id, answered, file, note, operator, reason, at "
                      "FROM listings WHERE unit_id = ? ORDER BY id",
                      INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmListing listing = {.run_id = lcm_rows_int(&rows)};
        listing.id = lcm_rows_int(&rows);
        listing.answered = lcm_rows_int(&rows);
        listing.file = lcm_rows_keep(&rows, record->strings);
        listing.note = lcm_rows_keep(&rows, record->strings);
        listing.signoff = lcm_rows_signoff(&rows, record->strings);
        g_array_append_val(record->listings, listing);
    }
}

static LcmFinding read_finding(LcmRows *rows, GStringChunk *strings)
{
    LcmFinding finding = {.id = lcm_rows_int(rows)};

    finding.defect = lcm_rows_keep(rows, strings);
    finding.length_nm = lcm_rows_optional_int(rows);
    finding.width_nm = lcm_rows_optional_int(rows);
    finding.depth_nm = lcm_rows_optional_int(rows);
    finding.x_nm = lcm_rows_optional_int(rows);
    finding.y_nm = lcm_rows_optional_int(rows);
    finding.column = lcm_rows_optional_int(rows);
    finding.row = lcm_rows_optional_int(rows);
    finding.note = lcm_rows_keep(rows, strings);
    finding.ruling = lcm_rows_choice(rows, ruling_names);
    return finding;
}

static void load_findings(LcmDb *db, LcmUnitRecord *record)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT run_id, listing_id, f.id, defect, length_nm, width_nm, depth_nm, x_nm, y_nm, "
        "dot_column, dot_row, note, r.ruling, f.operator, NULL, f.at, r.operator, r.reason, r.at, "
        "w.operator, w.reason, w.at FROM findings f "
        "LEFT JOIN rulings r ON r.id = (SELECT max(id) FROM rulings WHERE finding_id = f.id) "
        "LEFT JOIN withdrawals w ON w.finding_id = f.id WHERE unit_id = ? ORDER BY f.id",
        INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmLoggedFinding logged = {.run_id = lcm_rows_int(&rows)};
        logged.listing_id = lcm_rows_int(&rows);
        logged.finding = read_finding(&rows, record->strings);
        logged.logged = lcm_rows_signoff(&rows, record->strings);
        logged.ruled = lcm_rows_signoff(&rows, record->strings);
        logged.withdrawn = lcm_rows_signoff(&rows, record->strings);
        g_array_append_val(record->findings, logged);
    }
}

static LcmUnitRecord *load(LcmDb *db, int64_t id, const char *serial)
{
    LcmUnitRecord *record = lcm_unit_record_new(serial);

    record->id = id;
    if (id != 0) {
        lcm_db_load_unit_runs(db, id, record->runs);
        load_answers(db, record);
        load_listings(db, record);
        load_findings(db, record);
        lcm_db_load_readings(db, record);
    }
    return record;
}

LcmUnitRecord *lcm_db_load_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    return load(db, lcm_db_find_unit(db, lot_id, serial), serial);
}

void lcm_db_load_units(LcmDb *db, int64_t lot_id, void (*take)(LcmUnitRecord *, void *user_data),
                       void *user_data)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db, "SELECT id, serial FROM units WHERE lot_id = ? ORDER BY id", INT(lot_id));

    while (lcm_rows_next(&rows)) {
        const int64_t id = lcm_rows_int(&rows);
        take(load(db, id, lcm_rows_text(&rows)), user_data);
    }
}

int64_t lcm_db_find_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    return lcm_sql_get_int(db, "SELECT id FROM units WHERE lot_id = ? AND serial = ?", INT(lot_id),
                           TEXT(serial));
}

int64_t lcm_db_count_units(LcmDb *db, int64_t lot_id)
{
    return lcm_sql_get_int(
        db,
        "SELECT count(*) FROM units u WHERE lot_id = ? AND ("
        "(SELECT answered FROM listings WHERE unit_id = u.id ORDER BY id DESC LIMIT 1) OR "
        "EXISTS (SELECT 1 FROM runs LEFT JOIN voids ON run_id = id "
        "WHERE unit_id = u.id AND run_id IS NULL) OR "
        "EXISTS (SELECT 1 FROM readings LEFT JOIN reading_withdrawals ON reading_id = id "
        "WHERE unit_id = u.id AND instrument IS NOT NULL AND reading_id IS NULL) OR "
        "EXISTS (SELECT 1 FROM findings LEFT JOIN withdrawals ON finding_id = id WHERE unit_id = "
        "u.id "
        "AND run_id IS NULL AND listing_id IS NULL AND finding_id IS NULL))",
        INT(lot_id));
}

int64_t lcm_db_count_serials(LcmDb *db, int64_t lot_id)
{
    return lcm_sql_get_int(db, "SELECT count(*) FROM units WHERE lot_id = ?", INT(lot_id));
}

int64_t lcm_db_add_unit(LcmDb *db, int64_t lot_id, const char *serial)
{
    return lcm_sql_insert(db,
                          "INSERT INTO units (" LCM_STAMP_COLUMNS ", lot_id, serial) "
                          "VALUES (" LCM_STAMP_VALUES ", ?, ?)",
                          TEXT(db->station), INT(lot_id), TEXT(serial));
}

int64_t lcm_db_add_listing(LcmDb *db, int64_t unit_id, const LcmListing *listing)
{
    return lcm_sql_insert(
        db,
        "INSERT INTO listings (" LCM_STAMP_COLUMNS ", operator, reason, unit_id, run_id, answered, "
        "file, note) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?)",
        TEXT(db->station), TEXT(listing->signoff.by), TEXT(listing->signoff.reason), INT(unit_id),
        ID(listing->run_id), INT(listing->answered), TEXT(listing->file), TEXT(listing->note));
}

int64_t lcm_db_add_finding(LcmDb *db, int64_t unit_id, const LcmLoggedFinding *logged)
{
    const LcmFinding *finding = &logged->finding;

    return lcm_sql_insert(
        db,
        "INSERT INTO findings (" LCM_STAMP_COLUMNS ", operator, unit_id, run_id, listing_id, "
        "defect, length_nm, width_nm, depth_nm, x_nm, y_nm, dot_column, dot_row, note) "
        "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        TEXT(db->station), TEXT(logged->logged.by), INT(unit_id), ID(logged->run_id),
        ID(logged->listing_id), TEXT(finding->defect), INT(finding->length_nm),
        INT(finding->width_nm), INT(finding->depth_nm), INT(finding->x_nm), INT(finding->y_nm),
        INT(finding->column), INT(finding->row), TEXT(finding->note));
}

void lcm_db_add_answer(LcmDb *db, int64_t unit_id, const LcmAnswer *answer)
{
    lcm_sql_insert(db,
                   "INSERT INTO answers (" LCM_STAMP_COLUMNS ", operator, note, unit_id, run_id, "
                   "name, answer, clause) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(answer->signoff.by), TEXT(answer->signoff.reason),
                   INT(unit_id), INT(answer->run_id), TEXT(answer->check),
                   TEXT(lcm_answer_names[answer->kind]), TEXT(answer->clause));
}

void lcm_db_rule(LcmDb *db, int64_t finding_id, LcmRuling ruling, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO rulings (" LCM_STAMP_COLUMNS ", operator, reason, finding_id, "
                   "ruling) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(finding_id),
                   TEXT(ruling_names[ruling]));
}

void lcm_db_withdraw(LcmDb *db, int64_t finding_id, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO withdrawals (" LCM_STAMP_COLUMNS ", operator, reason, finding_id) "
                   "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(finding_id));
}
