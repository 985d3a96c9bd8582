/* The RW1062 over I2C. Nothing can be read from it, and a read can hang it, so all that comes back
 * is the acknowledge of each byte. Each instruction is a transfer of its own. */
#pragma once

#include "fixtures/bus/i2c.h"
#include "fixtures/fixture/fixture.h"
#include "patterns/text-scene.h"

typedef enum {
    LCM_RW_CLEAR = 0x01,
    LCM_RW_HOME = 0x02,
    LCM_RW_ENTRY = 0x04,
    LCM_RW_ENTRY_INCREMENT = 0x02,
    LCM_RW_ENTRY_SHIFT = 0x01,
    LCM_RW_CONTROL = 0x08,
    LCM_RW_CONTROL_DISPLAY = 0x04,
    LCM_RW_CONTROL_CURSOR = 0x02,
    LCM_RW_CONTROL_BLINK = 0x01,
    LCM_RW_SHIFT = 0x10,
    LCM_RW_SHIFT_DISPLAY = 0x08,
    LCM_RW_SHIFT_RIGHT = 0x04,
    LCM_RW_FUNCTION = 0x30,
    LCM_RW_FUNCTION_EXTENDED = 0x04,
    LCM_RW_SET_CGRAM = 0x40,
    LCM_RW_SET_DDRAM = 0x80,
    LCM_RW_SECOND_LINE = 0x40,
} LcmRwInstruction;

enum {
    LCM_RW_EXTENDED_BYTES = 5,
    LCM_RW_PENDING = 256,
    LCM_RW_LISTED = 4,
    LCM_RW_LAPSE_TRANSFERS = 4, /* in a row that nothing answers */
    LCM_RW_PACES = 2,
};

typedef struct {
    unsigned n_columns;
    uint8_t first_address;
    uint8_t last_address;
    uint32_t hz;
    uint32_t reset_ns;
    uint32_t instruction_ns;
    uint32_t clear_ns;
    uint8_t extended_start[LCM_RW_EXTENDED_BYTES];
} LcmRwSettings;

typedef struct {
    bool is_data;
    uint8_t byte;
    unsigned number; /* since the reset */
    LcmI2cReceipt receipt;
    LcmI2cResult result;
} LcmRwTransfer;

typedef struct {
    unsigned n_failed;
    LcmRwTransfer first[LCM_RW_LISTED]; /* of those */
    unsigned n_unanswered;              /* addresses in a row, up to the last transfer */
    bool lapsed;                        /* after several of those, it has answered again */
} LcmRwFailures;

typedef struct {
    LcmFixture *fixture;
    const LcmRwSettings *settings;
    LcmI2c i2c;
    uint8_t address;   /* 0 until it is found */
    unsigned patience; /* every wait is this many times as long */
    uint32_t wake_ns;  /* that it has been seen to need after a reset, beyond the profile's time */
    bool started;
    LcmRwTransfer pending[LCM_RW_PENDING];
    unsigned n_pending;
    unsigned n_since_reset;
    unsigned n_lost_at_address; /* acknowledges, since the driver was made */
    unsigned n_lost_later;
    LcmRwFailures failures;
} LcmRw1062;

void *lcm_rw_new(LcmFixture *fixture, const void *settings);
/* At 1 the clock is slower, and every wait longer. What follows begins with a reset. */
void lcm_rw_set_pace(void *driver, unsigned pace);

void lcm_rw_reset(LcmRw1062 *rw);
/* Tries each address with a write. Returns whether one was acknowledged. */
bool lcm_rw_find_address(LcmRw1062 *rw);
/* The same again and again, for up to 120 ms. Sets how long it took. */
bool lcm_rw_await_address(LcmRw1062 *rw, uint32_t *waited_ns);
/* Resets the module and follows the datasheet's start-up, unless that is done. */
void lcm_rw_start(LcmRw1062 *rw);

void lcm_rw_instruct(LcmRw1062 *rw, unsigned instruction);
void lcm_rw_write(LcmRw1062 *rw, uint8_t byte);
void lcm_rw_play(LcmRw1062 *rw, const LcmTextScene *scene);

/* Flushes, and returns what has failed since the last call. */
LcmRwFailures lcm_rw_take_failures(LcmRw1062 *rw);

/* sentences.c */
extern const LcmSentence lcm_rw_sentences[];
