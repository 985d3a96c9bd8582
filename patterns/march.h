/* March C-, the memory test, as data. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    LCM_MARCH_NOTHING,
    LCM_MARCH_BACKGROUND,
    LCM_MARCH_INVERSE,
} LcmMarchData;

/* At each address in turn: read and expect, then write. */
typedef struct {
    bool descending;
    LcmMarchData read;
    LcmMarchData write;
} LcmMarchElement;

enum {
    LCM_MARCH_N_ELEMENTS = 6,
    LCM_MARCH_N_BACKGROUNDS = 3,
};

extern const LcmMarchElement lcm_march_elements[LCM_MARCH_N_ELEMENTS];

/* The elements, on a solid background, find every fault between bytes, and move all bits of a byte
 * the same way. Each of these, written in turn with its inverse, moves half of the bits against the
 * others; between them, every two. That needs no marching. */
extern const uint8_t lcm_march_backgrounds[LCM_MARCH_N_BACKGROUNDS];

static inline uint8_t lcm_march_get_byte(LcmMarchData data)
{
    return data == LCM_MARCH_INVERSE ? UINT8_MAX : 0;
}
