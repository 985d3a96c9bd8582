#include "db/queries/suspect-queries.h"

#include "db/journal/record.h"
#include "db/queries/run-queries.h"

#define ON_FIXTURE "r.wiring_id = ?1 AND r.adapter = ?2 AND r.station = ?3 "
#define FIXTURE_VALUES(run) INT((run)->wiring_id), TEXT((run)->adapter), TEXT((run)->station)
#define IS_VOIDED "EXISTS (SELECT 1 FROM voids WHERE run_id = r.id) "
/* Such a run is neither put in doubt nor settled by what comes later. */
#define OF_CLOSED_LOT                                                                              \
    "EXISTS (SELECT 1 FROM units JOIN closings USING (lot_id) WHERE id = r.unit_id) "
/* The first event after the run that proves its fixture, or that no proof reaches back past. */
#define NEXT_EVENT                                                                                 \
    "(SELECT id FROM fixture_events WHERE station = r.station AND adapter = r.adapter AND "        \
    "wiring = (SELECT name FROM documents WHERE id = r.wiring_id) AND kind IN ('proved', "         \
    "'reference-failed', 'unsteady', 'rewired') AND place > r.place AND run_id <> r.id "           \
    "ORDER BY place LIMIT 1) "

enum {
    RECENT_RUNS = 50,      /* of a fixture, among which a streak is looked for */
    LOOK_BACK_RUNS = 1000, /* keeps a bench's first run from searching through years */
};

static void load_listed(LcmRows rows, GPtrArray *runs)
{
    while (lcm_rows_next(&rows))
        lcm_db_load_run(rows.db, lcm_rows_int(&rows), runs);
    lcm_rows_clear(&rows);
}

void lcm_db_load_runs_before(LcmDb *db, const LcmRun *run, unsigned n_runs, GPtrArray *runs)
{
    load_listed(lcm_sql_query(db,
                              "SELECT id FROM (SELECT * FROM runs r WHERE " ON_FIXTURE
                              "AND place < ?4 ORDER BY place DESC LIMIT ?5) r CROSS JOIN results "
                              "ON run_id = id WHERE part = ?6 AND purpose = 'unit' AND outcome IN "
                              "('PASS', 'NG') AND NOT " IS_VOIDED "ORDER BY r.place DESC LIMIT ?7",
                              FIXTURE_VALUES(run), INT(run->place), INT(RECENT_RUNS),
                              TEXT(run->part), INT(n_runs)),
                runs);
}

void lcm_db_mark_suspect(LcmDb *db, int64_t run_id)
{
    LcmRun run = {0};

    if (!lcm_record_load(db, &lcm_suspects, run_id, &run, NULL) &&
        !lcm_sql_get_int(db, "SELECT 1 FROM runs r WHERE r.id = ? AND " OF_CLOSED_LOT, INT(run_id)))
        lcm_record_append(db, &lcm_suspects, run_id, &run);
}

void lcm_db_load_refutable(LcmDb *db, const LcmRun *reference, GPtrArray *runs)
{
    load_listed(
        lcm_sql_query(db,
                      "SELECT id FROM runs r CROSS JOIN results ON run_id = id WHERE " ON_FIXTURE
                      "AND r.place < ?4 AND r.place > coalesce((SELECT r.place FROM runs r CROSS "
                      "JOIN results "
                      "ON run_id = id WHERE " ON_FIXTURE "AND r.place < ?4 AND outcome = 'PASS' "
                      "ORDER BY r.place DESC LIMIT 1), 0) AND part = ?5 "
                      "AND (outcome = 'NG' OR id IN (SELECT run_id FROM confirmations)) "
                      "AND (proof_id IS NOT NULL OR id IN (SELECT run_id FROM suspects)) "
                      "AND NOT " IS_VOIDED "AND NOT " OF_CLOSED_LOT "ORDER BY r.place",
                      FIXTURE_VALUES(reference), INT(reference->place), TEXT(reference->part)),
        runs);
}

void lcm_db_confirm_suspects(LcmDb *db, const LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT r.id, e.run_id FROM suspects s CROSS JOIN runs r ON r.id = s.run_id "
        "CROSS JOIN fixture_events e ON e.id = " NEXT_EVENT "WHERE " ON_FIXTURE
        "AND s.run_id NOT IN (SELECT run_id FROM reference_checks) AND e.kind = 'proved' "
        "AND NOT " IS_VOIDED "AND NOT " OF_CLOSED_LOT "ORDER BY r.place",
        FIXTURE_VALUES(run));

    while (lcm_rows_next(&rows)) {
        const int64_t run_id = lcm_rows_int(&rows);
        lcm_db_settle_suspect(db, run_id, lcm_rows_int(&rows));
    }
}

bool lcm_db_has_reference_failed_next(LcmDb *db, const LcmRun *run)
{
    return lcm_sql_get_int(db,
                           "SELECT kind = 'reference-failed' FROM runs r CROSS JOIN fixture_events "
                           "e ON e.id = " NEXT_EVENT "WHERE r.id = ?",
                           INT(run->id));
}

int64_t lcm_db_count_closed_suspects(LcmDb *db, int64_t lot_id)
{
    return lcm_sql_get_int(
        db,
        "SELECT count(*) FROM closed_units u WHERE lot_id = ? AND verdict = 'NG' AND coalesce("
        "reference IN ('unconfirmed', 'refuted'), EXISTS (SELECT 1 FROM runs r JOIN suspects s ON "
        "s.run_id = r.id WHERE r.unit_id = u.unit_id AND NOT " IS_VOIDED "AND NOT EXISTS (SELECT 1 "
        "FROM reference_checks c JOIN results e ON e.run_id = reference_id WHERE c.run_id = r.id "
        "AND outcome = 'PASS')))",
        INT(lot_id));
}

void lcm_db_settle_suspect(LcmDb *db, int64_t run_id, int64_t reference_id)
{
    lcm_record_append(db, &lcm_reference_checks, run_id, &(LcmRun){.reference_id = reference_id});
}

GPtrArray *lcm_db_list_references(LcmDb *db, const LcmLotRecord *lot, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    load_listed(
        lcm_sql_query(
            db,
            "SELECT id, place FROM runs WHERE purpose = 'reference' AND part = ?1 AND "
            "simulated = ?2 AND place BETWEEN ?3 AND ?4 UNION SELECT e.id, e.place FROM units u "
            "JOIN runs r ON r.unit_id = u.id JOIN results s ON s.run_id = r.id "
            "LEFT JOIN reference_checks c ON c.run_id = r.id "
            "JOIN runs e ON e.id IN (reference_id, proof_id) WHERE u.lot_id = ?5 ORDER BY 2",
            TEXT(lot->part), INT(lot->simulated), INT(lot->place),
            INT(lcm_lot_record_is_closed(lot) ? lot->closing.place : INT64_MAX), INT(lot->id)),
        runs);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&runs) : NULL;
}

bool lcm_db_has_tested(LcmDb *db, const char *part)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const bool found = lcm_sql_get_int(
        db,
        "SELECT EXISTS (SELECT 1 FROM (SELECT * FROM runs ORDER BY place DESC LIMIT ?) r "
        "WHERE part = ? AND station = ? AND NOT simulated AND NOT EXISTS "
        "(SELECT 1 FROM steps WHERE run_id = r.id AND name = '" LCM_ADAPTER_STEP "'))",
        INT(LOOK_BACK_RUNS), TEXT(part), TEXT(db->station));

    return !lcm_db_commit(transaction, NULL) || found;
}
