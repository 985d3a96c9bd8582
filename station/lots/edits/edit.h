/* The frame of every addition to a unit's records: one transaction, in which the lot is still open
 * and the unit is as the records have it. */
#pragma once

#include "station/lots/lot.h"

typedef struct {
    LcmDb *db;
    LcmLot *lot;
    LcmTransaction *transaction;
    LcmUnit *unit; /* as it was before */
} LcmEdit;

bool lcm_edit_begin(LcmEdit *edit, LcmDb *db, LcmLot *lot, const char *serial, GError **error);
/* The same for a unit that must have records already. */
bool lcm_edit_begin_existing(LcmEdit *edit, LcmDb *db, LcmLot *lot, const char *serial,
                             GError **error);

/* The unit's id. A new one is added, unless the lot has all its units; that gives 0. */
int64_t lcm_edit_enter_unit(LcmEdit *edit, GError **error);

/* Also brings the lot up to date. */
bool lcm_edit_commit(LcmEdit *edit, GError **error);

void lcm_edit_clear(LcmEdit *edit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmEdit, lcm_edit_clear)

/* Sets the error for a closed lot, and returns false. */
bool lcm_lot_refuse_closed(const LcmLot *lot, GError **error);

/* These two are called inside a transaction. The second allows for `n_more` units. */
bool lcm_lot_check_open(LcmDb *db, const LcmLot *lot, GError **error);
bool lcm_lot_check_room(LcmDb *db, const LcmLot *lot, int64_t n_more, GError **error);
