/* The top of the window: the pages, the lot, the adapter, the operator, and the simulator's banner.
 */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_bar_new(LcmWindow *window);
