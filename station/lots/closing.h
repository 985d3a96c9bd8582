/* What is stored when a lot is closed, and how it takes the place of what today's rules say. */
#pragma once

#include "station/lots/standing.h"

enum {
    /* Of the rules by which records become verdicts and counts. Each closing stores it. Raise it
     * with any change by which the same records and files could come to another closing, or
     * `db check` will call older lots damaged. docs/quality/lots.md lists the versions. */
    LCM_RULES_VERSION = 2,
};

/* Whether the version that closed the lot judged its records as today's does. */
bool lcm_closing_has_same_rules(const LcmLotRecord *record, const LcmTerms *terms,
                                const GArray *places);

/* What a closing stores of these places, as LcmClosedUnit in the order of the sample. */
GArray *lcm_closing_list_units(const LcmLotRecord *record, const LcmTerms *terms,
                               const GArray *places, GStringChunk *strings);

/* Makes the fresh places of a closed lot, and their units, say what `stored` does, which is of
 * LcmClosedUnit. Returns the standing that it was closed with. */
LcmStanding lcm_closing_restore(const LcmLotRecord *record, const LcmTerms *terms,
                                const GArray *stored, GArray *places);
