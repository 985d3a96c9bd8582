/* Opening, showing and closing lots. */
#include "db/queries/lot-queries.h"
#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/json/lot-json.h"

static bool read_size_and_day(const LcmCli *cli, LcmLotRequest *request, GError **error)
{
    request->arrived = lcm_cli_get(cli, "arrived");
    return lcm_cli_get_count(cli, "size", 1, LCM_MAX_LOT_SIZE, &request->size, error);
}

static bool read_standard(LcmCli *cli, LcmLotRequest *request, GError **error)
{
    const LcmSettings *settings = lcm_cli_load_settings(cli, error);

    if (settings == NULL ||
        !lcm_standard_choose(settings, lcm_cli_get(cli, "standard"), &request->standard, error))
        return false;
    if (!lcm_cli_has(cli, "level"))
        return true;
    if (request->standard == LCM_STANDARD_C0)
        return lcm_fail(error, LCM_ERROR_INPUT, "--level: the standard c0 has no levels");
    return lcm_level_parse(lcm_cli_get(cli, "level"), &request->level, error);
}

static bool act_on_lot(LcmCli *cli, LcmAction action, GError **error)
{
    if (!lcm_cli_act(cli, action, error))
        return false;
    lcm_print_lot_heading(cli, cli->result.lot);
    lcm_cli_reply_with_lot(cli, cli->result.lot);
    return true;
}

/* A request that is refused makes no database. */
bool lcm_cmd_lot_open(LcmCli *cli, GError **error)
{
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    LcmLotRequest request = {
        .name = lcm_cli_get(cli, "ID"),
        .part = lcm_cli_get(cli, "module"),
        .supplier = lcm_cli_get(cli, "supplier"),
        .order_number = lcm_cli_get(cli, "order"),
        .level = LCM_LEVEL_II,
        .simulated = lcm_cli_has(cli, "simulated"),
        .operator_name = operator_name,
    };

    return operator_name != NULL &&
           lcm_cli_get_choice(cli, "mode", lcm_mode_names, &request.mode, error) &&
           read_standard(cli, &request, error) && read_size_and_day(cli, &request, error) &&
           lcm_lot_request_check(&request, error) &&
           lcm_cli_open_db(cli, LCM_DB_CREATE, error) != NULL &&
           act_on_lot(cli, (LcmAction){LCM_ACTION_OPEN_LOT, .opening = request}, error);
}

bool lcm_cmd_lot_resubmit(LcmCli *cli, GError **error)
{
    LcmAction action = {LCM_ACTION_RESUBMIT_LOT, .lot = lcm_cli_get(cli, "ID"),
                        .opening.name = lcm_cli_get(cli, "NEW-ID")};

    return read_size_and_day(cli, &action.opening, error) && act_on_lot(cli, action, error);
}

bool lcm_cmd_lot_act(LcmCli *cli, GError **error)
{
    LcmAction action = {
        cli->command->kind,
        .lot = lcm_cli_get(cli, "ID"),
        .request = {lcm_cli_get(cli, "due"), lcm_cli_get(cli, "cause"), lcm_cli_get(cli, "action")},
    };

    return lcm_cli_get_count(cli, "N", 1, LCM_MAX_LOT_SIZE, &action.quantity, error) &&
           lcm_cli_get_count(cli, "quantity", 1, LCM_MAX_LOT_SIZE, &action.quantity, error) &&
           lcm_cli_get_choice(cli, "DISPOSITION", lcm_disposition_names, &action.disposition,
                              error) &&
           act_on_lot(cli, action, error);
}

bool lcm_cmd_lot_show(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);

    if (lot == NULL)
        return false;
    lcm_print_lot_heading(cli, lot);
    lcm_print_rohs(cli, lot);
    for (unsigned i = 0; i < lot->places->len; i++)
        lcm_print_unit(cli, lot, lcm_lot_get_place(lot, i));
    lcm_cli_reply_with_lot(cli, lot);
    return true;
}

bool lcm_cmd_lot_close(LcmCli *cli, GError **error)
{
    if (!lcm_cli_act(cli, (LcmAction){LCM_ACTION_CLOSE_LOT, .lot = lcm_cli_get(cli, "ID")}, error))
        return false;

    const LcmLot *lot = cli->result.lot;
    lcm_cli_reply_with_lot(cli, lot);
    if (!lcm_lot_record_is_closed(lot->record))
        lcm_cli_print(cli, "It is undecided, so it stays open. `lot show` says what each unit "
                           "lacks.\n");
    cli->exit = lcm_lot_get_exit(lot);
    return true;
}

static bool list_lot(LcmCli *cli, const LcmLotRecord *record, JsonArray *entries, GError **error)
{
    const LcmRequest *request = lcm_lot_find_open_request(record);
    LcmLotVerdict verdict = LCM_LOT_OPEN;

    if (!lcm_lot_get_verdict(cli->db, record, &verdict, error))
        return false;

    const bool is_undisposed = lcm_lot_needs_disposition(record, verdict);
    if (lcm_cli_has(cli, "undisposed") && !is_undisposed)
        return true;
    lcm_json_describe_lot_record(lcm_json_add_object(entries), record, verdict);
    lcm_cli_print(cli, "%-14s %s  %-6s %-6s  %-18s %6u  %s%s%s%s\n", record->name, record->arrived,
                  lcm_lot_verdict_names[verdict], lcm_lot_record_is_closed(record) ? "closed" : "",
                  record->part, (unsigned)record->size, record->supplier,
                  record->simulated ? "  SIMULATED" : "",
                  is_undisposed ? "  needs a disposition" : "",
                  request && lcm_day_is_past(request->due) ? "  reply overdue" : "");
    return true;
}

bool lcm_cmd_lot_list(LcmCli *cli, GError **error)
{
    const LcmLotFilter filter = {.supplier = lcm_cli_get(cli, "supplier"),
                                 .only_open = lcm_cli_has(cli, "open")};
    LcmDb *db = lcm_cli_open_db(cli, LCM_DB_EXISTING, error);
    g_autoptr(GPtrArray) lots = db ? lcm_db_list_lots(db, &filter, error) : NULL;

    if (lots == NULL)
        return false;

    JsonArray *entries = lcm_json_add_array(cli->reply, "lots");
    for (unsigned i = lots->len; i-- > 0;)
        if (!list_lot(cli, lots->pdata[i], entries, error))
            return false;
    if (json_array_get_length(entries) == 0)
        lcm_cli_print(cli, "No such lots in %s.\n", lcm_db_get_path(db));
    return true;
}

bool lcm_cmd_lot_draw(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);

    if (lot == NULL)
        return false;
    if (lot->record->mode == LCM_MODE_PRODUCTION)
        return lcm_fail(error, LCM_ERROR_INPUT, "lot %s is a production lot: every unit is tested",
                        lot->record->name);

    g_autoptr(GArray) draw = lcm_lot_draw(lot);
    JsonArray *positions = lcm_json_add_array(cli->reply, "draw");
    lcm_json_set_text(cli->reply, "lot", lot->record->name);
    lcm_cli_print(
        cli,
        "Count the units as they are packed, from 1. Inspect these %u, in this order:", draw->len);
    for (unsigned i = 0; i < draw->len; i++) {
        json_array_add_int_element(positions, g_array_index(draw, int64_t, i));
        lcm_cli_print(cli, "%s%7u", i % 10 == 0 ? "\n" : " ",
                      (unsigned)g_array_index(draw, int64_t, i));
    }
    lcm_cli_print(cli, "\n");
    return true;
}
