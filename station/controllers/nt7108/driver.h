/* The instruction set of a module with two NT7108 chips, each driving 64 columns. Accesses are
 * paced by the clock instead of by polling, so a whole step can be queued. */
#pragma once

#include "fixtures/bus/bus6800.h"
#include "fixtures/fixture/fixture.h"

enum {
    LCM_NT_CHIPS = 2,
    LCM_NT_PAGES = 8,
    LCM_NT_COLUMNS = 64,
    LCM_NT_ADDRESSES = LCM_NT_PAGES * LCM_NT_COLUMNS,
    LCM_NT_PAGE_ROWS = 8,
    LCM_NT_PACES = 3,
};

typedef enum {
    LCM_NT_DISPLAY_OFF = 0x3E,
    LCM_NT_DISPLAY_ON = 0x3F,
    LCM_NT_SET_Y = 0x40,
    LCM_NT_SET_PAGE = 0xB8,
    LCM_NT_SET_START_LINE = 0xC0,
} LcmNtInstruction;

typedef enum {
    LCM_NT_STATUS_BUSY = 0x80,
    LCM_NT_STATUS_OFF = 0x20,
    LCM_NT_STATUS_RESET = 0x10,
    LCM_NT_STATUS_ZEROS = 0x4F, /* the bits that are always 0 */
} LcmNtStatus;

typedef struct {
    LcmTiming6800 timing;
    bool select_high;
    uint32_t busy_limit_ns;
    uint32_t reset_pulse_ns;
    uint32_t reset_limit_ns;
} LcmNtSettings;

typedef struct {
    uint8_t bytes[LCM_NT_CHIPS][LCM_NT_PAGES][LCM_NT_COLUMNS];
} LcmNtMemory;

typedef struct {
    LcmFixture *fixture;
    LcmMpsse *mpsse;
    const LcmNtSettings *settings;
    LcmBus6800 bus;
    uint32_t pace_ns;         /* from the end of one access to a chip to the start of the next */
    uint32_t fastest_pace_ns; /* that the busy time allows */
    unsigned pace;
    uint64_t accessed_ns[LCM_NT_CHIPS];
} LcmNt7108;

/* "CS1" or "CS2". */
const char *lcm_nt_get_chip_name(unsigned chip);

static inline LcmSelect lcm_nt_select(unsigned chip)
{
    return chip == 0 ? LCM_SELECT_CS1 : LCM_SELECT_CS2;
}

/* Starts at the slowest pace. */
void *lcm_nt_new(LcmFixture *fixture, const void *settings);
uint32_t lcm_nt_get_slowest_pace_ns(const LcmNt7108 *nt);
/* 0 follows the measured busy time, 1 waits out the longest, and 2 stretches the strobes too. */
void lcm_nt_set_pace(void *driver, unsigned pace);

/* Single accesses. `byte` may be NULL for a dummy read. */

void lcm_nt_instruct(LcmNt7108 *nt, LcmSelect select, unsigned instruction);
void lcm_nt_write(LcmNt7108 *nt, LcmSelect select, uint8_t byte);
void lcm_nt_read(LcmNt7108 *nt, LcmSelect select, uint8_t *byte);
/* Reads status `delay_ns` after the last access, busy or not. */
void lcm_nt_read_status(LcmNt7108 *nt, LcmSelect select, uint32_t delay_ns, uint8_t *status);

/* The same on both chips in turn, so that each works while the other is busy. */

void lcm_nt_instruct_each(LcmNt7108 *nt, unsigned instruction);
void lcm_nt_write_each(LcmNt7108 *nt, const LcmNtMemory *memory, unsigned page, unsigned column);
/* With NULL for `memory`, these are the dummy reads. */
void lcm_nt_read_each(LcmNt7108 *nt, LcmNtMemory *memory, unsigned page, unsigned column);

/* Whole operations */

void lcm_nt_write_page(LcmNt7108 *nt, const LcmNtMemory *memory, unsigned page);
void lcm_nt_read_page(LcmNt7108 *nt, LcmNtMemory *memory, unsigned page);
void lcm_nt_write_memory(LcmNt7108 *nt, const LcmNtMemory *memory);
/* Flushes. */
void lcm_nt_read_memory(LcmNt7108 *nt, LcmNtMemory *memory);

/* Polls both chips until the bits in `mask` equal `expected`, or `limit_ns` have passed. Leaves the
 * last status of each in `status`, and returns whether they did. */
bool lcm_nt_await_status(LcmNt7108 *nt, uint8_t mask, uint8_t expected, uint32_t limit_ns,
                         uint8_t status[LCM_NT_CHIPS]);
/* Takes RST low for the length of the reset pulse, and leaves it there. */
void lcm_nt_begin_reset(LcmNt7108 *nt);
/* Releases RST, and awaits the end of the reset as above. Some good chips show ready while they are
 * still deaf, so it then turns the display on until that takes. */
void lcm_nt_end_reset(LcmNt7108 *nt, uint8_t status[LCM_NT_CHIPS]);
