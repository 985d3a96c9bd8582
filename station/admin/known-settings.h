/* Which settings a station has, and the values that each may take. */
#pragma once

#include "station/common/settings.h"

/* All keys, ending with NULL. */
GStrv lcm_settings_list_keys(void);

/* Whether the setting may have this value, which may be NULL. */
bool lcm_settings_check(const char *key, const char *value, GError **error);

/* lcm_settings_read(), with that check. */
LcmSettings *lcm_settings_load(const char *path, GError **error);
