#include "fixtures/sim/core/board.h"
#include "tests/sim/rig.h"

START_TEST(free_lines_are_pulled_up_but_for_e)
{
    g_autoptr(LcmSim) sim = rig_new("");

    ck_assert_uint_eq(rig_sample(sim, GET_LOW), 0xFF & ~PIN_E);
    ck_assert_uint_eq(rig_sample(sim, GET_HIGH), 0xFF);
}
END_TEST

START_TEST(the_data_bus_keeps_its_level_and_then_floats_high)
{
    g_autoptr(LcmSim) sim = rig_new("empty bus-hold=3000");

    SEND(sim, SET_HIGH, 0x00, 0xFF, SET_HIGH, 0x00, 0x0F);
    lcm_sim_idle(sim, 1000);
    SEND(sim, SET_HIGH, 0x00, 0x00);
    ck_assert_uint_eq(rig_sample(sim, GET_HIGH), 0x00);
    lcm_sim_idle(sim, 2000);
    ck_assert_uint_eq(rig_sample(sim, GET_HIGH), 0xF0);
    lcm_sim_idle(sim, 1000);
    ck_assert_uint_eq(rig_sample(sim, GET_HIGH), 0xFF);
}
END_TEST

static const struct {
    const char *faults;
    uint8_t value;
    uint8_t outputs;
    uint8_t level;
} DEFECTS[] = {
    {"stuck=DB6:0", 0xFF, 0xFF, 0xBF},
    {"stuck=DB6:1", 0x00, 0xFF, 0x40},
    {"short=DB2:DB3", 0x04, 0xFF, 0x00},
    {"short=DB2:DB3:or", 0x04, 0xFF, 0x0C},
    {"short=DB2:DB3:or", 0x00, 0x04, 0xF3},
    {"short=DB0:DB1 short=DB2:DB3 short=DB1:DB2", 0xFE, 0xFF, 0xF0},
    {"short=DB0:DB1:or stuck=DB1:0", 0xFF, 0xFF, 0xFC},
    {"open=DB0", 0x00, 0xFF, 0x00},
    {"empty stuck=DB6:0 short=DB0:DB1", 0xFE, 0xFF, 0xFE},
    {"empty fixture-stuck=DB6:0 fixture-short=DB0:DB1", 0xFE, 0xFF, 0xBC},
    {"pull-out=1 stuck=DB6:0 fixture-stuck=DB7:0", 0xFF, 0xFF, 0x7F},
};

START_TEST(pins_read_back_the_level_of_their_line)
{
    g_autoptr(LcmSim) sim = rig_new(DEFECTS[_i].faults);

    SEND(sim, SET_HIGH, DEFECTS[_i].value, DEFECTS[_i].outputs);
    ck_assert_uint_eq(rig_sample(sim, GET_HIGH), DEFECTS[_i].level);
}
END_TEST

START_TEST(an_open_line_carries_nothing_either_way)
{
    g_autoptr(LcmSim) sim = rig_new("open=DB0 reset-clears-ram");

    rig_reset(sim);
    rig_poke(sim, LEFT, 1, 1, 0x00);
    rig_instruct(sim, LEFT, DISPLAY_ON);
    lcm_sim_idle(sim, STATUS_LAG_NS);
    ck_assert(rig_is_lit(sim, 1, 8));
    ck_assert_uint_eq(rig_status(sim, LEFT), 0x01);
}
END_TEST

START_TEST(a_module_that_is_pulled_out_stops_answering)
{
    g_autoptr(LcmSim) sim = rig_new("pull-out=6 bus-hold=0");

    ck_assert_uint_eq(rig_status(sim, LEFT), STATUS_OFF);
    ck_assert_uint_eq(rig_status(sim, LEFT), 0xFF);
}
END_TEST

START_TEST(driving_the_bus_during_a_read_is_one_fight)
{
    g_autoptr(LcmSim) sim = rig_new("");

    SEND(sim, SET_HIGH, STATUS_OFF, 0xFF);
    rig_set_control(sim, LEFT | PIN_RW);
    rig_set_control(sim, LEFT | PIN_RW | PIN_E);
    lcm_sim_idle(sim, 1000);
    ck_assert_uint_eq(lcm_sim_get_stats(sim).n_bus_fights, 1);
}
END_TEST

enum {
    CLOCK = 0x01,
    DATA_OUT = 0x02,
    DATA_IN = 0x04,
    SELECT = 0x08,
};

/* While selected it counts rising clock edges and pulls the data line low. */
typedef struct {
    LcmSimDevice device;
    unsigned n_clocks;
} Listener;

static void update_listener(LcmSimDevice *device, LcmSimLines before)
{
    const bool selected = !(device->levels & SELECT);

    ((Listener *)device)->n_clocks += (device->levels & ~before & CLOCK) != 0;
    device->listens = selected ? SELECT | CLOCK : SELECT;
    device->drives_low = selected ? DATA_IN : 0;
}

static void free_listener(LcmSimDevice *device)
{
    g_free(device);
}

static Listener *add_listener(LcmSimBoard *board)
{
    static const LcmSimDeviceOps ops = {.update = update_listener, .free = free_listener};
    Listener *listener = g_new0(Listener, 1);

    listener->device = (LcmSimDevice){.ops = &ops, .open_drain = DATA_IN};
    lcm_sim_board_add_device(board, &listener->device);
    return listener;
}

START_TEST(a_device_hears_the_clock_only_while_it_listens)
{
    LcmSimWitness witness = {0};
    g_autoptr(LcmSimBoard) board = lcm_sim_board_new(&(LcmSimLayout){0}, &witness);
    const Listener *listener = add_listener(board);

    lcm_sim_board_drive(board, 0, CLOCK);
    lcm_sim_board_drive(board, CLOCK, 0);
    ck_assert(!lcm_sim_board_is_heard(board, CLOCK));
    lcm_sim_board_drive(board, 0, SELECT | CLOCK);
    lcm_sim_board_drive(board, CLOCK, SELECT);
    ck_assert(lcm_sim_board_is_heard(board, CLOCK));
    ck_assert_uint_eq(listener->n_clocks, 1);
}
END_TEST

START_TEST(open_drain_devices_share_a_line_until_it_is_driven_high)
{
    LcmSimWitness witness = {0};
    LcmSimLayout layout = {0};

    lcm_sim_joins_add(&layout.ties, DATA_OUT | DATA_IN, false);
    g_autoptr(LcmSimBoard) board = lcm_sim_board_new(&layout, &witness);
    add_listener(board);
    add_listener(board);
    lcm_sim_board_drive(board, 0, SELECT);
    ck_assert_uint_eq(lcm_sim_board_sample(board, DATA_OUT), 0);
    lcm_sim_board_drive(board, 0, SELECT | DATA_OUT);
    ck_assert_uint_eq(witness.stats.n_bus_fights, 0);
    lcm_sim_board_drive(board, DATA_OUT, SELECT);
    ck_assert_uint_eq(witness.stats.n_bus_fights, 1);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, free_lines_are_pulled_up_but_for_e);
    tcase_add_test(tests, the_data_bus_keeps_its_level_and_then_floats_high);
    tcase_add_loop_test(tests, pins_read_back_the_level_of_their_line, 0, G_N_ELEMENTS(DEFECTS));
    tcase_add_test(tests, an_open_line_carries_nothing_either_way);
    tcase_add_test(tests, a_module_that_is_pulled_out_stops_answering);
    tcase_add_test(tests, driving_the_bus_during_a_read_is_one_fight);
    tcase_add_test(tests, a_device_hears_the_clock_only_while_it_listens);
    tcase_add_test(tests, open_drain_devices_share_a_line_until_it_is_driven_high);
}
