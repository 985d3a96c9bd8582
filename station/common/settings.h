/* What a station keeps between starts, in a file of the user's configuration folder. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "station/common/letterhead-values.h"

/* The keys of the file's [station] group. The fixtures' are the controllers' names. */
#define LCM_SETTING_STATION "name"
#define LCM_SETTING_ADAPTER "adapter"
#define LCM_SETTING_LANGUAGE "language"
#define LCM_SETTING_LOT "last_lot"
#define LCM_SETTING_PLANT "plant_name"
#define LCM_SETTING_LOGO "logo"
#define LCM_SETTING_PAPER "paper"
#define LCM_SETTING_DEBUG_LOG "debug_log"
#define LCM_SETTING_REQUIRE_REFERENCE "require_reference"
#define LCM_SETTING_STANDARD "standard"

typedef struct LcmSettings LcmSettings;

/* Whether there is such a setting, and it may have this value, which may be NULL. */
typedef bool (*LcmSettingCheck)(const char *key, const char *value, GError **error);

/* $LCMSTATION_SETTINGS, else the default file. The caller frees it. */
char *lcm_settings_get_default_path(void);

/* `path` is NULL for the default. A missing file has no settings. */
LcmSettings *lcm_settings_read(const char *path, LcmSettingCheck check, GError **error);
LcmSettings *lcm_settings_copy(const LcmSettings *settings);
void lcm_settings_free(LcmSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmSettings, lcm_settings_free)

/* NULL if it is not set. The text lives until the setting is changed. */
const char *lcm_settings_get(const LcmSettings *settings, const char *key);

/* The name that records carry: the setting, or else the host's. */
const char *lcm_settings_get_station(const LcmSettings *settings);

/* Checks the value and writes the file. NULL or blank text takes the setting away. */
bool lcm_settings_set(LcmSettings *settings, const char *key, const char *value, GError **error);
