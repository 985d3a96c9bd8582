/* Testing a lot's units one after another. */
#include <unistd.h>

#include "station/actions/writer.h"
#include "station/recording/recorder.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/bench/feed.h"
#include "ui/cli/bench/questions.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/cli/text/lot-text.h"

typedef struct {
    LcmCli *cli;
    LcmLot *lot;
    LcmRig *rig;
    LcmFeed *feed;
    const char *operator_name;
    bool asks;
    JsonArray *tested;
    JsonArray *skipped;
} Batch;

static bool stop_unless_module_is_to_blame(const LcmRun *run, GError **error)
{
    if (run->outcome == LCM_OUTCOME_ABORTED)
        return lcm_terminal_fail_interrupted(error);
    if (run->outcome != LCM_OUTCOME_ERROR || run->no_module)
        return true;
    return lcm_fail(error, LCM_ERROR_STATION, "stopped at %s: %s", run->serial,
                    lcm_run_get_cause(run));
}

static bool skip_taken(Batch *batch, const char *serial)
{
    lcm_cli_print(batch->cli, "%s: taken by another process\n", serial);
    json_array_add_string_element(batch->skipped, serial);
    return true;
}

static bool test_unit(Batch *batch, const char *serial, GError **error)
{
    const LcmRunRequest request = {serial, batch->operator_name, batch->lot, LCM_PURPOSE_UNIT};
    LcmWatch watch = lcm_bench_watch_steps(batch->cli);

    watch.keep_engaged = batch->asks;
    if (isatty(fileno(batch->cli->text)))
        lcm_cli_print(batch->cli, "Testing %s\n", serial);
    else
        watch.on_step = NULL;

    g_autoptr(LcmRun) run = lcm_record_run(lcm_records_get_writer(batch->cli->records), batch->rig,
                                           &request, &watch, error);
    if (run == NULL)
        return false;
    lcm_cli_print(batch->cli, "%s: run %s\n", serial, lcm_outcome_names[run->outcome]);
    if (run->outcome != LCM_OUTCOME_PASS)
        lcm_bench_print_findings(batch->cli, run);
    fflush(batch->cli->text);

    if (batch->cli->wants_json) {
        JsonObject *entry = lcm_json_add_object(batch->tested);
        lcm_json_set_text(entry, "serial", serial);
        lcm_json_set_text(entry, "outcome", lcm_outcome_names[run->outcome]);
        lcm_json_set_text(entry, "cause", lcm_run_get_cause(run));
    }
    return stop_unless_module_is_to_blame(run, error);
}

static bool has_questions(const Batch *batch, const char *serial)
{
    const LcmUnit *unit = lcm_lot_find_unit(batch->lot, serial);

    return batch->asks && lcm_unit_awaits_operator(unit, batch->lot->terms);
}

static bool ask(Batch *batch, const char *serial, GError **error)
{
    const LcmInspection inspection = {lcm_records_get_writer(batch->cli->records), batch->lot,
                                      serial, batch->operator_name};

    if (!lcm_questions_ask(batch->cli, batch->rig, &inspection, error))
        return false;
    lcm_print_unit(batch->cli, batch->lot, lcm_lot_find_place(batch->lot, serial));
    return true;
}

static bool take_unit(Batch *batch, const char *serial, GError **error)
{
    if (!lcm_lot_refresh(batch->cli->db, batch->lot, NULL, error))
        return false;

    const LcmUnit *unit = lcm_lot_find_unit(batch->lot, serial);
    if (unit != NULL && lcm_unit_is_under_test(unit))
        return skip_taken(batch, serial);

    const bool tested = unit != NULL && unit->run != NULL;
    if (tested) {
        lcm_cli_print(batch->cli, "%s: tested before, in run %u\n", serial,
                      (unsigned)unit->run->id);
        json_array_add_string_element(batch->skipped, serial);
        if (!has_questions(batch, serial)) {
            lcm_feed_skip_module(batch->feed, serial);
            return true;
        }
    }
    if (!lcm_feed_await_module(batch->feed, serial, error))
        return false;
    if (!tested && !test_unit(batch, serial, error)) {
        if (!g_error_matches(*error, LCM_ERROR, LCM_ERROR_TAKEN))
            return false;
        g_clear_error(error);
        return skip_taken(batch, serial);
    }
    return (!has_questions(batch, serial) || ask(batch, serial, error)) &&
           lcm_rig_release(batch->rig, error);
}

static bool take_units(Batch *batch, GError **error)
{
    for (;;) {
        const LcmLotVerdict before = batch->lot->standing.verdict;
        g_autofree char *serial = NULL;

        if (!lcm_feed_take_serial(batch->feed, &serial, error))
            return false;
        if (serial == NULL)
            return true;
        if (!take_unit(batch, serial, error))
            return false;
        if (before == LCM_LOT_OPEN && batch->lot->standing.verdict != before)
            lcm_cli_print(batch->cli, "The lot is decided: %s\n",
                          lcm_lot_verdict_names[batch->lot->standing.verdict]);
    }
}

bool lcm_cmd_lot_run(LcmCli *cli, GError **error)
{
    const LcmRigOptions options = {.fixture = lcm_cli_get(cli, "fixture"),
                                   .adapter = lcm_cli_get(cli, "adapter")};
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    g_autoptr(LcmLot) lot = operator_name ? lcm_cli_load_lot(cli, "ID", error) : NULL;
    const LcmSpec *spec = lot ? lot->terms->spec : NULL;
    g_autoptr(LcmRig) rig =
        lot ? lcm_rig_new(spec->profile, spec->criteria, &options, error) : NULL;
    g_auto(LcmFeed) feed = {0};

    if (rig == NULL || !lcm_record_check_lot(lot, rig, error) ||
        !lcm_feed_open(&feed, cli, lot, rig, error))
        return false;

    Batch batch = {cli,
                   lot,
                   rig,
                   &feed,
                   operator_name,
                   .asks = isatty(STDIN_FILENO) && !lcm_cli_has(cli, "no-questions"),
                   .tested = lcm_json_add_array(cli->reply, "tested"),
                   .skipped = lcm_json_add_array(cli->reply, "skipped")};
    lcm_terminal_catch_signals();
    const bool finished = take_units(&batch, error);
    lcm_rig_release(rig, NULL);
    lcm_lot_refresh(cli->db, lot, NULL, NULL);
    lcm_cli_reply_with_lot(cli, lot);
    cli->exit = lcm_lot_get_exit(lot);
    return finished;
}
