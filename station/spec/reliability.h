/* A datasheet's reliability tests, from the groups [reliability NAME] of a profile. */
#pragma once

#include "fixtures/base/keys.h"

typedef enum {
    LCM_STRESS_STORAGE,
    LCM_STRESS_OPERATION,
    LCM_STRESS_HUMIDITY,
    LCM_STRESS_THERMAL_SHOCK,
    LCM_STRESS_VIBRATION,
    LCM_STRESS_ESD,
} LcmStress;

/* As a profile's `kind` has them, ending with NULL. */
extern const char *const lcm_stress_names[];

typedef enum {
    LCM_CONDITION_COLD,
    LCM_CONDITION_HOT,
    LCM_CONDITION_HUMIDITY,
    LCM_CONDITION_DWELL,
    LCM_CONDITION_TRANSFER,
    LCM_CONDITION_CYCLES,
    LCM_CONDITION_AMPLITUDE,
    LCM_CONDITION_LOW_FREQUENCY,
    LCM_CONDITION_HIGH_FREQUENCY,
    LCM_CONDITION_SWEEP,
    LCM_CONDITION_AXES,
    LCM_CONDITION_AXIS_TIME,
    LCM_CONDITION_VOLTAGE,
    LCM_CONDITION_CONTACT,
    LCM_CONDITION_AIR,
    LCM_CONDITION_RESISTANCE,
    LCM_CONDITION_CAPACITANCE,
    LCM_CONDITION_DISCHARGES,
    LCM_CONDITION_BOTH_POLARITIES,
    LCM_CONDITION_POWERED,
    LCM_CONDITION_PACKED,
    LCM_CONDITION_CONDENSATION,
    LCM_N_CONDITIONS,
} LcmTestCondition;

/* How what was applied compares with what was asked. */
typedef enum {
    LCM_MATCH_MET,
    LCM_MATCH_MILDER,  /* a pass proves nothing */
    LCM_MATCH_HARSHER, /* a failure proves nothing */
    LCM_MATCH_OTHER,   /* neither does */
} LcmMatch;

/* Marked for translation. */
extern const char *const lcm_match_names[];

typedef struct {
    const char *name; /* "hot-storage" */
    const char *title;
    LcmStress stress;
    LcmDecimal asked[LCM_N_CONDITIONS]; /* LCM_DECIMAL_NONE where the test has no such condition */
    LcmDecimal hours;                   /* these three are LCM_DECIMAL_NONE if not stated */
    LcmDecimal recovery_hours;
    LcmDecimal max_current_change_percent; /* of the logic supply, up or down */
    bool no_new_findings;                  /* "appearance without defect" */
    const char *text;                      /* what else the datasheet says; may be NULL */
    const char *assumed;                   /* what is not the datasheet's own word; may be NULL */
} LcmReliabilityTest;

/* Of LcmReliabilityTest, in the file's order. Their strings live as long as `keys`. */
GArray *lcm_reliability_read(LcmKeys *keys);
/* The error lists those that there are. */
const LcmReliabilityTest *lcm_reliability_find(const GArray *tests, const char *name,
                                               GError **error);

/* The least time that the test takes under these conditions, which are the asked or the applied. */
GTimeSpan lcm_reliability_get_duration(const LcmReliabilityTest *test, const LcmDecimal *values);
GTimeSpan lcm_reliability_get_recovery(const LcmReliabilityTest *test);

/* What a sample must meet afterwards; translated. The caller frees it. */
char *lcm_reliability_describe_acceptance(const LcmReliabilityTest *test);

/* "hot_c" */
const char *lcm_condition_get_key(LcmTestCondition condition);
/* Translated. */
const char *lcm_condition_get_title(LcmTestCondition condition);
/* Whether it is yes (LCM_DECIMAL_ONE) or no (0). */
bool lcm_condition_is_flag(LcmTestCondition condition);
/* LCM_N_CONDITIONS if there is none with this key. */
LcmTestCondition lcm_condition_find(const char *key);

/* Returns NULL, or what was expected instead of `text`, translated. */
const char *lcm_condition_parse(LcmTestCondition condition, const char *text, LcmDecimal *value);
/* "80 °C", "yes"; translated. The caller frees it. */
char *lcm_condition_format(LcmTestCondition condition, LcmDecimal value);
LcmMatch lcm_condition_compare(LcmTestCondition condition, LcmDecimal asked, LcmDecimal applied);
