/* Showing and correcting one unit of a lot. */
#include "station/common/names.h"
#include "station/spec/part-number.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/json/lot-json.h"

static bool reply_with_unit(LcmCli *cli, const LcmLot *lot, const char *serial, GError **error)
{
    const LcmPlace *place = lcm_lot_find_place(lot, serial);

    if (place == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "lot %s has no unit %s", lot->record->name, serial);
    for (unsigned i = 0; i < place->unit->record->runs->len; i++)
        lcm_bench_print_run(cli, place->unit->record->runs->pdata[i]);
    lcm_print_unit_records(cli, lot, place->unit);
    lcm_print_unit(cli, lot, place);
    lcm_json_describe_unit(cli->reply, lot, place);
    return true;
}

bool lcm_cmd_lot_unit(LcmCli *cli, GError **error)
{
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = lcm_cli_load_lot_and_serial(cli, &serial, error);

    return lot != NULL && reply_with_unit(cli, lot, serial, error);
}

static bool correct(LcmCli *cli, LcmAction action, GError **error)
{
    action.lot = lcm_cli_get(cli, "ID");
    return lcm_cli_act(cli, action, error) &&
           reply_with_unit(cli, cli->result.lot, cli->result.serial, error);
}

bool lcm_cmd_lot_void(LcmCli *cli, GError **error)
{
    LcmAction action = {.kind =
                            lcm_cli_has(cli, "all") ? LCM_ACTION_VOID_UNIT : LCM_ACTION_VOID_RUN};

    if (lcm_cli_has(cli, "all") && lcm_cli_has(cli, "run"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give --run or --all, not both");
    return lcm_cli_get_count(cli, "run", 1, INT64_MAX, &action.id, error) &&
           correct(cli, action, error);
}

bool lcm_cmd_lot_confirm(LcmCli *cli, GError **error)
{
    return correct(cli, (LcmAction){.kind = cli->command->kind}, error);
}

bool lcm_cmd_lot_rule(LcmCli *cli, GError **error)
{
    static const char *const words[] = {"pass", "ng", "withdraw", NULL};
    static const LcmRuling rulings[] = {LCM_RULING_PASS, LCM_RULING_NG, LCM_RULING_NONE};
    unsigned choice = 0;

    if (!lcm_cli_get_choice(cli, "RULING", words, &choice, error))
        return false;

    LcmAction action = {LCM_ACTION_RULE_FINDING, .ruling = rulings[choice]};
    if (action.ruling == LCM_RULING_NONE)
        action.kind = LCM_ACTION_WITHDRAW_FINDING;
    else if (g_str_equal(lcm_cli_get(cli, "finding"), "count"))
        action.kind = LCM_ACTION_RULE_COUNT;
    return (action.kind == LCM_ACTION_RULE_COUNT ||
            lcm_cli_get_count(cli, "finding", 1, INT64_MAX, &action.id, error)) &&
           correct(cli, action, error);
}

bool lcm_cmd_lot_label(LcmCli *cli, GError **error)
{
    g_autofree char *label = lcm_name_clean(lcm_cli_get(cli, "PART"), "the label", error);
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = label ? lcm_cli_load_lot_and_serial(cli, &serial, error) : NULL;

    if (lot == NULL)
        return false;

    g_autoptr(GPtrArray) differences = lcm_part_compare(label, lot->record->part);
    lcm_json_set_texts(cli->reply, "differences", differences);
    for (unsigned i = 0; i < differences->len; i++)
        lcm_cli_print(cli, "%s\n", (char *)differences->pdata[i]);
    if (differences->len == 0) {
        lcm_cli_print(cli, "The label names the lot's own part.\n");
        return true;
    }
    cli->exit = LCM_EXIT_NG;
    if (lcm_cli_has(cli, "log"))
        return correct(cli, (LcmAction){LCM_ACTION_LOG_LABEL, .label = label}, error);
    lcm_cli_print(cli, "Give --log to record it as mixed product types.\n");
    return true;
}
