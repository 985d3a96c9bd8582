#include "db/queries/run-queries.h"

#include "db/core/live.h"
#include "db/journal/record.h"
#include "db/queries/touch-queries.h"
#include "db/records/names.h"

void lcm_db_start_run(LcmDb *db, LcmRun *run)
{
    run->id = lcm_record_append(db, &lcm_runs, 0, run);
    lcm_live_hold(db, run->id);
    lcm_record_load(db, &lcm_runs, run->id, run, run->strings);
}

void lcm_db_finish_run(LcmDb *db, LcmRun *run)
{
    lcm_record_append(db, &lcm_results, run->id, run);
    lcm_record_append_array(db, &lcm_steps, run->id, run->steps);
    lcm_record_append_array(db, &lcm_measurements, run->id, run->measurements);
    lcm_record_append_array(db, &lcm_diagnoses, run->id, run->diagnoses);
    run->finished_at = lcm_run_keep(run, db->entry.at);
}

void lcm_db_let_go_of_run(LcmDb *db, const LcmRun *run)
{
    lcm_live_drop(db, run->id);
}

void lcm_db_void_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff, int64_t reference_id)
{
    lcm_record_append(db, &lcm_voids, run_id,
                      &(LcmRun){.voided = *signoff, .refuted_by_id = reference_id});
}

void lcm_db_confirm_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_confirmations, run_id, &(LcmRun){.confirmed = *signoff});
}

void lcm_db_uphold_run(LcmDb *db, int64_t run_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_upholdings, run_id, &(LcmRun){.upheld = *signoff});
}

static void load_suspicion(LcmDb *db, LcmRun *run)
{
    if (!lcm_record_load(db, &lcm_suspects, run->id, run, run->strings))
        run->suspicion = run->proof_id != 0 ? LCM_SUSPICION_CONFIRMED : LCM_SUSPICION_NONE;
    else if (!lcm_record_load(db, &lcm_reference_checks, run->id, run, run->strings))
        run->suspicion = LCM_SUSPICION_UNCONFIRMED;
    else if (lcm_sql_get_int(db, "SELECT outcome = 'PASS' FROM results WHERE run_id = ?",
                             INT(run->reference_id)))
        run->suspicion = LCM_SUSPICION_CONFIRMED;
    else
        run->suspicion = LCM_SUSPICION_REFUTED;
    if (run->suspicion == LCM_SUSPICION_REFUTED)
        lcm_record_load(db, &lcm_upholdings, run->id, run, run->strings);
}

/* A run's number holds only within this file, so no stored text has one. */
static void load_void(LcmDb *db, LcmRun *run)
{
    if (!lcm_record_load(db, &lcm_voids, run->id, run, run->strings) || run->refuted_by_id == 0)
        return;

    g_autofree char *reason =
        g_strdup_printf("%s, in run %" G_GINT64_FORMAT, run->voided.reason, run->refuted_by_id);
    run->voided.reason = lcm_run_keep(run, reason);
}

static void load_rest(LcmDb *db, LcmRun *run)
{
    run->lot = lcm_rows_take_text(
        lcm_sql_query(db, "SELECT name FROM units u JOIN lots l ON l.id = lot_id WHERE u.id = ?",
                      INT(run->unit_id)),
        run->strings);
    if (!lcm_record_load(db, &lcm_results, run->id, run, run->strings) &&
        lcm_live_is_running(db, run->id))
        run->outcome = LCM_OUTCOME_RUNNING;
    lcm_record_load_all(db, &lcm_steps, run->id, run->steps, run->strings);
    lcm_record_load_all(db, &lcm_measurements, run->id, run->measurements, run->strings);
    lcm_record_load_all(db, &lcm_diagnoses, run->id, run->diagnoses, run->strings);
    lcm_db_load_touches(db, run);
    load_void(db, run);
    if (run->no_module)
        lcm_record_load(db, &lcm_confirmations, run->id, run, run->strings);
    if (run->outcome == LCM_OUTCOME_NG || lcm_signoff_is_given(&run->confirmed))
        load_suspicion(db, run);
}

static void load_runs(LcmRows rows, GPtrArray *runs)
{
    LcmRun *run = lcm_run_new();

    for (; lcm_record_read(&rows, &lcm_runs, run, run->strings); run = lcm_run_new()) {
        load_rest(rows.db, run);
        g_ptr_array_add(runs, run);
    }
    lcm_run_unref(run);
    lcm_rows_clear(&rows);
}

void lcm_db_load_run(LcmDb *db, int64_t run_id, GPtrArray *runs)
{
    load_runs(lcm_record_query(db, &lcm_runs, "WHERE id = ?", INT(run_id)), runs);
}

void lcm_db_load_unit_runs(LcmDb *db, int64_t unit_id, GPtrArray *runs)
{
    load_runs(lcm_record_query(db, &lcm_runs, "WHERE unit_id = ? ORDER BY place", INT(unit_id)),
              runs);
}

GPtrArray *lcm_db_find_runs(LcmDb *db, const char *serial, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) runs = lcm_runs_new();
    g_autofree char *plain = lcm_serial_make_plain(serial);

    load_runs(lcm_record_query(db, &lcm_runs,
                               "WHERE plain_serial = ? AND serial = ? ORDER BY place", TEXT(plain),
                               TEXT(serial)),
              runs);
    return lcm_db_commit(transaction, error) ? g_steal_pointer(&runs) : NULL;
}
