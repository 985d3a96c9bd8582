/* The command that explains a part number, or compares two. */
#include "station/common/names.h"
#include "station/spec/part-number.h"
#include "ui/cli/commands/commands.h"

static bool explain(LcmCli *cli, const char *part, GError **error)
{
    g_autoptr(GPtrArray) fields = lcm_part_decode(part, error);

    if (fields == NULL)
        return false;

    JsonArray *entries = lcm_json_add_array(cli->reply, "fields");
    for (unsigned i = 0; i < fields->len; i++) {
        const LcmPartField *field = fields->pdata[i];
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "%-6s %s%s%s\n", field->code, field->title, *field->meaning ? ": " : "",
                      field->meaning);
        lcm_json_set_text(entry, "title", field->title);
        lcm_json_set_text(entry, "code", field->code);
        lcm_json_set_text(entry, "meaning", field->meaning);
    }
    return true;
}

static bool compare(LcmCli *cli, const char *part, GError **error)
{
    g_autofree char *expected =
        lcm_name_clean(lcm_cli_get(cli, "EXPECTED"), "the expected part number", error);

    if (expected == NULL)
        return false;

    g_autoptr(GPtrArray) differences = lcm_part_compare(part, expected);
    for (unsigned i = 0; i < differences->len; i++)
        lcm_cli_print(cli, "%s\n", (char *)differences->pdata[i]);
    if (differences->len == 0)
        lcm_cli_print(cli, "%s is the expected part.\n", part);
    lcm_json_set_text(cli->reply, "expected", expected);
    lcm_json_set_texts(cli->reply, "differences", differences);
    cli->exit = differences->len == 0 ? LCM_EXIT_DONE : LCM_EXIT_NG;
    return true;
}

bool lcm_cmd_decode(LcmCli *cli, GError **error)
{
    g_autofree char *part = lcm_name_clean(lcm_cli_get(cli, "PART"), "the part number", error);

    if (part == NULL)
        return false;
    lcm_json_set_text(cli->reply, "module", part);
    return lcm_cli_has(cli, "EXPECTED") ? compare(cli, part, error) : explain(cli, part, error);
}
