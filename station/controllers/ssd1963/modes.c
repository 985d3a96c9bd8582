/* The commands that show in a status bit, and those that only a pattern can show. */

#include "station/controllers/ssd1963/steps.h"

enum {
    NO_BYTE = -1,
    SCROLLING = 0x80,
    TEAR_LINE = 16,
};

typedef struct {
    const char *name;
    LcmSsdCommand command;
    int byte;
    LcmSsdCommand status;
    uint8_t mask;
    uint8_t expected;
} ModeCheck;

/* From awake, with the display on. Each bit is seen to change. */
static const ModeCheck checks[] = {
    {"exit_sleep_mode", LCM_SSD_EXIT_SLEEP, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x10, 0x10},
    {"set_display_off", LCM_SSD_DISPLAY_OFF, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x04, 0x00},
    {"set_display_on", LCM_SSD_DISPLAY_ON, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x04, 0x04},
    {"nop", LCM_SSD_NOP, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x04, 0x04},
    {"enter_sleep_mode", LCM_SSD_ENTER_SLEEP, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x10, 0x00},
    {"exit_sleep_mode", LCM_SSD_EXIT_SLEEP, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x10, 0x10},
    {"enter_partial_mode", LCM_SSD_ENTER_PARTIAL, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x28, 0x20},
    {"enter_normal_mode", LCM_SSD_ENTER_NORMAL, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x28, 0x08},
    {"enter_idle_mode", LCM_SSD_ENTER_IDLE, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x40, 0x40},
    {"exit_idle_mode", LCM_SSD_EXIT_IDLE, NO_BYTE, LCM_SSD_GET_POWER_MODE, 0x40, 0x00},
    {"enter_invert_mode", LCM_SSD_ENTER_INVERT, NO_BYTE, LCM_SSD_GET_DISPLAY_MODE, 0x20, 0x20},
    {"exit_invert_mode", LCM_SSD_EXIT_INVERT, NO_BYTE, LCM_SSD_GET_DISPLAY_MODE, 0x20, 0x00},
    {"set_gamma_curve", LCM_SSD_SET_GAMMA, 0x01, LCM_SSD_GET_DISPLAY_MODE, 0x07, 0},
    {"set_gamma_curve", LCM_SSD_SET_GAMMA, 0x02, LCM_SSD_GET_DISPLAY_MODE, 0x07, 1},
    {"set_gamma_curve", LCM_SSD_SET_GAMMA, 0x04, LCM_SSD_GET_DISPLAY_MODE, 0x07, 2},
    {"set_gamma_curve", LCM_SSD_SET_GAMMA, 0x08, LCM_SSD_GET_DISPLAY_MODE, 0x07, 3},
    {"set_tear_on", LCM_SSD_TEAR_ON, 0x01, LCM_SSD_GET_TEAR_STATUS, 0x80, 0x80},
    {"set_tear_off", LCM_SSD_TEAR_OFF, NO_BYTE, LCM_SSD_GET_TEAR_STATUS, 0x80, 0x00},
    {"set_tear_on", LCM_SSD_TEAR_ON, 0x00, LCM_SSD_GET_TEAR_STATUS, 0x80, 0x80},
    {"set_tear_off", LCM_SSD_TEAR_OFF, NO_BYTE, LCM_SSD_GET_TEAR_STATUS, 0x80, 0x00},
};

static void check_status_bits(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    uint8_t found[G_N_ELEMENTS(checks)] = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(checks); i++) {
        if (checks[i].byte == NO_BYTE)
            lcm_ssd_command(ssd, checks[i].command);
        else
            lcm_ssd_send_byte(ssd, checks[i].command, (unsigned)checks[i].byte);
        lcm_ssd_query(ssd, checks[i].status, &found[i], 1);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < G_N_ELEMENTS(checks) && !lcm_test_has_failed(test); i++)
        if ((found[i] & checks[i].mask) != checks[i].expected)
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("command-no-effect", FACT("name", checks[i].name),
                                   FACT("command", checks[i].command),
                                   FACT("read_command", checks[i].status),
                                   FACT("value", found[i])));
}

/* That a scroll start sets the scrolling bit is only inferred. */
static void check_scrolling(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const unsigned height = ssd->settings->height;

    lcm_ssd_send_words(ssd, LCM_SSD_SET_SCROLL_AREA, (const unsigned[]){0, height, 0}, 3);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_SCROLL_START, (const unsigned[]){height / 2}, 1);
    if (!(lcm_ssd_get_byte(ssd, LCM_SSD_GET_DISPLAY_MODE) & SCROLLING))
        lcm_test_fail_guess(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("scrolling-bit-not-set"));
    lcm_ssd_send_words(ssd, LCM_SSD_SET_SCROLL_START, (const unsigned[]){0}, 1);
    lcm_ssd_command(ssd, LCM_SSD_ENTER_NORMAL);
}

void lcm_ssd_test_modes(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;

    lcm_ssd_start_panel(ssd);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_PARTIAL_AREA,
                       (const unsigned[]){1, ssd->settings->height - 1}, 2);
    check_status_bits(test);
    if (lcm_test_has_failed(test))
        return;
    check_scrolling(test);
    lcm_ssd_send_words(ssd, LCM_SSD_SET_TEAR_SCANLINE, (const unsigned[]){TEAR_LINE}, 1);
    lcm_ssd_command(ssd, LCM_SSD_TEAR_OFF);
}
