/* Storing what an open lot has come to, whenever that changes. Switching goes by the order of
 * these, and lists of lots read them in place of the units. Call both inside the transaction that
 * has added the records. */
#pragma once

#include "station/lots/lot.h"

/* Refreshes the lot, which needs lcm_lot_recover() should the transaction then fail. */
bool lcm_lot_note_decision(LcmDb *db, LcmLot *lot, GError **error);

/* For each lot that has gained a record since. */
bool lcm_lots_note_decisions(LcmDb *db, LcmBookmark since, GError **error);
