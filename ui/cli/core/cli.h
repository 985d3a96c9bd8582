/* What every command of `lcmstation` works with. */
#pragma once

#include <stdio.h>

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/common/language.h"
#include "station/common/settings.h"
#include "ui/report/json/json.h"

typedef enum {
    LCM_EXIT_DONE = 0,
    LCM_EXIT_NG = 1,
    LCM_EXIT_USAGE = 2,
    LCM_EXIT_STATION = 3,
    LCM_EXIT_INCOMPLETE = 4,
} LcmExit;

LcmExit lcm_verdict_get_exit(LcmVerdict verdict);

typedef struct LcmCli LcmCli;

typedef struct {
    const char *name; /* one word, or two: "lot open" */
    /* This is also the grammar: WORD is an argument, --name VALUE an option, [ ] is optional, and
     * ... may be repeated. */
    const char *usage;
    const char *summary;
    /* On false the error decides the exit code; on true it is `cli->exit`. */
    bool (*run)(LcmCli *cli, GError **error);
    unsigned kind; /* tells apart the commands that share a function */
} LcmCommand;

struct LcmCli {
    const LcmCommand *command;
    GHashTable *values; /* GStrv by the option's name, or by the argument's WORD */
    bool wants_json;
    JsonObject *reply; /* printed with --json, so a command just fills it in */
    FILE *text;        /* for people: standard output, or with --json standard error */
    LcmExit exit;
    LcmSettings *settings;
    LcmRecords *records;
    LcmDb *db;              /* their reader */
    LcmActionResult result; /* of the latest action */
};

/* The value of an option or argument; NULL if it was not given. */
const char *lcm_cli_get(const LcmCli *cli, const char *name);
const char *const *lcm_cli_get_all(const LcmCli *cli, const char *name);
bool lcm_cli_has(const LcmCli *cli, const char *name);

/* These leave `value` alone if the option was not given. */
bool lcm_cli_get_count(const LcmCli *cli, const char *name, int64_t min, int64_t max,
                       int64_t *value, GError **error);
bool lcm_cli_get_number(const LcmCli *cli, const char *name, double min, double max, double *value,
                        GError **error);
bool lcm_cli_get_choice(const LcmCli *cli, const char *name, const char *const *choices,
                        unsigned *value, GError **error);

/* --operator, or else the login name. The caller frees it. */
char *lcm_cli_get_operator(const LcmCli *cli, GError **error);

/* Reads them at the first call. They are freed after the command. */
LcmSettings *lcm_cli_load_settings(LcmCli *cli, GError **error);

/* Of a document: --language, else the setting, else English. */
bool lcm_cli_get_language(LcmCli *cli, LcmLanguage *language, GError **error);

/* --db, or else the default. The caller frees it. */
char *lcm_cli_get_db_path(const LcmCli *cli);

/* Refuses an option that names the records as the file to write. It need not be given. */
bool lcm_cli_spare_records(const LcmCli *cli, const char *option, GError **error);

/* Opens the records at the first call, and gives their reader. They are closed after the command.
 */
LcmDb *lcm_cli_open_db(LcmCli *cli, LcmDbMode mode, GError **error);

/* Does it, with what the command line gives under the usual names: --by or else the operator,
 * --reason or --note, SN, FILE.csv and --encoding. It reports a file's warnings. */
bool lcm_cli_act(LcmCli *cli, LcmAction action, GError **error);

void lcm_cli_print(const LcmCli *cli, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Writes a table to fill in to --output, and gives the advice. */
bool lcm_cli_write_template(LcmCli *cli, const GString *csv, const char *advice, GError **error);

/* Names the files that were kept as NAME.1 since the last call, if any were. */
void lcm_cli_warn_of_kept(LcmCli *cli);

/* Says that the file or folder has been written. */
void lcm_cli_reply_with_output(LcmCli *cli, const char *path);
