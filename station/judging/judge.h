/* Applies the criteria's tables to the findings of one unit. */
#pragma once

#include "station/spec/rules/reasons.h"
#include "station/spec/spec.h"

/* Puts the criteria's own spelling into `finding->defect`, and checks that the finding can be
 * judged. If not, the error says what was expected, and `field` where. */
bool lcm_finding_check(const LcmSpec *spec, LcmFinding *finding, LcmField *field, GError **error);

/* "spot, 0.25 x 0.15 mm, at 10, 10 mm"; translated. The caller frees it. */
char *lcm_finding_describe(const LcmSpec *spec, const LcmFinding *finding);

/* Of LcmReason, in the order of the clauses, in an array that frees them. Every finding is in at
 * least one. The findings have passed lcm_finding_check(), but for a position that release 1
 * took, and their order does not matter. */
GPtrArray *lcm_judge(const LcmSpec *spec, const LcmFinding *findings, size_t n_findings);
