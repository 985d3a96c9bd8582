/* What a quality engineer decides of a lot as a whole, and what is asked of its supplier. */
#pragma once

#include "ui/gtk/core/window.h"

/* Lays those that are on record over the window, with a key for each that the lot can take. */
void lcm_decisions_show(LcmWindow *window, const LcmLot *lot);

/* What the lot still waits for, translated: a disposition, or an overdue reply. NULL for nothing.
 */
const char *lcm_decisions_describe_pending(const LcmLotRecord *record, LcmLotVerdict verdict);
