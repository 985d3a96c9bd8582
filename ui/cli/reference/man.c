#include "ui/cli/reference/reference.h"

/* One line of roff, with what is in backquotes in bold. */
static void print_line(const char *text)
{
    g_autoptr(GString) line = g_string_new(text);

    g_string_replace(line, "\\", "\\e", 0);
    g_string_replace(line, "-", "\\-", 0);
    g_string_replace(line, "~", "\\(ti", 0);
    while (g_string_replace(line, "`", "\\fB", 1) > 0)
        g_string_replace(line, "`", "\\fR", 1);
    printf("\\&%s\n", line->str);
}

static void begin(void)
{
    puts(".TH LCMSTATION 1 \"\" \"lcmstation " LCM_VERSION "\" \"User Commands\"\n"
         ".nh\n"
         ".ad l\n"
         ".SH NAME\n"
         "lcmstation \\- test LCD modules, decide lots and keep the records\n"
         ".SH SYNOPSIS\n"
         "\\fBlcmstation\\fR \\fICOMMAND\\fR [\\fIARGUMENT\\fR]... [\\fIOPTION\\fR]...\n"
         ".SH DESCRIPTION");
}

static void heading(const char *title)
{
    g_autofree char *capitals = g_ascii_strup(title, -1);

    printf(".SH %s\n", capitals);
}

static void paragraph(const char *text)
{
    puts(".PP");
    print_line(text);
}

static void describe(const LcmCommand *command)
{
    g_autofree char *usage = g_strdup_printf("`%s` %s", command->name, command->usage);

    puts(".TP");
    print_line(g_strchomp(usage));
    puts(".br");
    print_line(command->summary);
}

static void begin_table(const char *term_title G_GNUC_UNUSED, const char *text_title G_GNUC_UNUSED)
{
}

static void row(const char *term, const char *text)
{
    g_autofree char *bold = g_strdup_printf("`%s`", term);

    puts(".TP");
    print_line(bold);
    print_line(text);
}

const LcmMarkup lcm_markup_man = {begin, heading, paragraph, describe, begin_table, row};
