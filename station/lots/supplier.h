/* How a supplier's lots have fared. */
#pragma once

#include "db/queries/lot-queries.h"

typedef struct {
    LcmLotRecord *record;
    LcmLotVerdict verdict;
    int64_t n_judged; /* units that came to PASS or NG */
    int64_t n_ng;
    int64_t n_unconfirmed; /* of those, where the fixture is not ruled out as the cause */
} LcmDelivery;

/* Of LcmDelivery, by their day of arrival, in an array that frees them: the simulated lots that
 * match, or the real ones. It is refused if there are none. */
GArray *lcm_supplier_list_deliveries(LcmDb *db, const LcmLotFilter *filter, bool simulated,
                                     GError **error);

/* In percent; NAN if no unit was judged. */
double lcm_delivery_get_defect_rate(const LcmDelivery *delivery);
