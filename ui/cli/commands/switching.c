/* The switching state, and people's decisions on it. */
#include "station/lots/switching.h"
#include "station/bench/specs.h"
#include "station/spec/profile.h"
#include "ui/cli/commands/commands.h"

static void show_entry(LcmCli *cli, JsonObject *object, const LcmSwitchEntry *entry)
{
    const LcmSwitchState *state = &entry->state;
    g_autofree char *text = lcm_switching_describe(state);

    lcm_cli_print(cli, "%s, %s, %s: %s\n",
                  *entry->key.supplier ? entry->key.supplier : "(no supplier)", entry->key.part,
                  entry->key.class_name, text);
    lcm_json_set_text(object, "supplier", entry->key.supplier);
    lcm_json_set_text(object, "module", entry->key.part);
    lcm_json_set_text(object, "class", entry->key.class_name);
    json_object_set_boolean_member(object, "simulated", entry->key.simulated);
    lcm_json_set_text(object, "severity", lcm_severity_names[state->severity]);
    json_object_set_int_member(object, "accepted_in_a_row", state->n_accepted_in_a_row);
    json_object_set_int_member(object, "rejected", state->n_rejected);
    json_object_set_int_member(object, "switching_score", state->score);
    json_object_set_boolean_member(object, "may_reduce", state->may_reduce);
    json_object_set_int_member(object, "recent_inspected", state->n_recent_inspected);
    json_object_set_int_member(object, "recent_defectives", state->n_recent_defectives);
}

/* With NULL for `decision` it only shows. */
static bool decide_and_show(LcmCli *cli, const LcmSwitchKind *decision, GError **error)
{
    const char *part = lcm_cli_get(cli, "module");
    g_autoptr(LcmProfile) profile = part ? lcm_profile_load(part, NULL) : NULL;
    const LcmSwitchKey key = {lcm_cli_get(cli, "supplier"), profile ? profile->part : part,
                              lcm_cli_get(cli, "class"), lcm_cli_has(cli, "simulated")};

    if (lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL ||
        (decision != NULL &&
         !lcm_cli_act(cli, (LcmAction){LCM_ACTION_SWITCH, .switching = {key, *decision}}, error)))
        return false;

    g_autoptr(LcmSwitchList) list = lcm_switching_list(cli->db, &key, error);
    if (list == NULL)
        return false;

    JsonArray *states = lcm_json_add_array(cli->reply, "states");
    for (unsigned i = 0; i < list->entries->len; i++)
        show_entry(cli, lcm_json_add_object(states),
                   &g_array_index(list->entries, LcmSwitchEntry, i));
    if (list->entries->len == 0)
        lcm_cli_print(cli, "No such %s lot has been decided yet, so inspection is normal.\n",
                      key.simulated ? "simulated" : "real");
    return true;
}

bool lcm_cmd_switching_show(LcmCli *cli, GError **error)
{
    return decide_and_show(cli, NULL, error);
}

bool lcm_cmd_switching_decide(LcmCli *cli, GError **error)
{
    return decide_and_show(cli, &(LcmSwitchKind){cli->command->kind}, error);
}

bool lcm_cmd_supplier_merge(LcmCli *cli, GError **error)
{
    const LcmAction action = {LCM_ACTION_MERGE_SUPPLIERS,
                              .merge = {lcm_cli_get(cli, "NAME"), lcm_cli_get(cli, "into")}};

    if (!lcm_cli_act(cli, action, error))
        return false;
    lcm_cli_print(cli, "\"%s\" and \"%s\" are now one supplier, with one history.\n",
                  action.merge.supplier, action.merge.into);
    lcm_json_set_text(cli->reply, "supplier", action.merge.supplier);
    lcm_json_set_text(cli->reply, "into", action.merge.into);
    return true;
}
