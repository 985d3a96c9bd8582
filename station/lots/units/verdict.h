/* The rules by which a unit's records become its verdict.
 *
 * An inspection is a run that counts, with all that was recorded from it up to the next. In
 * incoming mode all inspections count together, so an NG stands until its run is voided. In
 * production mode only the latest does. What was answered or logged at the station falls with its
 * run, and so does what the station measured after it. A typed reading owes nothing to the
 * fixture, and outlasts a voided run. What failed in an earlier inspection has to be read again. */
#pragma once

#include "station/lots/units/unit.h"

/* Fills in a fresh unit from its record: by the one inspection of `only`, or by all if that is
 * NULL. */
void lcm_verdict_work_out(LcmUnit *unit, const LcmTerms *terms, const LcmRun *only);
