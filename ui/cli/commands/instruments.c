/* The instruments' calibrations. */
#include "db/queries/reading-queries.h"
#include "station/common/days.h"
#include "ui/cli/commands/commands.h"

/* That of NAME, or all. */
bool lcm_cmd_instrument_list(LcmCli *cli, GError **error)
{
    LcmDb *db = lcm_cli_open_db(cli, LCM_DB_EXISTING, error);

    if (db == NULL)
        return false;

    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) found = lcm_db_list_calibrations(db, lcm_cli_get(cli, "NAME"), strings);
    JsonArray *entries = lcm_json_add_array(cli->reply, "instruments");
    for (unsigned i = 0; i < found->len; i++) {
        const LcmCertificate *calibration = &g_array_index(found, LcmCertificate, i);
        const bool is_overdue = lcm_day_is_past(calibration->due);
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_json_set_text(entry, "instrument", calibration->instrument);
        lcm_json_set_text(entry, "calibrated", calibration->calibrated);
        lcm_json_set_text(entry, "due", calibration->due);
        json_object_set_boolean_member(entry, "overdue", is_overdue);
        lcm_json_set_signoff(entry, "recorded", &calibration->signoff);
        lcm_cli_print(cli, "%-24s due %s%s\n", calibration->instrument, calibration->due,
                      is_overdue ? "  OVERDUE" : "");
    }
    if (found->len == 0)
        lcm_cli_print(cli, "No calibration is on record.\n");
    return lcm_db_commit(transaction, error);
}

bool lcm_cmd_instrument_calibrate(LcmCli *cli, GError **error)
{
    const LcmAction action = {
        LCM_ACTION_CALIBRATE,
        .calibration = {lcm_cli_get(cli, "NAME"), lcm_cli_get(cli, "on"), lcm_cli_get(cli, "due")}};

    return lcm_cli_open_db(cli, LCM_DB_CREATE, error) != NULL && lcm_cli_act(cli, action, error) &&
           lcm_cmd_instrument_list(cli, error);
}
