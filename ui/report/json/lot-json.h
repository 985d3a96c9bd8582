/* Lots and units as JSON. */
#pragma once

#include "station/lots/lot.h"
#include "station/lots/units/finding-history.h"
#include "ui/report/json/json.h"

/* What was fixed at the opening, and the closing if there is one. */
void lcm_json_describe_lot_record(JsonObject *object, const LcmLotRecord *record,
                                  LcmLotVerdict verdict);
/* That, and the standing. */
void lcm_json_sum_up_lot(JsonObject *object, const LcmLot *lot);
/* That, and a summary of each unit. */
void lcm_json_describe_lot(JsonObject *object, const LcmLot *lot);
/* The plan with this index, and how its class stands. */
void lcm_json_describe_class(JsonObject *entry, const LcmLot *lot, unsigned index);

void lcm_json_sum_up_unit(JsonObject *object, const LcmLot *lot, const LcmPlace *place);
/* That, and the unit's runs, answers and findings. */
void lcm_json_describe_unit(JsonObject *object, const LcmLot *lot, const LcmPlace *place);
void lcm_json_describe_finding(JsonObject *entry, const LcmFindingView *view);
