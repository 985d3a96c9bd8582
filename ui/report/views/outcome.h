/* What has become of a lot as a whole, in the words of the papers. The callers free the texts. */
#pragma once

#include "station/lots/lot.h"
#include "ui/report/views/grid.h"

typedef struct {
    const char *word; /* translated */
    LcmTone tone;
} LcmStamp;

/* Its verdict. Nobody accepts a production lot as a whole: it is only complete. */
LcmStamp lcm_lot_get_stamp(const LcmLotRecord *record, LcmLotVerdict verdict);

/* A phrase each on a cancellation, a resize and the disposition, in an array that frees them. */
GPtrArray *lcm_lot_list_outcome(const LcmLotRecord *record, LcmLotVerdict verdict);

/* For a paper on something else: the verdict, the standard, those phrases, and how many corrections
 * and readings from an overdue instrument there are. */
char *lcm_lot_sum_up(const LcmLot *lot);

/* Those that were replaced too. */
LcmGrid *lcm_tabulate_dispositions(const LcmLotRecord *record);
/* The requests to the supplier, and its replies. */
LcmGrid *lcm_tabulate_requests(const LcmLotRecord *record);
