#include "station/controllers/ssd1963/driver.h"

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

/* The crystal is not known for certain, so the PLL may run a quarter slower than planned. */
void lcm_ssd_set_pace(LcmSsd1963 *ssd, bool on_pll)
{
    const uint32_t pll_khz = ssd->settings->pll_khz * (ssd->pace > 0 ? 1 : 3) / 4;

    ssd->on_pll = on_pll;
    ssd->bus.timing = time_bus(on_pll ? pll_khz : SLOWEST_CRYSTAL_KHZ);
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

void lcm_ssd_reset(LcmSsd1963 *ssd)
{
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
            lcm_ssd_command(ssd, LCM_SSD_SOFT_RESET);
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
    for (size_t i = 0; i < n_pixels; i++) {
        const uint8_t *rgb = &bytes[i * LCM_SSD_PIXEL_BYTES];
        pixels[i] = (LcmColour)rgb[0] << 16 | (LcmColour)rgb[1] << 8 | rgb[2];
    }
}
