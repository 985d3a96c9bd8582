/* What follows a rejection: what is done with the units, and what is asked of the supplier. */
#pragma once

#include "db/records/lot.h"

/* The index of the first of the lot's dispositions that is in force. All later ones are. */
unsigned lcm_dispositions_find_first(const LcmLotRecord *record);

/* The units that those do not cover; all of them if a resize has left fewer than those cover. */
int64_t lcm_lot_count_undisposed(const LcmLotRecord *record);

static inline bool lcm_lot_needs_disposition(const LcmLotRecord *record, LcmLotVerdict verdict)
{
    return verdict == LCM_LOT_REJECT && lcm_lot_count_undisposed(record) > 0;
}

/* "return: 60, scrap: 40", translated; NULL if there is none. The caller frees it. */
char *lcm_dispositions_describe(const LcmLotRecord *record);

/* The latest request, if no reply has followed it; else NULL. */
const LcmRequest *lcm_lot_find_open_request(const LcmLotRecord *record);
