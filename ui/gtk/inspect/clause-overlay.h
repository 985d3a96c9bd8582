/* After NG: which clause does the unit fail? */
#pragma once

#include "ui/gtk/core/window.h"

/* For the check in hand. A clause that goes by size leads on to the finding's overlay. */
void lcm_clause_overlay_open(LcmWindow *window);
