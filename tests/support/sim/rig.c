#include "tests/support/sim/rig.h"

enum {
    HALF_CYCLE_NS = 500,
};

LcmSimSetup rig_setup(void)
{
    return (LcmSimSetup){.controller = "nt7108", .width = 128, .height = 64};
}

LcmSim *rig_new(const char *faults)
{
    g_auto(GStrv) specs = g_strsplit(faults, " ", -1);
    g_autoptr(GError) error = NULL;
    LcmSimSetup setup = rig_setup();

    setup.faults = (const char *const *)specs;
    LcmSim *sim = lcm_sim_new(&setup, &error);
    ck_assert_no_error(error);
    lcm_sim_set_mpsse(sim, true);
    return sim;
}

uint64_t rig_count_violations(const LcmSim *sim)
{
    const LcmSimStats stats = lcm_sim_get_stats(sim);

    return stats.n_timing_violations + stats.n_busy_accesses + stats.n_bus_fights +
           stats.n_protocol_errors;
}

/* libcheck logs every assertion that passes, which is too slow for each byte. */
void rig_send(LcmSim *sim, const uint8_t *bytes, size_t size)
{
    if (lcm_sim_write(sim, bytes, size) != size)
        ck_abort_msg("the simulator did not take all the bytes");
}

uint8_t rig_receive(LcmSim *sim)
{
    uint8_t byte = 0;

    if (lcm_sim_read(sim, &byte, 1) != 1)
        ck_abort_msg("the simulator has no reply");
    return byte;
}

uint8_t rig_sample(LcmSim *sim, uint8_t opcode)
{
    SEND(sim, opcode);
    return rig_receive(sim);
}

void rig_set_control(LcmSim *sim, unsigned levels)
{
    SEND(sim, SET_LOW, (uint8_t)levels, CONTROL_PINS);
}

static void raise_e(LcmSim *sim, unsigned control)
{
    lcm_sim_idle(sim, HALF_CYCLE_NS);
    rig_set_control(sim, control | PIN_E);
    lcm_sim_idle(sim, HALF_CYCLE_NS);
}

void rig_write_cycle(LcmSim *sim, unsigned control, unsigned byte)
{
    rig_set_control(sim, control);
    SEND(sim, SET_HIGH, (uint8_t)byte, 0xFF);
    raise_e(sim, control);
    rig_set_control(sim, control);
}

uint8_t rig_read_cycle(LcmSim *sim, unsigned control)
{
    SEND(sim, SET_HIGH, 0, 0);
    rig_set_control(sim, control | PIN_RW);
    raise_e(sim, control | PIN_RW);
    const uint8_t byte = rig_sample(sim, GET_HIGH);
    rig_set_control(sim, control | PIN_RW);
    return byte;
}

uint8_t rig_status(LcmSim *sim, unsigned chips)
{
    return rig_read_cycle(sim, chips);
}

void rig_reset(LcmSim *sim)
{
    rig_set_control(sim, NEITHER & ~PIN_RST);
    lcm_sim_idle(sim, LONGEST_BUSY_NS);
    rig_set_control(sim, NEITHER);
    lcm_sim_idle(sim, LONGEST_BUSY_NS);
}

void rig_instruct(LcmSim *sim, unsigned chips, unsigned code)
{
    rig_write_cycle(sim, chips, code);
    lcm_sim_idle(sim, LONGEST_BUSY_NS);
}

void rig_seek(LcmSim *sim, unsigned chips, unsigned page, unsigned column)
{
    rig_instruct(sim, chips, SET_PAGE | page);
    rig_instruct(sim, chips, SET_COLUMN | column);
}

void rig_write(LcmSim *sim, unsigned chips, unsigned byte)
{
    rig_instruct(sim, chips | PIN_DI, byte);
}

uint8_t rig_read(LcmSim *sim, unsigned chips)
{
    const uint8_t byte = rig_read_cycle(sim, chips | PIN_DI);

    lcm_sim_idle(sim, LONGEST_BUSY_NS);
    return byte;
}

void rig_poke(LcmSim *sim, unsigned chips, unsigned page, unsigned column, unsigned byte)
{
    rig_seek(sim, chips, page, column);
    rig_write(sim, chips, byte);
}

uint8_t rig_peek(LcmSim *sim, unsigned chips, unsigned page, unsigned column)
{
    rig_seek(sim, chips, page, column);
    rig_read(sim, chips);
    return rig_read(sim, chips);
}

void rig_show(LcmSim *sim, unsigned byte)
{
    rig_reset(sim);
    for (unsigned page = 0; page < 8; page++) {
        rig_seek(sim, BOTH, page, 0);
        for (unsigned column = 0; column < 64; column++)
            rig_write(sim, BOTH, byte);
    }
    rig_instruct(sim, BOTH, DISPLAY_ON);
    lcm_sim_idle(sim, STATUS_LAG_NS);
}

bool rig_is_lit(const LcmSim *sim, unsigned x, unsigned y)
{
    unsigned width = 0;
    unsigned height = 0;
    g_autofree uint32_t *dots = lcm_sim_render_glass(sim, &width, &height);

    return dots[y * width + x] == 0xFFFFFF;
}

unsigned rig_count_lit(const LcmSim *sim)
{
    unsigned width = 0;
    unsigned height = 0;
    g_autofree uint32_t *dots = lcm_sim_render_glass(sim, &width, &height);
    unsigned n_lit = 0;

    for (unsigned i = 0; i < width * height; i++)
        n_lit += dots[i] != 0;
    return n_lit;
}
