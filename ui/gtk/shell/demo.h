/* Records and settings to try the window with, apart from the user's own. */
#pragma once

#include "station/actions/records.h"
#include "station/common/settings.h"

/* With NULL for `path`, a file in the user's cache folder. A new file is given some simulated lots.
 * The settings are kept beside it. */
LcmRecords *lcm_demo_open(const char *path, LcmSettings **settings, GError **error);
