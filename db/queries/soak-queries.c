#include "db/queries/soak-queries.h"

#include "db/core/live.h"
#include "db/journal/record.h"
#include "db/queries/run-queries.h"

/* Soaks are locked like runs, beyond any run's id. */
#define FIRST_LOCK (INT64_C(1) << 48)

#define IS_END "kind IN ('completed', 'ended', 'shorted')"
#define IS_OVER "EXISTS (SELECT 1 FROM soak_events WHERE soak_id = soaks.id AND " IS_END ")"

int64_t lcm_db_add_soak(LcmDb *db, const LcmSoak *terms)
{
    return lcm_record_append(db, &lcm_soaks, 0, terms);
}

void lcm_db_add_soak_event(LcmDb *db, int64_t soak_id, const LcmSoakEvent *event)
{
    lcm_record_append(db, &lcm_soak_events, soak_id, event);
}

void lcm_db_hold_soak(LcmDb *db, int64_t soak_id)
{
    lcm_live_hold(db, FIRST_LOCK + soak_id);
}

void lcm_db_let_go_of_soak(LcmDb *db, int64_t soak_id)
{
    lcm_live_drop(db, FIRST_LOCK + soak_id);
}

static void count_tests(LcmDb *db, LcmSoak *soak)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db,
                      "SELECT sum(outcome IN ('PASS', 'NG')), sum(outcome = 'NG'), run_id, "
                      "max(e.place) FROM soak_events e "
                      "LEFT JOIN results USING (run_id) WHERE soak_id = ? AND kind = 'test'",
                      INT(soak->id));

    if (!lcm_rows_next(&rows))
        return;
    soak->n_tests = lcm_rows_int(&rows);
    soak->n_failures = lcm_rows_int(&rows);
    soak->last_run_id = lcm_rows_int(&rows);
}

static void count_gaps(LcmDb *db, LcmSoak *soak)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(db,
                      "SELECT sum(kind = 'gap'), sum(kind = 'back') FROM "
                      "soak_events WHERE soak_id = ? AND kind IN ('gap', 'back')",
                      INT(soak->id));

    if (!lcm_rows_next(&rows))
        return;
    soak->n_gaps = lcm_rows_int(&rows);
    soak->is_in_gap = lcm_rows_int(&rows) < soak->n_gaps;
}

/* Nothing follows an end, so the latest event tells the state. */
static void load_latest_event(LcmDb *db, LcmSoak *soak)
{
    LcmSoakEvent event;

    if (!lcm_record_load_latest(db, &lcm_soak_events, soak->id, &event, soak->strings))
        return;
    soak->counted_ms = event.counted_ms;
    soak->ended = (LcmSignoff){event.by, event.text, event.at};
    soak->heard_at = event.at;
    if (event.kind >= LCM_SOAK_EVENT_COMPLETED)
        soak->state = LCM_SOAK_COMPLETED + (event.kind - LCM_SOAK_EVENT_COMPLETED);
}

LcmSoak *lcm_db_load_soak(LcmDb *db, int64_t soak_id)
{
    g_autoptr(LcmSoak) soak = g_new(LcmSoak, 1);

    *soak = (LcmSoak){.state = LCM_SOAK_STOPPED, .strings = g_string_chunk_new(256)};
    if (!lcm_record_load(db, &lcm_soaks, soak_id, soak, soak->strings))
        return NULL;
    count_tests(db, soak);
    count_gaps(db, soak);
    load_latest_event(db, soak);
    if (!lcm_soak_is_over(soak) && lcm_live_is_held(db, FIRST_LOCK + soak_id))
        soak->state = soak->is_in_gap ? LCM_SOAK_WAITING : LCM_SOAK_RUNNING;
    return g_steal_pointer(&soak);
}

int64_t lcm_db_find_open_soak(LcmDb *db, const char *part, const char *serial, bool simulated)
{
    return lcm_sql_get_int(
        db, "SELECT id FROM soaks WHERE part = ? AND serial = ? AND simulated = ? AND NOT " IS_OVER,
        TEXT(part), TEXT(serial), INT(simulated));
}

bool lcm_db_is_soak_over(LcmDb *db, int64_t soak_id)
{
    return lcm_sql_get_int(db, "SELECT " IS_OVER " FROM soaks WHERE id = ?", INT(soak_id)) != 0;
}

GPtrArray *lcm_db_list_soaks(LcmDb *db, int64_t limit)
{
    GPtrArray *soaks = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_soak_free);
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT id FROM soaks ORDER BY " IS_OVER ", place DESC LIMIT ?", INT(limit));

    while (lcm_rows_next(&rows)) {
        LcmSoak *soak = lcm_db_load_soak(db, lcm_rows_int(&rows));
        if (soak != NULL)
            g_ptr_array_add(soaks, soak);
    }
    return soaks;
}

static void clear_failure(void *failure)
{
    lcm_run_unref(((LcmSoakFailure *)failure)->run);
}

GArray *lcm_db_list_soak_failures(LcmDb *db, const LcmSoak *soak, int64_t limit)
{
    GArray *failures = g_array_new(FALSE, FALSE, sizeof(LcmSoakFailure));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT counted_ms, run_id FROM soak_events e JOIN results USING (run_id) "
        "WHERE soak_id = ? AND kind = 'test' AND outcome = 'NG' ORDER BY e.place LIMIT ?",
        INT(soak->id), INT(limit));

    g_array_set_clear_func(failures, clear_failure);
    while (lcm_rows_next(&rows)) {
        g_autoptr(GPtrArray) runs = lcm_runs_new();
        LcmSoakFailure failure = {.counted_ms = lcm_rows_int(&rows)};

        lcm_db_load_run(db, lcm_rows_int(&rows), runs);
        if (runs->len == 0)
            break;
        failure.run = lcm_run_ref(runs->pdata[0]);
        g_array_append_val(failures, failure);
    }
    return failures;
}

/* A gap begins at the event before the one that reports it. Where no one process saw all of it, its
 * length is by the calendar clock, and negative if that was set back. */
GArray *lcm_db_list_soak_gaps(LcmDb *db, LcmSoak *soak, int64_t limit)
{
    GArray *gaps = g_array_new(FALSE, FALSE, sizeof(LcmSoakGap));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT g.counted_ms, coalesce(p.at, g.at), b.at, coalesce(b.gap_ms, CAST(round(86400000 * "
        "(julianday(b.at) - julianday(coalesce(p.at, g.at)))) AS INTEGER), -1), g.text "
        "FROM soak_events g LEFT JOIN soak_events p ON p.id = "
        "(SELECT id FROM soak_events WHERE soak_id = ?1 AND place < g.place ORDER BY place DESC) "
        "LEFT JOIN soak_events b ON b.id = (SELECT id FROM soak_events "
        "WHERE soak_id = ?1 AND kind = 'back' AND place > g.place ORDER BY place) "
        "WHERE g.soak_id = ?1 AND g.kind = 'gap' ORDER BY g.place LIMIT ?2",
        INT(soak->id), INT(limit));

    while (lcm_rows_next(&rows)) {
        LcmSoakGap gap = {.counted_ms = lcm_rows_int(&rows)};

        gap.from = lcm_rows_keep(&rows, soak->strings);
        gap.until = lcm_rows_keep(&rows, soak->strings);
        gap.length_ms = lcm_rows_int(&rows);
        gap.cause = lcm_rows_keep(&rows, soak->strings);
        g_array_append_val(gaps, gap);
    }
    return gaps;
}
