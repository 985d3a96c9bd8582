/* The SSD1963 on an 8-bit 8080 bus. The bus is timed in the chip's system clocks, so it is slow
 * until the PLL runs. */
#pragma once

#include "fixtures/bus/bus8080.h"
#include "fixtures/fixture/fixture.h"
#include "patterns/picture.h"
#include "station/controllers/ssd1963/registers.h"

enum {
    LCM_SSD_SETTLE_NS = 5000000, /* after a reset, and after going to sleep or waking */
    LCM_SSD_PIXEL_BYTES = 3,
    LCM_SSD_PACES = 3,
    LCM_SSD_MAX_HEIGHT = 480,
};

typedef struct {
    unsigned width;
    unsigned height;
    uint8_t identity[5];
    uint8_t pll_mn[3];
    uint8_t pixel_clock[3];
    uint8_t lcd_mode[7];
    uint8_t hori_period[8];
    uint8_t vert_period[7];
    uint32_t pll_khz;
    bool rl_high; /* for an upright picture */
    bool ud_high;
} LcmSsdSettings;

typedef struct {
    LcmFixture *fixture;
    LcmMpsse *mpsse;
    const LcmSsdSettings *settings;
    LcmBus8080 bus;
    bool on_pll;
    bool is_pll_known; /* the frame rate has shown it to run as planned */
    /* On the PLL, 1 takes three times as long as 0, and 2 stretches the strobes too. */
    unsigned pace;
    unsigned n_unwoken; /* resets after which no write took */
    /* When each row got the data that it is to hold; all 0 unless the frame buffer has it. */
    uint64_t filled_ns[LCM_SSD_MAX_HEIGHT];
} LcmSsd1963;

typedef struct {
    unsigned x;
    unsigned y;
    unsigned width;
    unsigned height;
} LcmWindow;

void *lcm_ssd_new(LcmFixture *fixture, const void *settings);
/* Retimes the bus, after the chip's clock or `pace` has changed. */
void lcm_ssd_set_pace(LcmSsd1963 *ssd, bool on_pll);

/* These wait after the commands that need it. */
void lcm_ssd_send(LcmSsd1963 *ssd, unsigned command, const uint8_t *bytes, size_t size);
void lcm_ssd_command(LcmSsd1963 *ssd, unsigned command);
void lcm_ssd_send_byte(LcmSsd1963 *ssd, unsigned command, unsigned byte);
void lcm_ssd_send_words(LcmSsd1963 *ssd, unsigned command, const unsigned *words, size_t n_words);

/* The bytes arrive at the flush. They are FF if nothing answers. */
void lcm_ssd_query(LcmSsd1963 *ssd, unsigned command, uint8_t *bytes, size_t size);
/* Flushes. */
uint8_t lcm_ssd_get_byte(LcmSsd1963 *ssd, unsigned command);

/* Some good chips stay deaf for longer than the datasheet says, so this waits until a write takes.
 */
void lcm_ssd_reset(LcmSsd1963 *ssd);
/* The same without any command, for lines that may garble one. */
void lcm_ssd_reset_blindly(LcmSsd1963 *ssd);
void lcm_ssd_reset_softly(LcmSsd1963 *ssd);

/* A mark in two registers that no panel pin depends on, and that any reset clears. One of them is
 * enough, so that one faulty register is not taken for a reset. */
void lcm_ssd_leave_mark(LcmSsd1963 *ssd);
typedef enum {
    LCM_SSD_MARKED,
    LCM_SSD_HALF_MARKED,
    LCM_SSD_UNMARKED,
    LCM_SSD_SILENT,
} LcmSsdMark;
LcmSsdMark lcm_ssd_find_mark(LcmSsd1963 *ssd);

/* Changes over to the PLL, unless it does not lock. */
bool lcm_ssd_start_pll(LcmSsd1963 *ssd);
/* Sets the panel's timing and the 8-bit pixel format, wakes the chip with the display on, and
 * leaves the mark. */
void lcm_ssd_start_panel(LcmSsd1963 *ssd);
/* A reset, and both of those. */
void lcm_ssd_start(void *driver);
void lcm_ssd_set_mirror(LcmSsd1963 *ssd, bool left_right, bool top_bottom);

static inline LcmColour lcm_ssd_pack_colour(const uint8_t rgb[LCM_SSD_PIXEL_BYTES])
{
    return (LcmColour)rgb[0] << 16 | (LcmColour)rgb[1] << 8 | rgb[2];
}

LcmWindow lcm_ssd_get_panel(const LcmSsd1963 *ssd);
void lcm_ssd_set_window(LcmSsd1963 *ssd, LcmWindow window);
/* `command` starts or continues the stream. The read flushes. */
void lcm_ssd_write_pixels(LcmSsd1963 *ssd, unsigned command, const LcmColour *pixels,
                          size_t n_pixels);
void lcm_ssd_read_pixels(LcmSsd1963 *ssd, unsigned command, LcmColour *pixels, size_t n_pixels);

/* Pixels in the order of their addresses, row × width + column, as three bytes each. A real chip is
 * reported to drop words in a very long read, so that goes in short bursts, each with its own
 * window. Its bytes arrive at the flush. */
void lcm_ssd_write_words(void *driver, uint32_t address, const uint8_t *bytes, size_t n_pixels);
void lcm_ssd_read_words(void *driver, uint32_t address, uint8_t *bytes, size_t n_pixels);
