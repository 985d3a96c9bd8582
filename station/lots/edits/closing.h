/* Closing a lot, which stores its verdict and moves the switching state. */
#pragma once

#include "station/lots/lot.h"

/* Reads the lot again, and closes it if it is decided and none of its units is under test. An
 * undecided lot is no error: it is left open. Nor is one that is closed already. */
bool lcm_lot_close(LcmDb *db, LcmLot *lot, const char *operator_name, GError **error);
