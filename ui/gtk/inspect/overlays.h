/* What the inspection's page lays over itself. Each has a file of its own. */
#pragma once

#include "ui/gtk/core/window.h"

/* After NG: which clause of the check in hand does the unit fail? One that goes by size leads on to
 * the next. */
void lcm_clause_overlay_open(LcmWindow *window);

/* A finding on the unit in hand: its kind, its size and its place, judged as they are typed. It
 * starts on the first kind that falls under one of the `likely` clauses, which may be NULL. */
void lcm_finding_overlay_open(LcmWindow *window, const GPtrArray *likely);

/* Chooses the fault of the next simulated module. */
void lcm_fault_overlay_open(LcmWindow *window);
