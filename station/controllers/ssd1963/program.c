/* The test program of a TFT panel with an SSD1963. */
#include <glib/gi18n.h>

#include "station/controllers/ssd1963/steps.h"

#define GROUP "ssd1963"
#define READ_BYTES(keys, settings, field)                                                          \
    lcm_keys_get_bytes(keys, GROUP, #field, (settings)->field, sizeof(settings)->field)

enum {
    MAX_WIDTH = 864,
    MIN_SIDE = 64,
    MIN_VCO_KHZ = 250000,
    MAX_VCO_KHZ = 800000,
    MIN_PLL_KHZ = 20000,
    MAX_PLL_KHZ = 110000,
};

static void read_pll(LcmKeys *keys, LcmSsdSettings *settings)
{
    const unsigned crystal_khz = lcm_keys_get_uint(keys, GROUP, "crystal_khz", 2500, 10000);

    READ_BYTES(keys, settings, pll_mn);

    const unsigned vco_khz = crystal_khz * (settings->pll_mn[0] + 1U);
    settings->pll_khz = vco_khz / ((settings->pll_mn[1] & 0x1FU) + 1);
    if (vco_khz < MIN_VCO_KHZ || vco_khz > MAX_VCO_KHZ || settings->pll_khz < MIN_PLL_KHZ ||
        settings->pll_khz > MAX_PLL_KHZ)
        lcm_keys_reject(keys, GROUP, "pll_mn",
                        _("a VCO of 250 to 800 MHz, and a PLL of 20 to 110 MHz"));
}

static void *read_settings(const LcmProfile *profile)
{
    LcmSsdSettings *settings = g_new0(LcmSsdSettings, 1);
    const uint8_t *mode = settings->lcd_mode;
    LcmKeys *keys = profile->keys;

    settings->width = lcm_keys_get_uint(keys, "glass", "width", MIN_SIDE, MAX_WIDTH);
    settings->height = lcm_keys_get_uint(keys, "glass", "height", MIN_SIDE, LCM_SSD_MAX_HEIGHT);
    read_pll(keys, settings);
    READ_BYTES(keys, settings, identity);
    READ_BYTES(keys, settings, pixel_clock);
    READ_BYTES(keys, settings, lcd_mode);
    READ_BYTES(keys, settings, hori_period);
    READ_BYTES(keys, settings, vert_period);
    settings->rl_high = lcm_keys_get_uint(keys, GROUP, "rl", 0, 1);
    settings->ud_high = lcm_keys_get_uint(keys, GROUP, "ud", 0, 1);
    if (mode[2] * 256U + mode[3] + 1 != settings->width ||
        mode[4] * 256U + mode[5] + 1 != settings->height)
        lcm_keys_reject(keys, GROUP, "lcd_mode",
                        _("the glass's width and height, each less one, in bytes 3 to 6"));
    return settings;
}

static void set_pace(void *driver, unsigned pace)
{
    LcmSsd1963 *ssd = driver;

    ssd->pace = pace;
    lcm_ssd_set_pace(ssd, ssd->on_pll);
}

static void reset(void *driver)
{
    lcm_ssd_reset(driver);
}

static void start_pll(void *driver)
{
    lcm_ssd_reset(driver);
    lcm_ssd_start_pll(driver);
}

static void set_effect(LcmSsd1963 *ssd, const LcmPattern *pattern)
{
    const LcmEffect effect = pattern->effect;
    const unsigned height = ssd->settings->height;
    const unsigned mirror = effect == LCM_EFFECT_MIRROR ? pattern->parameter : 0;
    const unsigned top_row = effect == LCM_EFFECT_SCROLL ? pattern->parameter % height : 0;

    lcm_ssd_set_mirror(ssd, mirror & LCM_MIRROR_LEFT_RIGHT, mirror & LCM_MIRROR_TOP_BOTTOM);
    lcm_ssd_command(ssd, effect == LCM_EFFECT_INVERT ? LCM_SSD_ENTER_INVERT : LCM_SSD_EXIT_INVERT);
    lcm_ssd_command(ssd, effect == LCM_EFFECT_IDLE ? LCM_SSD_ENTER_IDLE : LCM_SSD_EXIT_IDLE);
    lcm_ssd_command(ssd, LCM_SSD_ENTER_NORMAL);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_SCROLL_AREA, (const unsigned[]){0, height, 0}, 3);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_SCROLL_START, &top_row, 1);
    if (effect == LCM_EFFECT_PARTIAL) {
        const unsigned rows[] = {lcm_partial_get_first_row(height),
                                 lcm_partial_get_last_row(height)};
        lcm_ssd_send_words(ssd, LCM_SSD_SET_PARTIAL_AREA, rows, 2);
        lcm_ssd_command(ssd, LCM_SSD_ENTER_PARTIAL);
    }
}

static void show(void *driver, const LcmPattern *pattern)
{
    const LcmWindow panel = lcm_ssd_get_panel(driver);
    g_autoptr(LcmPicture) picture = lcm_pattern_draw(pattern, panel.width, panel.height);

    set_effect(driver, pattern);
    lcm_ssd_set_window(driver, panel);
    lcm_ssd_write_pixels(driver, LCM_SSD_WRITE_START, picture->dots,
                         (size_t)panel.width * panel.height);
}

static bool verify(void *driver, const LcmPattern *pattern)
{
    const LcmWindow panel = lcm_ssd_get_panel(driver);
    const size_t n_pixels = (size_t)panel.width * panel.height;
    g_autoptr(LcmPicture) expected = lcm_pattern_draw(pattern, panel.width, panel.height);
    g_autofree uint8_t *found = g_malloc_n(n_pixels, LCM_SSD_PIXEL_BYTES);
    const LcmSsd1963 *ssd = driver;

    lcm_ssd_read_words(driver, 0, found, n_pixels);
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < n_pixels; i++)
        if (lcm_ssd_pack_colour(&found[i * LCM_SSD_PIXEL_BYTES]) != expected->dots[i])
            return false;
    return true;
}

static bool is_unchanged(void *driver, const LcmPattern *shown G_GNUC_UNUSED)
{
    return lcm_ssd_find_mark(driver) <= LCM_SSD_HALF_MARKED;
}

static const LcmStepProgram steps[] = {
    {N_("presence"), lcm_ssd_test_presence, NULL},
    {N_("data lines"), lcm_ssd_test_data_lines, reset},
    {N_("identity"), lcm_ssd_test_identity, reset},
    {N_("reset"), lcm_ssd_test_reset, reset},
    {N_("select"), lcm_ssd_test_select, reset},
    {N_("defaults"), lcm_ssd_test_defaults, reset},
    {N_("PLL"), lcm_ssd_test_pll, reset},
    {N_("soft reset"), lcm_ssd_test_soft_reset, start_pll},
    {N_("registers"), lcm_ssd_test_registers, start_pll},
    {N_("modes"), lcm_ssd_test_modes, start_pll},
    {N_("deep sleep"), lcm_ssd_test_deep_sleep, lcm_ssd_start},
    {N_("frame rate"), lcm_ssd_test_frame_rate, lcm_ssd_start},
    {N_("frame buffer"), lcm_ssd_test_frame_buffer, lcm_ssd_start},
    {N_("windows"), lcm_ssd_test_windows, lcm_ssd_start},
};

static const char *const guesses[] = {
    "disputed-bit-stuck",
    "fill-order-unexpected",
    "other-revision",
    "register-default-differs",
    "scrolling-bit-not-set",
    "window-wraps",
    NULL,
};

static const LcmPinRole pins[] = {
    {LCM_SIGNAL_WR, "WR", true},  {LCM_SIGNAL_RESET, "RES", true}, {LCM_SIGNAL_RD, "RD", true},
    {LCM_SIGNAL_RS, "RS", true},  {LCM_SIGNAL_CS, "CS", true},     {LCM_SIGNAL_RL, "RL", true},
    {LCM_SIGNAL_UD, "UD", false},
};

extern const LcmSurvey lcm_ssd_survey;

const LcmController lcm_ssd1963_controller = {
    .traits.name = "ssd1963",
    .traits.glass_kind = LCM_GLASS_COLOUR,
    .traits.patterns = &lcm_colour_patterns,
    .traits.guesses = guesses,
    .traits.read_settings = read_settings,
    .pinout = {LCM_BUS_8080, pins, G_N_ELEMENTS(pins)},
    .steps = steps,
    .n_steps = G_N_ELEMENTS(steps),
    .sentences = lcm_ssd_sentences,
    .new_driver = lcm_ssd_new,
    .probe = lcm_ssd_probe,
    .n_paces = LCM_SSD_PACES,
    .n_module_paces = LCM_SSD_PACES - 1,
    .set_pace = set_pace,
    .start = lcm_ssd_start,
    .show = show,
    .verify = verify,
    .survey = &lcm_ssd_survey,
    .is_unchanged = is_unchanged,
    .memory = &lcm_ssd_memory,
    .obeys = lcm_ssd_obeys,
};
