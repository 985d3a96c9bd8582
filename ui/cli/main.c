#include <errno.h>
#include <signal.h>
#include <string.h>

#include "fixtures/base/catalog.h"
#include "fixtures/base/log.h"
#include "station/common/language.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/commands/help.h"
#include "ui/cli/core/arguments.h"
#include "ui/cli/core/updating.h"

/* The index of the first word from `start` that is neither an option nor a common option's value.
 */
static unsigned find_word(GStrv argv, unsigned start)
{
    while (argv[start] != NULL && argv[start][0] == '-') {
        const bool has_value = g_str_equal(argv[start], "--db") ||
                               g_str_equal(argv[start], "--plant") ||
                               g_str_equal(argv[start], "--debug-log");
        start += has_value && argv[start + 1] != NULL ? 2 : 1;
    }
    return start;
}

static char *take_word(GStrv argv)
{
    char **place = &argv[find_word(argv, 1)];
    char *word = *place;

    if (word != NULL)
        memmove(place, place + 1, g_strv_length(place) * sizeof *place);
    return word;
}

static const LcmCommand *find_command(const char *name, bool by_prefix)
{
    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++)
        if (by_prefix ? g_str_has_prefix(command->name, name) : g_str_equal(command->name, name))
            return command;
    return NULL;
}

static bool is_given(GStrv argv, const char *option)
{
    return g_strv_contains((const char *const *)argv, option);
}

/* Takes the command's one or two words out of `argv`. Leaves `cli->command` NULL after it has
 * printed a list of commands that was asked for. */
static bool choose_command(LcmCli *cli, GStrv argv, GError **error)
{
    const unsigned place = find_word(argv, 1);
    g_autofree char *first = take_word(argv);
    g_autofree char *group = g_strconcat(first ? first : "", first ? " " : "", NULL);
    /* A word that is a command and a group too is the group only if another follows at once. */
    const bool stands_alone = first != NULL && find_command(first, false) != NULL &&
                              (argv[place] == NULL || argv[place][0] == '-');
    const bool is_group = !stands_alone && find_command(group, true) != NULL;
    g_autofree char *second = is_group ? take_word(argv) : NULL;
    g_autofree char *name = g_strjoin(" ", first ? first : "", second, NULL);

    cli->command = find_command(name, false);
    if (cli->command != NULL)
        return true;
    if (first == NULL && is_given(argv, "--version")) {
        lcm_cli_print(cli, "lcmstation %s\n", LCM_VERSION);
        lcm_json_set_text(cli->reply, "version", LCM_VERSION);
        return true;
    }
    if (g_str_equal(name, "help") ||
        (is_group && second == NULL && (is_given(argv, "--help") || is_given(argv, "-h")))) {
        lcm_help_list_commands(cli->text, is_group ? group : "");
        return true;
    }
    if (!is_group || second != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "unknown command \"%s\"; `lcmstation --help` lists them", name);
    lcm_help_list_commands(stderr, group);
    return lcm_fail(error, LCM_ERROR_INPUT, "a command is missing");
}

static bool open_log(const LcmCli *cli, const char *command_line, GError **error)
{
    if (!lcm_cli_spare_records(cli, "debug-log", error) ||
        !lcm_log_open(lcm_cli_get(cli, "debug-log"), error))
        return false;
    lcm_log(LCM_LOG_PROGRAM, "%s", command_line);
    return true;
}

/* As a shell would take it. The caller frees it. */
static char *join_words(GStrv argv)
{
    GString *line = g_string_new("lcmstation");

    for (size_t i = 1; argv[i] != NULL; i++) {
        g_autofree char *quoted = g_shell_quote(argv[i]);
        const bool is_plain =
            *argv[i] != '\0' &&
            argv[i][strspn(argv[i], G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "@:=./_-")] == '\0';

        g_string_append_printf(line, " %s", is_plain ? argv[i] : quoted);
    }
    return g_string_free(line, FALSE);
}

static bool run(LcmCli *cli, GStrv *argv, GError **error)
{
    g_autofree char *command_line = join_words(*argv);

    if (!choose_command(cli, *argv, error))
        return false;
    if (cli->command == NULL)
        return true;
    if (!lcm_arguments_parse(cli, argv, error)) {
        lcm_help_print_usage(stderr, cli->command);
        return false;
    }
    if (lcm_cli_has(cli, "help")) {
        lcm_help_describe(cli->text, cli->command);
        return true;
    }
    return open_log(cli, command_line, error) &&
           lcm_catalog_use_plant_folder(lcm_cli_get(cli, "plant"), error) &&
           cli->command->run(cli, error);
}

static void report_error(LcmCli *cli, const GError *error)
{
    g_autofree char *message = g_utf8_make_valid(error->message, -1);

    fflush(stdout);
    fprintf(stderr, "lcmstation: %s\n", message);
    lcm_log(LCM_LOG_PROGRAM, "error: %s", message);
    lcm_json_set_text(cli->reply, "error", message);
    if (lcm_error_is_refusal(error))
        cli->exit = LCM_EXIT_USAGE;
    else if (g_error_matches(error, LCM_ERROR, LCM_ERROR_ABORTED))
        cli->exit = cli->exit == LCM_EXIT_NG ? LCM_EXIT_NG : LCM_EXIT_INCOMPLETE;
    else
        cli->exit = LCM_EXIT_STATION;
}

static void finish_output(LcmCli *cli)
{
    lcm_cli_warn_of_kept(cli);
    if (cli->wants_json) {
        g_autofree char *text = lcm_json_format(cli->reply);
        fputs(text, stdout);
    }
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        fprintf(stderr, "lcmstation: cannot write the output: %s\n", g_strerror(errno));
        cli->exit = LCM_EXIT_STATION;
    }
}

static void free_values(void *values)
{
    g_strfreev(values);
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    g_auto(GStrv) arguments = g_strdupv(argv);
    g_autoptr(GHashTable) values =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_values);
    g_autoptr(JsonObject) reply = json_object_new();
    g_autoptr(GError) error = NULL;
    LcmCli cli = {.values = values, .reply = reply, .wants_json = is_given(argv, "--json")};

    /* Neither a closed pipe nor a file size limit may end the program with the pins driven. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    lcm_language_set_up();
    lcm_updating_show_at_terminal();
    cli.text = cli.wants_json ? stderr : stdout;
    if (!run(&cli, &arguments, &error))
        report_error(&cli, error);
    lcm_action_result_clear(&cli.result);
    lcm_records_close(cli.records);
    lcm_settings_free(cli.settings);
    finish_output(&cli);
    lcm_log(LCM_LOG_PROGRAM, "exit code %d", (int)cli.exit);
    lcm_log_open(NULL, NULL);
    return (int)cli.exit;
}
