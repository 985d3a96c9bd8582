/* Watches the soaks that other processes run. It only reads, and keeps itself up to date. */
#pragma once

#include "ui/gtk/core/window.h"

void lcm_soak_overlay_show(LcmWindow *window);
