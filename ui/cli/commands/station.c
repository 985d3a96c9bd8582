/* Commands about the station itself. */
#include "fixtures/usb/adapter-list.h"
#include "station/bench/registry.h"
#include "station/bench/selftest.h"
#include "station/bench/specs.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"

static void describe_module(LcmCli *cli, JsonObject *entry, const LcmProfile *profile)
{
    lcm_cli_print(cli, "%-20s %-8s %s\n", profile->part, profile->controller->name,
                  profile->description);
    lcm_json_set_text(entry, "module", profile->part);
    lcm_json_set_text(entry, "maker", profile->maker);
    lcm_json_set_text(entry, "description", profile->description);
    lcm_json_set_text(entry, "controller", profile->controller->name);
    lcm_json_set_text(entry, "fixture", profile->fixture);
    lcm_json_set_text(entry, "criteria", profile->criteria);
    json_object_set_int_member(entry, "width_dots", profile->glass.width);
    json_object_set_int_member(entry, "height_dots", profile->glass.height);
    lcm_json_set_texts(entry, "pins", profile->pins);
}

bool lcm_cmd_modules(LcmCli *cli, GError **error)
{
    g_auto(GStrv) parts = lcm_catalog_list(&lcm_profile_catalog);
    g_auto(GStrv) wirings = lcm_catalog_list(&lcm_wiring_catalog);
    JsonArray *modules = lcm_json_add_array(cli->reply, "modules");
    JsonArray *fixtures = lcm_json_add_array(cli->reply, "fixtures");

    for (size_t i = 0; parts[i] != NULL; i++) {
        g_autoptr(LcmProfile) profile = lcm_profile_load(parts[i], error);
        if (profile == NULL)
            return false;
        describe_module(cli, lcm_json_add_object(modules), profile);
    }
    lcm_cli_print(cli, "\nFixtures:\n");
    for (size_t i = 0; wirings[i] != NULL; i++) {
        g_autoptr(LcmWiring) wiring = lcm_registry_load_wiring(wirings[i], error);
        if (wiring == NULL)
            return false;

        JsonObject *entry = lcm_json_add_object(fixtures);
        lcm_cli_print(cli, "%-22s %s\n", wiring->name, wiring->description);
        lcm_json_set_text(entry, "fixture", wiring->name);
        lcm_json_set_text(entry, "controller", wiring->controller);
        lcm_json_set_text(entry, "description", wiring->description);
    }
    return true;
}

bool lcm_cmd_adapters(LcmCli *cli, GError **error)
{
    JsonArray *entries = lcm_json_add_array(cli->reply, "adapters");
    g_autoptr(LcmUsbList) list = lcm_usb_list_new(error);

    if (list == NULL)
        return false;
    for (unsigned i = 0; i < list->adapters->len; i++) {
        const LcmUsbAdapter *adapter = list->adapters->pdata[i];
        g_autofree char *name = lcm_usb_adapter_get_name(adapter);
        g_autoptr(GError) advice = NULL;
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "%-20s FT232H at USB position %s%s\n", name, adapter->position,
                      adapter->permitted && !adapter->serial ? ", with no serial" : "");
        if (!adapter->permitted && !lcm_usb_fail_permission(adapter, &advice))
            lcm_cli_print(cli, "  %s\n", advice->message);
        lcm_json_set_text(entry, "adapter", name);
        lcm_json_set_text(entry, "serial", adapter->serial);
        lcm_json_set_text(entry, "position", adapter->position);
        json_object_set_boolean_member(entry, "permitted", adapter->permitted);
    }
    if (list->adapters->len == 0)
        lcm_cli_print(cli, "No FT232H adapter found. Plug it in and check its USB cable, or use "
                           "--adapter sim.\n");
    if (list->other_chips != NULL)
        lcm_cli_print(cli, "Plugged in, but of no use to the station: %s\n", list->other_chips);
    return true;
}

/* The self-test needs a module only for its bus timing, so any one that fits the fixture will do.
 */
static char *choose_part(const LcmCli *cli, GError **error)
{
    const char *fixture = lcm_cli_get(cli, "fixture");

    if (lcm_cli_has(cli, "module"))
        return g_strdup(lcm_cli_get(cli, "module"));

    g_autofree char *usual = g_strconcat(lcm_controllers[0]->traits.name, "-direct", NULL);
    g_autoptr(LcmWiring) wiring = lcm_registry_load_wiring(fixture ? fixture : usual, error);
    g_auto(GStrv) parts = lcm_catalog_list(&lcm_profile_catalog);
    if (wiring == NULL)
        return NULL;
    for (size_t i = 0; parts[i] != NULL; i++) {
        g_autoptr(LcmProfile) profile = lcm_profile_load(parts[i], NULL);
        if (profile != NULL && g_str_equal(profile->controller->name, wiring->controller))
            return g_strdup(parts[i]);
    }
    lcm_fail(error, LCM_ERROR_INPUT, "no module fits the fixture %s", wiring->name);
    return NULL;
}

static bool empty_simulated_socket(const LcmCli *cli, LcmRig *rig, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (lcm_cli_has(cli, "fault"))
        g_strv_builder_addv(builder, (const char **)lcm_cli_get_all(cli, "fault"));
    g_strv_builder_add(builder, "empty");

    g_auto(GStrv) faults = g_strv_builder_end(builder);
    return lcm_rig_change_simulated_module(rig, (const char *const *)faults, error);
}

static bool test_empty_socket(LcmCli *cli, GError **error)
{
    g_autofree char *part = choose_part(cli, error);
    g_auto(LcmBench) bench = {0};

    if (part == NULL || !lcm_bench_set_up(&bench, cli, part, error) ||
        (lcm_rig_is_simulated(bench.rig) && !empty_simulated_socket(cli, bench.rig, error)))
        return false;

    lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[LCM_OUTCOME_ERROR]);
    g_autoptr(LcmSelftest) selftest = lcm_selftest_run(bench.rig, error);
    if (selftest == NULL)
        return false;

    const LcmOutcome outcome = selftest->faults->len == 0 ? LCM_OUTCOME_PASS : LCM_OUTCOME_ERROR;
    for (unsigned i = 0; i < selftest->faults->len; i++)
        lcm_cli_print(cli, "  fault: %s\n", (char *)selftest->faults->pdata[i]);
    for (unsigned i = 0; i < selftest->warnings->len; i++)
        lcm_cli_print(cli, "  warning: %s\n", (char *)selftest->warnings->pdata[i]);
    lcm_cli_print(cli,
                  "Self-test of %s on %s: %s. %u lines were checked for shorts; an open wire "
                  "shows only with a reference module.\n",
                  bench.rig->wiring->name, bench.rig->adapter_found, lcm_outcome_names[outcome],
                  selftest->n_lines);
    lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[outcome]);
    json_object_set_boolean_member(cli->reply, "simulated", lcm_rig_is_simulated(bench.rig));
    lcm_json_set_text(cli->reply, "adapter", bench.rig->adapter_found);
    lcm_json_set_text(cli->reply, "fixture", bench.rig->wiring->name);
    lcm_json_set_texts(cli->reply, "diagnosis", selftest->faults);
    lcm_json_set_texts(cli->reply, "warnings", selftest->warnings);
    cli->exit = lcm_bench_get_exit(outcome);
    return true;
}

bool lcm_cmd_selftest(LcmCli *cli, GError **error)
{
    if (lcm_cli_has(cli, "reference"))
        return lcm_cmd_selftest_reference(cli, error);
    if (lcm_cli_has(cli, "void") || lcm_cli_has(cli, "serial"))
        return lcm_fail(error, LCM_ERROR_INPUT, "--serial and --void need --reference");
    return test_empty_socket(cli, error);
}
