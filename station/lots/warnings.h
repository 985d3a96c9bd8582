/* What a person should know before relying on a lot's verdict. */
#pragma once

#include "station/lots/lot.h"

/* Translated texts, in an array that frees them. */
GPtrArray *lcm_lot_list_warnings(const LcmLot *lot);
/* Only those that are known when it is opened, so they can be shown for a preview too. */
void lcm_lot_add_opening_warnings(const LcmLotRecord *record, GPtrArray *warnings);
