#include "ui/cli/commands/help.h"

#include <string.h>

#include "fixtures/fixture/simulator.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/arguments.h"

enum {
    LINE_WIDTH = 100,
};

void lcm_help_list_commands(FILE *stream, const char *prefix)
{
    fputs("Usage: lcmstation COMMAND [OPTION]...\n\n"
          "Tests LCD modules through an FT232H, and keeps the records.\n\nCommands:\n",
          stream);
    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++)
        if (g_str_has_prefix(command->name, prefix))
            fprintf(stream, "  %-20s  %s\n", command->name, command->summary);
    fputs(
        "\nExit codes: 0 passed, accepted or done; 1 NG or rejected; 2 bad usage or input;\n"
        "3 station error; 4 incomplete or aborted.\n\n"
        "`lcmstation COMMAND --help` gives a command's options, and `lcmstation test --help` the\n"
        "simulator's faults. `lcmstation --version` gives the version.\n",
        stream);
}

void lcm_help_print_usage(FILE *stream, const LcmCommand *command)
{
    g_auto(GStrv) parts = g_regex_split_simple(" (?=\\[|--)", command->usage, 0, 0);
    const int indent = fprintf(stream, "Usage: lcmstation %s", command->name);
    int column = indent;

    for (size_t i = 0; parts[i] != NULL; i++) {
        if (column + (int)strlen(parts[i]) >= LINE_WIDTH)
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        column += fprintf(stream, " %s", parts[i]);
    }
    fputc('\n', stream);
}

void lcm_help_describe(FILE *stream, const LcmCommand *command)
{
    g_autoptr(GArray) parameters = lcm_parameters_list(command);

    lcm_help_print_usage(stream, command);
    fprintf(stream, "\n%s.\n\nOptions:\n", command->summary);
    for (unsigned i = 0; i < parameters->len; i++) {
        const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
        g_autofree char *form = g_strjoin(" ", parameter->name, parameter->value, NULL);

        if (parameter->is_option)
            fprintf(stream, "  --%-22s %s\n", form, lcm_option_describe(parameter->name));
    }
    if (!g_str_equal(command->name, "test"))
        return;

    g_autofree char *faults = lcm_simulator_describe_faults();
    fputs(faults, stream);
}
