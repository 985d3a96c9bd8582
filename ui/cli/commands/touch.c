/* Testing one module's touch panel, and showing a stored result. */
#include "ui/cli/bench/touch.h"
#include "db/queries/run-queries.h"
#include "station/actions/writer.h"
#include "station/bench/specs.h"
#include "station/bench/touch/panel.h"
#include "station/common/names.h"
#include "station/recording/recorder.h"
#include "station/recording/touch-record.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/drawing/touch-picture.h"
#include "ui/report/files/output.h"

typedef struct {
    LcmCli *cli;
    LcmRig *rig;
    LcmInspection inspection; /* whose lot is NULL for a module that stands alone */
} Job;

static void describe_presses(JsonArray *entries, const LcmTouchRecord *record,
                             const LcmTouchFit *fit)
{
    for (unsigned i = 0; i < record->n_presses; i++) {
        const LcmTouchPress *press = &record->presses[i];
        JsonObject *entry = lcm_json_add_object(entries);

        json_object_set_int_member(entry, "col", press->dot[LCM_AXIS_X]);
        json_object_set_int_member(entry, "row", press->dot[LCM_AXIS_Y]);
        json_object_set_int_member(entry, "x_counts", press->counts[LCM_AXIS_X]);
        json_object_set_int_member(entry, "y_counts", press->counts[LCM_AXIS_Y]);
        lcm_json_set_number(entry, "x_error_percent", fit->press_error_percent[i][LCM_AXIS_X]);
        lcm_json_set_number(entry, "y_error_percent", fit->press_error_percent[i][LCM_AXIS_Y]);
        lcm_json_set_number(entry, "chatter_ms", press->chatter_ms);
    }
}

static void reply_with_outcome(LcmCli *cli, LcmVerdict verdict)
{
    static const LcmExit exits[] = {LCM_EXIT_INCOMPLETE, LCM_EXIT_DONE, LCM_EXIT_NG};

    lcm_json_set_text(cli->reply, "outcome", lcm_verdict_names[verdict]);
    cli->exit = exits[verdict];
}

/* Of the targets that were pressed last after this run. */
static bool reply_with_record(LcmCli *cli, const LcmProfile *profile, const LcmRun *run,
                              GError **error)
{
    const LcmTouchRecord *record = lcm_run_get_touch(run, run->touches->len - 1);
    g_autofree char *caption = g_strdup_printf(
        "%s%s, serial %s", run->simulated ? "SIMULATED: " : "", run->part, run->serial);
    const char *png = lcm_cli_get(cli, "png");
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    g_autoptr(GPtrArray) faults = lcm_touch_describe_faults(record->faults);
    JsonArray *readings = lcm_json_add_array(cli->reply, "readings");

    reply_with_outcome(cli, record->passed ? LCM_VERDICT_PASS : LCM_VERDICT_NG);
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        const LcmTouchReading *reading = &fit.readings[i];
        JsonObject *entry = lcm_json_add_object(readings);

        lcm_json_set_text(entry, "name", reading->limit.name);
        lcm_json_set_number(entry, "value", reading->value);
        lcm_json_set_text(entry, "unit", reading->limit.unit);
        lcm_json_set_number(entry, "min", lcm_decimal_to_double(reading->limit.min));
        lcm_json_set_number(entry, "max", lcm_decimal_to_double(reading->limit.max));
        lcm_json_set_text(entry, "outcome", lcm_reading_outcome_names[reading->outcome]);
    }
    lcm_json_set_texts(cli->reply, "diagnosis", faults);
    describe_presses(lcm_json_add_array(cli->reply, "presses"), record, &fit);
    return png == NULL || (lcm_output_spare_records(cli->db, png, error) &&
                           lcm_touch_save_png(profile, record, caption, png, error));
}

static bool set_up(LcmCli *cli, LcmBench *bench, LcmLot **lot, GError **error)
{
    if (lcm_cli_has(cli, "lot") == lcm_cli_has(cli, "module")) {
        lcm_fail(error, LCM_ERROR_INPUT, "give either --lot or --module");
        return false;
    }
    if (lcm_cli_has(cli, "module"))
        return lcm_bench_set_up(bench, cli, lcm_cli_get(cli, "module"), error);
    *lot = lcm_cli_load_lot(cli, "lot", error);
    return *lot != NULL && lcm_bench_set_up_for(bench, cli, (*lot)->terms->spec, error) &&
           lcm_record_check_lot(*lot, bench->rig, error);
}

static bool check_testable(const LcmRig *rig, GError **error)
{
    if (lcm_profile_find_limit(rig->profile, LCM_TOUCH_X_RESISTANCE) == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "%s has no touch panel", rig->profile->part);
    return lcm_touch_is_testable(rig->profile, rig->wiring) ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    "the fixture %s cannot test a touch panel; give --fixture with one that has "
                    "[touch], such as %s-instrumented",
                    rig->wiring->name, rig->wiring->controller);
}

static const LcmUnit *get_unit(const Job *job)
{
    const LcmInspection *inspection = &job->inspection;

    return inspection->lot ? lcm_lot_find_unit(inspection->lot, inspection->serial) : NULL;
}

static LcmRun *run_automatic_test(const Job *job, GError **error)
{
    const LcmInspection *inspection = &job->inspection;
    const LcmRunRequest request = {inspection->serial, inspection->operator_name, inspection->lot,
                                   LCM_PURPOSE_UNIT};
    LcmWatch watch = lcm_bench_watch_steps(job->cli);

    watch.keep_engaged = true;

    LcmRun *run = lcm_record_run(inspection->db, job->rig, &request, &watch, error);
    if (run == NULL)
        return NULL;
    lcm_bench_print_findings(job->cli, run);
    lcm_cli_print(job->cli, "Run %s.\n", lcm_outcome_names[run->outcome]);
    lcm_json_set_text(job->cli->reply, "cause", lcm_run_get_cause(run));
    if (run->outcome != LCM_OUTCOME_PASS) {
        lcm_json_set_text(job->cli->reply, "outcome", lcm_outcome_names[run->outcome]);
        job->cli->exit = lcm_bench_get_exit(run->outcome);
    }
    return run;
}

static bool reply_unfinished(LcmCli *cli, LcmPressingEnd end)
{
    reply_with_outcome(cli, end == LCM_PRESSING_DEAD ? LCM_VERDICT_NG : LCM_VERDICT_INCOMPLETE);
    return true;
}

static bool press_alone(const Job *job, LcmRun *run, GError **error)
{
    LcmTouchRecord record;
    LcmPressingEnd end;

    if (!lcm_cli_press_targets(job->cli, job->rig, &record, &end, error))
        return false;
    if (end == LCM_PRESSING_DEAD)
        lcm_cli_print(job->cli, "Touch panel NG, on your word. Only a lot records that.\n");
    if (end != LCM_PRESSING_DONE)
        return reply_unfinished(job->cli, end);
    if (!lcm_touch_store_for_run(lcm_records_get_writer(job->cli->records), run, &record, error))
        return false;
    lcm_cli_print_touch(job->cli, job->rig->profile, &record);
    return reply_with_record(job->cli, job->rig->profile, run, error);
}

static bool press_in_lot(const Job *job, GError **error)
{
    const LcmLot *lot = job->inspection.lot;
    LcmPressingEnd end;

    if (!lcm_cli_press_unit(job->cli, job->rig, &job->inspection, &end, error))
        return false;
    lcm_print_unit(job->cli, lot, lcm_lot_find_place(lot, job->inspection.serial));
    if (end != LCM_PRESSING_DONE)
        return reply_unfinished(job->cli, end);
    return reply_with_record(job->cli, job->rig->profile, get_unit(job)->run, error);
}

/* A unit that has passed the automatic step of its panel is not tested again. */
static bool test_and_press(const Job *job, GError **error)
{
    if (get_unit(job) != NULL && lcm_touch_is_due_after(get_unit(job)->run))
        return press_in_lot(job, error);

    g_autoptr(LcmRun) run = run_automatic_test(job, error);
    if (run == NULL || run->outcome != LCM_OUTCOME_PASS)
        return run != NULL;
    return job->inspection.lot ? press_in_lot(job, error) : press_alone(job, run, error);
}

/* As with `test`, a unit that stays NG in its lot exits 1 whatever its panel did this time. */
static void reply_with_unit(const Job *job)
{
    const LcmUnit *unit = get_unit(job);

    if (unit == NULL)
        return;
    lcm_json_set_text(job->cli->reply, "verdict", lcm_verdict_names[unit->verdict]);
    if (unit->verdict == LCM_VERDICT_NG && job->cli->exit != LCM_EXIT_STATION)
        job->cli->exit = LCM_EXIT_NG;
}

static void start_reply(LcmCli *cli, const char *part, const char *serial, bool simulated)
{
    lcm_json_set_text(cli->reply, "module", part);
    lcm_json_set_text(cli->reply, "serial", serial);
    json_object_set_boolean_member(cli->reply, "simulated", simulated);
    lcm_json_add_array(cli->reply, "readings");
    lcm_json_add_array(cli->reply, "diagnosis");
    lcm_json_add_array(cli->reply, "presses");
}

bool lcm_cmd_touch_test(LcmCli *cli, GError **error)
{
    g_autofree char *serial = lcm_serial_clean(lcm_cli_get(cli, "serial"), error);
    g_autofree char *operator_name = serial ? lcm_cli_get_operator(cli, error) : NULL;
    g_autoptr(LcmLot) lot = NULL;
    g_auto(LcmBench) bench = {0};
    double wait_s = 0;

    if (operator_name == NULL ||
        !lcm_cli_get_number(cli, "wait", 0, LCM_PRESSING_MAX_WAIT_S, &wait_s, error) ||
        !set_up(cli, &bench, &lot, error) || !check_testable(bench.rig, error) ||
        lcm_cli_open_db(cli, LCM_DB_CREATE, error) == NULL)
        return false;

    const Job job = {
        cli, bench.rig, {lcm_records_get_writer(cli->records), lot, serial, operator_name}};
    lcm_terminal_catch_signals();
    start_reply(cli, bench.rig->profile->part, serial, lcm_rig_is_simulated(bench.rig));
    json_object_set_null_member(cli->reply, "cause");
    json_object_set_null_member(cli->reply, "verdict");
    lcm_cli_print(cli, "%s, serial %s%s\n", bench.rig->profile->part, serial,
                  lcm_rig_is_simulated(bench.rig) ? " (SIMULATED)" : "");
    if (!test_and_press(&job, error))
        return false;
    reply_with_unit(&job);
    return lcm_rig_release(bench.rig, error);
}

static bool show_run(LcmCli *cli, const LcmRun *run, GError **error)
{
    const LcmTouchRecord *record = lcm_run_get_touch(run, run->touches->len - 1);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(cli->db);
    g_autoptr(LcmSpec) spec =
        lcm_documents_load_spec(cli->db, run->profile_id, run->criteria_id, error);

    if (spec == NULL || !lcm_db_commit(transaction, error))
        return false;
    start_reply(cli, run->part, run->serial, run->simulated);
    lcm_cli_print(cli, "%s, serial %s, after run %u%s%s\n", run->part, run->serial,
                  (unsigned)run->id, run->simulated ? " (SIMULATED)" : "",
                  lcm_signoff_is_given(&run->voided) ? ", which is voided" : "");
    lcm_cli_print_touch(cli, spec->profile, record);
    if (!reply_with_record(cli, spec->profile, run, error))
        return false;
    cli->exit = LCM_EXIT_DONE;
    return true;
}

bool lcm_cmd_touch_show(LcmCli *cli, GError **error)
{
    const char *lot = lcm_cli_get(cli, "lot");
    g_autofree char *serial = lcm_serial_clean(lcm_cli_get(cli, "serial"), error);
    LcmDb *db = serial ? lcm_cli_open_db(cli, LCM_DB_EXISTING, error) : NULL;
    g_autoptr(GPtrArray) runs = db ? lcm_db_find_runs(db, serial, error) : NULL;

    if (runs == NULL)
        return false;
    for (unsigned i = runs->len; i-- > 0;) {
        const LcmRun *run = runs->pdata[i];

        if (run->touches->len > 0 && (lot == NULL || g_strcmp0(lot, run->lot) == 0))
            return show_run(cli, run, error);
    }
    return lcm_fail(error, LCM_ERROR_INPUT, "no touch panel targets are recorded for %s%s%s",
                    serial, lot ? " in lot " : "", lot ? lot : "");
}
