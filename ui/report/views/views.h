/* What is said about the records. An item that is added to a view here shows in the PDF, in the
 * window and at the terminal. A view points into the records, which must outlive it. */
#pragma once

#include "station/lots/readings.h"
#include "station/lots/units/finding-history.h"
#include "station/soak/soak.h"
#include "ui/report/views/grid.h"

/* lot-views.c */
/* Its verdict, and all that must be read with it. */
LcmView *lcm_view_lot(const LcmLot *lot);
/* What came, from whom, and who opened and closed it. The terminal has its own heading for this. */
LcmView *lcm_view_delivery(const LcmLot *lot);
/* The units by their verdicts, and the yield. The caller frees it. */
char *lcm_standing_describe(const LcmStanding *standing);
/* With a standing, which may be NULL, also how each class stands against its plan. */
LcmGrid *lcm_tabulate_plans(const LcmLotRecord *record, const LcmStanding *standing);

/* unit-views.c */
/* Its verdict, the reasons, and what it lacks. */
LcmView *lcm_view_unit(const LcmLot *lot, const LcmPlace *place);
LcmView *lcm_view_finding(const LcmSpec *spec, const LcmFindingView *finding);
LcmView *lcm_view_reading(const LcmProfile *profile, const LcmReadingView *reading);
/* The answer that stands to the check with this index, and who gave it. */
LcmView *lcm_view_answer(const LcmUnit *unit, const LcmTerms *terms, unsigned index);
/* The imported findings that are in force. It is empty if there are none. */
LcmView *lcm_view_import(const LcmUnit *unit);

/* run-views.c */
/* Its outcome and its diagnoses, and whether the fixture is in doubt. */
LcmView *lcm_view_run(const LcmRun *run);
/* When, where and by whom, and its corrections. The terminal has its own heading for this. */
LcmView *lcm_view_run_facts(const LcmRun *run);
LcmGrid *lcm_tabulate_steps(const LcmRun *run);
/* `profile` is the one that the run used. */
LcmGrid *lcm_tabulate_measurements(const LcmRun *run, const LcmProfile *profile);
/* Its verdict, what its state means, and who ended it. */
LcmView *lcm_view_soak(const LcmSoak *soak);
