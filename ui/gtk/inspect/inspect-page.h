/* Where the operator spends the shift: the stage, the lot beside it, and the keys below. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_inspect_page_new(LcmWindow *window);
