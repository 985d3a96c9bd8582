/* A value that a person has typed for a limit. */
#pragma once

#include "station/spec/limit.h"

/* A number with a point or a comma, and optionally the limit's unit after it. Refuses another unit,
 * a comma that may mark thousands, and a value that cannot be true. */
bool lcm_typed_parse(const LcmLimit *limit, const char *text, LcmDecimal *value, GError **error);

/* Whether `text` spells the limit's unit, as Ω does ohm. */
bool lcm_typed_is_unit(const LcmLimit *limit, const char *text);

/* "NG under clause 8.3: 90 cd/m² must be ≥ 116.8 cd/m²"; translated. The caller frees it. */
char *lcm_typed_describe(const LcmLimit *limit, LcmDecimal value);
