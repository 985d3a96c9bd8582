/* Testing one module's touch panel, and showing a stored result. */
#include "ui/cli/bench/touch.h"
#include "db/queries/run-queries.h"
#include "station/bench/diagnosis.h"
#include "station/bench/specs.h"
#include "station/bench/touch/panel.h"
#include "station/common/names.h"
#include "station/recording/recorder.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/bench/questions.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/drawing/touch-picture.h"
#include "ui/report/files/output.h"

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

static bool reply_with_record(LcmCli *cli, const LcmProfile *profile, const LcmRun *run,
                              const LcmTouchRecord *record, GError **error)
{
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

static void reply_with_run(LcmCli *cli, const LcmRun *run)
{
    g_autofree char *cause = lcm_run_describe_cause(run);

    lcm_bench_print_findings(cli, run);
    lcm_cli_print(cli, "Run %s.\n", lcm_outcome_names[run->outcome]);
    lcm_json_set_text(cli->reply, "cause", cause);
    if (run->outcome != LCM_OUTCOME_PASS) {
        lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[run->outcome]);
        cli->exit = lcm_bench_get_exit(run->outcome);
    }
}

static bool reply_with_targets(const LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    if (unit != NULL)
        lcm_print_unit(face->cli, state->lot, lcm_lot_find_place(state->lot, state->serial));
    else if (face->touch_is_dead)
        lcm_cli_print(face->cli, "Touch panel NG, on your word. Only a lot records that.\n");
    if (state->touch.phase == LCM_TOUCH_DONE)
        return reply_with_record(face->cli, face->profile, unit ? unit->run : state->run,
                                 &state->touch.record, error);
    reply_with_outcome(face->cli, face->touch_is_dead ? LCM_VERDICT_NG : LCM_VERDICT_INCOMPLETE);
    return true;
}

/* To give the command is to say that the module is in. */
static bool test_and_press(LcmFace *face, const char *serial, GError **error)
{
    const LcmSocketState *state = face->state;

    if (!lcm_shift_take(face->shift, &(LcmEvent){LCM_EVENT_SERIAL, .text = serial}, error) ||
        (state->run == NULL && !lcm_face_send(face, LCM_EVENT_MODULE_IN, error)))
        return false;
    if (state->run != NULL)
        reply_with_run(face->cli, state->run);
    if (state->stage != LCM_STAGE_TOUCH)
        return state->run != NULL || lcm_face_check_trouble(face, error);
    return lcm_questions_ask(face, error) && reply_with_targets(face, error) &&
           lcm_face_check_trouble(face, error);
}

/* As with `test`, a unit that stays NG in its lot exits 1 whatever its panel did this time. */
static void reply_with_unit(LcmCli *cli, const LcmUnit *unit)
{
    if (unit == NULL)
        return;
    lcm_json_set_text(cli->reply, "verdict", lcm_verdict_names[unit->verdict]);
    if (unit->verdict == LCM_VERDICT_NG && cli->exit != LCM_EXIT_STATION)
        cli->exit = LCM_EXIT_NG;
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
    g_autoptr(LcmLot) lot = NULL;
    g_auto(LcmBench) bench = {0};
    g_auto(LcmFace) face = {0};

    if (serial == NULL || !set_up(cli, &bench, &lot, error) || !check_testable(bench.rig, error))
        return false;

    const bool simulated = lcm_rig_is_simulated(bench.rig);
    if (!lcm_face_open(&face, cli, (LcmManner){.asks = LCM_ASKS_TOUCH}, &lot, &bench.rig, error))
        return false;
    start_reply(cli, face.profile->part, serial, simulated);
    json_object_set_null_member(cli->reply, "cause");
    json_object_set_null_member(cli->reply, "verdict");
    lcm_cli_print(cli, "%s, serial %s%s\n", face.profile->part, serial,
                  simulated ? " (SIMULATED)" : "");
    if (!test_and_press(&face, serial, error))
        return false;
    reply_with_unit(cli, lcm_socket_state_get_unit(face.state));
    return true;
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
    if (!reply_with_record(cli, spec->profile, run, record, error))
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
