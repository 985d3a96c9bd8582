/* The stored copies of profiles, criteria and wiring, by which old records keep their meaning. Call
 * these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "fixtures/base/keys.h"

/* Returns the id of the stored text. */
int64_t lcm_documents_keep(LcmDb *db, LcmKeys *keys);

LcmKeys *lcm_documents_load(LcmDb *db, int64_t id, GError **error);
