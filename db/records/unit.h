/* All that is recorded of one serial within a lot. A record owns its strings. */
#pragma once

#include "db/records/finding.h"
#include "db/records/run.h"

typedef enum {
    LCM_VERDICT_INCOMPLETE,
    LCM_VERDICT_PASS,
    LCM_VERDICT_NG,
} LcmVerdict;

typedef enum {
    LCM_ANSWER_NONE, /* never stored */
    LCM_ANSWER_PASS,
    LCM_ANSWER_NG,
    LCM_ANSWER_MISCOUNT,
} LcmAnswerKind;

typedef enum {
    LCM_SOURCE_PERSON,
    LCM_SOURCE_FILE,
    LCM_SOURCE_CAMERA,
} LcmAnswerSource;

/* Which of a unit's earlier imports a later one supersedes. */
typedef enum {
    LCM_SUPERSEDES_ALL,
    LCM_SUPERSEDES_OWN, /* those of the same operator */
    LCM_SUPERSEDES_NONE,
    LCM_SUPERSEDES_REWORKED, /* all, which were right until the unit was reworked */
} LcmListingScope;

/* By the enums above, as stored and as shown in JSON. Each ends with NULL. */
extern const char *const lcm_verdict_names[];
extern const char *const lcm_answer_names[];
extern const char *const lcm_answer_source_names[];
extern const char *const lcm_listing_scope_names[];

/* Each of these three belongs to the run `run_id`: the unit's latest that had come to PASS or NG.
 * It is 0 if there was none yet. */
typedef struct {
    int64_t run_id;
    const char *check; /* "pattern:all-on", "count", "checklist:bezel" */
    LcmAnswerKind kind;
    const char *clause; /* of an NG */
    LcmSignoff signoff;
    LcmAnswerSource source;
} LcmAnswer;

/* The unit's rows in one imported file. */
typedef struct {
    int64_t run_id;
    int64_t id;
    bool answered; /* false if it only takes the earlier imports back */
    const char *file;
    const char *note;
    LcmSignoff signoff;
    LcmListingScope scope;
} LcmListing;

typedef struct {
    int64_t run_id;
    int64_t listing_id; /* 0 if it was logged at the station */
    LcmFinding finding;
    LcmSignoff logged;
    LcmSignoff ruled;
    LcmSignoff withdrawn;
} LcmLoggedFinding;

/* A reading outside the automatic test. */
typedef struct {
    int64_t id;
    int64_t run_id; /* as above */
    const char *name;
    int64_t value_millionths;
    const char *instrument; /* that it was typed in from; NULL if the station measured it */
    LcmSignoff logged;
    LcmSignoff withdrawn;
    const char *overdue_since; /* the day on which its instrument's calibration ran out, or NULL */
} LcmLoggedReading;

/* Of an instrument's calibration. The reason is a note, such as its number. */
typedef struct {
    const char *instrument;
    const char *calibrated; /* a day; may be NULL */
    const char *due;        /* the last day on which it holds */
    LcmSignoff signoff;
} LcmCertificate;

typedef struct {
    int64_t id;    /* 0 until something is recorded */
    int64_t place; /* in the journal, at which it last entered its lot */
    const char *serial;
    GPtrArray *runs;  /* of LcmRun; all of these oldest first */
    GArray *answers;  /* of LcmAnswer */
    GArray *listings; /* of LcmListing */
    GArray *findings; /* of LcmLoggedFinding */
    GArray *readings; /* of LcmLoggedReading */
    GStringChunk *strings;
} LcmUnitRecord;

LcmUnitRecord *lcm_unit_record_new(const char *serial);
void lcm_unit_record_free(LcmUnitRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmUnitRecord, lcm_unit_record_free)

/* The place in the journal of the unit's run with this id; 0 for none. */
int64_t lcm_unit_record_get_place(const LcmUnitRecord *record, int64_t run_id);

/* Whether the later one takes the earlier one's findings out of force. */
bool lcm_listing_supersedes(const LcmListing *later, const LcmListing *earlier);
