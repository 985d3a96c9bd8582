/* The PDF reports. */
#include "ui/report/pdf/report.h"
#include "station/common/names.h"
#include "ui/cli/commands/commands.h"

/* Leaves `name` NULL if the option was not given. */
static bool get_name(const LcmCli *cli, const char *option, const char *what, char **name,
                     GError **error)
{
    const char *text = lcm_cli_get(cli, option);

    return text == NULL || (*name = lcm_name_clean(text, what, error)) != NULL;
}

bool lcm_cmd_report(LcmCli *cli, GError **error)
{
    g_autofree char *lot = NULL;
    g_autofree char *serial = NULL;
    g_autofree char *supplier = NULL;
    g_autofree char *qualification = NULL;
    int64_t soak = 0;
    LcmLanguage language = LCM_LANGUAGE_ENGLISH;

    if (!get_name(cli, "lot", "the lot's id", &lot, error) ||
        (lcm_cli_has(cli, "serial") &&
         (serial = lcm_serial_clean(lcm_cli_get(cli, "serial"), error)) == NULL) ||
        !get_name(cli, "supplier", "the supplier", &supplier, error) ||
        !get_name(cli, "ID", "the qualification's id", &qualification, error) ||
        !lcm_cli_get_count(cli, "NUMBER", 1, INT32_MAX, &soak, error) ||
        !lcm_cli_get_language(cli, &language, error) ||
        lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL)
        return false;

    const LcmReportRequest request = {
        .kind = cli->command->kind,
        .lot = lot,
        .serial = serial,
        .qualification = qualification,
        .soak = soak,
        .supplier = supplier,
        .from = lcm_cli_get(cli, "from"),
        .to = lcm_cli_get(cli, "to"),
        .simulated = lcm_cli_has(cli, "simulated"),
        .paper = lcm_cli_get(cli, "paper"),
        .language = language,
        .path = lcm_cli_get(cli, "output"),
    };
    if (!lcm_report_write(cli->db, cli->settings, &request, error))
        return false;
    lcm_cli_reply_with_output(cli, request.path);
    return true;
}
