/* The overlay on which a lot's reports and exports are saved. */
#pragma once

#include "ui/gtk/core/window.h"

/* With a serial, that unit's report is offered too, and chosen. */
void lcm_report_overlay_show(LcmWindow *window, LcmLotRecord *lot, const char *serial);
