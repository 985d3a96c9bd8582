/* All that a type of module is held to: its profile with its criteria. */
#pragma once

#include "station/spec/criteria.h"
#include "station/spec/profile.h"

typedef struct {
    LcmProfile *profile;
    LcmCriteria *criteria;
} LcmSpec;

/* Also checks that every clause which the profile or its patterns name is in the criteria. */
LcmSpec *lcm_spec_load(const char *part_or_path, GError **error);
/* The same from stored text. It takes over both keys, which may be NULL after an error. */
LcmSpec *lcm_spec_new(LcmKeys *profile, LcmKeys *criteria, GError **error);
void lcm_spec_free(LcmSpec *spec);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSpec, lcm_spec_free)
