/* Testing one module, and looking its runs up. */
#include "db/queries/run-queries.h"
#include "station/actions/work.h"
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/spec/part-number.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"

/* A script finds the same keys whether or not the test got as far as a run. */
static bool reply_without_run(LcmCli *cli, const LcmRig *rig, const GError *error)
{
    if (lcm_error_is_refusal(error))
        return false;
    lcm_cli_print(cli, "Run ERROR. Unit INCOMPLETE.\n");
    lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[LCM_OUTCOME_ERROR]);
    lcm_json_set_text(cli->reply, "verdict", lcm_verdict_names[LCM_VERDICT_INCOMPLETE]);
    json_object_set_boolean_member(cli->reply, "simulated", lcm_rig_is_simulated(rig));
    json_array_add_string_element(lcm_json_add_array(cli->reply, "diagnosis"), error->message);
    lcm_json_add_array(cli->reply, "steps");
    return false;
}

static void describe_simulator(LcmCli *cli, const LcmRig *rig)
{
    const LcmViolations seen = lcm_simulator_get_violations(rig->simulator);
    JsonObject *counts = lcm_json_add_member(cli->reply, "simulator");

    json_object_set_int_member(counts, "timing_violations", (int64_t)seen.n_timing_violations);
    json_object_set_int_member(counts, "busy_accesses", (int64_t)seen.n_busy_accesses);
    json_object_set_int_member(counts, "bus_fights", (int64_t)seen.n_bus_fights);
    json_object_set_int_member(counts, "protocol_errors", (int64_t)seen.n_protocol_errors);
    lcm_json_set_text(counts, "first_violation", seen.first);
}

static bool check_part(const LcmLot *lot, const char *part, GError **error)
{
    g_autoptr(LcmProfile) profile = lcm_profile_load(part, NULL);
    g_autoptr(GPtrArray) differences =
        lcm_part_compare(profile ? profile->part : part, lot->record->part);

    if (differences->len == 0)
        return true;
    g_ptr_array_add(differences, NULL);

    g_autofree char *text = g_strjoinv("; ", (char **)differences->pdata);
    return lcm_fail(error, LCM_ERROR_INPUT, "lot %s is of %s, not %s: %s", lot->record->name,
                    lot->record->part, part, text);
}

static bool set_up(LcmCli *cli, LcmBench *bench, LcmLot **lot, GError **error)
{
    const char *part = lcm_cli_get(cli, "module");

    if (!lcm_cli_has(cli, "lot"))
        return lcm_bench_set_up(bench, cli, part, error);
    *lot = lcm_cli_load_lot(cli, "lot", error);
    return *lot != NULL && check_part(*lot, part, error) &&
           lcm_bench_set_up_for(bench, cli, (*lot)->terms->spec, error);
}

static void reply_with_run(LcmCli *cli, const LcmRun *run, const LcmLot *lot)
{
    const LcmPlace *place = lot ? lcm_lot_find_place(lot, run->serial) : NULL;
    const LcmVerdict verdict = place ? place->unit->verdict : lcm_run_get_verdict(run);

    lcm_bench_print_findings(cli, run);
    lcm_cli_print(cli, "Run %s. Unit %s.\n", lcm_outcome_names[run->outcome],
                  lcm_verdict_names[verdict]);
    lcm_json_set_text(cli->reply, "verdict", lcm_verdict_names[verdict]);
    lcm_json_describe_run(cli->reply, run);
    cli->exit = lcm_bench_get_exit(run->outcome);
    if (place != NULL && run->outcome == LCM_OUTCOME_PASS && verdict == LCM_VERDICT_NG) {
        lcm_print_unit(cli, lot, place);
        cli->exit = LCM_EXIT_NG;
    }
}

bool lcm_cmd_test(LcmCli *cli, GError **error)
{
    g_autofree char *serial = lcm_serial_clean(lcm_cli_get(cli, "serial"), error);
    g_autofree char *operator_name = serial ? lcm_cli_get_operator(cli, error) : NULL;
    g_autoptr(LcmLot) lot = NULL;
    g_auto(LcmBench) bench = {0};

    if (operator_name == NULL || !set_up(cli, &bench, &lot, error))
        return false;
    if (lcm_cli_open_db(cli, LCM_DB_CREATE, error) == NULL)
        return reply_without_run(cli, bench.rig, *error);

    const LcmWatch watch = lcm_bench_watch_steps(cli);
    const LcmRunRequest request = {serial, operator_name, .lot = lot};
    lcm_cli_print(cli, "%s, serial %s%s\n", bench.rig->profile->part, serial,
                  lcm_rig_is_simulated(bench.rig) ? " (SIMULATED)" : "");
    g_autoptr(LcmRun) run = lcm_records_test(cli->records, bench.rig, &request, &watch, error);
    if (run == NULL)
        return reply_without_run(cli, bench.rig, *error);
    reply_with_run(cli, run, lot);
    if (lcm_rig_is_simulated(bench.rig))
        describe_simulator(cli, bench.rig);
    else
        json_object_set_null_member(cli->reply, "simulator");
    return lcm_rig_finish_trace(bench.rig, error);
}

bool lcm_cmd_history(LcmCli *cli, GError **error)
{
    g_autofree char *serial = lcm_serial_clean(lcm_cli_get(cli, "SN"), error);
    LcmDb *db = serial ? lcm_cli_open_db(cli, LCM_DB_EXISTING, error) : NULL;
    g_autoptr(GPtrArray) runs = db ? lcm_db_find_runs(db, serial, error) : NULL;

    if (runs == NULL)
        return false;

    lcm_json_set_text(cli->reply, "serial", serial);
    JsonArray *entries = lcm_json_add_array(cli->reply, "runs");
    for (unsigned i = 0; i < runs->len; i++) {
        lcm_bench_print_run(cli, runs->pdata[i]);
        lcm_json_describe_run(lcm_json_add_object(entries), runs->pdata[i]);
    }
    if (runs->len == 0)
        lcm_cli_print(cli, "No runs of %s in %s.\n", serial, lcm_db_get_path(db));
    return true;
}
