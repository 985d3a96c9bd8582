/* Soaks for people and as JSON. */
#pragma once

#include "station/soak/runner.h"
#include "ui/cli/core/cli.h"

/* Where a running soak's news go: dated lines to the output and to a file, and at a terminal a last
 * line that is rewritten. */
typedef struct {
    FILE *out;
    FILE *file; /* may be NULL */
    bool is_terminal;
    int64_t logged_hours;
} LcmSoakLog;

/* Appends to the file that --log-file names, if it does. */
bool lcm_soak_log_open(LcmSoakLog *log, const LcmCli *cli, GError **error);
void lcm_soak_log_clear(LcmSoakLog *log);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmSoakLog, lcm_soak_log_clear)

void lcm_soak_log_print(LcmSoakLog *log, const char *format, ...) G_GNUC_PRINTF(2, 3);
void lcm_soak_log_news(const LcmSoakNews *news, void *log);

/* One line, and its figures into `object`. */
void lcm_soak_print_line(const LcmCli *cli, const LcmSoak *soak, JsonObject *object);
/* All of it, with its failures and gaps, printed and as the reply. Call it inside a transaction. */
void lcm_soak_print(LcmCli *cli, LcmSoak *soak);
