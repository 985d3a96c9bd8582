/* Looking after the records' file. */
#include "db/journal/journal.h"
#include "db/schema/backup.h"
#include "db/schema/open.h"
#include "station/admin/audit.h"
#include "ui/cli/commands/commands.h"
#include "ui/report/files/output.h"

/* A mistyped path or an emptied file must not pass for sound records, or give an empty backup. */
static LcmDb *open_existing(LcmCli *cli, LcmDbMode mode, GError **error)
{
    g_autofree char *path = lcm_cli_get_db_path(cli);

    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return lcm_db_recognise(path, error) ? lcm_cli_open_db(cli, mode, error) : NULL;
    lcm_fail(error, LCM_ERROR_STATION, "there is no database %s", path);
    return NULL;
}

static LcmAudit audit_unopened(const GError *damage)
{
    const LcmAudit audit = {.problems = g_ptr_array_new_with_free_func(g_free),
                            .rule_changes = g_ptr_array_new()};

    g_ptr_array_add(audit.problems, g_strdup(damage->message));
    return audit;
}

bool lcm_cmd_db_check(LcmCli *cli, GError **error)
{
    g_autofree char *given = lcm_cli_get_db_path(cli);
    g_autofree char *path = g_canonicalize_filename(given, NULL);
    g_autoptr(GError) cause = NULL;

    if (open_existing(cli, LCM_DB_READ_ONLY, &cause) == NULL &&
        !g_error_matches(cause, LCM_DB_ERROR, LCM_DB_ERROR_DAMAGED)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }

    g_auto(LcmAudit) audit = cause ? audit_unopened(cause) : lcm_audit_run(cli->db);
    for (unsigned i = 0; i < audit.rule_changes->len; i++)
        lcm_cli_print(cli, "Note: %s\n", (char *)audit.rule_changes->pdata[i]);
    for (unsigned i = 0; i < audit.problems->len; i++)
        lcm_cli_print(cli, "%s\n", (char *)audit.problems->pdata[i]);
    lcm_cli_print(cli, "%s %s. Runs: %u. Lots: %u. Units: %u.\n", path,
                  audit.problems->len == 0
                      ? "is sound"
                      : "is NOT sound: keep it, and restore a backup beside it",
                  (unsigned)audit.n_runs, (unsigned)audit.n_lots, (unsigned)audit.n_units);
    json_object_set_boolean_member(cli->reply, "sound", audit.problems->len == 0);
    lcm_json_set_texts(cli->reply, "problems", audit.problems);
    if (audit.rule_changes->len > 0)
        lcm_json_set_texts(cli->reply, "rule_changes", audit.rule_changes);
    json_object_set_int_member(cli->reply, "run_count", audit.n_runs);
    json_object_set_int_member(cli->reply, "lot_count", audit.n_lots);
    json_object_set_int_member(cli->reply, "unit_count", audit.n_units);
    cli->exit = audit.problems->len == 0 ? LCM_EXIT_DONE : LCM_EXIT_STATION;
    return true;
}

/* With --json the lines are texts, as their hashes are of just those bytes. */
bool lcm_cmd_db_journal(LcmCli *cli, GError **error)
{
    int64_t number = 0;
    int64_t n_left = INT64_MAX;

    if (!lcm_cli_get_count(cli, "after", 0, INT64_MAX, &number, error) ||
        !lcm_cli_get_count(cli, "entries", 1, INT64_MAX, &n_left, error) ||
        open_existing(cli, LCM_DB_EXISTING, error) == NULL)
        return false;

    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(cli->db);
    JsonArray *entries = lcm_json_add_array(cli->reply, "entries");
    while (n_left-- > 0 && (number = lcm_journal_find_next(cli->db, number)) != 0) {
        g_autofree char *line = lcm_journal_format(cli->db, number);

        if (!lcm_db_check(cli->db, error))
            return false;
        if (cli->wants_json)
            json_array_add_string_element(entries, line);
        else
            lcm_cli_print(cli, "%s\n", line);
    }
    return lcm_db_commit(transaction, error);
}

static bool back_up(const void *db, const char *target, GError **error)
{
    return lcm_db_back_up(lcm_db_get_path(db), target, error);
}

bool lcm_cmd_db_backup(LcmCli *cli, GError **error)
{
    const char *target = lcm_cli_get(cli, "FILE");

    if (open_existing(cli, LCM_DB_EXISTING, error) == NULL ||
        !lcm_output_spare_own_records(lcm_db_get_path(cli->db), target, error) ||
        !lcm_output_check_place(target, error) ||
        !lcm_db_check_superseded(cli->db, target, error) ||
        !lcm_output_replace(target, back_up, cli->db, error))
        return false;
    lcm_cli_reply_with_output(cli, target);
    return true;
}

bool lcm_cmd_db_restore(LcmCli *cli, GError **error)
{
    g_autofree char *source = g_canonicalize_filename(lcm_cli_get(cli, "FILE"), NULL);
    g_autofree char *path = lcm_cli_get_db_path(cli);

    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "%s exists, and is never replaced. Move it away with its -wal, -shm and "
                        "-live files, or restore to another --db.",
                        path);
    if (!g_file_test(source, G_FILE_TEST_IS_REGULAR))
        return lcm_fail(error, LCM_ERROR_INPUT, "there is no backup %s", source);
    if (!lcm_cli_has(cli, "db") && !lcm_db_make_folder(path, error))
        return false;
    if (!lcm_output_check_place(path, error) || !lcm_db_recognise(source, error) ||
        !lcm_db_back_up(source, path, error))
        return false;
    if (lcm_cmd_db_check(cli, error))
        return true;
    g_prefix_error(error, "%s is restored, but its check failed: ", path);
    return false;
}
