/* The time that a soak counts. The calendar clock has no part in it. */
#pragma once

#include "station/bench/rig.h"

typedef struct {
    int64_t awake_ms;   /* stands still while the PC is suspended */
    int64_t elapsed_ms; /* goes on */
} LcmMoment;

typedef struct {
    LcmMoment (*read)(void *data);
    /* May end early if `cancellable` fires. */
    void (*wait)(void *data, int64_t duration_ms, GCancellable *cancellable);
    void *data;
    int64_t tick_ms; /* between looks at the adapter and the supplies */
    int64_t mark_ms; /* at most, between looks at the module, which store the time counted */
} LcmSoakClock;

/* The PC's time, or on a simulated rig the simulator's. */
LcmSoakClock lcm_soak_clock_make(const LcmRig *rig);
