/* The stored copies of profiles, criteria and wiring, by which old records keep their meaning. Call
 * these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "station/spec/spec.h"

/* Returns the id of the stored text. */
int64_t lcm_documents_keep(LcmDb *db, LcmKeys *keys);

LcmSpec *lcm_documents_load_spec(LcmDb *db, int64_t profile_id, int64_t criteria_id,
                                 GError **error);
