/* Single sampling under each standard: the plans, and the chance that one accepts a lot. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "db/records/plan.h"
#include "station/common/settings.h"

#define LCM_MAX_LOT_SIZE INT64_C(1000000000)

/* The code letter of a plan whose standard has none. */
#define LCM_NO_CODE_LETTER '-'

/* One of lcm_standard_names, in any letter case. */
bool lcm_standard_parse(const char *text, LcmStandard *standard, GError **error);

/* The standard that `text` names; if that is NULL the setting's, or else MIL-STD-105E. */
bool lcm_standard_choose(const LcmSettings *settings, const char *text, LcmStandard *standard,
                         GError **error);

/* Its name and edition, translated. */
const char *lcm_standard_describe(LcmStandard standard);

/* In any letter case; "S-1" is taken too. */
bool lcm_level_parse(const char *text, LcmLevel *level, GError **error);

/* `aql` is in millionths of a percent. False, naming the standard's values, if it is not one. */
bool lcm_aql_check(LcmStandard standard, int64_t aql, GError **error);

/* Follows the arrows. `aql` has passed the check above, and `severity` is not discontinued. A
 * sample larger than the lot is the whole lot, and a lot of 1 is inspected at 0/1. The c=0 table
 * has no levels or severities: it ignores both, and its plans are all normal. */
LcmPlan lcm_plan_find(LcmStandard standard, int64_t lot_size, LcmLevel level, int64_t aql,
                      LcmSeverity severity);

/* From 0 to 1, for a process with this fraction of defectives. */
double lcm_plan_get_acceptance(const LcmPlan *plan, double defective_fraction);

/* `n_units` different positions from 1 to `lot_size`, as int64_t in the order drawn. The same seed
 * gives the same draw. */
GArray *lcm_draw_sample(int64_t lot_size, int64_t n_units, uint32_t seed);
