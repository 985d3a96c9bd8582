/* The records: the search and the list of lots, and beside them whatever is chosen. */
#pragma once

#include "ui/gtk/core/window.h"

LcmPage *lcm_history_page_new(LcmWindow *window);
