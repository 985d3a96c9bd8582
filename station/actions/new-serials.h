/* Serials that come into a lot without a test. A mistyped one would become a unit of its own, and
 * take its findings out of the sample. */
#pragma once

#include "station/lots/lot.h"

typedef struct LcmNewSerials LcmNewSerials;

/* Translated texts are added to `warnings`, unless that is NULL. */
LcmNewSerials *lcm_new_serials_new(const LcmLot *lot, GPtrArray *warnings);
void lcm_new_serials_free(LcmNewSerials *new_serials);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmNewSerials, lcm_new_serials_free)

/* For a serial that the lot lacks. Refuses one that differs from a unit's only in letter case or
 * leading zeros, and warns of any other if the lot has units. */
bool lcm_new_serials_admit(LcmNewSerials *new_serials, const char *serial, GError **error);
/* Holds later serials against this one too, as if the lot had had it. */
void lcm_new_serials_know(LcmNewSerials *new_serials, const char *serial);
