/* What has happened to a lot besides plain inspection, as tables of when, to which unit, by whom
 * and what, in the order of time. */
#pragma once

#include "station/lots/lot.h"
#include "ui/report/views/grid.h"

/* Everything by which a person changed or set aside a record, with the reason and what it took
 * away. `qualifications` are the lot's, and may be NULL. */
LcmGrid *lcm_tabulate_corrections(const LcmLot *lot, const GPtrArray *qualifications);
LcmGrid *lcm_tabulate_unit_corrections(const LcmLot *lot, const LcmUnit *unit);

/* The retests, and these runs of the reference module. */
LcmGrid *lcm_tabulate_retests(const LcmLot *lot, const GPtrArray *references);
