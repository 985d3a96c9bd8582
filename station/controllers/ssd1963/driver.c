#include "station/controllers/ssd1963/driver.h"

#include <string.h>

enum {
    SLOWEST_CRYSTAL_KHZ = 2500,
    LONG_STROBE_NS = 250,
    RESET_PULSE_NS = 1000000,
    LOCK_POLL_NS = 200000,
    LOCK_POLLS = 7, /* each twice as late: 25 ms in all, where the datasheet asks for 0.1 */
    PLL_ENABLE = 0x01,
    PLL_USE = 0x02,
    PLL_LOCKED = 0x04,
    FORMAT_8_BITS = 0x00,
    CHUNK_PIXELS = 4096,
    BURST_PIXELS = 80,
    SLOW_BURST_PIXELS = 8,
    WAKE_POLL_NS = 4000000,
    WAKE_LIMIT_NS = 120000000,
    MAX_UNWOKEN = 2, /* after that it is broken, and not worth the wait */
    TEAR_IS_ON = 0x80,
    MARK_BYTES = 3,
};

/* The times in system clocks, and the datasheet's least times. */
static LcmTiming8080 time_bus(uint32_t clock_khz)
{
    const uint32_t half_clock_ps = 500000000 / clock_khz + 1;

    return (LcmTiming8080){
        .write_ns = MAX(14, 3 * half_clock_ps / 1000 + 1),
        .read_ns = MAX(38, 7 * half_clock_ps / 1000 + 1),
        .read_gap_ns = MAX(80, 18 * half_clock_ps / 1000 + 1),
    };
}

/* The crystal is not known for certain, so the PLL may run a quarter slower than planned. Once it
 * is known to be within a twentieth, the gap before a read, which most of the time goes to, is cut.
 */
void lcm_ssd_set_pace(LcmSsd1963 *ssd, bool on_pll)
{
    const uint32_t pll_khz = ssd->settings->pll_khz * (ssd->pace > 0 ? 1 : 3) / 4;

    ssd->on_pll = on_pll;
    ssd->bus.timing = time_bus(on_pll ? pll_khz : SLOWEST_CRYSTAL_KHZ);
    if (on_pll && ssd->pace == 0 && ssd->is_pll_known)
        ssd->bus.timing.read_gap_ns = time_bus(ssd->settings->pll_khz / 20 * 19).read_gap_ns;
    if (ssd->pace == LCM_SSD_PACES - 1) {
        ssd->bus.timing.write_ns = MAX(ssd->bus.timing.write_ns, LONG_STROBE_NS);
        ssd->bus.timing.read_ns = MAX(ssd->bus.timing.read_ns, LONG_STROBE_NS);
    }
}

void *lcm_ssd_new(LcmFixture *fixture, const void *settings)
{
    LcmSsd1963 *ssd = g_new0(LcmSsd1963, 1);

    ssd->fixture = fixture;
    ssd->mpsse = fixture->mpsse;
    ssd->settings = settings;
    ssd->bus.pins = &fixture->pins;
    lcm_ssd_set_pace(ssd, false);
    return ssd;
}

void lcm_ssd_send(LcmSsd1963 *ssd, unsigned command, const uint8_t *bytes, size_t size)
{
    lcm_bus8080_begin(&ssd->bus, (uint8_t)command);
    lcm_bus8080_write(&ssd->bus, bytes, size);
    lcm_bus8080_end(&ssd->bus);
    if (command == LCM_SSD_SOFT_RESET || command == LCM_SSD_ENTER_SLEEP ||
        command == LCM_SSD_EXIT_SLEEP || command == LCM_SSD_DEEP_SLEEP)
        lcm_mpsse_rest(ssd->fixture->mpsse, LCM_SSD_SETTLE_NS);
}

void lcm_ssd_command(LcmSsd1963 *ssd, unsigned command)
{
    lcm_ssd_send(ssd, command, NULL, 0);
}

void lcm_ssd_send_byte(LcmSsd1963 *ssd, unsigned command, unsigned byte)
{
    lcm_ssd_send(ssd, command, &(uint8_t){(uint8_t)byte}, 1);
}

void lcm_ssd_send_words(LcmSsd1963 *ssd, unsigned command, const unsigned *words, size_t n_words)
{
    uint8_t bytes[LCM_SSD_MAX_BYTES] = {0};

    for (size_t i = 0; i < n_words; i++) {
        bytes[2 * i] = (uint8_t)(words[i] >> 8);
        bytes[2 * i + 1] = (uint8_t)words[i];
    }
    lcm_ssd_send(ssd, command, bytes, 2 * n_words);
}

void lcm_ssd_query(LcmSsd1963 *ssd, unsigned command, uint8_t *bytes, size_t size)
{
    lcm_bus8080_begin(&ssd->bus, (uint8_t)command);
    lcm_bus8080_read_precharged(&ssd->bus, bytes, size);
    lcm_bus8080_end(&ssd->bus);
}

uint8_t lcm_ssd_get_byte(LcmSsd1963 *ssd, unsigned command)
{
    uint8_t byte = 0;

    lcm_ssd_query(ssd, command, &byte, 1);
    lcm_mpsse_flush(ssd->mpsse);
    return byte;
}

static const uint8_t marked_registers[] = {LCM_SSD_SET_POST_PROC, LCM_SSD_SET_DBC_THRESHOLDS};
static const uint8_t mark[LCM_SSD_MAX_BYTES] = {0x00, 0x69, 0xD2};

void lcm_ssd_leave_mark(LcmSsd1963 *ssd)
{
    for (size_t i = 0; i < sizeof marked_registers; i++)
        lcm_ssd_send(ssd, marked_registers[i], mark,
                     lcm_ssd_find_register(marked_registers[i])->n_written);
}

LcmSsdMark lcm_ssd_find_mark(LcmSsd1963 *ssd)
{
    uint8_t found[sizeof marked_registers][LCM_SSD_MAX_BYTES] = {{0}};
    unsigned n_marked = 0;
    bool is_silent = false;

    for (size_t i = 0; i < sizeof marked_registers; i++) {
        const LcmSsdRegister *twin = lcm_ssd_find_register(marked_registers[i]);
        lcm_ssd_query(ssd, twin->get, found[i], twin->n_read);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < sizeof marked_registers; i++) {
        n_marked += memcmp(found[i], mark, MARK_BYTES) == 0;
        is_silent |= (found[i][0] & found[i][1] & found[i][2]) == UINT8_MAX;
    }
    if (n_marked > 0)
        return n_marked == sizeof marked_registers ? LCM_SSD_MARKED : LCM_SSD_HALF_MARKED;
    return is_silent ? LCM_SSD_SILENT : LCM_SSD_UNMARKED;
}

/* It leaves the register as a reset does. */
static bool takes_a_write(LcmSsd1963 *ssd)
{
    uint8_t on = 0;
    uint8_t off = 0;

    lcm_ssd_send_byte(ssd, LCM_SSD_TEAR_ON, 0);
    lcm_ssd_query(ssd, LCM_SSD_GET_TEAR_STATUS, &on, 1);
    lcm_ssd_command(ssd, LCM_SSD_TEAR_OFF);
    lcm_ssd_query(ssd, LCM_SSD_GET_TEAR_STATUS, &off, 1);
    return !lcm_mpsse_flush(ssd->mpsse) || (on & ~off & TEAR_IS_ON) != 0;
}

static bool await_write(LcmSsd1963 *ssd)
{
    for (uint32_t waited_ns = 0; waited_ns < WAKE_LIMIT_NS; waited_ns += WAKE_POLL_NS) {
        if (takes_a_write(ssd))
            return true;
        lcm_mpsse_rest(ssd->mpsse, WAKE_POLL_NS);
    }
    ssd->n_unwoken++;
    return false;
}

void lcm_ssd_reset(LcmSsd1963 *ssd)
{
    lcm_ssd_reset_blindly(ssd);
    if (ssd->n_unwoken >= MAX_UNWOKEN || await_write(ssd))
        return;
    /* What was sent may have arrived as something else. */
    lcm_ssd_reset_blindly(ssd);
}

void lcm_ssd_reset_softly(LcmSsd1963 *ssd)
{
    lcm_ssd_command(ssd, LCM_SSD_SOFT_RESET);
    if (ssd->n_unwoken < MAX_UNWOKEN)
        await_write(ssd);
}

void lcm_ssd_reset_blindly(LcmSsd1963 *ssd)
{
    ssd->filled_ns[0] = 0;
    lcm_fixture_set_line(ssd->fixture, LCM_SIGNAL_RESET, false);
    lcm_mpsse_rest(ssd->fixture->mpsse, RESET_PULSE_NS);
    lcm_fixture_set_line(ssd->fixture, LCM_SIGNAL_RESET, true);
    lcm_mpsse_rest(ssd->fixture->mpsse, LCM_SSD_SETTLE_NS);
    lcm_ssd_set_pace(ssd, false);
}

bool lcm_ssd_start_pll(LcmSsd1963 *ssd)
{
    lcm_ssd_send(ssd, LCM_SSD_SET_PLL_MN, ssd->settings->pll_mn, sizeof ssd->settings->pll_mn);
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_PLL, PLL_ENABLE);
    for (unsigned poll = 0; poll < LOCK_POLLS; poll++) {
        lcm_mpsse_rest(ssd->fixture->mpsse, (uint64_t)LOCK_POLL_NS << poll);
        if (lcm_ssd_get_byte(ssd, LCM_SSD_GET_PLL_STATUS) & PLL_LOCKED) {
            lcm_ssd_send_byte(ssd, LCM_SSD_SET_PLL, PLL_ENABLE | PLL_USE);
            lcm_ssd_reset_softly(ssd);
            lcm_ssd_set_pace(ssd, true);
            return true;
        }
    }
    return false;
}

void lcm_ssd_set_mirror(LcmSsd1963 *ssd, bool left_right, bool top_bottom)
{
    lcm_fixture_set_line(ssd->fixture, LCM_SIGNAL_RL, ssd->settings->rl_high != left_right);
    lcm_fixture_set_line(ssd->fixture, LCM_SIGNAL_UD, ssd->settings->ud_high != top_bottom);
}

void lcm_ssd_start_panel(LcmSsd1963 *ssd)
{
    const LcmSsdSettings *settings = ssd->settings;

    lcm_ssd_set_mirror(ssd, false, false);
    lcm_ssd_command(ssd, LCM_SSD_DISPLAY_OFF);
    lcm_ssd_send(ssd, LCM_SSD_SET_PIXEL_CLOCK, settings->pixel_clock, sizeof settings->pixel_clock);
    lcm_ssd_send(ssd, LCM_SSD_SET_LCD_MODE, settings->lcd_mode, sizeof settings->lcd_mode);
    lcm_ssd_send(ssd, LCM_SSD_SET_HORI_PERIOD, settings->hori_period, sizeof settings->hori_period);
    lcm_ssd_send(ssd, LCM_SSD_SET_VERT_PERIOD, settings->vert_period, sizeof settings->vert_period);
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_PIXEL_FORMAT, FORMAT_8_BITS);
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_ADDRESS_MODE, 0);
    lcm_ssd_command(ssd, LCM_SSD_EXIT_SLEEP);
    lcm_ssd_command(ssd, LCM_SSD_DISPLAY_ON);
    lcm_ssd_leave_mark(ssd);
}

void lcm_ssd_start(void *driver)
{
    lcm_ssd_reset(driver);
    lcm_ssd_start_pll(driver);
    lcm_ssd_start_panel(driver);
}

LcmWindow lcm_ssd_get_panel(const LcmSsd1963 *ssd)
{
    return (LcmWindow){0, 0, ssd->settings->width, ssd->settings->height};
}

void lcm_ssd_set_window(LcmSsd1963 *ssd, LcmWindow window)
{
    lcm_ssd_send_words(ssd, LCM_SSD_SET_COLUMNS,
                       (const unsigned[]){window.x, window.x + window.width - 1}, 2);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_ROWS,
                       (const unsigned[]){window.y, window.y + window.height - 1}, 2);
}

void lcm_ssd_write_pixels(LcmSsd1963 *ssd, unsigned command, const LcmColour *pixels,
                          size_t n_pixels)
{
    uint8_t bytes[CHUNK_PIXELS * LCM_SSD_PIXEL_BYTES];

    lcm_bus8080_begin(&ssd->bus, (uint8_t)command);
    while (n_pixels > 0) {
        size_t size = 0;
        for (; n_pixels > 0 && size < sizeof bytes; n_pixels--, pixels++) {
            bytes[size++] = (uint8_t)(*pixels >> 16);
            bytes[size++] = (uint8_t)(*pixels >> 8);
            bytes[size++] = (uint8_t)*pixels;
        }
        lcm_bus8080_write(&ssd->bus, bytes, size);
    }
    lcm_bus8080_end(&ssd->bus);
}

void lcm_ssd_read_pixels(LcmSsd1963 *ssd, unsigned command, LcmColour *pixels, size_t n_pixels)
{
    g_autofree uint8_t *bytes = g_malloc(n_pixels * LCM_SSD_PIXEL_BYTES);

    lcm_bus8080_begin(&ssd->bus, (uint8_t)command);
    lcm_bus8080_read(&ssd->bus, bytes, n_pixels * LCM_SSD_PIXEL_BYTES);
    lcm_bus8080_end(&ssd->bus);
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < n_pixels; i++)
        pixels[i] = lcm_ssd_pack_colour(&bytes[i * LCM_SSD_PIXEL_BYTES]);
}

/* Sets a window on as many of the pixels as are in one row, and returns their number. */
static unsigned open_burst(LcmSsd1963 *ssd, uint32_t address, size_t n_pixels, bool is_first)
{
    const unsigned x = address % ssd->settings->width;
    const unsigned y = address / ssd->settings->width;
    const unsigned width = (unsigned)MIN(n_pixels, ssd->settings->width - x);

    lcm_ssd_send_words(ssd, LCM_SSD_SET_COLUMNS, (const unsigned[]){x, x + width - 1}, 2);
    if (is_first || x == 0)
        lcm_ssd_send_words(ssd, LCM_SSD_SET_ROWS, (const unsigned[]){y, y}, 2);
    return width;
}

void lcm_ssd_write_words(void *driver, uint32_t address, const uint8_t *bytes, size_t n_pixels)
{
    for (uint32_t done = 0, width = 0; done < n_pixels; done += width) {
        width = open_burst(driver, address + done, n_pixels - done, done == 0);
        lcm_ssd_send(driver, LCM_SSD_WRITE_START, &bytes[(size_t)done * LCM_SSD_PIXEL_BYTES],
                     (size_t)width * LCM_SSD_PIXEL_BYTES);
    }
}

void lcm_ssd_read_words(void *driver, uint32_t address, uint8_t *bytes, size_t n_pixels)
{
    LcmSsd1963 *ssd = driver;
    const size_t longest = ssd->pace == 0 ? BURST_PIXELS : SLOW_BURST_PIXELS;

    for (uint32_t done = 0, width = 0; done < n_pixels; done += width) {
        width = open_burst(ssd, address + done, MIN(n_pixels - done, longest), done == 0);
        lcm_bus8080_begin(&ssd->bus, LCM_SSD_READ_START);
        lcm_bus8080_read(&ssd->bus, &bytes[(size_t)done * LCM_SSD_PIXEL_BYTES],
                         (size_t)width * LCM_SSD_PIXEL_BYTES);
        lcm_bus8080_end(&ssd->bus);
    }
}
