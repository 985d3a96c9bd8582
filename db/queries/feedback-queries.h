/* An engineer's answers to the lines of a lot's feedback sheet. Of one line, the latest counts. */
#pragma once

#include "db/core/db.h"
#include "db/core/signoff.h"

enum {
    LCM_FEEDBACK_MAX_SIZES = 4, /* on one line */
};

typedef enum {
    LCM_MARK_BLANK,
    LCM_MARK_PASS,
    LCM_MARK_NG,
} LcmMark;

/* "BLANK", "PASS" and "NG", as stored and as shown in JSON. It ends with NULL. */
extern const char *const lcm_mark_names[];

typedef struct {
    const char *name;
    int64_t value_millionths;
} LcmTypedSize;

typedef struct {
    const char *line; /* its short name */
    LcmMark mark;
    const char *remark; /* may be NULL */
    LcmTypedSize sizes[LCM_FEEDBACK_MAX_SIZES];
    unsigned n_sizes;
    const char *overrules; /* the failures that its reason was given for, as words; may be NULL */
    LcmSignoff signoff;
} LcmFeedbackRecord;

/* Both are called inside a transaction. */
void lcm_db_add_feedback(LcmDb *db, int64_t lot_id, const LcmFeedbackRecord *record);
/* Of LcmFeedbackRecord: the latest of each line, with its texts in `strings`. */
GArray *lcm_db_list_feedback(LcmDb *db, int64_t lot_id, GStringChunk *strings);
