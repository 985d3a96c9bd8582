/* What the datasheet and a lot's records say of one line of the feedback sheet. */
#pragma once

#include "station/feedback/form.h"

/* lot-evidence.c: fills in `datasheet`, `station_mark`, `evidence` and `failures`. `all_series` are
 * the lot's. */
void lcm_evidence_gather(LcmFeedbackLine *line, const LcmForm *form, const LcmFormLine *source,
                         const LcmLot *lot, const GPtrArray *all_series);

/* reliability-evidence.c: adds the lot's LcmQualification to the line's evidence and mark. */
void lcm_evidence_add_qualifications(LcmFeedbackLine *line, const LcmFormLine *source,
                                     const GPtrArray *qualifications);

/* phrases.c: adds a phrase to `*text`, which starts as NULL and which the caller frees. */
void lcm_phrase_add(char **text, const char *format, ...) G_GNUC_PRINTF(2, 3);
