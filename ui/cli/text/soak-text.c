#include "ui/cli/text/soak-text.h"

#include <errno.h>
#include <math.h>
#include <unistd.h>

#include "station/bench/diagnosis.h"
#include "ui/cli/text/view-text.h"

#define ERASE_LINE "\r\033[K"

bool lcm_soak_log_open(LcmSoakLog *log, const LcmCli *cli, GError **error)
{
    const char *path = lcm_cli_get(cli, "log-file");

    if (!lcm_cli_spare_records(cli, "log-file", error))
        return false;
    *log = (LcmSoakLog){cli->text, path ? fopen(path, "ae") : NULL, false, 0};
    if (path != NULL && log->file == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "cannot write %s: %s", path, g_strerror(errno));
    log->is_terminal = isatty(fileno(cli->text));
    return true;
}

void lcm_soak_log_clear(LcmSoakLog *log)
{
    g_clear_pointer(&log->file, fclose);
}

/* The records are in the database, so a log that cannot be written stops nothing. */
void lcm_soak_log_print(LcmSoakLog *log, const char *format, ...)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%FT%TZ");
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fprintf(log->out, "%s%s  %s\n", log->is_terminal ? ERASE_LINE : "", time, text);
    fflush(log->out);
    if (log->file == NULL ||
        (fprintf(log->file, "%s  %s\n", time, text) > 0 && fflush(log->file) == 0))
        return;
    fprintf(stderr, "lcmstation: cannot write the log, and goes on without: %s\n",
            g_strerror(errno));
    lcm_soak_log_clear(log);
}

static char *describe_progress(const LcmSoak *soak, int64_t counted_ms)
{
    return g_strdup_printf(
        "%s of %s (%d%%)  tests %d, failures %d, gaps %d", lcm_soak_format_time(counted_ms).text,
        lcm_soak_format_time(soak->duration_ms).text, (int)(100 * counted_ms / soak->duration_ms),
        (int)soak->n_tests, (int)soak->n_failures, (int)soak->n_gaps);
}

static void log_progress(LcmSoakLog *log, const LcmSoakNews *news)
{
    g_autofree char *progress = describe_progress(news->soak, news->shown_ms);
    const int64_t hours = news->shown_ms / LCM_HOUR_MS;

    if (hours > log->logged_hours)
        lcm_soak_log_print(log, "%s", progress);
    log->logged_hours = MAX(hours, log->logged_hours);
    if (!log->is_terminal)
        return;
    fprintf(log->out, ERASE_LINE "%s", progress);
    fflush(log->out);
}

void lcm_soak_log_news(const LcmSoakNews *news, void *log)
{
    const LcmNumberText counted = lcm_soak_format_time(news->shown_ms);
    const LcmRun *run = news->run;
    g_autofree char *cause = run ? lcm_run_describe_cause(run) : NULL;

    if (run != NULL)
        lcm_soak_log_print(log, "%s  run %" G_GINT64_FORMAT " %s%s%s", counted.text, run->id,
                           lcm_outcome_names[run->outcome], cause ? ": " : "", cause ? cause : "");
    else if (news->kind == LCM_SOAK_NEWS_TROUBLE)
        lcm_soak_log_print(log, "%s  not counting: %s", counted.text, news->text);
    else if (news->kind == LCM_SOAK_NEWS_BACK)
        lcm_soak_log_print(log, "%s  counting again", counted.text);
    else
        log_progress(log, news);
}

static void set_seconds(JsonObject *object, const char *key, int64_t time_ms)
{
    lcm_json_set_number(object, key, time_ms < 0 ? NAN : (double)time_ms / 1000);
}

static void describe(JsonObject *object, const LcmSoak *soak)
{
    json_object_set_int_member(object, "soak", soak->id);
    lcm_json_set_text(object, "uuid", soak->uuid);
    lcm_json_set_text(object, "module", soak->part);
    lcm_json_set_text(object, "serial", soak->serial);
    lcm_json_set_text(object, "operator", soak->operator_name);
    json_object_set_boolean_member(object, "simulated", soak->simulated);
    lcm_json_set_text(object, "adapter", soak->adapter);
    lcm_json_set_text(object, "fixture", soak->fixture);
    lcm_json_set_text(object, "state", lcm_soak_state_names[soak->state]);
    lcm_json_set_text(object, "verdict", lcm_verdict_names[lcm_soak_get_verdict(soak)]);
    lcm_json_set_text(object, "started_at", soak->started_at);
    lcm_json_set_text(object, "heard_at", soak->heard_at);
    set_seconds(object, "duration_s", soak->duration_ms);
    set_seconds(object, "interval_s", soak->interval_ms);
    set_seconds(object, "dwell_s", soak->dwell_ms);
    set_seconds(object, "counted_s", soak->counted_ms);
    set_seconds(object, "left_s", soak->duration_ms - soak->counted_ms);
    json_object_set_int_member(object, "test_count", soak->n_tests);
    json_object_set_int_member(object, "failure_count", soak->n_failures);
    json_object_set_int_member(object, "gap_count", soak->n_gaps);
    lcm_json_set_signoff(object, "ended", &soak->ended);
}

void lcm_soak_print_line(const LcmCli *cli, const LcmSoak *soak, JsonObject *object)
{
    g_autofree char *progress = describe_progress(soak, soak->counted_ms);

    lcm_cli_print(cli, "Soak %d  %s  %s  %s  %s  %s%s\n", (int)soak->id, soak->part, soak->serial,
                  lcm_soak_state_names[soak->state], lcm_verdict_names[lcm_soak_get_verdict(soak)],
                  progress, soak->simulated ? "  SIMULATED" : "");
    describe(object, soak);
}

static void print_failures(LcmCli *cli, const LcmSoak *soak)
{
    g_autoptr(GArray) failures = lcm_db_list_soak_failures(cli->db, soak, -1);
    JsonArray *entries = lcm_json_add_array(cli->reply, "failures");

    for (unsigned i = 0; i < failures->len; i++) {
        const LcmSoakFailure *failure = &g_array_index(failures, LcmSoakFailure, i);
        const LcmRun *run = failure->run;
        g_autofree char *cause = lcm_run_describe_cause(run);
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "  Failure at %s  %.19sZ  run %" G_GINT64_FORMAT ": %s%s\n",
                      lcm_soak_format_time(failure->counted_ms).text, run->started_at, run->id,
                      cause, run->suspicion >= LCM_SUSPICION_UNCONFIRMED ? " (unconfirmed)" : "");
        set_seconds(entry, "counted_s", failure->counted_ms);
        lcm_json_set_text(entry, "at", run->started_at);
        json_object_set_int_member(entry, "run", run->id);
        lcm_json_set_text(entry, "cause", cause);
        lcm_json_set_text(entry, "reference", lcm_suspicion_names[run->suspicion]);
    }
}

static void print_gaps(LcmCli *cli, LcmSoak *soak)
{
    g_autoptr(GArray) gaps = lcm_db_list_soak_gaps(cli->db, soak, -1);
    JsonArray *entries = lcm_json_add_array(cli->reply, "gaps");

    for (unsigned i = 0; i < gaps->len; i++) {
        const LcmSoakGap *gap = &g_array_index(gaps, LcmSoakGap, i);
        const LcmNumberText length = lcm_soak_format_time(gap->length_ms);
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "  Gap at %s  %.19sZ%s%s: %s\n",
                      lcm_soak_format_time(gap->counted_ms).text, gap->from,
                      gap->length_ms < 0 ? "" : "  for ", gap->length_ms < 0 ? "" : length.text,
                      gap->cause);
        set_seconds(entry, "counted_s", gap->counted_ms);
        lcm_json_set_text(entry, "started_at", gap->from);
        lcm_json_set_text(entry, "ended_at", gap->until);
        set_seconds(entry, "duration_s", gap->length_ms);
        lcm_json_set_text(entry, "cause", gap->cause);
    }
}

void lcm_soak_print(LcmCli *cli, LcmSoak *soak)
{
    lcm_soak_print_line(cli, soak, cli->reply);
    lcm_cli_print(cli, "  Begun %.19sZ by %s, on %s with %s%s.\n", soak->started_at,
                  soak->operator_name, soak->fixture, soak->adapter,
                  soak->simulated ? ", in simulated time" : "");
    lcm_print_view(cli, 2, lcm_view_soak(soak));
    print_failures(cli, soak);
    print_gaps(cli, soak);
}
