/* The history that the switching rules work on. Call all of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/core/signoff.h"
#include "db/records/plan.h"

/* Whose history it is. */
typedef struct {
    const char *supplier;
    const char *part;
    const char *class_name;
    bool simulated;
} LcmSwitchKey;

/* The same for names that differ only in letter case or spacing. The caller frees it. */
char *lcm_supplier_make_key(const char *supplier);

/* `lot_id` is 0 for a person's decision. */
void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff);

/* Of LcmSwitchEvent, oldest first. */
GArray *lcm_db_load_switch_events(LcmDb *db, const LcmSwitchKey *key);

/* Of LcmSwitchKey, with its texts in `strings`: all that have a history and match `filter`, whose
 * texts may be NULL for any. */
GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings);
