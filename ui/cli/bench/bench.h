/* The rig that a command's options describe, and the printing of its runs. */
#pragma once

#include "station/bench/sequence.h"
#include "station/spec/spec.h"
#include "ui/cli/core/cli.h"

typedef struct {
    LcmSpec *own_spec; /* NULL if the rig has a lot's */
    LcmRig *rig;
} LcmBench;

/* Reads --fixture, --adapter, --fault and --trace. Touches no adapter yet. */
bool lcm_bench_set_up(LcmBench *bench, const LcmCli *cli, const char *part, GError **error);
/* The same for a module as a lot has it; `spec` must outlive the bench. */
bool lcm_bench_set_up_for(LcmBench *bench, const LcmCli *cli, const LcmSpec *spec, GError **error);
void lcm_bench_clear(LcmBench *bench);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmBench, lcm_bench_clear)

/* Nothing while it is running. */
void lcm_bench_print_step(const LcmCli *cli, const LcmStep *step);
/* Prints each step as it ends, and stops at a signal. */
LcmWatch lcm_bench_watch_steps(LcmCli *cli);

/* The measurements and diagnoses. */
void lcm_bench_print_findings(const LcmCli *cli, const LcmRun *run);

/* A line on a recorded run, those, and its corrections. */
void lcm_bench_print_run(const LcmCli *cli, const LcmRun *run);

LcmExit lcm_bench_get_exit(LcmOutcome outcome);
