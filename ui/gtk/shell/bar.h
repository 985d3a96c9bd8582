/* The top of the window: the pages, the lot, the adapter, the operator, and the simulator's banner.
 */
#pragma once

#include "ui/gtk/core/window.h"

/* It is updated like a page. */
LcmPage *lcm_bar_new(LcmWindow *window);
void lcm_bar_set_page(LcmPage *page, LcmPageId id);
