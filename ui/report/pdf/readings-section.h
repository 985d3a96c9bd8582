/* Readings outside a run, and RoHS, in a report. */
#pragma once

#include "ui/report/pdf/layout/parts.h"

/* Adds nothing if the unit has none. */
void lcm_pdf_add_unit_readings(LcmDocument *document, const LcmUnit *unit, const LcmTerms *terms);
/* For each quantity that was typed in: on how many units, and from which instruments. */
void lcm_pdf_add_instruments(LcmDocument *document, const LcmLot *lot);
void lcm_pdf_add_rohs(LcmDocument *document, const LcmLot *lot);
