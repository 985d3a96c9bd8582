/* The switching rules of MIL-STD-105E and ISO 2859-1, for one supplier, part and class. The state
 * is never stored: it is what the history comes to. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "db/records/plan.h"

typedef struct {
    LcmSeverity severity;
    unsigned n_accepted_in_a_row; /* at this severity */
    unsigned n_rejected;          /* in this spell of it */
    unsigned score;               /* ISO 2859-1's switching score; 0 unless it is normal */
    LcmStandard standard;         /* of the latest lot, which decides the next field */
    bool may_reduce; /* the last 10 lots were accepted on normal; or the score is 30 or more */
    /* The totals of the last 10 lots in that row, for whoever approves reduced inspection. */
    int64_t n_recent_inspected;
    int64_t n_recent_defectives;
} LcmSwitchState;

/* `events` is oldest first. A lot that was opened at another severity than the one in force when
 * it was decided counts if it was rejected, and otherwise moves nothing. */
LcmSwitchState lcm_switch_replay(const LcmSwitchEvent *events, size_t n_events);
/* Also gives the severity after each event. */
LcmSwitchState lcm_switch_trace(const LcmSwitchEvent *events, size_t n_events, LcmSeverity *after);

/* What a class with this result adds to the switching score. */
unsigned lcm_switch_score(const LcmPlan *plan, const LcmSwitchEvent *result);

/* Whether a person's decision of this kind would move the state. */
bool lcm_switch_allows(const LcmSwitchState *state, LcmSwitchKind decision);
