/* The settings: three columns of cards. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_settings_page_new(LcmWindow *window);
