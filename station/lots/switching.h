/* The severity in force for each supplier, part and class. */
#pragma once

#include "db/queries/switching-queries.h"
#include "station/sampling/switching-rules.h"

typedef struct {
    LcmSwitchKey key;
    LcmSwitchState state;
} LcmSwitchEntry;

typedef struct {
    GArray *entries; /* of LcmSwitchEntry */
    GStringChunk *strings;
} LcmSwitchList;

/* Call these two inside a transaction. */
LcmSwitchState lcm_switching_get_state(LcmDb *db, const LcmSwitchKey *key);

typedef struct {
    char day[sizeof "2026-01-31"]; /* in UTC */
    LcmSeverity severity;          /* from then on */
    int64_t lot_id;                /* that brought it about; 0 for a person's decision */
} LcmSeverityChange;

/* Of LcmSeverityChange, oldest first. Before the first, inspection was normal. */
GArray *lcm_switching_list_changes(LcmDb *db, const LcmSwitchKey *key);

/* All that have a history and match `filter`, whose texts may be NULL for any. */
LcmSwitchList *lcm_switching_list(LcmDb *db, const LcmSwitchKey *filter, GError **error);
void lcm_switch_list_free(LcmSwitchList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSwitchList, lcm_switch_list_free)

/* "normal; 7 lots accepted in a row", with the totals where reduced inspection may be approved;
 * translated. The caller frees it. */
char *lcm_switching_describe(const LcmSwitchState *state);
