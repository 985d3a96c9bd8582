/* The glass of a module, on which the tables place and measure findings. */
#pragma once

#include "fixtures/base/keys.h"
#include "patterns/pattern.h"

typedef struct {
    LcmDecimal x;
    LcmDecimal y;
} LcmSize;

typedef enum {
    LCM_GLASS_DOTS,
    LCM_GLASS_CHARACTERS, /* dots in cells of 5 by 8 */
    LCM_GLASS_COLOUR,
} LcmGlassKind;

/* What the limits on chipped glass are fractions of. The datasheets give none of them. */
typedef enum {
    LCM_DIMENSION_THICKNESS,
    LCM_DIMENSION_SEAL_WIDTH,
    LCM_DIMENSION_SIDE_LENGTH,
    LCM_DIMENSION_PAD_LENGTH,
    LCM_DIMENSION_BORDER, /* from the edge of the glass to the viewing area */
    LCM_N_DIMENSIONS,
} LcmDimension;

/* Their keys in [glass], ending with NULL. */
extern const char *const lcm_dimension_keys[];

/* No size on a module is greater, which keeps sums and squares of sizes within 64 bits. */
#define LCM_MAX_MM 1000

typedef struct {
    LcmGlassKind kind;
    unsigned width; /* in dots, or pixels */
    unsigned height;
    LcmSize dot_size_mm;
    LcmSize dot_pitch_mm;
    LcmSize cell_pitch_mm; /* of characters */
    LcmSize active_area_mm;
    LcmSize view_area_mm;
    LcmDecimal dimensions_mm[LCM_N_DIMENSIONS]; /* LCM_DECIMAL_NONE where not given */
    LcmColour on_colour;                        /* of a monochrome dot */
    LcmColour off_colour;
    LcmColour back_colour; /* between and around the dots */
} LcmGlass;

/* From the group [glass] of a profile. A mistake sticks in the keys. */
LcmGlass lcm_glass_read(LcmKeys *keys, LcmGlassKind kind);
