/* The sections of the lot report, some of which the nonconformance report has too. */
#pragma once

#include "ui/report/pdf/layout/parts.h"

/* lot-summary.c */
/* The verdict with all that must be read beside it, the delivery, and the plans. */
void lcm_lot_report_add_summary(LcmDocument *document, const LcmLot *lot, const GPtrArray *concerns,
                                unsigned n_corrections);
/* Nothing, if the lot has none and needs none. */
void lcm_lot_report_add_disposition(LcmDocument *document, const LcmLot *lot);

/* lot-charts.c */
void lcm_lot_report_add_defects(LcmDocument *document, const LcmLot *lot);
void lcm_lot_report_add_acceptance(LcmDocument *document, const LcmLot *lot);
void lcm_lot_report_add_measurements(LcmDocument *document, const LcmLot *lot);

/* lot-readings.c */
/* For each quantity that was typed in: on how many units, and from which instruments. */
void lcm_lot_report_add_instruments(LcmDocument *document, const LcmLot *lot);
void lcm_lot_report_add_rohs(LcmDocument *document, const LcmLot *lot);

/* lot-units.c */
void lcm_lot_report_add_units(LcmDocument *document, const LcmLot *lot);
