/* Readings outside a run, and a lot's RoHS record, as JSON. */
#pragma once

#include "station/lots/readings.h"
#include "ui/report/json/json.h"

void lcm_json_describe_reading(JsonObject *entry, const LcmReadingView *view);

/* Each sets the member of that name. */
void lcm_json_set_readings(JsonObject *object, const LcmUnit *unit, const LcmTerms *terms);
void lcm_json_set_rohs(JsonObject *object, const LcmLot *lot);
