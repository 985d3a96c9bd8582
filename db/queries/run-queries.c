#include "db/queries/run-queries.h"

#include <stdlib.h>

#include "db/core/live.h"
#include "db/core/sql.h"
#include "db/queries/touch-queries.h"

#define SELECT_RUNS                                                                                \
    "SELECT r.id, r.uuid, r.station, r.at, r.operator, part, r.serial, simulated, adapter, "       \
    "faults, "                                                                                     \
    "program_version, profile_id, criteria_id, wiring_id, purpose, unit_id, "                      \
    "(SELECT name FROM lots WHERE id = (SELECT lot_id FROM units WHERE id = unit_id)), "           \
    "e.at, outcome, no_module, bench_us, turnarounds, cells, v.operator, v.reason, v.at, "         \
    "c.operator, c.reason, c.at FROM runs r LEFT JOIN results e ON e.run_id = r.id "               \
    "LEFT JOIN voids v ON v.run_id = r.id LEFT JOIN confirmations c ON c.run_id = r.id "

static const char *keep_text(LcmRun *run, LcmRows *rows)
{
    return lcm_rows_keep(rows, run->strings);
}

void lcm_db_start_run(LcmDb *db, LcmRun *run)
{
    run->id = lcm_sql_insert(
        db,
        "INSERT INTO runs (" LCM_STAMP_COLUMNS ", operator, part, serial, simulated, adapter, "
        "faults, program_version, profile_id, criteria_id, wiring_id, purpose, unit_id) "
        "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        TEXT(db->station), TEXT(run->operator_name), TEXT(run->part), TEXT(run->serial),
        INT(run->simulated), TEXT(run->adapter), TEXT(run->faults), TEXT(run->program_version),
        INT(run->profile_id), INT(run->criteria_id), INT(run->wiring_id),
        TEXT(lcm_purpose_names[run->purpose]), ID(run->unit_id));
    lcm_live_hold(db, run->id);

    g_auto(LcmRows) stamp =
        lcm_sql_query(db, "SELECT " LCM_STAMP_COLUMNS " FROM runs WHERE id = ?", INT(run->id));
    if (lcm_rows_next(&stamp)) {
        run->uuid = keep_text(run, &stamp);
        run->station = keep_text(run, &stamp);
        run->started_at = keep_text(run, &stamp);
    }
}

static char *format_cells(const GArray *cells)
{
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < cells->len; i++) {
        const LcmCell *cell = &g_array_index(cells, LcmCell, i);
        g_string_append_printf(text, "%s%u,%u", i > 0 ? " " : "", cell->x, cell->y);
    }
    return g_string_free(text, cells->len == 0);
}

static void parse_cells(const char *text, GArray *cells)
{
    for (char *end = NULL; text != NULL && *text != '\0'; text = end) {
        LcmCell cell = {.x = (unsigned)strtoul(text, &end, 10)};
        if (*end != ',')
            return;
        cell.y = (unsigned)strtoul(end + 1, &end, 10);
        g_array_append_val(cells, cell);
    }
}

static void insert_details(LcmDb *db, const LcmRun *run)
{
    for (unsigned i = 0; i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);
        lcm_sql_insert(db, "INSERT INTO steps VALUES (?, ?, ?, ?)", INT(run->id), INT(i),
                       TEXT(step->name), TEXT(lcm_outcome_names[step->outcome]));
    }
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *reading = lcm_run_get_measurement(run, i);
        lcm_sql_insert(db, "INSERT INTO measurements VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       INT(run->id), INT(i), TEXT(reading->step), TEXT(reading->name),
                       REAL(reading->value), TEXT(reading->unit), REAL(reading->min),
                       REAL(reading->max), TEXT(lcm_reading_outcome_names[reading->outcome]));
    }
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        lcm_sql_insert(db, "INSERT INTO diagnoses VALUES (?, ?, ?, ?, ?, ?, ?)", INT(run->id),
                       INT(i), TEXT(diagnosis->step),
                       TEXT(lcm_diagnosis_kind_names[diagnosis->kind]), TEXT(diagnosis->clause),
                       TEXT(diagnosis->text), TEXT(diagnosis->format));
    }
}

static void insert_result(LcmDb *db, LcmRun *run)
{
    g_autofree char *cells = format_cells(run->cells);

    lcm_sql_insert(db, "INSERT INTO results VALUES (?, " LCM_NOW ", ?, ?, ?, ?, ?)", INT(run->id),
                   TEXT(lcm_outcome_names[run->outcome]), INT(run->no_module), INT(run->bench_us),
                   INT(run->n_turnarounds), TEXT(cells));

    g_auto(LcmRows) stamp =
        lcm_sql_query(db, "SELECT at FROM results WHERE run_id = ?", INT(run->id));
    if (lcm_rows_next(&stamp))
        run->finished_at = keep_text(run, &stamp);
}

void lcm_db_finish_run(LcmDb *db, LcmRun *run)
{
    insert_result(db, run);
    insert_details(db, run);
}

void lcm_db_let_go_of_run(LcmDb *db, const LcmRun *run)
{
    lcm_live_drop(db, run->id);
}

void lcm_db_void_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO voids (" LCM_STAMP_COLUMNS ", operator, reason, run_id) "
                   "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(run_id));
}

void lcm_db_confirm_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO confirmations (" LCM_STAMP_COLUMNS ", operator, reason, run_id) "
                   "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(run_id));
}

static void load_steps(LcmDb *db, LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT name, outcome FROM steps WHERE run_id = ? ORDER BY position", INT(run->id));

    while (lcm_rows_next(&rows)) {
        LcmStep step = {.name = keep_text(run, &rows)};
        step.outcome = lcm_rows_choice(&rows, lcm_outcome_names);
        g_array_append_val(run->steps, step);
    }
}

static void load_measurements(LcmDb *db, LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(db,
                                         "SELECT step, name, value, min, max, unit, outcome "
                                         "FROM measurements WHERE run_id = ? ORDER BY position",
                                         INT(run->id));

    while (lcm_rows_next(&rows)) {
        LcmMeasurement reading = {.step = keep_text(run, &rows)};
        reading.name = keep_text(run, &rows);
        reading.value = lcm_rows_real(&rows);
        reading.min = lcm_rows_real(&rows);
        reading.max = lcm_rows_real(&rows);
        reading.unit = keep_text(run, &rows);
        reading.outcome = lcm_rows_choice(&rows, lcm_reading_outcome_names);
        g_array_append_val(run->measurements, reading);
    }
}

static void load_diagnoses(LcmDb *db, LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(db,
                                         "SELECT step, kind, clause, text, format "
                                         "FROM diagnoses WHERE run_id = ? ORDER BY position",
                                         INT(run->id));

    while (lcm_rows_next(&rows)) {
        LcmDiagnosis diagnosis = {.step = keep_text(run, &rows)};
        diagnosis.kind = lcm_rows_choice(&rows, lcm_diagnosis_kind_names);
        diagnosis.clause = keep_text(run, &rows);
        diagnosis.text = keep_text(run, &rows);
        diagnosis.format = keep_text(run, &rows);
        g_array_append_val(run->diagnoses, diagnosis);
    }
}

static void load_suspicion(LcmDb *db, LcmRun *run)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT reference_id, outcome = 'PASS' FROM suspects s LEFT JOIN reference_checks USING "
        "(run_id) LEFT JOIN results e ON e.run_id = reference_id WHERE s.run_id = ?",
        INT(run->id));

    if (!lcm_rows_next(&rows))
        return;
    run->reference_id = lcm_rows_int(&rows);
    if (run->reference_id == 0)
        run->suspicion = LCM_SUSPICION_UNCONFIRMED;
    else
        run->suspicion = lcm_rows_int(&rows) ? LCM_SUSPICION_CONFIRMED : LCM_SUSPICION_REFUTED;
}

static LcmRun *load_run(LcmDb *db, LcmRows *rows)
{
    LcmRun *run = lcm_run_new();

    run->id = lcm_rows_int(rows);
    run->uuid = keep_text(run, rows);
    run->station = keep_text(run, rows);
    run->started_at = keep_text(run, rows);
    run->operator_name = keep_text(run, rows);
    run->part = keep_text(run, rows);
    run->serial = keep_text(run, rows);
    run->simulated = lcm_rows_int(rows);
    run->adapter = keep_text(run, rows);
    run->faults = keep_text(run, rows);
    run->program_version = keep_text(run, rows);
    run->profile_id = lcm_rows_int(rows);
    run->criteria_id = lcm_rows_int(rows);
    run->wiring_id = lcm_rows_int(rows);
    run->purpose = lcm_rows_choice(rows, lcm_purpose_names);
    run->unit_id = lcm_rows_int(rows);
    run->lot = keep_text(run, rows);
    run->finished_at = keep_text(run, rows);
    run->outcome = lcm_rows_choice(rows, lcm_outcome_names);
    run->no_module = lcm_rows_int(rows);
    run->bench_us = lcm_rows_int(rows);
    run->n_turnarounds = lcm_rows_int(rows);
    parse_cells(lcm_rows_text(rows), run->cells);
    run->voided = lcm_rows_signoff(rows, run->strings);
    run->confirmed = lcm_rows_signoff(rows, run->strings);
    if (run->outcome == LCM_OUTCOME_NG || lcm_signoff_is_given(&run->confirmed))
        load_suspicion(db, run);
    if (run->finished_at == NULL && lcm_live_is_running(db, run->id))
        run->outcome = LCM_OUTCOME_RUNNING;
    load_steps(db, run);
    load_measurements(db, run);
    load_diagnoses(db, run);
    lcm_db_load_touches(db, run);
    return run;
}

static void load_runs(LcmRows rows, GPtrArray *runs)
{
    while (lcm_rows_next(&rows))
        g_ptr_array_add(runs, load_run(rows.db, &rows));
    lcm_rows_clear(&rows);
}

void lcm_db_load_run(LcmDb *db, int64_t run_id, GPtrArray *runs)
{
    load_runs(lcm_sql_query(db, SELECT_RUNS "WHERE r.id = ?", INT(run_id)), runs);
}

void lcm_db_load_unit_runs(LcmDb *db, int64_t unit_id, GPtrArray *runs)
{
    load_runs(lcm_sql_query(db, SELECT_RUNS "WHERE unit_id = ? ORDER BY r.id", INT(unit_id)), runs);
}

GPtrArray *lcm_db_find_runs(LcmDb *db, const char *serial, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    load_runs(lcm_sql_query(db, SELECT_RUNS "WHERE r.serial = ? ORDER BY r.id", TEXT(serial)),
              runs);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&runs) : NULL;
}
