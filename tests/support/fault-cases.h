/* Checks of what a simulated run found. */
#pragma once

#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

#define PASS LCM_OUTCOME_PASS
#define NG LCM_OUTCOME_NG
#define ERROR LCM_OUTCOME_ERROR
#define NO_MODULE "no module, or not seated"
/* The simulator's faults that tests/station/bench/test-blame.c tries. */
#define UNSTEADY                                                                                   \
    "noise crossed one-flip wake exchange contact power-loss deaf weak-cell short-writes "         \
    "flaky-ack"

typedef struct {
    const char *faults;
    LcmOutcome outcome;
    const char *diagnosis; /* as sim_rig_sum_up() gives it, warnings included */
} FaultCase;

void assert_case(const char *part, const char *fixture, const FaultCase *expected);

void assert_no_violation(const SimRig *top);

/* It passes without a warning or a violation, and leaves the pins released. */
void assert_good_module_passes(const char *part, const char *fixture, const char *conditions);

/* Fails if the simulator has a spec for this controller that no case and no word of `others` uses.
 */
void assert_all_faults_tried(const char *controller, const FaultCase *cases, size_t n_cases,
                             const char *others);

/* Each data line stuck either way, and shorted either way to each higher one. */
void assert_data_line_is_named(const char *part, const char *clause, int line);
