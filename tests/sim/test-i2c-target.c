#include "fixtures/sim/core/i2c-target.h"
#include "fixtures/sim/core/port.h"
#include "tests/sim/test-i2c-host.h"

enum {
    WRITE_BITS = 0x13,
    SET_DIVISOR = 0x86,
    TWO_PHASE = 0x8D,
    CLOCK_BYTES = 0x8F,
    SET_OPEN_DRAIN = 0x9E,
    PHASE_OF_500_NS = 29,
    PHASE_OF_1250_NS = 74,
};

/* The times in a waveform with a start, a bit, a repeated start, a stop and another start. */
typedef enum {
    FIRST_SETUP,
    START_HOLD,
    DATA_HOLD,
    DATA_SETUP,
    HIGH,
    LOW,
    REPEAT_SETUP,
    STOP_SETUP,
    BUS_FREE,
    N_TIMES,
} Time;

static const unsigned AMPLE_NS = 3000;

/* `time` is at its limit, given that `other` is set too. */
static const struct {
    const char *name;
    Time time;
    unsigned limit_ns;
    Time other;
    unsigned other_ns;
} LIMITS[] = {
    {"start set-up", FIRST_SETUP, 600, N_TIMES, 0},
    {"start hold", START_HOLD, 600, N_TIMES, 0},
    {"data set-up", DATA_SETUP, 100, N_TIMES, 0},
    {"SCL high", HIGH, 600, N_TIMES, 0},
    {"SCL low", LOW, 1300, N_TIMES, 0},
    {"SCL period", HIGH, 1200, LOW, 1300},
    {"start set-up", REPEAT_SETUP, 600, N_TIMES, 0},
    {"stop set-up", STOP_SETUP, 600, N_TIMES, 0},
    {"bus free", BUS_FREE, 1300, N_TIMES, 0},
};

static LcmSim *play_waveform(int limit, unsigned shortfall_ns)
{
    LcmSim *sim = host_new("command-time=1");
    unsigned ns[N_TIMES + 1];

    for (size_t i = 0; i < G_N_ELEMENTS(ns); i++)
        ns[i] = AMPLE_NS;
    ns[LIMITS[limit].other] = LIMITS[limit].other_ns;
    ns[LIMITS[limit].time] = LIMITS[limit].limit_ns - shortfall_ns;

    const unsigned steps[][2] = {
        {PIN_SDA, AMPLE_NS},       {PIN_SCL | PIN_SDA, ns[FIRST_SETUP]},
        {PIN_SCL, ns[START_HOLD]}, {0, ns[DATA_HOLD]},
        {PIN_SDA, ns[DATA_SETUP]}, {PIN_SCL | PIN_SDA, ns[HIGH]},
        {PIN_SDA, ns[LOW]},        {PIN_SCL | PIN_SDA, ns[REPEAT_SETUP]},
        {PIN_SCL, AMPLE_NS},       {0, AMPLE_NS},
        {PIN_SCL, ns[STOP_SETUP]}, {PIN_SCL | PIN_SDA, ns[BUS_FREE]},
        {PIN_SCL, AMPLE_NS},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++)
        host_hold(sim, steps[i][0], steps[i][1] - 1);
    return sim;
}

START_TEST(each_limit_holds_to_the_nanosecond)
{
    g_autoptr(LcmSim) kept = play_waveform(_i, 0);
    g_autoptr(LcmSim) broken = play_waveform(_i, 1);

    ck_assert_pstr_eq(lcm_sim_get_stats(kept).first_violation, NULL);
    ck_assert_uint_eq(lcm_sim_get_stats(broken).n_timing_violations, 1);
    ck_assert_contains(lcm_sim_get_stats(broken).first_violation, LIMITS[_i].name);
}
END_TEST

START_TEST(a_two_phase_clock_at_400_khz_is_low_too_briefly)
{
    g_autoptr(LcmSim) sim = host_new("");

    SEND(sim, TWO_PHASE, SET_DIVISOR, PHASE_OF_1250_NS, 0);
    HOST_WRITE(sim, WRITE_TO_3C);
    ck_assert_contains(lcm_sim_get_stats(sim).first_violation, "SCL low was 1250 ns");
}
END_TEST

START_TEST(a_three_phase_clock_is_high_for_a_third_and_low_for_two)
{
    g_autoptr(LcmSim) sim = host_new("");

    SEND(sim, SET_DIVISOR, PHASE_OF_500_NS, 0);
    host_start(sim);
    SEND(sim, WRITE_BITS, 0, 0);
    ck_assert_contains(lcm_sim_get_stats(sim).first_violation, "SCL high was 500 ns");
    ck_assert_uint_eq(lcm_sim_get_stats(sim).clocked_ns, 1500);
}
END_TEST

START_TEST(sda_driven_high_against_an_acknowledge_is_a_fight)
{
    g_autoptr(LcmSim) sim = host_new("");

    HOST_WRITE(sim, WRITE_TO_3C);
    ck_assert_uint_eq(lcm_sim_get_stats(sim).n_bus_fights, 0);
    SEND(sim, SET_OPEN_DRAIN, 0, 0);
    HOST_WRITE(sim, WRITE_TO_3C);
    ck_assert_uint_eq(lcm_sim_get_stats(sim).n_bus_fights, 1);
}
END_TEST

START_TEST(clocks_on_an_idle_bus_are_only_a_delay)
{
    g_autoptr(LcmSim) sim = host_new("");

    host_hold(sim, PIN_SDA | (_i ? PIN_SCL : 0), 0);
    SEND(sim, CLOCK_BYTES, 0xCF, 0x07);
    ck_assert_uint_eq(lcm_sim_get_stats(sim).clocked_ns, RESET_WAIT_NS);
    ck_assert_uint_eq(HOST_WRITE(sim, WRITE_TO_3C, 0x00, 0x30), 3);
    ck_assert_pstr_eq(lcm_sim_get_stats(sim).first_violation, NULL);
}
END_TEST

/* A target at 48 that logs what it is told, and counts up from A5 when it is read. */
typedef struct {
    LcmSimDevice device;
    LcmSimI2cTarget target;
    GString *log;
    uint8_t next;
} Probe;

static LcmSimI2cAnswer probe_address(LcmSimDevice *device, uint8_t address, bool is_read)
{
    g_string_append_printf(((Probe *)device)->log, "%c%02X ", is_read ? 'R' : 'W', address);
    return address == 0x48 ? LCM_SIM_I2C_ACK : LCM_SIM_I2C_NACK;
}

static LcmSimI2cAnswer probe_write(LcmSimDevice *device, uint8_t byte)
{
    g_string_append_printf(((Probe *)device)->log, "%02X ", byte);
    return LCM_SIM_I2C_ACK;
}

static uint8_t probe_read(LcmSimDevice *device)
{
    return ((Probe *)device)->next++;
}

static void probe_stop(LcmSimDevice *device)
{
    g_string_append(((Probe *)device)->log, "stop");
}

static void probe_update(LcmSimDevice *device, LcmSimLines before)
{
    lcm_sim_i2c_target_update(&((Probe *)device)->target, before);
}

static void probe_free(LcmSimDevice *device)
{
    g_string_free(((Probe *)device)->log, TRUE);
}

static LcmSimWitness witness;
static LcmSimPort port;
static Probe probe;

static void set_bus(LcmSimLines levels)
{
    lcm_sim_board_wait(port.board, AMPLE_NS);
    port.values = levels;
    lcm_sim_port_apply(&port);
    lcm_sim_board_wait(port.board, AMPLE_NS);
}

static void set_up_probe(void)
{
    static const LcmSimDeviceOps OPS = {.update = probe_update, .free = probe_free};
    static const LcmSimI2cOps I2C_OPS = {probe_address, probe_write, probe_read, probe_stop};
    LcmSimLayout layout = {0};

    lcm_sim_joins_add(&layout.ties, PIN_SDA | PIN_SDA_IN, false);
    witness = (LcmSimWitness){0};
    port = (LcmSimPort){.board = lcm_sim_board_new(&layout, &witness),
                        .witness = &witness,
                        .outputs = PIN_SCL | PIN_SDA,
                        .open_drain = PIN_SCL | PIN_SDA,
                        .divisor = 9,
                        .three_phase = true};
    probe = (Probe){.device.ops = &OPS, .log = g_string_new(NULL), .next = 0xA5};
    lcm_sim_i2c_target_init(&probe.target, &probe.device, &I2C_OPS, PIN_SCL, PIN_SDA | PIN_SDA_IN);
    lcm_sim_board_add_device(port.board, &probe.device);
}

static void tear_down_probe(void)
{
    lcm_sim_board_free(port.board);
}

static void start(void)
{
    set_bus(PIN_SCL | PIN_SDA);
    set_bus(PIN_SCL);
    set_bus(0);
}

static void stop(void)
{
    set_bus(0);
    set_bus(PIN_SCL);
    set_bus(PIN_SCL | PIN_SDA);
}

/* Clocks out a byte and its acknowledge, and returns the nine bits that the bus carried. */
static unsigned exchange(uint8_t byte, bool acknowledges)
{
    const unsigned opcode = LCM_SIM_SHIFT_WRITE | LCM_SIM_SHIFT_WRITE_FALLING | LCM_SIM_SHIFT_READ;
    const unsigned data = lcm_sim_port_shift(&port, opcode, byte, 8);

    return data << 1 | lcm_sim_port_shift(&port, opcode, acknowledges ? 0x00 : 0xFF, 1);
}

START_TEST(a_read_after_a_repeated_start_goes_on_until_it_is_not_acknowledged)
{
    start();
    ck_assert_uint_eq(exchange(0x90, false), 0x90 << 1);
    ck_assert_uint_eq(exchange(0x5B, false), 0x5B << 1);
    start();
    ck_assert_uint_eq(exchange(0x91, false), 0x91 << 1);
    ck_assert_uint_eq(exchange(0xFF, true), 0xA5 << 1);
    ck_assert_uint_eq(exchange(0xFF, false), 0xA6 << 1 | 1);
    ck_assert_uint_eq(exchange(0xFF, false), 0xFF << 1 | 1);
    stop();
    ck_assert_str_eq(probe.log->str, "W48 5B R48 stop");
    ck_assert_pstr_eq(witness.stats.first_violation, NULL);
}
END_TEST

START_TEST(a_transfer_to_another_address_is_left_alone)
{
    start();
    ck_assert_uint_eq(exchange(0x92, false) & 1, 1);
    ck_assert_uint_eq(exchange(0x90, false) & 1, 1);
    stop();
    ck_assert_str_eq(probe.log->str, "W49 ");
}
END_TEST

START_TEST(a_clocked_delay_is_made_of_edges_only_within_a_transfer)
{
    ck_assert(!lcm_sim_board_is_heard(port.board, PIN_SCL));
    start();
    ck_assert(lcm_sim_board_is_heard(port.board, PIN_SCL));
    stop();
    ck_assert(!lcm_sim_board_is_heard(port.board, PIN_SCL));
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up_probe, tear_down_probe);
    tcase_add_loop_test(tests, each_limit_holds_to_the_nanosecond, 0, G_N_ELEMENTS(LIMITS));
    tcase_add_test(tests, a_two_phase_clock_at_400_khz_is_low_too_briefly);
    tcase_add_test(tests, a_three_phase_clock_is_high_for_a_third_and_low_for_two);
    tcase_add_test(tests, sda_driven_high_against_an_acknowledge_is_a_fight);
    tcase_add_loop_test(tests, clocks_on_an_idle_bus_are_only_a_delay, 0, 2);
    tcase_add_test(tests, a_read_after_a_repeated_start_goes_on_until_it_is_not_acknowledged);
    tcase_add_test(tests, a_transfer_to_another_address_is_left_alone);
    tcase_add_test(tests, a_clocked_delay_is_made_of_edges_only_within_a_transfer);
}
