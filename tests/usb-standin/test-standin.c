/* The traps of a real FT232H, shown through the real libftdi1. The stand-in reads its settings once
 * in a process, so these tests rely on libcheck's fork. */
#include "tests/support/suite.h"

#include <ftdi.h>
#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <libusb.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/time.h>
#include <time.h>

enum {
    VENDOR = 0x0403,
    FT232H = 0x6014,
    EXCHANGE_BYTES = 0x31,
    SET_ACBUS = 0x82,
    READ_ACBUS = 0x83,
    SEND_NOW = 0x87,
    CLOCK_BYTES = 0x8F,
    BAD_OPCODE = 0xAB,
    BAD_OPCODE_REPLY = 0xFA,
    OVER_BOTH_FIFOS = 8192,
    TIMEOUT_MS = 100,
    TIMEOUT_US = TIMEOUT_MS * 1000,
};

static struct ftdi_context *ftdi;
static char *folder;
static uint8_t samples[OVER_BOTH_FIFOS + 1]; /* OVER_BOTH_FIFOS reads, then SEND_NOW */
static uint8_t replies[OVER_BOTH_FIFOS];
static const char *const file_variables[] = {"LCM_STANDIN_CONTROL", "LCM_STANDIN_REPORT",
                                             "LCM_STANDIN_GLASS"};

/* The folder belongs to the parent process, because a test writes its last report as it exits. */
static void set_up(void)
{
    folder = g_dir_make_tmp("lcm-standin-XXXXXX", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(file_variables); i++) {
        g_autofree char *path = g_build_filename(folder, file_variables[i], NULL);
        g_setenv(file_variables[i], path, true);
    }
    memset(samples, READ_ACBUS, OVER_BOTH_FIFOS);
    samples[OVER_BOTH_FIFOS] = SEND_NOW;
}

static void remove_files(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(file_variables); i++)
        g_remove(g_getenv(file_variables[i]));
}

static void tear_down(void)
{
    remove_files();
    g_rmdir(folder);
    g_free(folder);
}

static void free_ftdi(void)
{
    g_clear_pointer(&ftdi, ftdi_free);
}

static int open_first(void)
{
    if (!ftdi)
        ftdi = ftdi_new();
    ftdi->usb_read_timeout = TIMEOUT_MS;
    ftdi->usb_write_timeout = TIMEOUT_MS;
    return ftdi_usb_open(ftdi, VENDOR, FT232H);
}

static void open_mpsse(void)
{
    ck_assert_int_eq(open_first(), 0);
    ck_assert_int_eq(ftdi_set_bitmode(ftdi, 0, BITMODE_MPSSE), 0);
}

static void send_bytes(const uint8_t *bytes, int size)
{
    ck_assert_int_eq(ftdi_write_data(ftdi, bytes, size), size);
}

#define SEND(...) send_bytes((const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))

static int read_raw(uint8_t *bytes, int size)
{
    int n_read = 0;

    ck_assert_int_eq(
        libusb_bulk_transfer(ftdi->usb_dev, (uint8_t)ftdi->out_ep, bytes, size, &n_read, 0), 0);
    return n_read;
}

static void set_control(const char *content)
{
    ck_assert(g_file_set_contents(g_getenv("LCM_STANDIN_CONTROL"), content, -1, NULL));
}

/* Closes the adapter first, as that writes the report. */
static int64_t get_reported(const char *name)
{
    g_autoptr(JsonParser) parser = json_parser_new();

    ftdi_usb_close(ftdi);
    ck_assert(json_parser_load_from_file(parser, g_getenv("LCM_STANDIN_REPORT"), NULL));
    return json_object_get_int_member(json_node_get_object(json_parser_get_root(parser)), name);
}

START_TEST(unread_replies_block_a_write_until_its_timeout)
{
    open_mpsse();
    const int64_t start_us = g_get_monotonic_time();
    ck_assert_int_eq(ftdi_write_data(ftdi, samples, sizeof samples), -1);
    ck_assert_int_ge(g_get_monotonic_time() - start_us, TIMEOUT_US);
}
END_TEST

START_TEST(a_pending_read_lets_a_long_write_through_in_one_turnaround)
{
    open_mpsse();
    SEND(SET_ACBUS, 0x5A, 0xFF);
    struct ftdi_transfer_control *read = ftdi_read_data_submit(ftdi, replies, sizeof replies);
    send_bytes(samples, sizeof samples);
    ck_assert_int_eq(ftdi_transfer_data_done(read), sizeof replies);

    uint8_t expected[sizeof replies];
    memset(expected, 0x5A, sizeof expected);
    ck_assert_mem_eq(replies, expected, sizeof replies);
    ck_assert_int_eq(get_reported("n_turnarounds"), 1);
    ck_assert_int_eq(get_reported("n_write_transfers"), 4);
    ck_assert_int_eq(get_reported("bytes_in"), sizeof replies);
    ck_assert_int_eq(get_reported("n_usb_misuses"), 0);
}
END_TEST

START_TEST(every_packet_starts_with_two_status_bytes)
{
    const uint8_t status[] = {0x32, 0x60};

    open_mpsse();
    send_bytes(samples + OVER_BOTH_FIFOS - 600, 601);
    ck_assert_int_eq(read_raw(replies, sizeof replies), 604);
    ck_assert_mem_eq(replies, status, 2);
    ck_assert_mem_eq(replies + 512, status, 2);
}
END_TEST

START_TEST(a_read_of_a_silent_chip_returns_nothing_rather_than_an_error)
{
    open_mpsse();
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), 0);
    ck_assert_int_eq(read_raw(replies, sizeof replies), 2);
}
END_TEST

START_TEST(replies_wait_for_the_latency_timer_unless_asked_for)
{
    open_mpsse();
    ck_assert_int_eq(ftdi_set_latency_timer(ftdi, 255), 0);
    SEND(READ_ACBUS, SEND_NOW);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), 1);
    SEND(READ_ACBUS);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), LIBUSB_ERROR_TIMEOUT);
    ck_assert_int_eq(read_raw(replies, sizeof replies), 3);
}
END_TEST

START_TEST(an_asynchronous_transfer_completes_only_while_events_are_handled)
{
    open_mpsse();
    struct ftdi_transfer_control *write = ftdi_write_data_submit(ftdi, samples, 1);
    g_usleep(TIMEOUT_US / 10);
    ck_assert(!write->completed);
    ck_assert_int_eq(ftdi_transfer_data_done(write), 1);
}
END_TEST

START_TEST(an_unanswered_asynchronous_read_outlives_its_timeout_until_cancelled)
{
    struct timeval slice = {.tv_usec = TIMEOUT_US};

    open_mpsse();
    struct ftdi_transfer_control *read = ftdi_read_data_submit(ftdi, replies, 1);
    const int64_t end_us = g_get_monotonic_time() + 2 * TIMEOUT_US;
    while (g_get_monotonic_time() < end_us)
        ck_assert_int_eq(libusb_handle_events_timeout(ftdi->usb_ctx, &slice), 0);
    ck_assert(!read->completed);
    ftdi_transfer_data_cancel(read, &slice);
    ck_assert_int_eq(get_reported("n_usb_misuses"), 0);
}
END_TEST

START_TEST(two_pending_reads_are_a_misuse)
{
    open_mpsse();
    struct ftdi_transfer_control *first = ftdi_read_data_submit(ftdi, replies, 1);
    struct ftdi_transfer_control *second = ftdi_read_data_submit(ftdi, replies + 1, 1);
    ftdi_transfer_data_cancel(first, NULL);
    ftdi_transfer_data_cancel(second, NULL);
    ck_assert_int_gt(get_reported("n_usb_misuses"), 0);
}
END_TEST

START_TEST(an_unplug_gives_a_short_count_and_then_errors)
{
    g_setenv("LCM_STANDIN_FAULTS", "unplug=2000", true);
    open_mpsse();
    struct ftdi_transfer_control *read = ftdi_read_data_submit(ftdi, replies, sizeof replies);
    ck_assert_int_eq(ftdi_write_data(ftdi, samples, sizeof samples), -1);
    ck_assert_int_lt(ftdi_transfer_data_done(read), sizeof replies);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), -4);
    ck_assert_ptr_null(ftdi_read_data_submit(ftdi, replies, 1));
    ck_assert_ptr_null(ftdi_write_data_submit(ftdi, samples, 1));
    ftdi_usb_close(ftdi);
    ck_assert_int_eq(open_first(), -3);

    set_control("");
    open_mpsse();
    SEND(READ_ACBUS);
}
END_TEST

START_TEST(a_stalled_chip_times_out_without_spinning)
{
    g_setenv("LCM_STANDIN_FAULTS", "stall=100", true);
    open_mpsse();
    const clock_t start = clock();
    ck_assert_int_eq(ftdi_write_data(ftdi, samples, sizeof samples), -1);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), LIBUSB_ERROR_TIMEOUT);
    ck_assert_int_lt(ftdi_tcioflush(ftdi), 0);
    ck_assert_int_lt(clock() - start, CLOCKS_PER_SEC * TIMEOUT_MS / 1000 / 2);
}
END_TEST

static void ignore_signal(int number G_GNUC_UNUSED)
{
}

START_TEST(a_signal_interrupts_the_handling_of_events)
{
    const struct sigaction action = {.sa_handler = ignore_signal};
    const struct itimerval often = {.it_interval.tv_usec = 7000, .it_value.tv_usec = 7000};
    struct timeval timeout = {.tv_sec = 10};

    open_mpsse();
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
    const int result = libusb_handle_events_timeout(ftdi->usb_ctx, &timeout);
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    ck_assert_int_eq(result, LIBUSB_ERROR_INTERRUPTED);
}
END_TEST

START_TEST(a_handle_stays_dead_after_the_adapter_is_plugged_in_again)
{
    open_mpsse();
    set_control("unplugged\n");
    ck_assert_int_eq(ftdi_write_data(ftdi, samples, 1), -1);
    set_control("empty");
    ck_assert_int_eq(ftdi_write_data(ftdi, samples, 1), -1);
    ftdi_usb_close(ftdi);
    open_mpsse();
    SEND(BAD_OPCODE, SEND_NOW);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 2), 2);
    ck_assert_uint_eq(replies[0], BAD_OPCODE_REPLY);
}
END_TEST

static const struct {
    const char *devices;
    int result;
} open_cases[] = {
    {"", -3},        {"A+other", -3},  {"A+denied", -4}, {"A+busy", -5},
    {"blank,A", -9}, {"B,A+empty", 0}, {"B", -3},
};

START_TEST(opening_by_serial_gives_the_code_of_each_obstacle)
{
    g_setenv("LCM_STANDIN_DEVICES", open_cases[_i].devices, true);
    ftdi = ftdi_new();
    ck_assert_int_eq(ftdi_usb_open_desc(ftdi, VENDOR, FT232H, NULL, "A"), open_cases[_i].result);
}
END_TEST

START_TEST(adapters_are_numbered_by_their_place_in_the_list)
{
    uint8_t port = 0;

    g_setenv("LCM_STANDIN_DEVICES", "A,B+other", true);
    ftdi = ftdi_new();
    ck_assert_int_eq(ftdi_usb_open_bus_addr(ftdi, 1, 3), 0);
    ck_assert_int_eq(ftdi->type, TYPE_2232H);
    ck_assert_int_eq(libusb_get_port_numbers(libusb_get_device(ftdi->usb_dev), &port, 1), 1);
    ck_assert_uint_eq(port, 2);
}
END_TEST

START_TEST(the_eeprom_holds_the_serial_and_a_valid_checksum)
{
    char serial[16];

    ck_assert_int_eq(open_first(), 0);
    ck_assert_int_eq(ftdi_read_eeprom(ftdi), 0);
    ck_assert_int_eq(ftdi_eeprom_decode(ftdi, 0), 0);
    ck_assert_int_eq(ftdi_eeprom_get_strings(ftdi, NULL, 0, NULL, 0, serial, sizeof serial), 0);
    ck_assert_str_eq(serial, "FT000001");
}
END_TEST

START_TEST(opening_leaves_the_mode_of_the_last_program)
{
    g_setenv("LCM_STANDIN_DEVICES", "A+dirty", true);
    ck_assert_int_eq(open_first(), 0);
    SEND(EXCHANGE_BYTES, 0, 0, 0x5A, SEND_NOW);
    ck_assert_int_eq(ftdi_read_data(ftdi, replies, 1), 1);
    ck_assert_uint_eq(replies[0], 0x5A); /* looped back */
}
END_TEST

START_TEST(each_flush_empties_its_own_fifo)
{
    open_mpsse();
    SEND(READ_ACBUS, READ_ACBUS, SEND_NOW);
    ck_assert_int_eq(ftdi_tcoflush(ftdi), 0);
    ck_assert_int_eq(read_raw(replies, sizeof replies), 4);
    SEND(READ_ACBUS, SEND_NOW);
    ck_assert_int_eq(ftdi_tciflush(ftdi), 0);
    ck_assert_int_eq(read_raw(replies, sizeof replies), 2);
}
END_TEST

START_TEST(a_sleep_of_the_host_passes_in_simulated_time)
{
    open_mpsse();
    g_usleep(TIMEOUT_US);
    SEND(READ_ACBUS);
    ck_assert_int_ge(get_reported("now_ns"), TIMEOUT_US * 1000);
}
END_TEST

START_TEST(in_real_time_mode_a_clocked_delay_takes_wall_time)
{
    g_setenv("LCM_STANDIN_REALTIME", "1", true);
    open_mpsse();
    const int64_t start_us = g_get_monotonic_time();
    SEND(CLOCK_BYTES, 0xFF, 0xFF); /* 87 ms at the default 6 MHz */
    ck_assert_int_ge(g_get_monotonic_time() - start_us, 85000);
}
END_TEST

START_TEST(the_glass_is_saved_at_the_size_of_the_module)
{
    const char header[] = "P6\n128 64\n255\n";
    g_autofree char *image = NULL;
    size_t size = 0;

    open_mpsse();
    ftdi_usb_close(ftdi);
    ck_assert(g_file_get_contents(g_getenv("LCM_STANDIN_GLASS"), &image, &size, NULL));
    ck_assert(g_str_has_prefix(image, header));
    ck_assert_uint_eq(size, strlen(header) + 128 * 64 * 3);
}
END_TEST

static const char *const bad_settings[][2] = {
    {"LCM_STANDIN_MODULE", "nt7108"},
    {"LCM_STANDIN_FAULTS", "no-such-fault"},
    {"LCM_STANDIN_DEVICES", "A+no-such-flag"},
};

START_TEST(a_bad_setting_aborts)
{
    g_setenv(bad_settings[_i][0], bad_settings[_i][1], true);
    ftdi = ftdi_new();
}
END_TEST

/* The RW1062's fixture has POWER on ADBUS5. */
START_TEST(the_control_file_moves_the_lid_and_leaves_the_module)
{
    enum {
        SET_ADBUS = 0x80,
        PIN_POWER = 0x20,
    };

    g_setenv("LCM_STANDIN_MODULE", "rw1062:120x16", true);
    g_setenv("LCM_STANDIN_FIXTURE", "instrumented", true);
    set_control("unplug=3");
    open_mpsse();
    SEND(SET_ADBUS, 0, PIN_POWER);
    set_control("unplug=3 lid=open");
    SEND(SET_ADBUS, 0, PIN_POWER);
    set_control("unplug=3 lid=closed");
    ftdi_write_data(ftdi, samples, 1);
    ck_assert_int_eq(get_reported("n_power_ons"), 2);
    ck_assert_int_eq(get_reported("driven_pins"), 0); /* the unplug's count did not start anew */
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_unchecked_fixture(tests, set_up, tear_down);
    tcase_add_checked_fixture(tests, remove_files, free_ftdi);
    tcase_add_test(tests, unread_replies_block_a_write_until_its_timeout);
    tcase_add_test(tests, a_pending_read_lets_a_long_write_through_in_one_turnaround);
    tcase_add_test(tests, every_packet_starts_with_two_status_bytes);
    tcase_add_test(tests, a_read_of_a_silent_chip_returns_nothing_rather_than_an_error);
    tcase_add_test(tests, replies_wait_for_the_latency_timer_unless_asked_for);
    tcase_add_test(tests, an_asynchronous_transfer_completes_only_while_events_are_handled);
    tcase_add_test(tests, an_unanswered_asynchronous_read_outlives_its_timeout_until_cancelled);
    tcase_add_test(tests, two_pending_reads_are_a_misuse);
    tcase_add_test(tests, an_unplug_gives_a_short_count_and_then_errors);
    tcase_add_test(tests, a_stalled_chip_times_out_without_spinning);
    tcase_add_test(tests, a_signal_interrupts_the_handling_of_events);
    tcase_add_test(tests, a_handle_stays_dead_after_the_adapter_is_plugged_in_again);
    tcase_add_loop_test(tests, opening_by_serial_gives_the_code_of_each_obstacle, 0,
                        G_N_ELEMENTS(open_cases));
    tcase_add_test(tests, adapters_are_numbered_by_their_place_in_the_list);
    tcase_add_test(tests, the_eeprom_holds_the_serial_and_a_valid_checksum);
    tcase_add_test(tests, opening_leaves_the_mode_of_the_last_program);
    tcase_add_test(tests, each_flush_empties_its_own_fifo);
    tcase_add_test(tests, a_sleep_of_the_host_passes_in_simulated_time);
    tcase_add_test(tests, in_real_time_mode_a_clocked_delay_takes_wall_time);
    tcase_add_test(tests, the_control_file_moves_the_lid_and_leaves_the_module);
    tcase_add_test(tests, the_glass_is_saved_at_the_size_of_the_module);
    tcase_add_loop_test_raise_signal(tests, a_bad_setting_aborts, SIGABRT, 0,
                                     G_N_ELEMENTS(bad_settings));
}
