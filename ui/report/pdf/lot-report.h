/* The sections of the lot report, after its summary. */
#pragma once

#include "ui/report/pdf/layout/parts.h"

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
