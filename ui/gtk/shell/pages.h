/* The window's pages. Each makes its widget and shows all of it. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_inspect_page_new(LcmWindow *window);
LcmPage *lcm_lots_page_new(LcmWindow *window);
LcmPage *lcm_history_page_new(LcmWindow *window);
LcmPage *lcm_settings_page_new(LcmWindow *window);
LcmPage *lcm_sign_in_page_new(LcmWindow *window);
