/* All that the station knows of one type of module, from its profile. Lengths are in millimetres.
 * Every string lives as long as the profile. */
#pragma once

#include "fixtures/base/catalog.h"
#include "patterns/pattern.h"
#include "station/spec/limit.h"
#include "station/spec/reliability.h"
#include "station/spec/rules/glass.h"

#define LCM_GUESS_TOUCH_EDGES "touch-edges"

typedef struct LcmProfile LcmProfile;

/* What a profile, and those who judge by one, need to know of a controller. */
typedef struct {
    const char *name;
    LcmGlassKind glass_kind;
    const LcmPatternSet *patterns;
    /* Where answering is all that can be tested, a module that stops is NG and not taken for gone.
     */
    bool falling_silent_is_ng;
    /* The codes of its checks that rest on a guess. NULL-terminated, or NULL. */
    const char *const *guesses;
    /* Reads the controller's group of the profile. The result is freed with g_free(). */
    void *(*read_settings)(const LcmProfile *profile);
} LcmControllerTraits;

/* Gives the controller that a profile names. Never NULL: an unknown name sticks in the keys. */
typedef const LcmControllerTraits *(*LcmControllerReader)(LcmKeys *keys);

struct LcmProfile {
    LcmKeys *keys;
    const char *part;
    const char *maker;
    const char *description;
    const char *fixture;  /* the wiring that is used unless another is named */
    const char *criteria; /* the inspection specification */
    const LcmControllerTraits *controller;
    void *settings;               /* the controller's own, from its group of the file */
    const char *const *confirmed; /* the guesses that may fail a module; NULL-terminated */
    LcmGlass glass;
    GPtrArray *pins;             /* the connector's pin names, from pin 1 */
    GArray *limits;              /* of LcmLimit */
    GArray *reliability;         /* of LcmReliabilityTest */
    GArray *rohs;                /* of LcmLimit: the restricted substances, in ppm */
    LcmDecimal short_circuit_ma; /* of the logic supply; LCM_DECIMAL_NONE if not given */
    /* 1 if the touch panel's lead X1 is on the right, or Y1 at the bottom; -1 if it is opposite; 0
     * if that is not known. */
    int touch_direction[LCM_N_AXES];
    bool touch_is_guessed; /* those, and which layer is X */
};

extern const LcmCatalog lcm_profile_catalog;

/* Takes over `keys`, which may be NULL after an error. */
LcmProfile *lcm_profile_new(LcmKeys *keys, LcmControllerReader read_controller, GError **error);
void lcm_profile_free(LcmProfile *profile);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmProfile, lcm_profile_free)

/* NULL if the profile has no such limit. */
const LcmLimit *lcm_profile_find_limit(const LcmProfile *profile, const char *name);
/* The same for a name that a person gave. */
const LcmLimit *lcm_profile_get_limit(const LcmProfile *profile, const char *name, GError **error);

/* What the datasheet says in words, from the group [datasheet]; NULL if it is not there. */
const char *lcm_profile_get_fact(const LcmProfile *profile, const char *key);
