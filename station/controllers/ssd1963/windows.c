/* Windows, the continue commands and the fill orders, in a small square of the frame buffer. */
#include <string.h>

#include "station/controllers/ssd1963/steps.h"

enum {
    SIDE = 4,
    N_PIXELS = SIDE * SIDE,
    CORNER = 3, /* the same in x and y, so it does not matter whether a window is transposed */
    FRAMED_SIDE = SIDE + 2,
    N_FRAMED = FRAMED_SIDE * FRAMED_SIDE,
    FIRST_PART = 6, /* ends in the middle of a row */
    SURPLUS = 3,
};

typedef enum {
    ORDER_SWAP = 0x20,
    ORDER_COLUMNS_REVERSED = 0x40,
    ORDER_ROWS_REVERSED = 0x80,
} Order;

typedef struct {
    LcmColour pixels[N_PIXELS + SURPLUS];
} Stream;

static const LcmWindow square = {CORNER, CORNER, SIDE, SIDE};
static const LcmWindow framed = {CORNER - 1, CORNER - 1, FRAMED_SIDE, FRAMED_SIDE};

static Stream make_stream(unsigned salt)
{
    Stream stream;

    for (unsigned i = 0; i < G_N_ELEMENTS(stream.pixels); i++)
        stream.pixels[i] = lcm_ssd_colour_address(i, 512 + salt);
    return stream;
}

/* A single wrong bit may be a weak cell, which the experiments must know the place of. */
static bool agree(LcmTest *test, LcmWindow window, const LcmColour *expected,
                  const LcmColour *found)
{
    unsigned n_wrong_bits = 0;
    unsigned last = 0;

    for (unsigned i = 0; i < window.width * window.height; i++) {
        n_wrong_bits += (unsigned)__builtin_popcount(expected[i] ^ found[i]);
        last = expected[i] != found[i] ? i : last;
    }
    if (n_wrong_bits == 1)
        lcm_ssd_compare_pixel(test, window.x + last % window.width, window.y + last / window.width,
                              expected[last], found[last]);
    return n_wrong_bits == 0;
}

static bool square_reads(LcmTest *test, const Stream *expected)
{
    LcmSsd1963 *ssd = test->driver;
    LcmColour found[N_PIXELS];

    lcm_ssd_set_window(ssd, square);
    lcm_ssd_read_pixels(ssd, LCM_SSD_READ_START, found, N_PIXELS);
    return agree(test, square, expected->pixels, found);
}

static void check_bounds(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const Stream stream = make_stream(0);
    LcmColour expected[N_FRAMED] = {0};
    LcmColour found[N_FRAMED];

    lcm_ssd_set_window(ssd, framed);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_START, expected, N_FRAMED);
    lcm_ssd_set_window(ssd, square);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_START, stream.pixels, N_PIXELS + SURPLUS);
    for (unsigned y = 0; y < FRAMED_SIDE; y += 2) { /* in short bursts */
        lcm_ssd_set_window(ssd, (LcmWindow){framed.x, framed.y + y, FRAMED_SIDE, 2});
        lcm_ssd_read_pixels(ssd, LCM_SSD_READ_START, &found[(size_t)y * FRAMED_SIDE],
                            (size_t)2 * FRAMED_SIDE);
    }
    for (unsigned i = 0; i < N_PIXELS; i++)
        expected[(i / SIDE + 1) * FRAMED_SIDE + i % SIDE + 1] = stream.pixels[i];
    if (agree(test, framed, expected, found))
        return;
    /* The datasheet has the surplus dropped, but no real chip has confirmed that. */
    memcpy(&expected[FRAMED_SIDE + 1], &stream.pixels[N_PIXELS], SURPLUS * sizeof *expected);
    if (memcmp(found, expected, sizeof found) == 0)
        lcm_test_fail_guess(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("window-wraps"));
    else
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("window-leaks"));
}

static void check_continue(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const Stream stream = make_stream(1);
    LcmColour found[N_PIXELS];

    lcm_ssd_set_window(ssd, square);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_START, stream.pixels, FIRST_PART);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_CONTINUE, stream.pixels + FIRST_PART,
                         N_PIXELS - FIRST_PART);
    if (!square_reads(test, &stream)) {
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("write-continue-fails"));
        return;
    }
    lcm_ssd_read_pixels(ssd, LCM_SSD_READ_START, found, FIRST_PART);
    lcm_ssd_read_pixels(ssd, LCM_SSD_READ_CONTINUE, found + FIRST_PART, N_PIXELS - FIRST_PART);
    if (!agree(test, square, stream.pixels, found))
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("read-continue-fails"));
}

static Stream arrange(const Stream *stream, unsigned order)
{
    Stream arranged = *stream;

    for (unsigned i = 0; i < N_PIXELS; i++) {
        const unsigned x = order & ORDER_SWAP ? i / SIDE : i % SIDE;
        const unsigned y = order & ORDER_SWAP ? i % SIDE : i / SIDE;
        arranged.pixels[(order & ORDER_ROWS_REVERSED ? SIDE - 1 - y : y) * SIDE +
                        (order & ORDER_COLUMNS_REVERSED ? SIDE - 1 - x : x)] = stream->pixels[i];
    }
    return arranged;
}

/* That an order does something is certain. Just what it does is inferred, and only warns. Returns
 * whether it did what was inferred. */
static bool check_order(LcmTest *test, unsigned order)
{
    LcmSsd1963 *ssd = test->driver;
    const Stream stream = make_stream(order);
    const Stream arranged = arrange(&stream, order);

    lcm_ssd_send_byte(ssd, LCM_SSD_SET_ADDRESS_MODE, order);
    lcm_ssd_set_window(ssd, square);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_START, stream.pixels, N_PIXELS);

    const bool reads_alike = square_reads(test, &stream);
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_ADDRESS_MODE, 0);
    if (square_reads(test, &arranged))
        return reads_alike;
    if (square_reads(test, &stream))
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                      LCM_CODE("fill-order-no-effect", FACT("value", order)));
    return false;
}

static void check_orders(LcmTest *test)
{
    static const unsigned orders[] = {0x20, 0x40, 0x80, 0x60, 0xA0, 0xC0, 0xE0};
    unsigned unexpected = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(orders) && !lcm_test_has_failed(test); i++)
        if (!check_order(test, orders[i]) && unexpected == 0)
            unexpected = orders[i];
    if (unexpected != 0 && !lcm_test_has_failed(test))
        lcm_test_fail_guess(test, LCM_DEFECT_MALFUNCTION,
                            LCM_CODE("fill-order-unexpected", FACT("value", unexpected)));
}

void lcm_ssd_test_windows(LcmTest *test)
{
    static void (*const checks[])(LcmTest *) = {check_bounds, check_continue, check_orders};

    for (size_t i = 0; i < G_N_ELEMENTS(checks) && !lcm_test_has_failed(test); i++)
        checks[i](test);
}
