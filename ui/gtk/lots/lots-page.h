/* The open lots to resume, beside the form for a new one. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_lots_page_new(LcmWindow *window);
