/* The settings that the window keeps, for a script. */
#include "station/admin/known-settings.h"
#include "ui/cli/commands/commands.h"

bool lcm_cmd_settings(LcmCli *cli, GError **error)
{
    LcmSettings *settings = lcm_cli_load_settings(cli, error);
    const char *key = lcm_cli_get(cli, "KEY");
    const char *value = lcm_cli_get(cli, "VALUE");
    g_auto(GStrv) keys = lcm_settings_list_keys();

    if (settings == NULL)
        return false;
    if (key != NULL && value == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "VALUE is missing; an empty one takes %s away",
                        key);
    if (key != NULL && !lcm_settings_set(settings, key, value, error))
        return false;
    for (size_t i = 0; keys[i] != NULL; i++) {
        const char *text = lcm_settings_get(settings, keys[i]);

        lcm_cli_print(cli, "%-10s %s\n", keys[i], text ? text : "(not set)");
        lcm_json_set_text(cli->reply, keys[i], text);
    }
    return true;
}
