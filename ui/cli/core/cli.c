#include "ui/cli/core/cli.h"

#include "db/schema/open.h"
#include "fixtures/base/decimal.h"
#include "station/admin/known-settings.h"
#include "station/common/names.h"
#include "ui/report/files/output.h"

LcmExit lcm_verdict_get_exit(LcmVerdict verdict)
{
    static const LcmExit exits[] = {[LCM_VERDICT_INCOMPLETE] = LCM_EXIT_INCOMPLETE,
                                    [LCM_VERDICT_PASS] = LCM_EXIT_DONE,
                                    [LCM_VERDICT_NG] = LCM_EXIT_NG};

    return exits[verdict];
}

const char *const *lcm_cli_get_all(const LcmCli *cli, const char *name)
{
    return g_hash_table_lookup(cli->values, name);
}

const char *lcm_cli_get(const LcmCli *cli, const char *name)
{
    const char *const *values = lcm_cli_get_all(cli, name);

    return values ? values[0] : NULL;
}

bool lcm_cli_has(const LcmCli *cli, const char *name)
{
    return lcm_cli_get_all(cli, name) != NULL;
}

bool lcm_cli_get_count(const LcmCli *cli, const char *name, int64_t min, int64_t max,
                       int64_t *value, GError **error)
{
    const char *text = lcm_cli_get(cli, name);

    if (text == NULL || g_ascii_string_to_signed(text, 10, min, max, value, NULL))
        return true;
    return lcm_fail(error, LCM_ERROR_INPUT,
                    "%s%s: found \"%s\"; expected a whole number from %" G_GINT64_FORMAT
                    " to %" G_GINT64_FORMAT,
                    g_ascii_isupper(*name) ? "" : "--", name, text, min, max);
}

bool lcm_cli_get_number(const LcmCli *cli, const char *name, double min, double max, double *value,
                        GError **error)
{
    const char *text = lcm_cli_get(cli, name);
    LcmDecimal number = 0;

    if (text == NULL)
        return true;
    if (!lcm_decimal_parse(text, &number) || lcm_decimal_to_double(number) < min ||
        lcm_decimal_to_double(number) > max)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "--%s: found \"%s\"; expected a number from %s to %s", name, text,
                        lcm_number_format(min).text, lcm_number_format(max).text);
    *value = lcm_decimal_to_double(number);
    return true;
}

bool lcm_cli_get_choice(const LcmCli *cli, const char *name, const char *const *choices,
                        unsigned *value, GError **error)
{
    const char *text = lcm_cli_get(cli, name);

    if (text == NULL)
        return true;
    for (unsigned i = 0; choices[i] != NULL; i++) {
        if (g_ascii_strcasecmp(text, choices[i]) == 0) {
            *value = i;
            return true;
        }
    }

    g_autofree char *all = g_strjoinv(", ", (char **)choices);
    return lcm_fail(error, LCM_ERROR_INPUT, "%s%s: found \"%s\"; expected one of: %s",
                    g_ascii_isupper(*name) ? "" : "--", name, text, all);
}

char *lcm_cli_get_operator(const LcmCli *cli, GError **error)
{
    const char *name = lcm_cli_get(cli, "operator");

    return lcm_name_clean(name ? name : g_get_user_name(), "the operator's name", error);
}

LcmSettings *lcm_cli_load_settings(LcmCli *cli, GError **error)
{
    if (cli->settings == NULL)
        cli->settings = lcm_settings_load(NULL, error);
    return cli->settings;
}

bool lcm_cli_get_language(LcmCli *cli, LcmLanguage *language, GError **error)
{
    const LcmSettings *settings = lcm_cli_load_settings(cli, error);
    const char *text = lcm_cli_get(cli, "language");

    if (settings == NULL)
        return false;
    if (text == NULL)
        text = lcm_settings_get(settings, LCM_SETTING_LANGUAGE);
    return lcm_language_parse(text ? text : "en", language, error);
}

char *lcm_cli_get_db_path(const LcmCli *cli)
{
    return lcm_cli_has(cli, "db") ? g_strdup(lcm_cli_get(cli, "db")) : lcm_db_get_default_path();
}

bool lcm_cli_spare_records(const LcmCli *cli, const char *option, GError **error)
{
    const char *path = lcm_cli_get(cli, option);
    g_autofree char *db_path = lcm_cli_get_db_path(cli);

    return path == NULL || lcm_output_spare_records_at(db_path, path, error);
}

LcmDb *lcm_cli_open_db(LcmCli *cli, LcmDbMode mode, GError **error)
{
    const char *path = lcm_cli_get(cli, "db");

    if (cli->db != NULL || lcm_cli_load_settings(cli, error) == NULL)
        return cli->db;
    if (path != NULL && *path == '\0')
        lcm_fail(error, LCM_ERROR_INPUT, "--db: the file's name is empty");
    else
        cli->records = lcm_records_open(path, mode, error);
    if (cli->records == NULL)
        return NULL;
    lcm_records_follow_settings(cli->records, cli->settings);
    cli->db = lcm_records_get_reader(cli->records);
    return cli->db;
}

/* The operator cannot give a reason unnamed. The caller frees it. */
static char *get_actor(const LcmCli *cli, GError **error)
{
    if (lcm_cli_has(cli, "by"))
        return g_strdup(lcm_cli_get(cli, "by"));
    if (!lcm_cli_has(cli, "reason"))
        return lcm_cli_get_operator(cli, error);
    lcm_fail(error, LCM_ERROR_INPUT, "--reason needs --by");
    return NULL;
}

bool lcm_cli_act(LcmCli *cli, LcmAction action, GError **error)
{
    g_autofree char *actor = get_actor(cli, error);

    action.actor = actor;
    if (action.reason == NULL || lcm_cli_has(cli, "reason"))
        action.reason = lcm_cli_get(cli, lcm_cli_has(cli, "note") ? "note" : "reason");
    action.serial = lcm_cli_get(cli, "SN");
    action.file.path = lcm_cli_get(cli, "FILE.csv");
    action.file.encoding = lcm_cli_get(cli, "encoding");
    lcm_action_result_clear(&cli->result);
    if (actor == NULL || lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL ||
        !lcm_action_do(cli->records, &action, &cli->result, error))
        return false;
    for (unsigned i = 0; i < cli->result.warnings->len; i++)
        fprintf(stderr, "lcmstation: warning: %s\n", (char *)cli->result.warnings->pdata[i]);
    if (action.file.path != NULL)
        lcm_json_set_texts(cli->reply, "file_warnings", cli->result.warnings);
    return true;
}

void lcm_cli_print(const LcmCli *cli, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vfprintf(cli->text, format, arguments);
    va_end(arguments);
}

void lcm_cli_warn_of_kept(LcmCli *cli)
{
    g_autofree char *notice = lcm_output_take_notice();

    if (notice == NULL)
        return;
    fprintf(stderr, "lcmstation: warning: %s\n", notice);
    lcm_json_set_text(cli->reply, "output_warning", notice);
}

void lcm_cli_reply_with_output(LcmCli *cli, const char *path)
{
    g_autofree char *name = g_filename_display_name(path);

    lcm_cli_warn_of_kept(cli);
    lcm_cli_print(cli, "Wrote %s\n", name);
    lcm_json_set_text(cli->reply, "output", name);
}

bool lcm_cli_write_template(LcmCli *cli, const GString *csv, const char *advice, GError **error)
{
    const char *path = lcm_cli_get(cli, "output");

    if (!lcm_output_spare_records(cli->db, path, error) ||
        !lcm_output_write(path, csv->str, csv->len, error))
        return false;
    lcm_cli_print(cli, "%s\n", advice);
    lcm_cli_reply_with_output(cli, path);
    return true;
}
