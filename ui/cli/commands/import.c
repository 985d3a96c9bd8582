/* A lot's findings file: writing it empty, and importing it. */
#include "station/judging/findings-file.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/files/csv.h"

static void add_empty_row(GString *csv, const char *serial)
{
    for (size_t i = 0; lcm_findings_columns[i] != NULL; i++)
        lcm_csv_add_text(csv, i == 0 ? serial : NULL);
    lcm_csv_end_row(csv);
}

bool lcm_cmd_lot_template(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    g_autoptr(GString) csv = lcm_csv_new();

    if (lot == NULL)
        return false;
    lcm_csv_add_row(csv, lcm_findings_columns);
    for (unsigned i = 0; i < lot->places->len; i++)
        if (lcm_lot_get_place(lot, i)->unit->in_lot)
            add_empty_row(csv, lcm_lot_get_place(lot, i)->unit->record->serial);

    g_autofree char *advice =
        g_strdup_printf("Fill in each unit's defect, or none. `lcmstation criteria %s` lists them.",
                        lot->record->part);
    return lcm_cli_write_template(cli, csv, advice, error);
}

bool lcm_cmd_lot_import(LcmCli *cli, GError **error)
{
    g_autofree char *file_name = g_filename_display_basename(lcm_cli_get(cli, "FILE.csv"));
    /* --by asks to lift an NG, so a reason that is left out counts as blank. */
    const LcmAction action = {LCM_ACTION_IMPORT_FINDINGS, .lot = lcm_cli_get(cli, "ID"),
                              .reason = lcm_cli_has(cli, "by") ? "" : NULL,
                              .file.adds = lcm_cli_has(cli, "add"),
                              .file.mends_mistake = lcm_cli_has(cli, "mistake")};

    if (action.file.mends_mistake && !lcm_cli_has(cli, "reason"))
        return lcm_fail(error, LCM_ERROR_INPUT, "--mistake needs --by and --reason");
    if (!lcm_cli_act(cli, action, error))
        return false;
    lcm_cli_print(cli, "Units imported from %s: %u\n", file_name, cli->result.n_stored);
    lcm_cli_reply_with_lot(cli, cli->result.lot);
    json_object_set_int_member(cli->reply, "imported", cli->result.n_stored);
    return true;
}
