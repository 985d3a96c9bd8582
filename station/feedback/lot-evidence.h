/* What the datasheet and a lot's records say of one line of the feedback sheet. */
#pragma once

#include "station/feedback/form.h"

/* Fills in `datasheet`, `station_mark`, `evidence` and `failures`. `all_series` are the lot's. */
void lcm_evidence_gather(LcmFeedbackLine *line, const LcmForm *form, const LcmFormLine *source,
                         const LcmLot *lot, const GPtrArray *all_series);
