/* A datasheet's value for one quantity, and the judging of a reading by it. */
#pragma once

#include "db/records/run.h"
#include "fixtures/base/keys.h"

typedef struct {
    const char *name; /* "logic-current" */
    const char *title;
    const char *unit;
    LcmDecimal min; /* these three are LCM_DECIMAL_NONE where the datasheet gives none */
    LcmDecimal typical;
    LcmDecimal max;
    bool exclusive;        /* "more than" and "less than": a reading on the limit fails */
    const char *condition; /* at which the limit holds; may be NULL */
    const char *clause;    /* that a reading outside it fails; NULL if it only warns */
    const char *assumed;   /* what is not the datasheet's own word; may be NULL */
    bool set_by_bench;     /* the fixture or the bench sets it, so it only warns */
    bool required;         /* a unit is INCOMPLETE without this reading */
} LcmLimit;

/* A quantity with no limit at all. */
LcmLimit lcm_limit_make_open(const char *name, const char *title, const char *unit);

/* Reads the group "limit NAME". */
LcmLimit lcm_limit_read(LcmKeys *keys, const char *group);

/* `value` is NAN if it was not measured. */
LcmReadingOutcome lcm_limit_judge(const LcmLimit *limit, double value);

/* Refuses, with the cause, a typed value that cannot be true: a slip of the unit or the sign. One
 * that a bad module could give is taken. docs/quality/readings.md lists the bounds. */
bool lcm_limit_check_typed(const LcmLimit *limit, LcmDecimal typed, GError **error);

/* The typical value, else the middle of the range, else its one end; NAN if there is none. */
double lcm_limit_get_nominal(const LcmLimit *limit);
/* The voltage of a condition such as "3.5 V"; NAN for any other. */
double lcm_limit_get_condition_v(const LcmLimit *limit);

/* "3 to 5 mA", "≤ 60 us", "typ. 18 mA". The caller frees it. */
char *lcm_limit_describe(const LcmLimit *limit);
