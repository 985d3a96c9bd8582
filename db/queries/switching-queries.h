/* The history that the switching rules work on. Call all of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/plan.h"

/* `lot_id` is 0 for a person's decision. */
void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff);

/* Of LcmSwitchEvent, oldest first. */
GArray *lcm_db_load_switch_events(LcmDb *db, const LcmSwitchKey *key);

/* Of LcmSwitchKey, with its texts in `strings`: all that have a history and match `filter`, whose
 * texts may be NULL for any. */
GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings);
