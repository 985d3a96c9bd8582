#include "db/queries/fixture-queries.h"

#include "db/journal/record.h"
#include "db/queries/run-queries.h"
#include "db/records/names.h"

#define HAS_CODE                                                                                   \
    "EXISTS (SELECT 1 FROM diagnoses WHERE run_id = r.id AND code = ?1) "                          \
    "AND NOT EXISTS (SELECT 1 FROM voids WHERE run_id = r.id) "

void lcm_db_add_fixture_event(LcmDb *db, const LcmFixtureEvent *event)
{
    lcm_record_append(db, &lcm_fixture_events, 0, event);
}

LcmFixtureEvent lcm_db_find_fixture_event(LcmDb *db, LcmFixtureKey fixture,
                                          LcmFixtureEventKind first, LcmFixtureEventKind last,
                                          GStringChunk *strings)
{
    LcmFixtureEvent latest = {0};

    for (LcmFixtureEventKind kind = first; kind <= last; kind++) {
        g_auto(LcmRows) rows =
            lcm_record_query(db, &lcm_fixture_events,
                             "WHERE station = ? AND adapter = ? AND wiring = ? AND kind = ? "
                             "AND place > ? ORDER BY place DESC LIMIT 1",
                             TEXT(db->station), TEXT(fixture.adapter), TEXT(fixture.wiring),
                             TEXT(lcm_fixture_event_names[kind]), INT(latest.place));

        lcm_record_read(&rows, &lcm_fixture_events, &latest, strings);
    }
    return latest;
}

int64_t lcm_db_get_last_place(LcmDb *db)
{
    return lcm_sql_get_int(db, "SELECT place FROM places ORDER BY entry DESC, place DESC LIMIT 1");
}

bool lcm_db_run_has_wiring(LcmDb *db, int64_t run_id, const char *text)
{
    return lcm_sql_get_int(
        db, "SELECT text = ? FROM runs r JOIN documents d ON d.id = wiring_id WHERE r.id = ?",
        TEXT(text), INT(run_id));
}

bool lcm_db_is_rewired(LcmDb *db, const LcmRun *run)
{
    return lcm_sql_get_int(
        db,
        "SELECT id <> ?1 FROM (SELECT d.id, (SELECT r.place FROM runs r INDEXED BY runs_by_fixture "
        "CROSS JOIN results ON run_id = r.id WHERE wiring_id = d.id AND adapter = ?2 AND "
        "r.station = ?3 ORDER BY r.place DESC LIMIT 1) AS last FROM documents d "
        "WHERE name = (SELECT name FROM documents WHERE id = ?1)) "
        "WHERE last IS NOT NULL ORDER BY last DESC LIMIT 1",
        INT(run->wiring_id), TEXT(run->adapter), TEXT(run->station));
}

void lcm_db_load_module_runs(LcmDb *db, const LcmRun *run, const char *code, GPtrArray *runs)
{
    g_autofree char *plain = lcm_serial_make_plain(run->serial);
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT id FROM runs r INDEXED BY runs_by_plain_serial WHERE " HAS_CODE
        "AND plain_serial = ?2 AND serial = ?3 AND part = ?4 AND simulated = ?5 AND place < ?6 "
        "ORDER BY place",
        TEXT(code), TEXT(plain), TEXT(run->serial), TEXT(run->part), INT(run->simulated),
        INT(run->place));

    while (lcm_rows_next(&rows))
        lcm_db_load_run(db, lcm_rows_int(&rows), runs);
}

int64_t lcm_db_count_other_modules(LcmDb *db, const LcmRun *run, const char *code, unsigned n_runs,
                                   int64_t after_place)
{
    return lcm_sql_get_int(
        db,
        "SELECT count(*) FROM (SELECT DISTINCT part, serial FROM (SELECT id, part, serial "
        "FROM runs WHERE wiring_id = ?2 AND adapter = ?3 AND station = ?4 AND place < ?5 "
        "AND place > ?6 ORDER BY place DESC LIMIT ?7) r WHERE " HAS_CODE
        "AND (part, serial) <> (?8, ?9))",
        TEXT(code), INT(run->wiring_id), TEXT(run->adapter), TEXT(run->station), INT(run->place),
        INT(after_place), INT(n_runs), TEXT(run->part), TEXT(run->serial));
}
