#include "ui/cli/commands/help.h"
#include "ui/cli/reference/reference.h"

static void begin(void)
{
    puts("<!-- Made by `./run reference` from ui/cli/commands/commands.c and ui/cli/reference/. "
         "-->\n"
         "# Command reference");
}

static void heading(const char *title)
{
    printf("\n## %s\n", title);
}

static void paragraph(const char *text)
{
    printf("\n%s\n", text);
}

static void describe(const LcmCommand *command)
{
    printf("\n### %s\n\n%s.\n\n```text\n", command->name, command->summary);
    lcm_help_print_usage(stdout, command);
    puts("```");
}

static void begin_table(const char *term_title, const char *text_title)
{
    printf("\n| %s | %s |\n|---|---|\n", term_title, text_title);
}

static void row(const char *term, const char *text)
{
    g_autoptr(GString) cell = g_string_new(text);

    g_string_replace(cell, "|", "\\|", 0);
    printf("| `%s` | %s |\n", term, cell->str);
}

const LcmMarkup lcm_markup_markdown = {begin, heading, paragraph, describe, begin_table, row};
