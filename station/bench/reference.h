/* Telling a fault of the fixture from one of the modules, by a module that is known to be good. */
#pragma once

#include "db/core/db.h"
#include "db/records/run.h"

#define LCM_REFERENCE_SERIAL "reference"

/* Called in the transaction that stores the run's result. An NG becomes a suspect if it names a
 * pin, or with the two before it if all three have one diagnosis. A reference run that comes to
 * PASS or NG settles the suspects of its bench. */
void lcm_reference_note_run(LcmDb *db, LcmRun *run);

/* The runs that a failed reference run casts doubt on, and that can still be voided. */
GPtrArray *lcm_reference_list_refuted(LcmDb *db, const LcmRun *reference, GError **error);

/* What a reference run says of the fixture; translated. */
const char *lcm_reference_describe(const LcmRun *reference);
