/* Loads what a type of module is held to, for the controllers of the registry. */
#pragma once

#include "db/core/db.h"
#include "station/spec/spec.h"

LcmProfile *lcm_profile_load(const char *part_or_path, GError **error);
LcmSpec *lcm_spec_load(const char *part_or_path, GError **error);
/* From the copies that the records keep. Call it inside a transaction. */
LcmSpec *lcm_documents_load_spec(LcmDb *db, int64_t profile_id, int64_t criteria_id,
                                 GError **error);
