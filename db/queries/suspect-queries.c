#include "db/queries/suspect-queries.h"

#include "db/journal/record.h"
#include "db/queries/run-queries.h"

#define ON_BENCH                                                                                   \
    "r.part = ?2 AND r.station = ?3 AND r.adapter = ?4 AND r.place < ?1 AND "                      \
    "(SELECT name FROM documents WHERE id = r.wiring_id) = "                                       \
    "(SELECT name FROM documents WHERE id = ?5) "                                                  \
    "AND NOT EXISTS (SELECT 1 FROM voids WHERE run_id = r.id) "
/* Such a run is neither put in doubt nor settled by what comes later. */
#define OF_CLOSED_LOT                                                                              \
    "EXISTS (SELECT 1 FROM units JOIN closings USING (lot_id) WHERE id = r.unit_id) "
#define BENCH_VALUES(run)                                                                          \
    INT((run)->place), TEXT((run)->part), TEXT((run)->station), TEXT((run)->adapter),              \
        INT((run)->wiring_id)

enum {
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
    load_listed(
        lcm_sql_query(
            db,
            "SELECT id FROM runs r INDEXED BY runs_in_order CROSS JOIN results ON run_id = id "
            "WHERE " ON_BENCH "AND r.place >= (SELECT min(place) FROM (SELECT place FROM runs "
            "WHERE place < ?1 ORDER BY place DESC LIMIT ?6)) "
            "AND purpose = 'unit' AND outcome IN ('PASS', 'NG') ORDER BY r.place DESC LIMIT ?7",
            BENCH_VALUES(run), INT(LOOK_BACK_RUNS), INT(n_runs)),
        runs);
}

void lcm_db_mark_suspect(LcmDb *db, int64_t run_id)
{
    LcmRun run = {0};

    if (!lcm_record_load(db, &lcm_suspects, run_id, &run, NULL) &&
        !lcm_sql_get_int(db, "SELECT 1 FROM runs r WHERE r.id = ? AND " OF_CLOSED_LOT, INT(run_id)))
        lcm_record_append(db, &lcm_suspects, run_id, &run);
}

void lcm_db_load_suspects(LcmDb *db, const LcmRun *run, GPtrArray *runs)
{
    load_listed(
        lcm_sql_query(
            db,
            "SELECT r.id FROM suspects s CROSS JOIN runs r ON r.id = s.run_id WHERE " ON_BENCH
            "AND NOT " OF_CLOSED_LOT
            "AND NOT EXISTS (SELECT 1 FROM reference_checks c JOIN results ON results.run_id = "
            "reference_id WHERE c.run_id = r.id AND outcome = 'PASS') ORDER BY r.place",
            BENCH_VALUES(run)),
        runs);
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
            "JOIN runs r ON r.unit_id = u.id JOIN reference_checks c ON c.run_id = r.id "
            "JOIN runs e ON e.id = reference_id WHERE u.lot_id = ?5 ORDER BY 2",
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
        "SELECT EXISTS (SELECT 1 FROM (SELECT * FROM runs ORDER BY place DESC LIMIT ?) "
        "WHERE part = ? AND station = ? AND NOT simulated)",
        INT(LOOK_BACK_RUNS), TEXT(part), TEXT(db->station));

    return !lcm_db_commit(transaction, NULL) || found;
}
