/* Voiding and confirming runs. The earlier rows stay, and each correction names who and why. */
#pragma once

#include "station/lots/lot.h"

enum {
    LCM_VOID_FAILED_RUNS = 0, /* all that did not pass */
    LCM_VOID_UNIT = -1,       /* all of its records, so that it leaves the lot */
};

/* `which` is a run's id, or one of the above. */
bool lcm_lot_void(LcmDb *db, LcmLot *lot, const char *serial, int64_t which,
                  const LcmSignoff *signoff, GError **error);

/* Makes the unit's latest empty answer an NG, no function. */
bool lcm_lot_confirm(LcmDb *db, LcmLot *lot, const char *serial, const LcmSignoff *signoff,
                     GError **error);
