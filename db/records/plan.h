/* A sampling plan and a step of the switching history, as they are recorded. */
#pragma once

#include <stdint.h>

#include "db/core/signoff.h"

typedef enum {
    LCM_STANDARD_105E,
    LCM_STANDARD_ISO,
    LCM_STANDARD_C0,
} LcmStandard;

typedef enum {
    LCM_LEVEL_S1,
    LCM_LEVEL_S2,
    LCM_LEVEL_S3,
    LCM_LEVEL_S4,
    LCM_LEVEL_I,
    LCM_LEVEL_II,
    LCM_LEVEL_III,
} LcmLevel;

typedef enum {
    LCM_SEVERITY_NORMAL,
    LCM_SEVERITY_TIGHTENED,
    LCM_SEVERITY_REDUCED,
    LCM_SEVERITY_DISCONTINUED, /* a switching state; no plan has it */
} LcmSeverity;

/* What a class's own sample came to, or what a person decided. */
typedef enum {
    LCM_SWITCH_UNFINISHED, /* no result: it moves nothing */
    LCM_SWITCH_ACCEPTED,
    LCM_SWITCH_MARGINAL, /* accepted, with a count between Ac and Re */
    LCM_SWITCH_REJECTED,
    LCM_SWITCH_APPROVE_REDUCED,
    LCM_SWITCH_ORDER_NORMAL,
    LCM_SWITCH_RESUME,
} LcmSwitchKind;

/* By the enums above, as stored and as shown in JSON. Each ends with NULL. */
extern const char *const lcm_standard_names[];
extern const char *const lcm_level_names[];
extern const char *const lcm_severity_names[];
extern const char *const lcm_switch_kind_names[];

typedef struct {
    int64_t aql; /* in millionths of a percent */
    LcmSeverity severity;
    char code_letter; /* Table I's, before any arrow */
    int64_t sample_size;
    int64_t accept;
    int64_t reject;
} LcmPlan;

typedef struct {
    LcmSwitchKind kind;
    LcmSeverity severity; /* that the lot was inspected at */
    int64_t n_inspected;
    int64_t n_defectives;
    unsigned score;       /* that it adds to ISO 2859-1's switching score; 0 resets that */
    LcmStandard standard; /* of the lot */
} LcmSwitchEvent;

/* Whose history it is. */
typedef struct {
    const char *supplier;
    const char *part;
    const char *class_name;
    bool simulated;
} LcmSwitchKey;

typedef struct {
    LcmSwitchKey key;
    LcmSwitchEvent event;
    LcmSignoff signoff;
} LcmSwitchRecord;

typedef struct {
    const char *supplier;
    const char *merged_into;
    LcmSignoff signoff;
} LcmSupplierMerge;
