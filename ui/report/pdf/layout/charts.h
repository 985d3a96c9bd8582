/* The lot report's charts. Each stays within its box. */
#pragma once

#include "station/lots/series.h"
#include "ui/report/pdf/layout/document.h"

/* Of at least one LcmTally. */
void lcm_chart_pareto(const LcmDocument *document, LcmBox box, const GArray *tallies);

/* The chance that each class's plan accepts a lot, by its share of defectives. */
void lcm_chart_acceptance(const LcmDocument *document, LcmBox box, const LcmLotRecord *record);

/* Of at least one value, with its title, limits and statistics. */
void lcm_chart_histogram(const LcmDocument *document, LcmBox box, const LcmSeries *series);
