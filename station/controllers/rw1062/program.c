/* The test program of a character module with an RW1062. */
#include <glib/gi18n.h>

#include "fixtures/base/log.h"
#include "station/controllers/rw1062/driver.h"
#include "station/controllers/step.h"

#define GROUP "rw1062"

enum {
    MIN_COLUMNS = 16,
    MANY_FAILURES = 40,
};

static void *read_settings(const LcmProfile *profile)
{
    LcmRwSettings *settings = g_new0(LcmRwSettings, 1);
    LcmKeys *keys = profile->keys;

    settings->n_columns = profile->glass.width / LCM_GLYPH_WIDTH;
    if (profile->glass.width % LCM_GLYPH_WIDTH != 0 || settings->n_columns < MIN_COLUMNS ||
        settings->n_columns > LCM_TEXT_LINE_CELLS)
        lcm_keys_reject(keys, "glass", "width", _("5 dots for each of 16 to 40 characters"));
    if (profile->glass.height != LCM_TEXT_LINES * LCM_GLYPH_HEIGHT)
        lcm_keys_reject(keys, "glass", "height", _("16, for two lines of characters"));
    settings->first_address = (uint8_t)lcm_keys_get_uint(keys, GROUP, "first_address", 0x08, 0x77);
    settings->last_address =
        (uint8_t)lcm_keys_get_uint(keys, GROUP, "last_address", settings->first_address, 0x77);
    settings->hz = 1000 * lcm_keys_get_uint(keys, GROUP, "i2c_khz", 10, 400);
    settings->reset_ns = 1000000 * lcm_keys_get_uint(keys, GROUP, "reset_ms", 1, 1000);
    settings->instruction_ns = 1000 * lcm_keys_get_uint(keys, GROUP, "instruction_us", 1, 10000);
    settings->clear_ns = 1000000 * lcm_keys_get_uint(keys, GROUP, "clear_ms", 1, 1000);
    lcm_keys_get_bytes(keys, GROUP, "extended_start", settings->extended_start,
                       LCM_RW_EXTENDED_BYTES);
    return settings;
}

/* Some good modules need longer after a reset than the profile allows. One that has is given half
 * as much again from then on. */
static bool await_waking(LcmRw1062 *rw)
{
    uint32_t waited_ns = 0;

    if (!lcm_rw_await_address(rw, &waited_ns))
        return false;
    if (waited_ns > 0)
        rw->wake_ns += waited_ns + (rw->settings->reset_ns + waited_ns) / 2;
    return true;
}

static bool probe(void *driver)
{
    LcmRw1062 *rw = driver;

    lcm_rw_reset(rw);
    return lcm_i2c_check_lines(&rw->i2c).code == NULL && await_waking(rw);
}

static void reset(void *driver)
{
    lcm_rw_reset(driver);
}

/* What follows then begins with a reset. */
static void stop(void *driver)
{
    LcmRw1062 *rw = driver;

    rw->started = false;
}

static void start(void *driver)
{
    lcm_rw_start(driver);
}

static void show(void *driver, const LcmPattern *pattern)
{
    LcmRw1062 *rw = driver;
    const LcmTextScene scene = lcm_text_compose(pattern, rw->settings->n_columns);

    lcm_rw_play(rw, &scene);
}

static bool verify(void *driver, const LcmPattern *pattern G_GNUC_UNUSED)
{
    return lcm_rw_take_failures(driver).n_failed == 0;
}

/* No mark can be read. All that shows is a module that is away. */
static bool is_unchanged(void *driver, const LcmPattern *shown)
{
    return verify(driver, shown) && lcm_rw_find_address(driver);
}

/* With a line stuck nothing can answer, so there is no telling a module from an empty socket. */
static void test_lines(LcmTest *test)
{
    LcmRw1062 *rw = test->driver;

    lcm_rw_reset(rw);

    const LcmCoded fault = lcm_i2c_check_lines(&rw->i2c);
    if (fault.code == NULL)
        return;
    /* An instrumented fixture has just used the bus, before it connected the socket. */
    if (test->fixture->wiring->is_instrumented) {
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION, fault);
        return;
    }
    test->run->no_module = true;
    lcm_test_blame_station(test, fault);
    lcm_test_note(test, LCM_CODE("try-self-test"));
}

static void test_address(LcmTest *test)
{
    LcmRw1062 *rw = test->driver;

    if (!await_waking(rw)) {
        lcm_log(LCM_LOG_RETRY, "\"%s\" again at the slowest pace: no address answers", test->step);
        test->pace = LCM_RW_PACES - 1;
        lcm_rw_set_pace(rw, test->pace);
        lcm_rw_reset(rw);
        if (!lcm_rw_find_address(rw)) {
            lcm_test_find_no_module(test);
            return;
        }
        lcm_test_warn(test, LCM_CODE("passed-only-slowly", FACT("step", test->step)));
    } else if (rw->wake_ns > 0) {
        lcm_test_warn(test,
                      LCM_CODE("answers-late", FACT("limit_ms", rw->settings->reset_ns / 1e6)));
    }
    lcm_test_note(test, LCM_CODE("answers-at-address", FACT("address", rw->address)));
    lcm_test_note(test, LCM_CODE("no-read-back"));
}

/* Any wrong bit of an address loses its acknowledge, so noise on SDA loses mostly those. A module
 * that has lost many, and mostly others, keeps failing to answer. So does one that stays silent. */
static void see_failures(LcmTest *test, const LcmRwFailures *failures)
{
    LcmRw1062 *rw = test->driver;
    const bool ends_silent = failures->n_unanswered >= LCM_RW_LAPSE_TRANSFERS;
    uint32_t waited_ns = 0;

    for (unsigned i = 0; !ends_silent && i < MIN(failures->n_failed, LCM_RW_LISTED); i++)
        lcm_test_compare(test, (LcmMisread){.address = failures->first[i].number, .found = 1});
    test->seen.n_wrong = failures->n_failed;
    test->seen.lapsed = failures->lapsed || (ends_silent && lcm_rw_await_address(rw, &waited_ns));
    test->seen.is_no_noise = rw->n_lost_later > rw->n_lost_at_address &&
                             rw->n_lost_later + rw->n_lost_at_address >= MANY_FAILURES;
}

static void judge_acknowledges(LcmTest *test)
{
    const LcmRwFailures failures = lcm_rw_take_failures(test->driver);
    const LcmRwTransfer failed = failures.first[0];
    const LcmDefect defect = LCM_DEFECT_MALFUNCTION;

    if (failures.n_failed == 0)
        return;
    see_failures(test, &failures);
    if (failed.result == LCM_I2C_JAMMED)
        lcm_test_fail_pin(test, defect, LCM_CODE("bus-jammed-in-test", FACT("line", "SDA")));
    else if (failed.result == LCM_I2C_NO_ADDRESS_ACK)
        lcm_test_fail_pin(test, defect, LCM_CODE("address-nack-in-test"));
    else if (failed.is_data)
        lcm_test_fail_pin(test, defect, LCM_CODE("data-nack", FACT("value", failed.byte)));
    else
        lcm_test_fail_pin(test, defect, LCM_CODE("instruction-nack", FACT("command", failed.byte)));
}

static void test_start_up(LcmTest *test)
{
    lcm_rw_start(test->driver);
    judge_acknowledges(test);
}

static void send_instructions(LcmRw1062 *rw)
{
    static const uint8_t ranges[][2] = {
        {LCM_RW_CLEAR, LCM_RW_HOME},
        {LCM_RW_ENTRY, 2 * LCM_RW_SHIFT - 1},
        {LCM_RW_FUNCTION, LCM_RW_FUNCTION},
        {LCM_RW_SET_CGRAM, LCM_RW_SET_DDRAM + LCM_TEXT_LINE_CELLS - 1},
        {LCM_RW_SET_DDRAM + LCM_RW_SECOND_LINE,
         LCM_RW_SET_DDRAM + LCM_RW_SECOND_LINE + LCM_TEXT_LINE_CELLS - 1},
    };

    lcm_rw_start(rw);
    for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++)
        for (unsigned instruction = ranges[i][0]; instruction <= ranges[i][1]; instruction++)
            lcm_rw_instruct(rw, instruction);
}

static void test_instructions(LcmTest *test)
{
    send_instructions(test->driver);
    judge_acknowledges(test);
}

static void test_data(LcmTest *test)
{
    LcmRw1062 *rw = test->driver;

    /* A repeat has to come as far from its reset as the first try did. */
    if (!rw->started)
        send_instructions(rw);
    show(test->driver, lcm_pattern_find(&lcm_text_patterns, "checker"));
    show(test->driver, lcm_pattern_find(&lcm_text_patterns, "characters"));
    judge_acknowledges(test);
}

static const LcmStepProgram steps[] = {
    {N_("I2C lines"), test_lines, NULL},      {N_("address"), test_address, reset},
    {N_("start-up"), test_start_up, stop},    {N_("instructions"), test_instructions, stop},
    {N_("CGRAM and DDRAM"), test_data, stop},
};

static const LcmPinRole pins[] = {
    {LCM_SIGNAL_RESET, "XRESET", true},
};

extern const LcmSurvey lcm_rw_survey;

const LcmController lcm_rw1062_controller = {
    .traits.name = "rw1062",
    .traits.glass_kind = LCM_GLASS_CHARACTERS,
    .traits.patterns = &lcm_text_patterns,
    .traits.falling_silent_is_ng = true,
    .traits.read_settings = read_settings,
    .pinout = {LCM_BUS_I2C, pins, G_N_ELEMENTS(pins)},
    .steps = steps,
    .n_steps = G_N_ELEMENTS(steps),
    .sentences = lcm_rw_sentences,
    .has_charge_pump = true,
    .new_driver = lcm_rw_new,
    .probe = probe,
    .n_paces = LCM_RW_PACES,
    .n_module_paces = LCM_RW_PACES, /* all of its times are guesses */
    .set_pace = lcm_rw_set_pace,
    .start = start,
    .show = show,
    .verify = verify,
    .survey = &lcm_rw_survey,
    .is_unchanged = is_unchanged,
};
