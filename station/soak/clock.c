#include "station/soak/clock.h"

#include <time.h>

#include "station/soak/soak.h"

enum {
    MILLISECOND_NS = 1000000,
    TICK_MS = 1000,
};

static int64_t read_ms(clockid_t id)
{
    struct timespec now;

    clock_gettime(id, &now);
    return now.tv_sec * INT64_C(1000) + now.tv_nsec / MILLISECOND_NS;
}

static LcmMoment read_pc(void *unused G_GNUC_UNUSED)
{
    return (LcmMoment){read_ms(CLOCK_MONOTONIC), read_ms(CLOCK_BOOTTIME)};
}

static void wait_on_pc(void *unused G_GNUC_UNUSED, int64_t duration_ms, GCancellable *cancellable)
{
    GPollFD fd;
    const bool can_cancel = g_cancellable_make_pollfd(cancellable, &fd);

    g_poll(&fd, can_cancel ? 1 : 0, (int)duration_ms);
    if (can_cancel)
        g_cancellable_release_fd(cancellable);
}

static LcmMoment read_simulator(void *simulator)
{
    const int64_t now_ms = (int64_t)(lcm_simulator_get_time_ns(simulator) / MILLISECOND_NS);

    return (LcmMoment){now_ms, now_ms};
}

static void wait_on_simulator(void *simulator, int64_t duration_ms,
                              GCancellable *unused G_GNUC_UNUSED)
{
    lcm_simulator_wait(simulator, (uint64_t)duration_ms * MILLISECOND_NS);
}

LcmSoakClock lcm_soak_clock_make(const LcmRig *rig)
{
    /* Nothing befalls an idle simulator, so it needs no look between patterns. */
    const int64_t dwell_ms = LCM_SOAK_MAX_DWELL_S * INT64_C(1000);

    if (lcm_rig_is_simulated(rig))
        return (LcmSoakClock){read_simulator, wait_on_simulator, rig->simulator, dwell_ms,
                              dwell_ms};
    return (LcmSoakClock){read_pc, wait_on_pc, NULL, TICK_MS, LCM_MINUTE_MS};
}
