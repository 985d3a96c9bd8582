/* Who is at the station. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_sign_in_page_new(LcmWindow *window);
