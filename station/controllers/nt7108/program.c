/* The test program of a 128x64 module with two NT7108 chips, or the compatible KS0108. */
#include <glib/gi18n.h>
#include <string.h>

#include "station/controllers/nt7108/steps.h"

#define GROUP "nt7108"

enum {
    MAX_WRONG_BYTES = 4, /* a few bad cells do not make it another module */
};

static uint32_t read_ns(LcmKeys *keys, const char *key)
{
    return lcm_keys_get_uint(keys, GROUP, key, 1, 10000);
}

static void *read_settings(const LcmProfile *profile)
{
    static const char *const levels[] = {"low", "high", NULL};
    LcmNtSettings *settings = g_new0(LcmNtSettings, 1);
    LcmKeys *keys = profile->keys;

    if (profile->glass.width != LCM_NT_CHIPS * LCM_NT_COLUMNS)
        lcm_keys_reject(keys, "glass", "width", _("128, for two NT7108 chips"));
    if (profile->glass.height != LCM_NT_PAGES * LCM_NT_PAGE_ROWS)
        lcm_keys_reject(keys, "glass", "height", _("64, for two NT7108 chips"));
    settings->select_high = lcm_keys_get_choice(keys, GROUP, "select", levels) == 1;
    settings->timing.cycle_ns = read_ns(keys, "e_cycle_ns");
    settings->timing.e_high_ns = read_ns(keys, "e_high_ns");
    settings->timing.e_low_ns = read_ns(keys, "e_low_ns");
    settings->timing.address_setup_ns = read_ns(keys, "address_setup_ns");
    settings->timing.data_setup_ns = read_ns(keys, "data_setup_ns");
    settings->timing.data_delay_ns = read_ns(keys, "data_delay_ns");
    settings->busy_limit_ns = 1000 * lcm_keys_get_uint(keys, GROUP, "busy_limit_us", 10, 300);
    settings->reset_pulse_ns = 1000 * lcm_keys_get_uint(keys, GROUP, "reset_pulse_us", 1, 100000);
    settings->reset_limit_ns = 1000000 * lcm_keys_get_uint(keys, GROUP, "reset_limit_ms", 1, 1000);
    return settings;
}

static bool selects_high(const LcmProfile *profile)
{
    const LcmNtSettings *settings = profile->settings;

    return settings->select_high;
}

static void start(void *driver)
{
    uint8_t status[LCM_NT_CHIPS];

    lcm_nt_begin_reset(driver);
    lcm_nt_end_reset(driver, status);
}

static void pack_pattern(const LcmPattern *pattern, LcmNtMemory *memory)
{
    g_autoptr(LcmPicture) picture =
        lcm_pattern_draw(pattern, LCM_NT_CHIPS * LCM_NT_COLUMNS, LCM_NT_PAGES * LCM_NT_PAGE_ROWS);

    *memory = (LcmNtMemory){0};
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            if (lcm_picture_get(picture, x, y) != LCM_DOT_OFF)
                memory->bytes[x / LCM_NT_COLUMNS][y / LCM_NT_PAGE_ROWS][x % LCM_NT_COLUMNS] |=
                    (uint8_t)(1U << y % LCM_NT_PAGE_ROWS);
}

static void show(void *driver, const LcmPattern *pattern)
{
    const unsigned start_line = pattern->effect == LCM_EFFECT_SCROLL ? pattern->parameter : 0;
    LcmNtMemory memory;

    pack_pattern(pattern, &memory);
    lcm_nt_instruct_each(driver, LCM_NT_DISPLAY_ON);
    lcm_nt_instruct_each(driver, LCM_NT_SET_START_LINE | start_line);
    lcm_nt_write_memory(driver, &memory);
}

static bool verify(void *driver, const LcmPattern *pattern)
{
    LcmNtMemory expected;
    LcmNtMemory read;

    pack_pattern(pattern, &expected);
    lcm_nt_read_memory(driver, &read);
    return memcmp(&expected, &read, sizeof read) == 0;
}

/* The display is off after power-up, and all of RAM is on the glass, so the picture is the mark. */
static bool is_unchanged(void *driver, const LcmPattern *shown)
{
    uint8_t status[LCM_NT_CHIPS] = {0};
    LcmNtMemory expected;
    LcmNtMemory read;
    size_t n_wrong = 0;

    if (!lcm_nt_await_status(driver, (uint8_t)~LCM_NT_STATUS_BUSY, 0, 0, status))
        return false;
    if (shown == NULL)
        return true;
    pack_pattern(shown, &expected);
    lcm_nt_read_memory(driver, &read);
    for (size_t i = 0; i < sizeof read; i++)
        n_wrong += ((const uint8_t *)&read)[i] != ((const uint8_t *)&expected)[i];
    return n_wrong <= MAX_WRONG_BYTES;
}

static void test_patterns(LcmTest *test)
{
    for (size_t i = 0; i < lcm_mono_patterns.n_patterns && !lcm_test_has_failed(test); i++) {
        const LcmPattern *pattern = &lcm_mono_patterns.patterns[i];
        LcmNtMemory expected;
        LcmNtMemory read;

        show(test->driver, pattern);
        pack_pattern(pattern, &expected);
        lcm_nt_read_memory(test->driver, &read);
        if (!lcm_nt_compare(test, &expected, &read))
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("pattern-not-read-back", FACT("pattern", pattern->name)));
    }
}

static const LcmStepProgram steps[] = {
    {N_("presence"), lcm_nt_test_presence, NULL},
    {N_("data lines"), lcm_nt_test_data_lines, NULL},
    {N_("selects"), lcm_nt_test_selects, NULL},
    {N_("busy time"), lcm_nt_test_busy_time, NULL},
    {N_("reset"), lcm_nt_test_reset, NULL},
    {N_("addressing"), lcm_nt_test_addressing, NULL},
    {N_("RAM"), lcm_nt_test_ram, NULL},
    {N_("retention"), lcm_nt_test_retention, NULL},
    {N_("display on/off"), lcm_nt_test_display_switch, NULL},
    {N_("start line"), lcm_nt_test_start_line, NULL},
    {N_("patterns"), test_patterns, NULL},
};

static const LcmPinRole pins[] = {
    {LCM_SIGNAL_RESET, "RST", true}, {LCM_SIGNAL_E, "E", false},    {LCM_SIGNAL_RW, "R/W", false},
    {LCM_SIGNAL_DI, "D/I", false},   {LCM_SIGNAL_CS1, "CS1", true}, {LCM_SIGNAL_CS2, "CS2", true},
};

extern const LcmSurvey lcm_nt_survey;

const LcmController lcm_nt7108_controller = {
    .traits.name = "nt7108",
    .traits.glass_kind = LCM_GLASS_DOTS,
    .traits.patterns = &lcm_mono_patterns,
    .traits.read_settings = read_settings,
    .pinout = {LCM_BUS_6800, pins, G_N_ELEMENTS(pins)},
    .steps = steps,
    .n_steps = G_N_ELEMENTS(steps),
    .sentences = lcm_nt_sentences,
    .selects_high = selects_high,
    .new_driver = lcm_nt_new,
    .probe = lcm_nt_probe,
    .find_silent_chip = lcm_nt_find_silent_chip,
    .n_paces = LCM_NT_PACES,
    .n_module_paces = LCM_NT_PACES - 1,
    .set_pace = lcm_nt_set_pace,
    .start = start,
    .show = show,
    .verify = verify,
    .survey = &lcm_nt_survey,
    .is_unchanged = is_unchanged,
    .memory = &lcm_nt_memory,
    .obeys = lcm_nt_obeys,
};
