#include "ui/cli/bench/bench.h"

#include <math.h>

#include "station/bench/specs.h"
#include "station/lots/units/unit.h"
#include "ui/cli/core/terminal.h"
#include "ui/cli/text/view-text.h"

bool lcm_bench_set_up_for(LcmBench *bench, const LcmCli *cli, const LcmSpec *spec, GError **error)
{
    const LcmRigOptions options = {
        .fixture = lcm_cli_get(cli, "fixture"),
        .adapter = lcm_cli_get(cli, "adapter"),
        .faults = lcm_cli_get_all(cli, "fault"),
        .trace_path = lcm_cli_get(cli, "trace"),
    };

    if (!lcm_cli_spare_records(cli, "trace", error))
        return false;
    lcm_terminal_catch_signals();
    bench->rig = lcm_rig_new(spec->profile, spec->criteria, &options, error);
    return bench->rig != NULL;
}

bool lcm_bench_set_up(LcmBench *bench, const LcmCli *cli, const char *part, GError **error)
{
    bench->own_spec = lcm_spec_load(part, error);
    return bench->own_spec != NULL && lcm_bench_set_up_for(bench, cli, bench->own_spec, error);
}

void lcm_bench_clear(LcmBench *bench)
{
    lcm_rig_free(bench->rig);
    lcm_spec_free(bench->own_spec);
}

void lcm_bench_print_step(const LcmCli *cli, const LcmStep *step)
{
    if (step->outcome != LCM_OUTCOME_RUNNING)
        lcm_cli_print(cli, "  %-20s %s\n", step->name, lcm_outcome_names[step->outcome]);
    fflush(cli->text);
}

static void print_step(const LcmRun *run, unsigned index, void *cli)
{
    lcm_bench_print_step(cli, lcm_run_get_step(run, index));
}

LcmWatch lcm_bench_watch_steps(LcmCli *cli)
{
    return (LcmWatch){print_step, cli, lcm_terminal_catch_signals(), false};
}

void lcm_bench_print_findings(const LcmCli *cli, const LcmRun *run)
{
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *reading = lcm_run_get_measurement(run, i);

        if (isnan(reading->value))
            lcm_cli_print(cli, "  %s: not measured\n", reading->name);
        else
            lcm_cli_print(cli, "  %s: %s %s\n", reading->name,
                          lcm_number_format(reading->value).text, reading->unit);
    }
    lcm_print_view(cli, 2, lcm_view_run(run));
    if (run->suspicion == LCM_SUSPICION_UNCONFIRMED)
        lcm_cli_print(cli, "  (selftest --reference)\n");
}

void lcm_bench_print_run(const LcmCli *cli, const LcmRun *run)
{
    lcm_cli_print(cli, "Run %" G_GINT64_FORMAT "  %.19sZ  %-7s  %s  %s%s%s  by %s%s\n", run->id,
                  run->started_at, lcm_outcome_names[run->outcome], run->part, run->serial,
                  run->lot ? " of lot " : "", run->lot ? run->lot : "", run->operator_name,
                  run->simulated ? "  SIMULATED" : "");
    lcm_bench_print_findings(cli, run);
    if (lcm_signoff_is_given(&run->confirmed))
        lcm_cli_print(cli, "  confirmed as NG by %s\n", run->confirmed.by);
    if (lcm_signoff_is_given(&run->voided))
        lcm_cli_print(cli, "  voided by %s: %s\n", run->voided.by, run->voided.reason);
}

LcmExit lcm_bench_get_exit(LcmOutcome outcome)
{
    switch (outcome) {
    case LCM_OUTCOME_PASS:
        return LCM_EXIT_DONE;
    case LCM_OUTCOME_NG:
        return LCM_EXIT_NG;
    case LCM_OUTCOME_ERROR:
        return LCM_EXIT_STATION;
    default:
        return LCM_EXIT_INCOMPLETE;
    }
}
