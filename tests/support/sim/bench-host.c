#include "tests/support/sim/bench-host.h"

enum {
    READ_BITS = 0x22,
    WRITE_BITS = 0x13,
    ADC_SINGLE_4_V_FASTEST = 0xC3E3,
};

static const LcmSimWire WIRES[] = {
    {"E", 3},        {"R/W", 4},  {"D/I", 5},     {"CS1", 6},      {"CS2", 7},
    {"DB0", 8},      {"DB1", 9},  {"DB2", 10},    {"DB3", 11},     {"DB4", 12},
    {"DB5", 13},     {"DB6", 14}, {"DB7", 15},    {"POWER", 16},   {"BACKLIGHT", 17},
    {"CONNECT", 18}, {"RST", 19}, {"SWITCH", 20}, {"TOUCH_X", 21}, {"TOUCH_Y", 22},
};

static const LcmSimCircuit CIRCUIT = {
    .expander_address = EXPANDER,
    .logic = {.address = LOGIC, .shunt_ohm = 0.5},
    .backlight = {.address = BACKLIGHT, .shunt_ohm = 0.1},
    .adc_address = ADC,
    .rail_v = 2.5,
    .negative_ratio = 100.0 / 660,
    .lcd_ratio = 100.0 / 660,
    .touch_address = TOUCH,
    .touch_series_ohm = 1000,
};

LcmSimSetup bench_setup(void)
{
    LcmSimSetup setup = rig_setup();

    setup.wires = WIRES;
    setup.n_wires = G_N_ELEMENTS(WIRES);
    setup.circuit = &CIRCUIT;
    setup.ratings = (LcmSimRatings){.logic_v = 5,
                                    .logic_ma = 18,
                                    .backlight_v = 4.2,
                                    .backlight_ma = 330,
                                    .lcd_v = 8.95,
                                    .has_negative_output = true,
                                    .has_touch_panel = true};
    return setup;
}

LcmSim *bench_new(const char *faults)
{
    return host_open(bench_setup(), faults);
}

bool bench_answers(LcmSim *sim, uint8_t address)
{
    return HOST_WRITE(sim, (uint8_t)(address << 1)) == 1;
}

static uint8_t receive(LcmSim *sim, bool is_last)
{
    host_hold(sim, PIN_SDA, 0);
    SEND(sim, READ_BITS, 7, WRITE_BITS, 0, is_last ? 0xFF : 0);
    return rig_receive(sim);
}

unsigned bench_read(LcmSim *sim, uint8_t address, uint8_t pointer, unsigned size)
{
    unsigned value = 0;

    host_start(sim);
    ck_assert(host_send(sim, (unsigned)address << 1) && host_send(sim, pointer));
    host_start(sim);
    ck_assert(host_send(sim, (unsigned)address << 1 | 1));
    for (unsigned i = 1; i <= size; i++)
        value = value << 8 | receive(sim, i == size);
    host_stop(sim);
    return value;
}

void bench_write(LcmSim *sim, uint8_t address, uint8_t pointer, unsigned word)
{
    ck_assert_uint_eq(
        HOST_WRITE(sim, (uint8_t)(address << 1), pointer, (uint8_t)(word >> 8), (uint8_t)word), 4);
}

void bench_assert(LcmSim *sim, unsigned pins)
{
    ck_assert_uint_eq(HOST_WRITE(sim, EXPANDER << 1, 1, (uint8_t)~pins), 3);
    ck_assert_uint_eq(HOST_WRITE(sim, EXPANDER << 1, 3, P_SWITCH), 3);
}

void bench_power(LcmSim *sim, unsigned pins)
{
    bench_assert(sim, P_POWER);
    lcm_sim_idle(sim, 2 * MS);
    bench_assert(sim, P_POWER | pins);
    lcm_sim_idle(sim, 5 * MS);
}

double bench_convert_v(LcmSim *sim, unsigned input)
{
    bench_write(sim, ADC, 1, ADC_SINGLE_4_V_FASTEST | input << 12);
    lcm_sim_idle(sim, 2 * MS);
    return (int16_t)bench_read(sim, ADC, 0, 2) * 4.096 / 32768;
}
