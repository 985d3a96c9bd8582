/* What the tables make of a unit's findings, and why. */
#pragma once

#include "db/records/finding.h"
#include "station/spec/rules/clause.h"
#include "station/spec/rules/glass.h"

enum {
    LCM_MAX_FINDINGS = 10000, /* on one unit */
};

/* The worse, the higher. */
typedef enum {
    LCM_JUDGED_WITHIN,
    LCM_JUDGED_OPEN, /* left to the operator, and nobody has ruled */
    LCM_JUDGED_NG,
} LcmJudged;

typedef struct {
    const LcmClause *clause;
    LcmJudged judged;
    char *text;       /* "three spots over 0.10 and up to 0.20 mm; 2 allowed"; translated */
    GArray *findings; /* the indexes of those that it is about, as unsigned */
} LcmReason;

/* One unit while it is being judged. */
typedef struct {
    const LcmGlass *glass;
    const LcmFinding *findings;
    GPtrArray *reasons;
} LcmJudging;

/* An array of LcmReason that frees them. */
GPtrArray *lcm_reasons_new(void);
/* By clause, and the worst first. */
void lcm_reasons_sort(GPtrArray *reasons);
/* The worst of the reasons that are about the finding with this index; it is never NULL. */
const LcmReason *lcm_reasons_find(const GPtrArray *reasons, unsigned index);

/* An array of unsigned. */
GArray *lcm_indexes_new(void);
/* Makes the array if it is NULL. */
void lcm_indexes_add(GArray **indexes, unsigned index);

static inline unsigned lcm_indexes_get(const GArray *indexes, unsigned i)
{
    return g_array_index(indexes, unsigned, i);
}

/* Adds a reason, and takes over `text`. The findings' rulings settle one that is open. */
void lcm_judging_add(LcmJudging *judging, const LcmClause *clause, LcmJudged judged,
                     const GArray *indexes, char *text);
