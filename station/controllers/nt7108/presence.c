/* Who answers from the socket, and to which selects. */

#include "station/controllers/nt7108/steps.h"

enum {
    MIN_ZERO_BITS = 3,
    SWITCH_NS = 2000000,
    N_SURE_READS = 64,
};

/* A chip pulls five bits of its status low, and nobody leaves them high. A few faulty lines do not
 * turn the one into the other. */
static bool is_answer(uint8_t byte)
{
    return __builtin_popcount(~byte & LCM_NT_STATUS_ZEROS) >= MIN_ZERO_BITS;
}

static uint8_t read_status(LcmNt7108 *nt, LcmSelect select)
{
    uint8_t status = 0;

    lcm_bus6800_precharge(&nt->bus);
    lcm_nt_read_status(nt, select, 0, &status);
    lcm_mpsse_flush(nt->mpsse);
    return status;
}

/* If D/I is stuck high, status reads give RAM, which may hold FF. So offer it zeros to give. */
static bool answers_with_data(LcmNt7108 *nt, LcmSelect select)
{
    uint8_t byte = 0;

    lcm_mpsse_rest(nt->fixture->mpsse, nt->pace_ns);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_write(nt, select, 0);
    lcm_nt_read(nt, select, NULL);
    lcm_bus6800_precharge(&nt->bus);
    lcm_nt_read(nt, select, &byte);
    lcm_mpsse_flush(nt->mpsse);
    return is_answer(byte);
}

static bool answers(LcmNt7108 *nt, LcmSelect select)
{
    return is_answer(read_status(nt, select)) || answers_with_data(nt, select);
}

/* Both selects are tried together only if neither chip answers alone, so no two chips fight. */
bool lcm_nt_probe(void *driver)
{
    LcmNt7108 *nt = driver;

    return answers(nt, LCM_SELECT_CS1) || answers(nt, LCM_SELECT_CS2) ||
           is_answer(read_status(nt, LCM_SELECT_BOTH));
}

const char *lcm_nt_find_silent_chip(void *driver)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (!answers(driver, lcm_nt_select(chip)))
            return lcm_nt_get_chip_name(chip);
    return NULL;
}

bool lcm_nt_blame_silent_chip(LcmTest *test)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (!answers(test->driver, lcm_nt_select(chip)))
            lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                              LCM_CODE("chip-silent", FACT("chip", lcm_nt_get_chip_name(chip))));
    return lcm_test_has_failed(test);
}

/* Whether the chip that answers unselected obeys an instruction sent with `select`. */
static bool stray_chip_obeys(LcmNt7108 *nt, LcmSelect select)
{
    lcm_nt_instruct(nt, LCM_SELECT_NONE, LCM_NT_DISPLAY_OFF);
    lcm_nt_instruct(nt, select, LCM_NT_DISPLAY_ON);
    lcm_mpsse_rest(nt->fixture->mpsse, SWITCH_NS);
    return !(read_status(nt, LCM_SELECT_NONE) & LCM_NT_STATUS_OFF);
}

/* Gives the stray chip one byte and the other chip its inverse. Under its own select the stray chip
 * answers alone; under the other's, the two bytes meet. */
static bool stray_chip_is(LcmNt7108 *nt, unsigned chip)
{
    const uint8_t own = 0xF0;
    uint8_t byte = 0;

    lcm_nt_instruct(nt, LCM_SELECT_BOTH, LCM_NT_SET_Y);
    lcm_nt_write(nt, LCM_SELECT_BOTH, (uint8_t)~own);
    lcm_nt_instruct(nt, LCM_SELECT_BOTH, LCM_NT_SET_Y);
    lcm_nt_write(nt, LCM_SELECT_NONE, own);
    lcm_nt_instruct(nt, LCM_SELECT_BOTH, LCM_NT_SET_Y);
    lcm_nt_read(nt, lcm_nt_select(chip), NULL);
    lcm_nt_read(nt, lcm_nt_select(chip), &byte);
    lcm_mpsse_flush(nt->mpsse);
    return byte == own;
}

/* Something answers while no chip is selected. With both selects active, a module of the opposite
 * polarity hears nothing, but a chip with a stuck select still obeys. */
static void explain_stray_answer(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    const bool high = nt->settings->select_high;

    if (!stray_chip_obeys(nt, LCM_SELECT_BOTH)) {
        if (high)
            lcm_test_fail(test, LCM_DEFECT_WRONG_TYPE, LCM_CODE("selects-active-low"));
        else
            lcm_test_fail(test, LCM_DEFECT_WRONG_TYPE, LCM_CODE("selects-active-high"));
        return;
    }

    const bool first = stray_chip_is(nt, 0);
    const bool second = stray_chip_is(nt, 1);
    const char *name = lcm_nt_get_chip_name(second);
    if (first == second && high)
        lcm_test_fail_pin(
            test, LCM_DEFECT_MALFUNCTION,
            LCM_CODE("a-select-stuck-high", FACT("line", "CS1"), FACT("other_line", "CS2")));
    else if (first == second)
        lcm_test_fail_pin(
            test, LCM_DEFECT_MALFUNCTION,
            LCM_CODE("a-select-stuck-low", FACT("line", "CS1"), FACT("other_line", "CS2")));
    else if (high)
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("line-stuck-high", FACT("line", name)));
    else
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("line-stuck-low", FACT("line", name)));
}

/* A chip that is always selected loses accesses by chance, as over a loose contact. But neither
 * that nor noise makes it answer unasked, every time. */
static bool always_answers_unselected(LcmNt7108 *nt)
{
    for (unsigned i = 0; i < N_SURE_READS; i++)
        if (!is_answer(read_status(nt, LCM_SELECT_NONE)))
            return false;
    return true;
}

/* Without power a module's protection diodes hold every line low, in reset and out of it. */
static bool is_unpowered(LcmNt7108 *nt)
{
    uint8_t bytes[2] = {0};

    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_write(nt, LCM_SELECT_BOTH, UINT8_MAX);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        lcm_nt_read(nt, lcm_nt_select(chip), NULL);
        lcm_nt_read(nt, lcm_nt_select(chip), &bytes[chip]);
    }
    lcm_mpsse_flush(nt->mpsse);
    return bytes[0] == 0 && bytes[1] == 0;
}

void lcm_nt_test_presence(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    uint8_t status[LCM_NT_CHIPS] = {0};

    /* In reset both chips have the same status, so they do not fight even if both are reached. */
    lcm_nt_begin_reset(nt);
    const uint8_t unselected = read_status(nt, LCM_SELECT_NONE);
    const bool is_stray = is_answer(unselected) && always_answers_unselected(nt);
    lcm_nt_end_reset(nt, status);

    if (unselected == 0 && is_unpowered(nt)) {
        lcm_test_find_no_module(test);
        lcm_test_note(test, LCM_CODE("data-lines-held-low"));
    } else if (is_answer(unselected)) {
        explain_stray_answer(test);
        test->seen.is_certain = is_stray;
    } else if (is_answer(status[0]) && is_answer(status[1])) {
        return;
    } else if (answers(nt, LCM_SELECT_CS1) || answers(nt, LCM_SELECT_CS2)) {
        lcm_nt_blame_silent_chip(test);
    } else if (is_answer(read_status(nt, LCM_SELECT_BOTH))) {
        lcm_test_fail_pin(
            test, LCM_DEFECT_MALFUNCTION,
            LCM_CODE("lines-shorted", FACT("line", "CS1"), FACT("other_line", "CS2")));
    } else {
        lcm_test_find_no_module(test);
    }
}
