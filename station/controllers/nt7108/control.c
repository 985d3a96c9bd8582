/* Reset, the display switch and the start line. */
#include <string.h>

#include "station/controllers/nt7108/steps.h"

enum {
    SWITCH_LIMIT_NS = 20000000, /* the status bit may lag by a line; this is more than a frame */
    STATUS_ON = 0,
    STATUS_IN_RESET = LCM_NT_STATUS_OFF | LCM_NT_STATUS_RESET,
    N_START_LINES = 64,
};

static void switch_display(LcmTest *test, bool on)
{
    const uint8_t expected = on ? STATUS_ON : LCM_NT_STATUS_OFF;
    uint8_t status[LCM_NT_CHIPS] = {0};

    lcm_nt_instruct_each(test->driver, on ? LCM_NT_DISPLAY_ON : LCM_NT_DISPLAY_OFF);
    if (lcm_nt_await_status(test->driver, UINT8_MAX, expected, SWITCH_LIMIT_NS, status) ||
        lcm_nt_blame_silent_chip(test))
        return;
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        const char *name = lcm_nt_get_chip_name(chip);

        if ((status[chip] ^ expected) & ~LCM_NT_STATUS_OFF)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("status-wrong", FACT("chip", name), FACT("value", status[chip]),
                                   FACT("expected", expected)));
        else if (status[chip] != expected && on)
            lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("display-stays-off", FACT("chip", name)));
        else if (status[chip] != expected)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("display-stays-on", FACT("chip", name)));
    }
}

static void judge_reset(LcmTest *test, const uint8_t *during, const uint8_t *after)
{
    if (during[0] == STATUS_ON && during[1] == STATUS_ON) {
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("reset-no-effect", FACT("line", "RST")));
        return;
    }
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        const char *name = lcm_nt_get_chip_name(chip);

        if (during[chip] == STATUS_ON)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("chip-ignores-reset", FACT("chip", name), FACT("line", "RST")));
        else if (during[chip] != STATUS_IN_RESET)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("status-wrong-in-reset", FACT("chip", name),
                                   FACT("value", during[chip]), FACT("expected", STATUS_IN_RESET)));
        else if (after[chip] != LCM_NT_STATUS_OFF)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("status-wrong-after-reset", FACT("chip", name),
                                   FACT("value", after[chip]),
                                   FACT("expected", LCM_NT_STATUS_OFF)));
    }
}

/* The display is turned on first: a module that was never reset is off, too. */
void lcm_nt_test_reset(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    uint8_t during[LCM_NT_CHIPS] = {0};
    uint8_t after[LCM_NT_CHIPS] = {0};

    switch_display(test, true);
    if (lcm_test_has_failed(test))
        return;
    lcm_nt_begin_reset(nt);
    lcm_nt_await_status(nt, (uint8_t)~LCM_NT_STATUS_BUSY, STATUS_IN_RESET, 0, during);
    lcm_nt_end_reset(nt, after);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        during[chip] &= (uint8_t)~LCM_NT_STATUS_BUSY;
    judge_reset(test, during, after);
}

/* Fills the RAM, does something, and returns the chips whose RAM has changed as an LcmSelect. */
static unsigned find_disturbed_chips(LcmTest *test, void (*disturb)(LcmTest *), uint8_t salt)
{
    LcmNtMemory written;
    LcmNtMemory read;
    unsigned chips = 0;

    lcm_nt_make_distinct(&written, salt);
    lcm_nt_write_memory(test->driver, &written);
    disturb(test);
    lcm_nt_read_memory(test->driver, &read);
    if (lcm_test_has_failed(test) || lcm_nt_compare(test, &written, &read))
        return 0;

    /* It is to blame only if the same data is sound without it. */
    LcmNtMemory again;
    lcm_nt_write_memory(test->driver, &written);
    lcm_nt_read_memory(test->driver, &again);
    if (!lcm_nt_compare(test, &written, &again)) {
        lcm_nt_blame_cells(test);
        return 0;
    }
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (memcmp(read.bytes[chip], written.bytes[chip], sizeof read.bytes[chip]) != 0)
            chips |= lcm_nt_select(chip);
    return chips;
}

static void switch_on_off_on(LcmTest *test)
{
    for (unsigned i = 0; i < 3 && !lcm_test_has_failed(test); i++)
        switch_display(test, i != 1);
}

void lcm_nt_test_display_switch(LcmTest *test)
{
    const unsigned chips = find_disturbed_chips(test, switch_on_off_on, 0x5A);

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (chips & lcm_nt_select(chip))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("display-switch-changes-ram", FACT("chip", lcm_nt_get_chip_name(chip))));
}

/* The status after each shows that the chips were there to hear it. */
static void send_every_start_line(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    uint8_t status[N_START_LINES][LCM_NT_CHIPS] = {{0}};

    for (unsigned line = 1; line <= N_START_LINES; line++) {
        lcm_nt_instruct_each(nt, LCM_NT_SET_START_LINE | line % N_START_LINES);
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            lcm_nt_read_status(nt, lcm_nt_select(chip), 0, &status[line - 1][chip]);
    }
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned line = 0; line < N_START_LINES; line++)
        if ((status[line][0] | status[line][1]) & LCM_NT_STATUS_ZEROS)
            lcm_test_see_wrong(test);
}

/* The start line cannot be read back: the scroll patterns show whether it works. */
void lcm_nt_test_start_line(LcmTest *test)
{
    const unsigned chips = find_disturbed_chips(test, send_every_start_line, 0xC3);

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (chips & lcm_nt_select(chip))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("start-line-changes-ram", FACT("chip", lcm_nt_get_chip_name(chip))));
}
