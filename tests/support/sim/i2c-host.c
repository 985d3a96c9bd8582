#include "tests/support/sim/i2c-host.h"

enum {
    WRITE_BITS = 0x13,
    READ_BITS = 0x22,
    SET_DIVISOR = 0x86,
    FAST_BASE = 0x8A,
    THREE_PHASE = 0x8C,
    SET_OPEN_DRAIN = 0x9E,
    DIVISOR_400_KHZ = 49,
    PAUSE_NS = 1300,
};

LcmSim *host_new(const char *faults)
{
    return host_open((LcmSimSetup){.controller = "rw1062", .width = 120, .height = 16}, faults);
}

LcmSim *host_open(LcmSimSetup setup, const char *faults)
{
    g_auto(GStrv) specs = g_strsplit(faults, " ", -1);
    g_autoptr(GError) error = NULL;

    setup.faults = (const char *const *)specs;
    LcmSim *sim = lcm_sim_new(&setup, &error);
    ck_assert_no_error(error);
    lcm_sim_set_mpsse(sim, true);
    SEND(sim, FAST_BASE, THREE_PHASE, SET_DIVISOR, DIVISOR_400_KHZ, 0);
    SEND(sim, SET_OPEN_DRAIN, PIN_SCL | PIN_SDA, 0);
    host_hold(sim, PIN_SCL | PIN_SDA, PAUSE_NS);
    return sim;
}

void host_hold(LcmSim *sim, unsigned levels, uint64_t duration_ns)
{
    SEND(sim, SET_LOW, (uint8_t)levels, PIN_SCL | PIN_SDA);
    lcm_sim_idle(sim, duration_ns);
}

void host_reset(LcmSim *sim)
{
    SEND(sim, SET_LOW, PIN_SCL | PIN_SDA, HOST_PINS);
    lcm_sim_idle(sim, PAUSE_NS);
    host_hold(sim, PIN_SCL | PIN_SDA, 0);
}

void host_start(LcmSim *sim)
{
    lcm_sim_idle(sim, PAUSE_NS);
    host_hold(sim, PIN_SCL | PIN_SDA, PAUSE_NS);
    host_hold(sim, PIN_SCL, PAUSE_NS);
    host_hold(sim, 0, PAUSE_NS);
}

void host_stop(LcmSim *sim)
{
    host_hold(sim, 0, PAUSE_NS);
    host_hold(sim, PIN_SCL, PAUSE_NS);
    host_hold(sim, PIN_SCL | PIN_SDA, PAUSE_NS);
}

bool host_send(LcmSim *sim, unsigned byte)
{
    SEND(sim, WRITE_BITS, 7, (uint8_t)byte);
    host_hold(sim, PIN_SDA, 0);
    SEND(sim, READ_BITS, 0);
    return (rig_receive(sim) & 1) == 0;
}

unsigned host_write(LcmSim *sim, const uint8_t *bytes, size_t size)
{
    unsigned n_acks = 0;

    host_start(sim);
    for (size_t i = 0; i < size; i++)
        n_acks += host_send(sim, bytes[i]);
    host_stop(sim);
    return n_acks;
}
