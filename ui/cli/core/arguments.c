#include "ui/cli/core/arguments.h"

#include <string.h>

static void clear_parameter(void *data)
{
    LcmParameter *parameter = data;

    g_free(parameter->name);
    g_free(parameter->value);
}

static char *strip_marks(const char *word)
{
    word += strspn(word, "[");
    if (g_str_has_prefix(word, "--"))
        word += 2;

    char *bare = g_strndup(word, strcspn(word, "]"));
    if (g_str_has_suffix(bare, "..."))
        bare[strlen(bare) - 3] = '\0';
    return bare;
}

GArray *lcm_parameters_list(const LcmCommand *command)
{
    g_autofree char *usage = g_strconcat(command->usage, " " LCM_COMMON_USAGE, NULL);
    g_auto(GStrv) words = g_strsplit(g_strstrip(usage), " ", -1);
    GArray *parameters = g_array_new(FALSE, FALSE, sizeof(LcmParameter));

    g_array_set_clear_func(parameters, clear_parameter);
    for (char **word = words; *word != NULL; word++) {
        LcmParameter parameter = {.name = strip_marks(*word), .required = **word != '['};

        parameter.is_option = g_str_has_prefix(*word + !parameter.required, "--");
        if (parameter.is_option && strchr(*word, ']') == NULL)
            parameter.value = strip_marks(*++word);
        parameter.repeated = g_str_has_suffix(*word, "...");
        g_array_append_val(parameters, parameter);
    }
    return parameters;
}

typedef struct {
    GStrv values;
    gboolean flag;
} Slot;

/* Values are taken as file names, which GLib does not convert from the locale's encoding. */
static bool parse_options(LcmCli *cli, const GArray *parameters, GStrv *argv, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autofree GOptionEntry *entries = g_new0(GOptionEntry, parameters->len + 2);
    g_autofree Slot *slots = g_new0(Slot, parameters->len + 1);
    g_autoptr(GError) cause = NULL;
    unsigned n_entries = 0;

    for (unsigned i = 0; i < parameters->len; i++) {
        const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
        if (!parameter->is_option)
            continue;
        entries[n_entries] = (GOptionEntry){
            .long_name = parameter->name,
            .short_name = g_str_equal(parameter->name, "help") ? 'h' : '\0',
            .arg = parameter->value ? G_OPTION_ARG_FILENAME_ARRAY : G_OPTION_ARG_NONE,
            .arg_data =
                parameter->value ? (void *)&slots[n_entries].values : &slots[n_entries].flag,
        };
        n_entries++;
    }
    entries[n_entries] = (GOptionEntry){.long_name = G_OPTION_REMAINING,
                                        .arg = G_OPTION_ARG_FILENAME_ARRAY,
                                        .arg_data = &slots[n_entries].values};
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse_strv(context, argv, &cause))
        return lcm_fail(error, LCM_ERROR_INPUT, "%s", cause->message);
    for (unsigned i = 0; i <= n_entries; i++)
        if (slots[i].flag || slots[i].values != NULL)
            g_hash_table_insert(cli->values, g_strdup(entries[i].long_name),
                                slots[i].flag ? g_new0(char *, 1) : slots[i].values);
    return true;
}

static bool assign_arguments(LcmCli *cli, const GArray *parameters, GError **error)
{
    const char *const *rest = lcm_cli_get_all(cli, G_OPTION_REMAINING);

    for (unsigned i = 0; rest != NULL && *rest != NULL && i < parameters->len; i++) {
        const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
        g_autoptr(GStrvBuilder) values = g_strv_builder_new();

        if (parameter->is_option)
            continue;
        do
            g_strv_builder_add(values, *rest++);
        while (parameter->repeated && *rest != NULL);
        g_hash_table_insert(cli->values, g_strdup(parameter->name), g_strv_builder_end(values));
    }
    if (rest != NULL && *rest != NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "unexpected argument \"%s\"", *rest);
    return true;
}

bool lcm_parameter_is_path(const LcmParameter *parameter)
{
    const char *word = parameter->value ? parameter->value : parameter->name;

    return strstr(word, "FILE") || strstr(word, "DIR") || strstr(word, "PATH");
}

static bool check(const LcmCli *cli, const LcmParameter *parameter, GError **error)
{
    const char *const *values = lcm_cli_get_all(cli, parameter->name);
    const char *dashes = parameter->is_option ? "--" : "";

    if (values == NULL && parameter->required)
        return lcm_fail(error, LCM_ERROR_INPUT, "%s%s is missing", dashes, parameter->name);
    for (size_t i = 0; values != NULL && values[i] != NULL; i++) {
        if (!parameter->repeated && !g_str_equal(values[i], values[0]))
            return lcm_fail(error, LCM_ERROR_INPUT, "%s%s is given twice", dashes, parameter->name);
        if (!lcm_parameter_is_path(parameter) && !g_utf8_validate(values[i], -1, NULL))
            return lcm_fail(error, LCM_ERROR_INPUT, "%s%s is not UTF-8 text", dashes,
                            parameter->name);
    }
    return true;
}

/* GLib would take the argument -30 for an option. Readers of numbers pass over a space. */
static void guard_negative_values(const LcmCommand *command, GStrv argv)
{
    for (size_t i = 1; strstr(command->usage, "NAME [VALUE]") && argv[0] && argv[i]; i++) {
        g_autofree char *word = argv[i];
        const bool is_negative = word[0] == '-' && (g_ascii_isdigit(word[1]) || word[1] == '.');

        argv[i] = g_strconcat(is_negative ? " " : "", word, NULL);
    }
}

bool lcm_arguments_parse(LcmCli *cli, GStrv *argv, GError **error)
{
    g_autoptr(GArray) parameters = lcm_parameters_list(cli->command);

    guard_negative_values(cli->command, *argv);
    if (!parse_options(cli, parameters, argv, error))
        return false;
    if (lcm_cli_has(cli, "help"))
        return true;
    if (!assign_arguments(cli, parameters, error))
        return false;
    for (unsigned i = 0; i < parameters->len; i++)
        if (!check(cli, &g_array_index(parameters, LcmParameter, i), error))
            return false;
    return true;
}
