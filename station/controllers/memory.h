/* A controller's memory, as the experiments that find whom to blame see it: words at addresses from
 * 0. Each byte of a word is a lane, such as one chip of several, or one colour. */
#pragma once

#include "db/records/run.h"

enum {
    LCM_MAX_LANES = 3,
    LCM_RETENTION_MS = 100, /* for which a test leaves every bit alone, at each level */
};

/* Where nothing can be read back, it is an acknowledge, and the address counts the transfers. */
typedef struct {
    uint32_t address;
    uint8_t lane;
    uint8_t expected;
    uint8_t found;
} LcmMisread;

typedef struct {
    const char *chip;   /* NULL if there is only one */
    const char *colour; /* NULL if the glass has none */
    LcmCell dot;
} LcmCellPlace;

typedef struct {
    unsigned n_lanes;
    unsigned n_sweeps; /* short bursts that are written and read in about 30 ms */
    uint32_t (*count_words)(const void *driver);
    /* Brings a module from any state to where these two work. NULL if they always do. */
    void (*open)(void *driver);
    void (*write)(void *driver, uint32_t address, const uint8_t *bytes, size_t n_words);
    /* The bytes arrive at the flush. */
    void (*read)(void *driver, uint32_t address, uint8_t *bytes, size_t n_words);
    LcmCellPlace (*locate)(const void *driver, const LcmMisread *misread, unsigned bit);
} LcmMemory;

/* The one bit that is wrong; -1 if there are more. */
static inline int lcm_misread_get_bit(const LcmMisread *misread)
{
    const unsigned wrong = misread->expected ^ misread->found;

    return __builtin_popcount(wrong) == 1 ? __builtin_ctz(wrong) : -1;
}

static inline bool lcm_misread_is_at(const LcmMisread *misread, const LcmMisread *other)
{
    return misread->address == other->address && misread->lane == other->lane;
}
