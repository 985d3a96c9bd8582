/* Storing what came of a touch panel's targets. */
#pragma once

#include "station/lots/edits/answers.h"

/* The presses and their readings, for a unit of a lot, in one transaction. */
bool lcm_touch_store_for_unit(const LcmInspection *inspection, const LcmTouchRecord *record,
                              GError **error);

/* For a run outside any lot, which is brought up to date. */
bool lcm_touch_store_for_run(LcmDb *db, LcmRun *run, const LcmTouchRecord *record, GError **error);

/* Logs, on the operator's word, that the panel takes no press. */
bool lcm_touch_log_dead(const LcmInspection *inspection, GError **error);
