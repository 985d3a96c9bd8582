/* What the man page and docs/reference/commands.md say. */
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/arguments.h"
#include "ui/cli/reference/reference.h"

typedef struct {
    const char *term;
    const char *text;
} Row;

static const Row exit_codes[] = {
    {"0", "Passed, accepted or done"},
    {"1", "NG or rejected; this outranks incomplete"},
    {"2", "Bad usage or input; nothing was changed"},
    {"3", "Station error: the adapter, the socket, the database or the disk"},
    {"4", "Incomplete or aborted"},
    {NULL, NULL},
};

static const Row variables[] = {
    {"LCMSTATION_DB", "The records, unless `--db` is given"},
    {"LCMSTATION_PLANT", "The plant's folder, unless `--plant` is given"},
    {"LCMSTATION_SETTINGS", "The settings file"},
    {"XDG_DATA_HOME", "Takes the place of `~/.local/share`"},
    {"XDG_CONFIG_HOME", "Takes the place of `~/.config`"},
    {NULL, NULL},
};

static const Row files[] = {
    {"~/.local/share/lcmstation/records.db",
     "The records. Files that end in `-wal`, `-shm` and `-live` belong to it, so copy it only "
     "with `db backup`."},
    {"~/.config/lcmstation/settings.ini", "The settings, which the window shares"},
    {"~/.config/lcmstation/plant/", "The plant's own profiles, criteria, wiring and form"},
    {"/etc/lcmstation/", "The same, for every user who has no such folder"},
    {NULL, NULL},
};

static void write_table(const LcmMarkup *markup, const char *title, const char *term_title,
                        const Row *rows)
{
    markup->heading(title);
    markup->begin_table(term_title, "Meaning");
    for (const Row *row = rows; row->term != NULL; row++)
        markup->row(row->term, row->text);
}

static void write_options(const LcmMarkup *markup)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++) {
        g_autoptr(GArray) parameters = lcm_parameters_list(command);

        for (unsigned i = 0; i < parameters->len; i++) {
            const LcmParameter *parameter = &g_array_index(parameters, LcmParameter, i);
            if (parameter->is_option)
                g_hash_table_add(names, g_strdup(parameter->name));
        }
    }

    g_autoptr(GList) sorted = g_list_sort(g_hash_table_get_keys(names), (GCompareFunc)g_strcmp0);
    markup->heading("Options");
    markup->begin_table("Option", "Meaning");
    for (const GList *name = sorted; name != NULL; name = name->next) {
        g_autofree char *term = g_strconcat("--", name->data, NULL);
        markup->row(term, lcm_option_describe(name->data));
    }
}

void lcm_reference_write_page(const LcmMarkup *markup)
{
    markup->begin();
    markup->paragraph("`lcmstation` tests LCD modules through an FT232H, decides lots by "
                      "MIL-STD-105E, and keeps the records. With `--adapter sim` it needs no "
                      "hardware. `lcmstation-gui` is the operator's window on the same records.");
    markup->paragraph("Every command also takes `" LCM_COMMON_USAGE "`. What is in brackets may be "
                      "left out, and what is followed by dots may be repeated. "
                      "`lcmstation test --help` lists the simulator's faults, and "
                      "`lcmstation --version` gives the version.");
    markup->heading("Commands");
    for (const LcmCommand *command = lcm_commands; command->name != NULL; command++)
        markup->command(command);
    write_options(markup);
    write_table(markup, "Exit status", "Code", exit_codes);
    markup->paragraph("Commands that only show, import or export exit 0 when done. With `--json`, "
                      "a command that fails gives its message under the key `error`.");
    write_table(markup, "Environment", "Variable", variables);
    write_table(markup, "Files", "Path", files);
    markup->heading("See also");
    markup->paragraph("`man lcmstation-gui`, and the manual, which starts at `README.md`. The "
                      "Debian package has it in `/usr/share/doc/lcmstation/`.");
}
