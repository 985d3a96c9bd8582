/* A lot with its units, as the records had it when it was last read. */
#pragma once

#include "station/lots/standing.h"

typedef struct {
    LcmLotRecord *record;
    LcmTerms *terms;
    GArray *places; /* of LcmPlace */
    LcmStanding standing;
    int64_t data_version; /* of the database, when it was read */
} LcmLot;

/* A closed lot and its units hold what was stored at the closing, whatever today's rules say. */
LcmLot *lcm_lot_load(LcmDb *db, const char *name, GError **error);
/* By today's rules even if it is closed: to compare with the closing, and never to show. */
LcmLot *lcm_lot_judge_anew(LcmDb *db, const char *name, GError **error);
/* A cheap copy for another thread, which later changes to `lot` do not reach. */
LcmLot *lcm_lot_copy(const LcmLot *lot);
void lcm_lot_free(LcmLot *lot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmLot, lcm_lot_free)

/* Reads all of it again. Its terms stay where they are; pointers to its units do not. */
bool lcm_lot_reload(LcmDb *db, LcmLot *lot, GError **error);
/* Whether another process has written since it was read. */
bool lcm_lot_is_stale(LcmDb *db, const LcmLot *lot);
/* Reads this serial again, if it is not NULL, and all the rest if another process has written. */
bool lcm_lot_refresh(LcmDb *db, LcmLot *lot, const char *serial, GError **error);

static inline const LcmPlace *lcm_lot_get_place(const LcmLot *lot, unsigned index)
{
    return &g_array_index(lot->places, LcmPlace, index);
}

/* These give NULL if the lot has no record of the serial. */
const LcmPlace *lcm_lot_find_place(const LcmLot *lot, const char *serial);
const LcmUnit *lcm_lot_find_unit(const LcmLot *lot, const char *serial);

/* The one that started last; NULL if there is none. */
const LcmRun *lcm_lot_find_last_run(const LcmLot *lot);

/* The name of the class that the unit is a defective of, or NULL. */
const char *lcm_lot_get_counted_class(const LcmLot *lot, const LcmPlace *place);

/* For a list of lots: it reads the units only of one that is not closed. */
bool lcm_lot_get_verdict(LcmDb *db, const LcmLotRecord *record, LcmLotVerdict *verdict,
                         GError **error);

/* The lot's own serial for the unit with this number, from 1. The caller frees it. */
char *lcm_lot_make_serial(const LcmLot *lot, int64_t number);

/* The last day that the datasheet allows for acceptance, or NULL. The caller frees it. */
char *lcm_lot_get_last_day(const LcmLot *lot);

/* Which of the lot's units to pull, as int64_t from 1, in the order in which to inspect them. */
GArray *lcm_lot_draw(const LcmLot *lot);

/* What a person should know before relying on the verdict, as translated texts in an array that
 * frees them. */
GPtrArray *lcm_lot_list_warnings(const LcmLot *lot);
