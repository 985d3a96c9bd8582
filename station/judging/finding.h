/* A finding's fields by their columns in a findings file, for those who read one. */
#pragma once

#include "station/judging/judge.h"

/* "length_mm" */
const char *lcm_field_get_name(LcmField field);

/* Undoes what spreadsheets and keyboards do: "11,4", "07", "7.0", "dark dot", full-width letters.
 * The caller frees it. */
char *lcm_defect_respell(const char *defect);

/* As lcm_finding_check(), but gives just what was expected, as "a size above 0", for the caller to
 * free. NULL if the finding can be judged. */
char *lcm_finding_find_fault(const LcmSpec *spec, LcmFinding *finding, LcmField *field);

/* Whether its position lies beyond the outline. Only release 1 stored such findings. */
bool lcm_finding_is_off_module(const LcmProfile *profile, const LcmFinding *finding);
