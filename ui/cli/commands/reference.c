/* Testing the fixture with a module that is known to be good. */
#include <unistd.h>

#include "station/actions/work.h"
#include "station/bench/reference.h"
#include "station/common/names.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"

static bool wants_them_voided(const LcmCli *cli)
{
    if (lcm_cli_has(cli, "void") || !isatty(STDIN_FILENO))
        return lcm_cli_has(cli, "void");

    g_autofree char *reply =
        lcm_terminal_ask(cli->text, "Void them as a fixture fault? [y/N] ", NULL);
    return g_strcmp0(reply, "y") == 0;
}

static bool offer_to_void(LcmCli *cli, const LcmRun *reference, GError **error)
{
    g_autoptr(GPtrArray) refuted = lcm_reference_list_refuted(cli->db, reference, error);
    JsonArray *entries = lcm_json_add_array(cli->reply, "refuted");

    json_object_set_boolean_member(cli->reply, "refuted_voided", false);
    if (refuted == NULL || refuted->len == 0)
        return refuted != NULL;
    lcm_cli_print(cli, "These runs may have failed for the same reason:\n");
    for (unsigned i = 0; i < refuted->len; i++) {
        lcm_bench_print_run(cli, refuted->pdata[i]);
        lcm_json_describe_run(lcm_json_add_object(entries), refuted->pdata[i]);
    }
    if (!wants_them_voided(cli)) {
        lcm_cli_print(cli,
                      "They are not voided. --void voids them all, and `lot void` one of a lot.\n");
        return true;
    }
    if (!lcm_cli_act(cli, (LcmAction){LCM_ACTION_VOID_REFUTED, .id = reference->id}, error))
        return false;
    lcm_cli_print(cli, "They are voided. Mend the fixture, and test those units again.\n");
    json_object_set_boolean_member(cli->reply, "refuted_voided", true);
    return true;
}

bool lcm_cmd_selftest_reference(LcmCli *cli, GError **error)
{
    const char *given = lcm_cli_get(cli, "serial");
    g_autofree char *serial = lcm_serial_clean(given ? given : LCM_REFERENCE_SERIAL, error);
    g_autofree char *operator_name = serial ? lcm_cli_get_operator(cli, error) : NULL;
    const LcmRunRequest request = {serial, operator_name, .purpose = LCM_PURPOSE_REFERENCE};
    g_auto(LcmBench) bench = {0};

    if (operator_name == NULL)
        return false;
    if (!lcm_cli_has(cli, "module"))
        return lcm_fail(error, LCM_ERROR_INPUT, "--reference needs --module");
    if (!lcm_bench_set_up(&bench, cli, lcm_cli_get(cli, "module"), error) ||
        !lcm_cli_open_db(cli, LCM_DB_CREATE, error))
        return false;

    const LcmWatch watch = lcm_bench_watch_steps(cli);
    g_autoptr(LcmRun) run = lcm_records_test(cli->records, bench.rig, &request, &watch, error);
    if (run == NULL)
        return false;
    lcm_bench_print_findings(cli, run);
    lcm_cli_print(cli, "%s\n", lcm_reference_describe(run));
    lcm_json_describe_run(cli->reply, run);
    cli->exit =
        run->outcome == LCM_OUTCOME_NG ? LCM_EXIT_STATION : lcm_bench_get_exit(run->outcome);
    return offer_to_void(cli, run, error);
}
