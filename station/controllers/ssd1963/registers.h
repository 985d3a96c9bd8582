/* The SSD1963's commands, and the registers that can be read back. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum {
    LCM_SSD_NOP = 0x00,
    LCM_SSD_SOFT_RESET = 0x01,
    LCM_SSD_GET_POWER_MODE = 0x0A,
    LCM_SSD_GET_DISPLAY_MODE = 0x0D,
    LCM_SSD_GET_TEAR_STATUS = 0x0E,
    LCM_SSD_ENTER_SLEEP = 0x10,
    LCM_SSD_EXIT_SLEEP = 0x11,
    LCM_SSD_ENTER_PARTIAL = 0x12,
    LCM_SSD_ENTER_NORMAL = 0x13,
    LCM_SSD_EXIT_INVERT = 0x20,
    LCM_SSD_ENTER_INVERT = 0x21,
    LCM_SSD_SET_GAMMA = 0x26,
    LCM_SSD_DISPLAY_OFF = 0x28,
    LCM_SSD_DISPLAY_ON = 0x29,
    LCM_SSD_SET_COLUMNS = 0x2A,
    LCM_SSD_SET_ROWS = 0x2B,
    LCM_SSD_WRITE_START = 0x2C,
    LCM_SSD_READ_START = 0x2E,
    LCM_SSD_SET_PARTIAL_AREA = 0x30,
    LCM_SSD_SET_SCROLL_AREA = 0x33,
    LCM_SSD_TEAR_OFF = 0x34,
    LCM_SSD_TEAR_ON = 0x35,
    LCM_SSD_SET_ADDRESS_MODE = 0x36,
    LCM_SSD_SET_SCROLL_START = 0x37,
    LCM_SSD_EXIT_IDLE = 0x38,
    LCM_SSD_ENTER_IDLE = 0x39,
    LCM_SSD_WRITE_CONTINUE = 0x3C,
    LCM_SSD_READ_CONTINUE = 0x3E,
    LCM_SSD_SET_TEAR_SCANLINE = 0x44,
    LCM_SSD_GET_SCANLINE = 0x45,
    LCM_SSD_READ_DDB = 0xA1,
    LCM_SSD_SET_LCD_MODE = 0xB0,
    LCM_SSD_SET_HORI_PERIOD = 0xB4,
    LCM_SSD_SET_VERT_PERIOD = 0xB6,
    LCM_SSD_SET_GPIO_VALUE = 0xBA,
    LCM_SSD_GET_GPIO_STATUS = 0xBB,
    LCM_SSD_SET_POST_PROC = 0xBC,
    LCM_SSD_SET_DBC_THRESHOLDS = 0xD4,
    LCM_SSD_SET_PLL = 0xE0,
    LCM_SSD_SET_PLL_MN = 0xE2,
    LCM_SSD_GET_PLL_STATUS = 0xE4,
    LCM_SSD_DEEP_SLEEP = 0xE5,
    LCM_SSD_SET_PIXEL_CLOCK = 0xE6,
    LCM_SSD_SET_PIXEL_FORMAT = 0xF0,
} LcmSsdCommand;

enum {
    LCM_SSD_MAX_BYTES = 9,
    LCM_SSD_NO_SETTER = 0x00,
};

typedef struct {
    const char *name; /* the datasheet's, without set_ or get_ */
    uint8_t set;      /* LCM_SSD_NO_SETTER for a status */
    uint8_t get;
    uint8_t n_written;
    uint8_t n_read;
    uint8_t mask[LCM_SSD_MAX_BYTES];     /* the bits that are certain to read back */
    uint8_t usual[LCM_SSD_MAX_BYTES];    /* after a reset */
    uint8_t unsure[LCM_SSD_MAX_BYTES];   /* bits for which the datasheet gives no default, or two */
    uint8_t unsafe[LCM_SSD_MAX_BYTES];   /* bits that are never set */
    uint8_t disputed[LCM_SSD_MAX_BYTES]; /* bits of the mask that a published driver does without */
} LcmSsdRegister;

extern const LcmSsdRegister lcm_ssd_registers[];
extern const size_t lcm_ssd_n_registers;

/* By the command that sets or gets it; NULL if there is none. */
const LcmSsdRegister *lcm_ssd_find_register(unsigned command);
