/* Storing and finding the answers on a lot's feedback sheet. */
#pragma once

#include "db/core/db.h"
#include "db/records/feedback.h"

/* Both are called inside a transaction. */
void lcm_db_add_feedback(LcmDb *db, int64_t lot_id, const LcmFeedbackRecord *record);
/* Of LcmFeedbackRecord: the latest of each line, with its texts in `strings`. */
GArray *lcm_db_list_feedback(LcmDb *db, int64_t lot_id, GStringChunk *strings);
