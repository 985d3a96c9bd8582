/* What runs have shown of the fixture that they were made on. */
#pragma once

#include <stdint.h>

/* With the station, these name a fixture. */
typedef struct {
    const char *adapter; /* as it was found */
    const char *wiring;  /* its name */
} LcmFixtureKey;

typedef enum {
    LCM_FIXTURE_PACED,  /* later runs begin at this pace */
    LCM_FIXTURE_PROVED, /* a reference module passed */
    /* These end a proof, and raise a question that the next reference run answers. */
    LCM_FIXTURE_SAME_FAILURES,
    LCM_FIXTURE_REFERENCE_SILENT,
    /* These end a proof, and no later one reaches back past them. */
    LCM_FIXTURE_REFERENCE_FAILED,
    LCM_FIXTURE_UNSTEADY,
    LCM_FIXTURE_REWIRED,
    LCM_N_FIXTURE_EVENTS,
} LcmFixtureEventKind;

/* By that enum, as stored. It ends with NULL. */
extern const char *const lcm_fixture_event_names[];

typedef struct {
    LcmFixtureEventKind kind;
    LcmFixtureKey fixture;
    int64_t run_id;
    int64_t pace; /* INT64_MIN unless it is PACED */
    int64_t place;
    const char *at;
} LcmFixtureEvent;
