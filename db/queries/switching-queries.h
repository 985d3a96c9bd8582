/* The history that the switching rules work on. Call all of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/plan.h"

/* `lot_id` is 0 for a person's decision. */
void lcm_db_add_switch_event(LcmDb *db, const LcmSwitchKey *key, const LcmSwitchEvent *event,
                             int64_t lot_id, const LcmSignoff *signoff);

typedef struct {
    LcmSwitchEvent event;
    int64_t place;  /* in the journal */
    int64_t lot_id; /* 0 for a person's decision */
    char day[sizeof "2026-01-31"];
} LcmSwitchStep;

/* Of LcmSwitchStep, for all names of that supplier: people's decisions, and the first submissions
 * that are decided, in the order in which they came to their verdicts. Release 1 did not keep that,
 * so a lot that it closed stands at its closing, and one that it left open is not among them. */
GArray *lcm_db_load_switch_steps(LcmDb *db, const LcmSwitchKey *key);
/* The names of the latter. */
GPtrArray *lcm_db_list_undecided_old_lots(LcmDb *db, const LcmSwitchKey *key);

/* Of LcmSwitchKey, with its texts in `strings`: all that have a history and match `filter`, whose
 * texts may be NULL for any. */
GArray *lcm_db_list_switch_keys(LcmDb *db, const LcmSwitchKey *filter, GStringChunk *strings);
