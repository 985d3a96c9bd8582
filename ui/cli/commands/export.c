/* A lot's records for other programs. */
#include "ui/report/export/export.h"
#include "station/common/names.h"
#include "ui/cli/commands/commands.h"

bool lcm_cmd_export(LcmCli *cli, GError **error)
{
    const char *path = lcm_cli_get(cli, "output");
    g_autofree char *lot = lcm_name_clean(lcm_cli_get(cli, "lot"), "the lot's id", error);
    unsigned format = LCM_EXPORT_CSV;
    LcmLanguage language = LCM_LANGUAGE_ENGLISH;

    if (lot == NULL ||
        !lcm_cli_get_choice(cli, "format", lcm_export_format_names, &format, error) ||
        !lcm_cli_get_language(cli, &language, error) ||
        lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL ||
        !lcm_export_write(cli->db, lot, format, language, path, error))
        return false;
    lcm_cli_reply_with_output(cli, path);
    return true;
}
