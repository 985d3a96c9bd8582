/* What speaks against a lot outside its verdict: reliability tests, soaks and the feedback sheet
 * change no verdict, but whoever relies on one must know of their failures. */
#pragma once

#include "station/lots/lot.h"

/* As translated texts, in an array that frees them. */
GPtrArray *lcm_lot_list_concerns(LcmDb *db, const LcmLot *lot, GError **error);

/* Of LcmSoak, oldest first, in an array that frees them: those of the lot's units. */
GPtrArray *lcm_lot_list_soaks(LcmDb *db, const LcmLot *lot, GError **error);
