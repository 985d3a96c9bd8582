/* The closed lots that still wait for a disposition, or whose supplier's reply is overdue. */
#pragma once

#include "ui/gtk/core/window.h"

/* A part of the lots' page. Each lot is a button, which shows its decisions. */
LcmPage *lcm_pending_list_new(LcmWindow *window);
