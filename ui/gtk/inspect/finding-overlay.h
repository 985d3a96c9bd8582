/* Logging a finding on the unit in hand: its kind, its size and its place, judged as they are
 * typed. */
#pragma once

#include "ui/gtk/core/window.h"

/* It starts on the first kind that falls under one of the `likely` clauses, which may be NULL. */
void lcm_finding_overlay_open(LcmWindow *window, const GPtrArray *likely);
