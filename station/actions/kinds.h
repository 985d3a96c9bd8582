/* What each kind of action needs and does, for door.c. */
#pragma once

#include "station/actions/action.h"
#include "station/feedback/answers-file.h"
#include "station/judging/findings-file.h"
#include "station/qualification/qualification.h"

/* An action on its way, with its names checked and cleaned. */
typedef struct {
    const LcmAction *action;
    LcmDb *db;
    LcmSignoff signoff;
    LcmLot *lot; /* a copy of its own. These three are NULL unless the kind takes them. */
    char *serial;
    char *qualification;
    LcmFindingsFile *findings; /* these four are what `read` has read */
    LcmQualification *samples; /* whose criteria the findings point into */
    LcmTable *readings;
    LcmFeedbackFile *feedback;
    LcmActionResult result;
} LcmJob;

typedef enum {
    LCM_NEEDS_LOT = 1 << 0,
    LCM_NEEDS_SERIAL = 1 << 1,
    LCM_NEEDS_UNIT = LCM_NEEDS_LOT | LCM_NEEDS_SERIAL,
    LCM_NEEDS_QUALIFICATION = 1 << 2,
    LCM_NEEDS_SAMPLE = LCM_NEEDS_QUALIFICATION | LCM_NEEDS_SERIAL,
    LCM_NEEDS_REASON = 1 << 3,
    LCM_NEEDS_REASON_TO_CORRECT = 1 << 4, /* a reason makes it a correction, so none is blank */
} LcmActionNeed;

typedef struct {
    const char *name;
    unsigned needs; /* of LcmActionNeed */
    bool (*store)(LcmJob *job, GError **error);
    /* Before the write lock is taken, as a file may be slow to come. May be NULL. */
    bool (*read)(LcmJob *job, GError **error);
} LcmActionRule;

extern const LcmActionRule lcm_action_rules[LCM_N_ACTION_KINDS];
