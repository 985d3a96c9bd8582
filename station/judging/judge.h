/* Applies the criteria's tables to the findings of one unit. */
#pragma once

#include "db/records/finding.h"
#include "station/spec/spec.h"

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

/* Puts the criteria's own spelling into `finding->defect`, and checks that the finding can be
 * judged. If not, the error says what was expected, and `field` where. */
bool lcm_finding_check(const LcmSpec *spec, LcmFinding *finding, LcmField *field, GError **error);

/* "spot, 0.25 x 0.15 mm, at 10, 10 mm"; translated. The caller frees it. */
char *lcm_finding_describe(const LcmSpec *spec, const LcmFinding *finding);

/* Of LcmReason, in the order of the clauses, in an array that frees them. Every finding is in at
 * least one. The findings have passed lcm_finding_check(), and their order does not matter. */
GPtrArray *lcm_judge(const LcmSpec *spec, const LcmFinding *findings, size_t n_findings);

/* The worst of the reasons that are about the finding with this index; it is never NULL. */
const LcmReason *lcm_reasons_find(const GPtrArray *reasons, unsigned index);
