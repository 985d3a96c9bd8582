/* Opens the records before the window is there. If they have to be brought up to this version, it
 * shows how far that has come. */
#pragma once

#include "station/actions/records.h"
#include "station/common/settings.h"

/* `path` is NULL for the default. The file is made if there is none. */
LcmRecords *lcm_opening_run(const char *path, const LcmSettings *settings, GError **error);
