#include "db/records/lot.h"
#include "station/admin/known-settings.h"
#include "station/common/letterhead-values.h"
#include "station/sampling/plans.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/arguments.h"
#include "ui/cli/reference/reference.h"
#include "ui/report/export/export.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The first row that fits counts. The script looks up what starts with @ as the user types. */
static const struct {
    const char *command; /* how its name starts */
    const char *parameter;
    const char *const *values;
} choices[] = {
    {"", "adapter", WORDS("usb", "sim")},
    {"", "class", WORDS("major", "minor")},
    {"", "fixture", WORDS("@fixtures")},
    {"", "format", lcm_export_format_names},
    {"", "language", lcm_language_names},
    {"", "level", lcm_level_names},
    {"", "mode", lcm_mode_names},
    {"", "paper", lcm_paper_names},
    {"", "severity", WORDS("normal", "tightened", "reduced")},
    {"", "BASIS", lcm_rohs_basis_names},
    {"", "MARK", WORDS("pass", "ng", "blank")},
    {"lot", "RULING", WORDS("pass", "ng", "withdraw")},
    {"", "RULING", WORDS("pass", "ng")},
};

/* NULL for free text. Marks the row of `choices` that it takes in `used`. The caller frees it. */
static char *list_values(const LcmCommand *command, const LcmParameter *parameter, bool *used)
{
    const char *word = parameter->value ? parameter->value : parameter->name;

    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++)
        if (g_str_has_prefix(command->name, choices[i].command) &&
            g_str_equal(parameter->name, choices[i].parameter)) {
            used[i] = true;
            return g_strjoinv(" ", (GStrv)choices[i].values);
        }
    if (g_str_equal(word, "KEY")) {
        g_auto(GStrv) keys = lcm_settings_list_keys();
        return g_strjoinv(" ", keys);
    }
    if (g_str_equal(word, "PART"))
        return g_strdup("@modules");
    if (g_str_equal(word, "DIR"))
        return g_strdup("@folders");
    return lcm_parameter_is_path(parameter) ? g_strdup("@files") : NULL;
}

static void write_parameters(const LcmCommand *command)
{
    g_autoptr(GArray) parameters = lcm_parameters_list(command);

    printf("    ['%s']='", command->name);
    for (unsigned i = 0; i < parameters->len; i++) {
        const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
        printf("%s%s%s%s", i > 0 ? " " : "", parameter->is_option ? "--" : "", parameter->name,
               parameter->value ? "=" : "");
    }
    puts("'");
}

static void write_values(const LcmCommand *command, bool *used)
{
    g_autoptr(GArray) parameters = lcm_parameters_list(command);

    for (unsigned i = 0; i < parameters->len; i++) {
        const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
        g_autofree char *values = list_values(command, parameter, used);

        if (values != NULL)
            printf("    ['%s %s%s']='%s'\n", command->name, parameter->is_option ? "--" : "",
                   parameter->name, values);
    }
}

bool lcm_reference_write_completion(const char *script_path, GError **error)
{
    g_autofree char *script = NULL;
    bool used[G_N_ELEMENTS(choices)] = {false};

    if (!g_file_get_contents(script_path, &script, NULL, error))
        return false;
    puts("# Made from the table of commands. An option that ends in = takes a value.\n"
         "declare -gA _lcmstation_parameters=(");
    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++)
        write_parameters(command);
    puts(")\ndeclare -gA _lcmstation_values=(");
    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++)
        write_values(command, used);
    printf(")\n\n%s", script);
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++)
        if (!used[i])
            return lcm_fail(error, LCM_ERROR_INPUT, "%s has values for %s, which no command takes",
                            __FILE__, choices[i].parameter);
    return true;
}
