/* A module that is kept running for a stated time, and its log. */
#pragma once

#include "db/records/run.h"

typedef enum {
    LCM_SOAK_EVENT_MARK, /* the module was found displaying, so the time up to here counts */
    LCM_SOAK_EVENT_TEST, /* a run has begun */
    LCM_SOAK_EVENT_GAP,  /* the time since the event before does not count */
    LCM_SOAK_EVENT_BACK, /* it counts again */
    LCM_SOAK_EVENT_COMPLETED,
    LCM_SOAK_EVENT_ENDED,
    LCM_SOAK_EVENT_SHORTED,
} LcmSoakEventKind;

typedef struct {
    LcmSoakEventKind kind;
    int64_t counted_ms;
    int64_t run_id;   /* of a test */
    int64_t gap_ms;   /* when it is back, how long it was away; 0 if no one process saw all of it */
    const char *by;   /* who ended it */
    const char *text; /* a gap's cause, or why it was ended */
    const char *at;   /* set when it is read back */
} LcmSoakEvent;

typedef enum {
    LCM_SOAK_RUNNING,
    LCM_SOAK_WAITING, /* its process is alive, and in a gap */
    LCM_SOAK_STOPPED, /* no process has it; it can be resumed */
    LCM_SOAK_COMPLETED,
    LCM_SOAK_ENDED,   /* early, by a person */
    LCM_SOAK_SHORTED, /* early, by a short circuit */
} LcmSoakState;

/* As shown in JSON. */
extern const char *const lcm_soak_state_names[];

/* A soak's terms, and what its log adds up to. It owns its strings. */
typedef struct {
    int64_t id;
    const char *uuid;
    const char *started_at;
    const char *operator_name;
    const char *part;
    const char *serial;
    bool simulated;
    const char *adapter;
    const char *fixture; /* a name, or a file's absolute path */
    int64_t profile_id;
    int64_t criteria_id;
    int64_t duration_ms;
    int64_t interval_ms; /* of counted time between tests */
    int64_t dwell_ms;    /* of one pattern */

    LcmSoakState state; /* to the connection that holds it, never RUNNING or WAITING */
    int64_t counted_ms;
    const char *heard_at; /* the time of its latest event; NULL if it has none */
    int64_t n_tests;      /* that came to PASS or NG */
    int64_t n_failures;
    int64_t n_gaps;
    bool is_in_gap;
    int64_t last_run_id; /* 0 before the first */
    LcmSignoff ended;    /* by a person */

    GStringChunk *strings;
} LcmSoak;

typedef struct {
    int64_t counted_ms;
    LcmRun *run;
} LcmSoakFailure;

typedef struct {
    int64_t counted_ms;
    const char *from;
    const char *until; /* NULL while it lasts, and if the soak never went on */
    int64_t length_ms; /* negative if it is not known */
    const char *cause;
} LcmSoakGap;

void lcm_soak_free(LcmSoak *soak);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSoak, lcm_soak_free)

static inline bool lcm_soak_is_over(const LcmSoak *soak)
{
    return soak->state >= LCM_SOAK_COMPLETED;
}
