/* The warnings of a lot's runs, summed up so that a lot of any size gives a few lines. */
#pragma once

#include "station/lots/lot.h"

/* Adds translated texts to an array that frees them. Voided runs give none. */
void lcm_lot_add_run_warnings(const LcmLot *lot, GPtrArray *warnings);
