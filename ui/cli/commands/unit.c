/* Showing and correcting one unit of a lot. */
#include "station/common/names.h"
#include "station/lots/edits/answers.h"
#include "station/lots/edits/corrections.h"
#include "station/lots/units/finding-history.h"
#include "station/spec/part-number.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/json/lot-json.h"

static void print_findings(const LcmCli *cli, const LcmLot *lot, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        const LcmFinding *finding = &view->logged->finding;
        g_autofree char *text = lcm_finding_describe(lot->terms->spec, finding);

        lcm_cli_print(cli, "Finding %u  %s: %s\n", (unsigned)finding->id, text,
                      lcm_finding_state_names[view->state]);
        if (finding->note != NULL)
            lcm_cli_print(cli, "  %s\n", finding->note);
        lcm_print_signoff(cli, "Ruled", &view->logged->ruled);
        lcm_print_signoff(cli, "Withdrawn", &view->logged->withdrawn);
    }
}

static bool reply_with_unit(LcmCli *cli, const LcmLot *lot, const char *serial, GError **error)
{
    const LcmPlace *place = lcm_lot_find_place(lot, serial);

    if (place == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "lot %s has no unit %s", lot->record->name, serial);
    for (unsigned i = 0; i < place->unit->record->runs->len; i++)
        lcm_bench_print_run(cli, place->unit->record->runs->pdata[i]);
    lcm_print_readings(cli, lot, place->unit);
    print_findings(cli, lot, place->unit);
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

bool lcm_cmd_lot_void(LcmCli *cli, GError **error)
{
    const LcmSignoff signoff = lcm_cli_get_signoff(cli);
    int64_t which = lcm_cli_has(cli, "all") ? LCM_VOID_UNIT : LCM_VOID_FAILED_RUNS;
    g_autofree char *serial = NULL;

    if (lcm_cli_has(cli, "all") && lcm_cli_has(cli, "run"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give --run or --all, not both");

    g_autoptr(LcmLot) lot = lcm_cli_load_lot_and_serial(cli, &serial, error);
    return lot != NULL && lcm_cli_get_count(cli, "run", 1, INT64_MAX, &which, error) &&
           lcm_lot_void(cli->db, lot, serial, which, &signoff, error) &&
           reply_with_unit(cli, lot, serial, error);
}

bool lcm_cmd_lot_confirm(LcmCli *cli, GError **error)
{
    const LcmSignoff signoff = lcm_cli_get_signoff(cli);
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = lcm_cli_load_lot_and_serial(cli, &serial, error);

    return lot != NULL && lcm_lot_confirm(cli->db, lot, serial, &signoff, error) &&
           reply_with_unit(cli, lot, serial, error);
}

typedef enum {
    DECISION_PASS,
    DECISION_NG,
    DECISION_WITHDRAW,
} Decision;

static bool rule(const LcmCli *cli, const LcmInspection *inspection, Decision decision,
                 GError **error)
{
    const LcmRuling ruling = decision == DECISION_NG ? LCM_RULING_NG : LCM_RULING_PASS;
    const char *reason = lcm_cli_get(cli, "reason");
    int64_t id = 0;

    if (g_str_equal(lcm_cli_get(cli, "finding"), "count") && decision != DECISION_WITHDRAW)
        return lcm_inspection_rule_on_count(inspection, ruling, error);
    if (!lcm_cli_get_count(cli, "finding", 1, INT64_MAX, &id, error))
        return false;
    return decision == DECISION_WITHDRAW
               ? lcm_inspection_withdraw(inspection, id, reason, error)
               : lcm_inspection_rule(inspection, id, ruling, reason, error);
}

bool lcm_cmd_lot_rule(LcmCli *cli, GError **error)
{
    static const char *const decisions[] = {"pass", "ng", "withdraw", NULL};
    g_autofree char *by = lcm_name_clean(lcm_cli_get(cli, "by"), "--by", error);
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = by ? lcm_cli_load_lot_and_serial(cli, &serial, error) : NULL;
    const LcmInspection inspection = {cli->db, lot, serial, by};
    Decision decision = DECISION_PASS;

    return lot != NULL && lcm_cli_get_choice(cli, "RULING", decisions, &decision, error) &&
           rule(cli, &inspection, decision, error) && reply_with_unit(cli, lot, serial, error);
}

bool lcm_cmd_lot_label(LcmCli *cli, GError **error)
{
    g_autofree char *label = lcm_name_clean(lcm_cli_get(cli, "PART"), "the label", error);
    g_autofree char *operator_name = label ? lcm_cli_get_operator(cli, error) : NULL;
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = operator_name ? lcm_cli_load_lot_and_serial(cli, &serial, error) : NULL;
    const LcmInspection inspection = {cli->db, lot, serial, operator_name};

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
        return lcm_inspection_log_label(&inspection, label, error) &&
               reply_with_unit(cli, lot, serial, error);
    lcm_cli_print(cli, "Give --log to record it as mixed product types.\n");
    return true;
}
