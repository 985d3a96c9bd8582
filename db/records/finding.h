/* One thing that an inspector saw on a unit. */
#pragma once

#include <stdint.h>

/* A size or a place that was not given. It equals LCM_DECIMAL_NONE. */
#define LCM_NOT_GIVEN INT64_MIN

typedef enum {
    LCM_RULING_NONE,
    LCM_RULING_PASS, /* these two settle only what the tables leave to the operator */
    LCM_RULING_NG,
} LcmRuling;

typedef struct {
    int64_t id;         /* 0 until it is stored */
    const char *defect; /* a measured kind, as "spot", or the number of a yes/no clause */
    int64_t length_nm;
    int64_t width_nm;
    int64_t depth_nm;
    int64_t x_nm; /* from the viewing area's top left corner */
    int64_t y_nm;
    int64_t column; /* of a dot; on a colour glass, of a sub-pixel */
    int64_t row;
    const char *note; /* may be NULL */
    LcmRuling ruling;
} LcmFinding;

static inline LcmFinding lcm_finding_make(const char *defect)
{
    return (LcmFinding){
        .defect = defect,
        .length_nm = LCM_NOT_GIVEN,
        .width_nm = LCM_NOT_GIVEN,
        .depth_nm = LCM_NOT_GIVEN,
        .x_nm = LCM_NOT_GIVEN,
        .y_nm = LCM_NOT_GIVEN,
        .column = LCM_NOT_GIVEN,
        .row = LCM_NOT_GIVEN,
    };
}
