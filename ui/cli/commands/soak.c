/* Keeping a module running for a stated time. */
#include <math.h>

#include "station/actions/work.h"
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/soak/faults.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/cli/text/soak-text.h"

#define MIN_HOURS 0.001
#define MIN_INTERVAL_MINUTES 0.1

static LcmSoak *load(LcmCli *cli, GError **error)
{
    int64_t id = 0;

    if (!lcm_cli_get_count(cli, "NUMBER", 1, INT32_MAX, &id, error) ||
        lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL)
        return NULL;
    return lcm_soak_load(cli->db, id, error);
}

/* Prints it as it now stands on the disk. */
static bool show(LcmCli *cli, int64_t id, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(cli->db);
    g_autoptr(LcmSoak) soak = lcm_soak_load(cli->db, id, error);

    if (soak == NULL)
        return false;
    lcm_soak_print(cli, soak);
    return lcm_db_commit(transaction, error);
}

static bool make_rig(LcmBench *bench, const LcmCli *cli, const char *fixture, const char *adapter,
                     GError **error)
{
    const LcmRigOptions options = {.fixture = fixture, .adapter = adapter};

    lcm_terminal_catch_signals();
    if (bench->own_spec != NULL)
        bench->rig =
            lcm_rig_new(bench->own_spec->profile, bench->own_spec->criteria, &options, error);
    return bench->rig != NULL &&
           lcm_soak_faults_check(bench->rig, lcm_cli_get_all(cli, "fault"), error);
}

/* It stays with the adapter that it found, unless it is told of another by name. */
static bool make_own_rig(LcmBench *bench, const LcmCli *cli, const LcmSoak *soak, GError **error)
{
    const char *adapter = lcm_cli_get(cli, "adapter");

    if (adapter != NULL && lcm_adapter_is_simulated(adapter) != soak->simulated)
        return lcm_fail(error, LCM_ERROR_INPUT, "soak %d is %s, and cannot go on with --adapter %s",
                        (int)soak->id, soak->simulated ? "simulated" : "real", adapter);
    if (adapter == NULL || g_str_equal(adapter, "usb"))
        adapter = soak->adapter;
    bench->own_spec = lcm_soak_load_spec(cli->db, soak, error);
    return make_rig(bench, cli, soak->fixture, adapter, error);
}

static bool reply_with_result(LcmCli *cli, LcmSoakLog *log, int64_t id, GError **error)
{
    g_autoptr(LcmSoak) soak = lcm_soak_load(cli->db, id, error);

    if (soak == NULL)
        return false;
    cli->exit = lcm_verdict_get_exit(lcm_soak_get_verdict(soak));
    lcm_soak_log_print(log, "%s  %s: %s", lcm_soak_format_time(soak->counted_ms).text,
                       lcm_soak_state_names[soak->state],
                       lcm_verdict_names[lcm_soak_get_verdict(soak)]);
    return show(cli, id, error);
}

static bool run(LcmCli *cli, const LcmSoak *soak, const char *operator_name, LcmSoakLog *log,
                GError **error)
{
    g_auto(LcmBench) bench = {0};

    if (!lcm_soak_check_free(soak, error) || !make_own_rig(&bench, cli, soak, error))
        return false;

    const LcmSoakSetup setup = {
        .operator_name = operator_name,
        .faults = lcm_cli_get_all(cli, "fault"),
        .clock = lcm_soak_clock_make(bench.rig),
        .cancellable = lcm_terminal_catch_signals(),
        .on_news = lcm_soak_log_news,
        .user_data = log,
    };
    log->logged_hours = soak->counted_ms / LCM_HOUR_MS;
    lcm_soak_log_print(log, "%s soak %d of %s, serial %s, for %s%s",
                       soak->heard_at ? "Resuming" : "Beginning", (int)soak->id, soak->part,
                       soak->serial, lcm_soak_format_time(soak->duration_ms).text,
                       soak->simulated ? " (SIMULATED, in simulated time)" : "");

    const bool is_over = lcm_records_run_soak(cli->records, bench.rig, soak->id, &setup, error);
    return reply_with_result(cli, log, soak->id, is_over ? error : NULL) && is_over;
}

static bool read_times(const LcmCli *cli, LcmSoakRequest *request, GError **error)
{
    double hours = 0;
    double interval_minutes = 0;
    int64_t dwell_s = 0;

    if (!lcm_cli_get_number(cli, "hours", MIN_HOURS, LCM_SOAK_MAX_HOURS, &hours, error) ||
        !lcm_cli_get_number(cli, "interval", MIN_INTERVAL_MINUTES, 60 * LCM_SOAK_MAX_HOURS,
                            &interval_minutes, error) ||
        !lcm_cli_get_count(cli, "dwell", 1, LCM_SOAK_MAX_DWELL_S, &dwell_s, error))
        return false;
    request->duration_ms = llround(hours * LCM_HOUR_MS);
    request->interval_ms = llround(interval_minutes * LCM_MINUTE_MS);
    request->dwell_ms = dwell_s * 1000;
    return true;
}

static LcmSoak *open_soak(LcmCli *cli, const LcmSoakRequest *request, LcmSoakLog *log,
                          GError **error)
{
    g_auto(LcmBench) bench = {.own_spec = lcm_spec_load(lcm_cli_get(cli, "module"), error)};

    if (!make_rig(&bench, cli, request->fixture, lcm_cli_get(cli, "adapter"), error) ||
        !lcm_soak_log_open(log, cli, error) || lcm_cli_open_db(cli, LCM_DB_CREATE, error) == NULL)
        return NULL;
    return lcm_records_open_soak(cli->records, bench.rig, request, error);
}

bool lcm_cmd_soak(LcmCli *cli, GError **error)
{
    g_autofree char *serial = lcm_serial_clean(lcm_cli_get(cli, "serial"), error);
    g_autofree char *operator_name = serial ? lcm_cli_get_operator(cli, error) : NULL;
    LcmSoakRequest request = {serial, operator_name, .fixture = lcm_cli_get(cli, "fixture")};
    g_auto(LcmSoakLog) log = {0};

    if (operator_name == NULL || !read_times(cli, &request, error))
        return false;

    g_autoptr(LcmSoak) soak = open_soak(cli, &request, &log, error);
    return soak != NULL && run(cli, soak, operator_name, &log, error);
}

bool lcm_cmd_soak_resume(LcmCli *cli, GError **error)
{
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    g_autoptr(LcmSoak) soak = operator_name ? load(cli, error) : NULL;
    g_auto(LcmSoakLog) log = {0};

    return soak != NULL && lcm_soak_log_open(&log, cli, error) &&
           run(cli, soak, operator_name, &log, error);
}

bool lcm_cmd_soak_show(LcmCli *cli, GError **error)
{
    g_autoptr(LcmSoak) soak = load(cli, error);

    return soak != NULL && show(cli, soak->id, error);
}

bool lcm_cmd_soak_end(LcmCli *cli, GError **error)
{
    g_autoptr(LcmSoak) soak = load(cli, error);

    return soak != NULL &&
           lcm_cli_act(cli, (LcmAction){LCM_ACTION_END_SOAK, .id = soak->id}, error) &&
           lcm_cmd_soak_show(cli, error);
}

bool lcm_cmd_soak_list(LcmCli *cli, GError **error)
{
    if (lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL)
        return false;

    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(cli->db);
    g_autoptr(GPtrArray) soaks = lcm_db_list_soaks(cli->db, -1);
    if (!lcm_db_commit(transaction, error))
        return false;

    JsonArray *entries = lcm_json_add_array(cli->reply, "soaks");
    for (unsigned i = 0; i < soaks->len; i++)
        lcm_soak_print_line(cli, soaks->pdata[i], lcm_json_add_object(entries));
    if (soaks->len == 0)
        lcm_cli_print(cli, "No soaks in %s.\n", lcm_db_get_path(cli->db));
    return true;
}
