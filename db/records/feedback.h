/* An engineer's answer to a line of a lot's feedback sheet. Of one line, the latest counts. */
#pragma once

#include <glib.h>
#include <stdint.h>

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

/* One of the failures behind a line's NG: a unit's, or else a qualification's sample's. */
typedef struct {
    int64_t unit_id;
    const char *cause; /* of a unit's: the name of its clause, step or reading, as one word */
    int64_t entry_id;  /* that entered the sample */
} LcmLineFailure;

typedef struct {
    int64_t id;
    const char *line; /* its short name */
    LcmMark mark;
    const char *remark; /* may be NULL */
    LcmTypedSize sizes[LCM_FEEDBACK_MAX_SIZES];
    unsigned n_sizes;
    GArray *overrules; /* of LcmLineFailure: those that its reason was given for; may be NULL */
    LcmSignoff signoff;
} LcmFeedbackRecord;
