/* After NG: which clause does the unit fail? */
#pragma once

#include "ui/gtk/core/window.h"

/* For the check in hand. A clause that goes by size leads on to the finding's sheet. */
void lcm_clause_sheet_open(LcmWindow *window);
