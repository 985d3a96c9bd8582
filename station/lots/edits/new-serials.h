/* Serials that a file brings into a lot. A mistyped one would become a unit of its own, and take
 * its findings out of the sample. */
#pragma once

#include "station/lots/lot.h"

typedef struct LcmNewcomers LcmNewcomers;

/* Translated texts are added to `warnings`. */
LcmNewcomers *lcm_newcomers_new(const LcmLot *lot, GPtrArray *warnings);
void lcm_newcomers_free(LcmNewcomers *newcomers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmNewcomers, lcm_newcomers_free)

/* For a serial that the lot lacks. Refuses one that differs from a unit's only in letter case or
 * leading zeros, and warns of any other if the lot has units. */
bool lcm_newcomers_admit(LcmNewcomers *newcomers, const char *serial, GError **error);
/* Holds later serials against this one too, as if the lot had had it. */
void lcm_newcomers_know(LcmNewcomers *newcomers, const char *serial);
