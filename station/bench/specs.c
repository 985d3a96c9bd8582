#include "station/bench/specs.h"

#include "station/bench/registry.h"
#include "station/spec/documents.h"

LcmProfile *lcm_profile_load(const char *part_or_path, GError **error)
{
    return lcm_profile_new(lcm_catalog_open(&lcm_profile_catalog, part_or_path, error),
                           lcm_controller_read, error);
}

LcmSpec *lcm_spec_load(const char *part_or_path, GError **error)
{
    LcmProfile *profile = lcm_profile_load(part_or_path, error);

    if (profile == NULL)
        return NULL;
    return lcm_spec_new(profile, lcm_catalog_open(&lcm_criteria_catalog, profile->criteria, error),
                        error);
}

LcmSpec *lcm_documents_load_spec(LcmDb *db, int64_t profile_id, int64_t criteria_id, GError **error)
{
    LcmProfile *profile =
        lcm_profile_new(lcm_documents_load(db, profile_id, error), lcm_controller_read, error);

    if (profile == NULL)
        return NULL;
    return lcm_spec_new(profile, lcm_documents_load(db, criteria_id, error), error);
}
