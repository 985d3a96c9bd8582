/* Testing a lot's units one after another. */
#include <unistd.h>

#include "station/bench/diagnosis.h"
#include "station/bench/reference.h"
#include "station/input/serials.h"
#include "station/recording/recorder.h"
#include "station/spec/part-number.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/bench/questions.h"
#include "ui/cli/bench/serial-list.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/cli/text/lot-text.h"

typedef struct {
    LcmCli *cli;
    LcmFace face;
    const LcmLot *lot;
    bool has_begun; /* until then, a line may be a heading */
    bool asks;
    JsonArray *tested;
    JsonArray *skipped;
} Batch;

static bool offers_retest(const Batch *batch, const LcmRun *run)
{
    return batch->asks && run != NULL && lcm_run_has_lapsed(run);
}

/* The batch stops unless the module is to blame, or somebody is there to seat it again. */
static bool report_run(const Batch *batch, const LcmRun *run, GError **error)
{
    lcm_cli_print(batch->cli, "%s: run %s\n", run->serial, lcm_outcome_names[run->outcome]);
    if (run->outcome != LCM_OUTCOME_PASS)
        lcm_bench_print_findings(batch->cli, run);
    fflush(batch->cli->text);

    g_autofree char *cause = lcm_run_describe_cause(run);
    if (batch->cli->wants_json) {
        JsonObject *entry = lcm_json_add_object(batch->tested);
        lcm_json_set_text(entry, "serial", run->serial);
        lcm_json_set_text(entry, "outcome", lcm_outcome_names[run->outcome]);
        lcm_json_set_text(entry, "cause", cause);
    }
    if (run->outcome == LCM_OUTCOME_ABORTED)
        return lcm_terminal_fail_interrupted(error);
    return run->outcome != LCM_OUTCOME_ERROR || run->no_module || offers_retest(batch, run) ||
           lcm_fail(error, LCM_ERROR_STATION, "stopped at %s: %s", run->serial, cause);
}

static bool await_test(Batch *batch, GError **error)
{
    const LcmSocketState *state = batch->face.state;

    for (;;) {
        bool is_wanted = false;

        if (!lcm_face_await_module(&batch->face, error) ||
            (state->run != NULL && !report_run(batch, state->run, error)) ||
            (offers_retest(batch, state->run) &&
             !lcm_questions_offer_retest(&batch->face, &is_wanted, error)))
            return false;
        if (!is_wanted)
            return true;
        if (!lcm_face_send(&batch->face, LCM_EVENT_RETEST, error))
            return false;
    }
}

static bool finish_unit(Batch *batch, GError **error)
{
    const LcmSocketState *state = batch->face.state;

    if (state->tested_before) {
        lcm_cli_print(batch->cli, "%s: tested before, in run %u\n", state->serial,
                      (unsigned)lcm_socket_state_get_unit(state)->run->id);
        json_array_add_string_element(batch->skipped, state->serial);
    }
    if (!await_test(batch, error))
        return false;
    if (!lcm_socket_state_is_asking(state))
        return true;
    if (!lcm_questions_ask(&batch->face, error))
        return false;
    lcm_print_unit(batch->cli, batch->lot, lcm_lot_find_place(batch->lot, state->serial));
    return true;
}

static bool take_unit(Batch *batch, LcmEvent event, const char *serial, GError **error)
{
    const LcmLotVerdict before = batch->lot->standing.verdict;

    if (g_cancellable_is_cancelled(lcm_terminal_catch_signals()))
        return lcm_terminal_fail_interrupted(error);
    if (!lcm_shift_take(batch->face.shift, &event, error) || !finish_unit(batch, error)) {
        if (!g_error_matches(*error, LCM_ERROR, LCM_ERROR_TAKEN))
            return false;
        g_clear_error(error);
        lcm_cli_print(batch->cli, "%s: taken by another process\n", serial);
        json_array_add_string_element(batch->skipped, serial);
    }
    if (before == LCM_LOT_OPEN && batch->lot->standing.verdict != before)
        lcm_cli_print(batch->cli, "The lot is decided: %s\n",
                      lcm_lot_verdict_names[batch->lot->standing.verdict]);
    return true;
}

static bool take_list(Batch *batch, const GPtrArray *serials, GError **error)
{
    for (unsigned i = 0; i < serials->len; i++) {
        const char *serial = serials->pdata[i];

        if (!take_unit(batch, (LcmEvent){LCM_EVENT_SERIAL, .text = serial}, serial, error))
            return false;
    }
    return true;
}

static void explain_label(const Batch *batch, const char *label)
{
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, batch->lot->record->part);

    lcm_cli_print(batch->cli, "%s is a part number, not a serial.\n", label);
    for (unsigned i = 0; i < differences->len; i++)
        lcm_cli_print(batch->cli, "  %s\n", (char *)differences->pdata[i]);
    if (differences->len > 0)
        lcm_cli_print(batch->cli, "  `lot label --log` records that as mixed product types.\n");
}

/* The socket is watched meanwhile, as operators change the module before they scan it. */
static bool await_scan(LcmFace *face, char **line, GError **error)
{
    if (isatty(STDIN_FILENO))
        lcm_cli_print(face->cli, "Scan the next serial, or end with Ctrl-D: ");
    while (lcm_face_listen(face, STDIN_FILENO, line, error)) {
        if (*line != NULL || face->input_ended)
            return true;
        if (!lcm_face_check_trouble(face, error))
            break;
    }
    return false;
}

static bool take_scan(Batch *batch, const char *line, GError **error)
{
    g_autofree char *serial = NULL;

    /* A slip at a terminal can be scanned again. One in a pipe cannot. */
    if (!lcm_serials_parse_line(line, !batch->has_begun, &serial, error))
        return isatty(STDIN_FILENO) && lcm_face_forgive(&batch->face, error);
    if (serial == NULL)
        return true;
    if (take_unit(batch, (LcmEvent){LCM_EVENT_SCAN, .text = line}, serial, error)) {
        batch->has_begun = true;
        return true;
    }
    if (!g_error_matches(*error, LCM_ERROR, LCM_ERROR_PART_NUMBER))
        return false;
    g_clear_error(error);
    explain_label(batch, serial);
    return true;
}

static bool take_scans(Batch *batch, GError **error)
{
    while (!batch->face.input_ended) {
        g_autofree char *line = NULL;

        if (!await_scan(&batch->face, &line, error) ||
            (line != NULL && !take_scan(batch, line, error)))
            return false;
    }
    return true;
}

static LcmManner choose_manner(const Batch *batch, bool has_list)
{
    return (LcmManner){
        .asks = batch->asks ? LCM_ASKS_ALL : LCM_ASKS_NOTHING,
        .trusts_first = has_list && !isatty(STDIN_FILENO),
    };
}

bool lcm_cmd_lot_run(LcmCli *cli, GError **error)
{
    const LcmRigOptions options = {.fixture = lcm_cli_get(cli, "fixture"),
                                   .adapter = lcm_cli_get(cli, "adapter")};
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    const LcmSpec *spec = lot ? lot->terms->spec : NULL;
    g_autoptr(LcmRig) rig =
        lot ? lcm_rig_new(spec->profile, spec->criteria, &options, error) : NULL;
    g_autoptr(GPtrArray) serials = NULL;
    Batch batch = {cli, .lot = lot,
                   .asks = isatty(STDIN_FILENO) && !lcm_cli_has(cli, "no-questions")};

    if (rig == NULL || !lcm_record_check_lot(lot, rig, error) ||
        !lcm_serial_list_read(cli, lot, rig, &serials, error) ||
        !lcm_face_open(&batch.face, cli, choose_manner(&batch, serials != NULL), &lot, &rig, error))
        return false;
    batch.tested = lcm_json_add_array(cli->reply, "tested");
    batch.skipped = lcm_json_add_array(cli->reply, "skipped");

    const bool finished = serials ? take_list(&batch, serials, error) : take_scans(&batch, error);
    lcm_face_send(&batch.face, LCM_EVENT_PUT_ASIDE, NULL);
    lcm_cli_reply_with_lot(cli, batch.lot);
    cli->exit = lcm_lot_get_exit(batch.lot);
    lcm_face_clear(&batch.face);
    return finished;
}
