/* Lots and units as JSON. */
#pragma once

#include "station/lots/lot.h"
#include "ui/report/json/json.h"

/* What was fixed at the opening, and the closing if there is one. */
void lcm_json_describe_lot_record(JsonObject *object, const LcmLotRecord *record);

/* That, the standing, and a summary of each unit. */
void lcm_json_describe_lot(JsonObject *object, const LcmLot *lot);

/* That summary, and the unit's runs, answers and findings. */
void lcm_json_describe_unit(JsonObject *object, const LcmLot *lot, const LcmPlace *place);
