#include "fixtures/base/error.h"
#include "fixtures/usb/mpsse.h"
#include "tests/suite.h"

typedef struct {
    LcmTransport transport;
    GByteArray *sent; /* by the last exchange */
    unsigned n_exchanges;
    bool failing;
} Recorder;

static bool record(LcmTransport *transport, const uint8_t *commands, size_t n_commands,
                   uint8_t *replies, size_t n_replies, GError **error)
{
    Recorder *recorder = (Recorder *)transport;

    g_byte_array_set_size(recorder->sent, 0);
    g_byte_array_append(recorder->sent, commands, (unsigned)n_commands);
    recorder->n_exchanges++;
    for (size_t i = 0; i < n_replies; i++)
        replies[i] = (uint8_t)(i + 1);
    return !recorder->failing || lcm_fail(error, LCM_ERROR_STATION, "gone");
}

static void free_recorder(LcmTransport *transport)
{
    g_byte_array_unref(((Recorder *)transport)->sent);
}

static LcmMpsse *make_queue(Recorder *recorder)
{
    *recorder = (Recorder){{record, free_recorder, NULL}, g_byte_array_new(), 0, false};

    LcmMpsse *mpsse = lcm_mpsse_new(&recorder->transport);
    lcm_mpsse_flush(mpsse);
    recorder->n_exchanges = 0;
    return mpsse;
}

START_TEST(reads_are_resolved_in_order_by_one_exchange)
{
    Recorder recorder;
    g_autoptr(LcmMpsse) mpsse = make_queue(&recorder);
    uint8_t bytes[3] = {0};

    lcm_mpsse_read_port(mpsse, LCM_PORT_ACBUS, &bytes[2]);
    lcm_mpsse_read_port(mpsse, LCM_PORT_ADBUS, &bytes[0]);
    lcm_mpsse_read_port(mpsse, LCM_PORT_ACBUS, &bytes[1]);
    ck_assert(lcm_mpsse_flush(mpsse));
    ck_assert_uint_eq(recorder.n_exchanges, 1);
    ck_assert_mem_eq(recorder.sent->data, "\x83\x81\x83\x87", 4);
    ck_assert_mem_eq(bytes, "\x02\x03\x01", 3);
}
END_TEST

START_TEST(wait_is_clocks_at_30_mhz_and_never_short)
{
    Recorder recorder;
    g_autoptr(LcmMpsse) mpsse = make_queue(&recorder);

    lcm_mpsse_wait(mpsse, 34);
    lcm_mpsse_wait(mpsse, 533);
    lcm_mpsse_wait(mpsse, 534);
    lcm_mpsse_flush(mpsse);
    ck_assert_uint_eq(recorder.sent->len, 8);
    ck_assert_mem_eq(recorder.sent->data, "\x8E\x01\x8F\x01\x00\x8F\x02\x00", 8);
}
END_TEST

START_TEST(first_error_sticks_and_later_reads_give_zero)
{
    Recorder recorder;
    g_autoptr(LcmMpsse) mpsse = make_queue(&recorder);
    g_autoptr(GError) error = NULL;
    uint8_t byte = 0xEE;

    recorder.failing = true;
    lcm_mpsse_wait(mpsse, 100);
    ck_assert(!lcm_mpsse_flush(mpsse));
    lcm_mpsse_read_port(mpsse, LCM_PORT_ACBUS, &byte);
    ck_assert(!lcm_mpsse_flush(mpsse));
    ck_assert_uint_eq(byte, 0);
    ck_assert_uint_eq(recorder.n_exchanges, 1);
    ck_assert(!lcm_mpsse_check(mpsse, &error));
    ck_assert_str_eq(error->message, "gone");
}
END_TEST

START_TEST(bench_time_follows_the_model)
{
    const LcmTraffic traffic = {
        .n_commands = 1000, .clocked_ns = 7, .n_transfers = 2, .n_turnarounds = 3};

    ck_assert_uint_eq(lcm_traffic_get_bench_ns(&traffic), 150000 + 7 + 250000 + 1500000);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, reads_are_resolved_in_order_by_one_exchange);
    tcase_add_test(tests, wait_is_clocks_at_30_mhz_and_never_short);
    tcase_add_test(tests, first_error_sticks_and_later_reads_give_zero);
    tcase_add_test(tests, bench_time_follows_the_model);
}
