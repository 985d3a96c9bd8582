/* Listing patterns, and holding one on the module. */
#include <unistd.h>

#include "station/bench/specs.h"
#include "station/recording/pace.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/report/drawing/glass.h"

enum {
    MAX_SECONDS = 86400,
};

static void describe_pattern(JsonObject *entry, const LcmPattern *pattern)
{
    g_auto(GStrv) numbers = g_strsplit(pattern->clauses, " ", -1);

    lcm_json_set_text(entry, "pattern", pattern->name);
    lcm_json_set_text(entry, "look_for", pattern->look_for);

    JsonArray *clauses = lcm_json_add_array(entry, "clauses");
    for (size_t i = 0; numbers[i] != NULL; i++)
        json_array_add_string_element(clauses, numbers[i]);
}

static void print_pattern(const LcmCli *cli, const LcmPattern *pattern)
{
    lcm_cli_print(cli, "%-18s %s\n%-18s Clauses: %s\n", pattern->name, pattern->look_for, "",
                  pattern->clauses);
}

bool lcm_cmd_patterns(LcmCli *cli, GError **error)
{
    g_autoptr(LcmProfile) profile = lcm_profile_load(lcm_cli_get(cli, "module"), error);

    if (profile == NULL)
        return false;

    const LcmPatternSet *set = profile->controller->patterns;
    lcm_json_set_text(cli->reply, "module", profile->part);

    JsonArray *entries = lcm_json_add_array(cli->reply, "patterns");
    for (size_t i = 0; i < set->n_patterns; i++) {
        print_pattern(cli, &set->patterns[i]);
        describe_pattern(lcm_json_add_object(entries), &set->patterns[i]);
    }
    return true;
}

static const LcmPattern *find_pattern(const LcmProfile *profile, const char *name, GError **error)
{
    const LcmPatternSet *set = profile->controller->patterns;
    const LcmPattern *pattern = lcm_pattern_find(set, name);
    g_autoptr(GString) names = g_string_new(NULL);

    if (pattern != NULL)
        return pattern;
    for (size_t i = 0; i < set->n_patterns; i++)
        g_string_append_printf(names, i > 0 ? ", %s" : "%s", set->patterns[i].name);
    lcm_fail(error, LCM_ERROR_INPUT, "unknown pattern \"%s\"; %s has: %s", name, profile->part,
             names->str);
    return NULL;
}

static bool save_picture(const LcmGlass *glass, const LcmPattern *pattern, const char *path,
                         GError **error)
{
    g_autoptr(LcmPicture) picture = lcm_pattern_expect(pattern, glass->width, glass->height);

    return lcm_glass_save_png(glass, picture, path, error);
}

/* A pattern needs no records, so without them it is shown at the fastest pace. */
static void recall_pace(LcmCli *cli, LcmRig *rig)
{
    LcmDb *db = lcm_cli_open_db(cli, LCM_DB_READ_ONLY, NULL);

    if (db != NULL)
        lcm_pace_recall(db, rig, NULL);
}

static bool hold(LcmCli *cli, LcmRig *rig, const LcmPattern *pattern, double seconds,
                 GError **error)
{
    const bool timed = lcm_cli_has(cli, "seconds");

    if (!lcm_rig_connect(rig, error))
        return false;
    recall_pace(cli, rig);
    if (!lcm_rig_show(rig, pattern, true, error))
        return false;
    if (!timed)
        lcm_cli_print(cli, "Press a key to end.\n");
    fflush(cli->text);

    const int key = timed ? lcm_terminal_await_key(isatty(STDIN_FILENO) ? STDIN_FILENO : -1,
                                                   (int)(seconds * 1000))
                          : lcm_terminal_await_key(STDIN_FILENO, -1);
    if (key == LCM_KEY_INTERRUPTED)
        cli->exit = LCM_EXIT_INCOMPLETE;
    return lcm_rig_release(rig, error);
}

bool lcm_cmd_pattern(LcmCli *cli, GError **error)
{
    const char *png = lcm_cli_get(cli, "png");
    g_auto(LcmBench) bench = {0};
    double seconds = 0;

    if (!lcm_cli_get_number(cli, "seconds", 0, MAX_SECONDS, &seconds, error) ||
        !lcm_cli_spare_records(cli, "png", error) ||
        !lcm_bench_set_up(&bench, cli, lcm_cli_get(cli, "module"), error))
        return false;

    const LcmPattern *pattern = find_pattern(bench.rig->profile, lcm_cli_get(cli, "NAME"), error);
    if (pattern == NULL || (png && !save_picture(&bench.rig->profile->glass, pattern, png, error)))
        return false;
    print_pattern(cli, pattern);
    describe_pattern(cli->reply, pattern);
    return lcm_cli_has(cli, "no-module") || hold(cli, bench.rig, pattern, seconds, error);
}
