/* All that the station knows of one type of module, from its profile. Lengths are in millimetres.
 * Every string lives as long as the profile. */
#pragma once

#include "fixtures/base/catalog.h"
#include "patterns/pattern.h"
#include "station/spec/limit.h"
#include "station/spec/reliability.h"

typedef struct LcmController LcmController;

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

typedef struct {
    LcmKeys *keys;
    const char *part;
    const char *maker;
    const char *description;
    const char *fixture;  /* the wiring that is used unless another is named */
    const char *criteria; /* the inspection specification */
    const LcmController *controller;
    void *settings; /* the controller's own, from its group of the file */
    LcmGlass glass;
    GPtrArray *pins;             /* the connector's pin names, from pin 1 */
    GArray *limits;              /* of LcmLimit */
    GArray *reliability;         /* of LcmReliabilityTest */
    GArray *rohs;                /* of LcmLimit: the restricted substances, in ppm */
    LcmDecimal short_circuit_ma; /* of the logic supply; LCM_DECIMAL_NONE if not given */
    /* 1 if the touch panel's lead X1 is on the right, or Y1 at the bottom; -1 if it is opposite; 0
     * if that is not known. */
    int touch_direction[LCM_N_AXES];
} LcmProfile;

extern const LcmCatalog lcm_profile_catalog;

LcmProfile *lcm_profile_load(const char *part_or_path, GError **error);
/* Takes over `keys`, which may be NULL after an error. */
LcmProfile *lcm_profile_new(LcmKeys *keys, GError **error);
void lcm_profile_free(LcmProfile *profile);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmProfile, lcm_profile_free)

/* NULL if the profile has no such limit. */
const LcmLimit *lcm_profile_find_limit(const LcmProfile *profile, const char *name);
/* The same for a name that a person gave. */
const LcmLimit *lcm_profile_get_limit(const LcmProfile *profile, const char *name, GError **error);

/* What the datasheet says in words, from the group [datasheet]; NULL if it is not there. */
const char *lcm_profile_get_fact(const LcmProfile *profile, const char *key);
