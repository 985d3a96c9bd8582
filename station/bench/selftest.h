/* Checks the adapter and the fixture, with the socket empty. */
#pragma once

#include "station/bench/rig.h"

typedef struct {
    GPtrArray *faults;   /* texts; the station is sound if there are none */
    GPtrArray *warnings; /* texts */
    unsigned n_lines;    /* that were checked */
} LcmSelftest;

/* NULL, with an error, if the adapter fails or a module is in the socket. */
LcmSelftest *lcm_selftest_run(LcmRig *rig, GError **error);
void lcm_selftest_free(LcmSelftest *selftest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSelftest, lcm_selftest_free)
