/* Choosing the fault of the next simulated module. */
#pragma once

#include "ui/gtk/core/window.h"

void lcm_fault_overlay_open(LcmWindow *window);
