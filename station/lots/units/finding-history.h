/* Every finding that was ever recorded on a unit, with what has become of it; and what would
 * become of another. */
#pragma once

#include "station/lots/units/unit.h"

typedef enum {
    LCM_FINDING_WITHIN,
    LCM_FINDING_OPEN,
    LCM_FINDING_NG,
    LCM_FINDING_WITHDRAWN,
    LCM_FINDING_SUPERSEDED, /* by a later import, a void or a later inspection */
} LcmFindingState;

/* Marked for translation, and ending with NULL. */
extern const char *const lcm_finding_state_names[];

typedef struct {
    const LcmLoggedFinding *logged;
    const char *name; /* its kind, or its clause's short name */
    LcmFindingState state;
    const LcmReason *reason; /* NULL unless it is in force */
} LcmFindingView;

/* Of LcmFindingView, oldest first. They point into the unit. */
GArray *lcm_unit_view_findings(const LcmUnit *unit, const LcmTerms *terms);

/* Whether the unit can take it. It is put into the form in which it is stored. */
bool lcm_unit_check_finding(const LcmUnit *unit, const LcmTerms *terms, LcmFinding *finding,
                            GError **error);

/* How a finding would be judged among the unit's others, in an array that frees them; the new one
 * has the last index. NULL, with an error, if it cannot be judged. */
GPtrArray *lcm_unit_try_finding(const LcmUnit *unit, const LcmTerms *terms,
                                const LcmFinding *finding, GError **error);
