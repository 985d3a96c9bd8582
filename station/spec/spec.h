/* All that a type of module is held to: its profile with its criteria. */
#pragma once

#include "station/spec/criteria.h"
#include "station/spec/profile.h"

typedef struct {
    LcmProfile *profile;
    LcmCriteria *criteria;
} LcmSpec;

/* Reads the criteria, and checks that they have every clause which the profile or its patterns
 * name. It takes over both; `criteria` may be NULL after an error. */
LcmSpec *lcm_spec_new(LcmProfile *profile, LcmKeys *criteria, GError **error);
void lcm_spec_free(LcmSpec *spec);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSpec, lcm_spec_free)
