/* A lot with its units, as the records had it when it was last read. */
#pragma once

#include "db/queries/changes.h"
#include "station/lots/standing.h"

typedef struct {
    LcmLotRecord *record;
    LcmTerms *terms;
    GArray *places; /* of LcmPlace */
    LcmStanding standing;
    LcmBookmark bookmark; /* up to which it has been read */
    /* A copy lacks these two, so it is slow to search and to refresh. */
    GHashTable *indexes;    /* of the places, plus 1, by serial */
    GHashTable *under_test; /* the ids of units whose run may end without a record */
    int64_t n_numbered;     /* so many of the lot's own serials are known to be taken */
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
/* Whether anything has been written since it was read. */
bool lcm_lot_is_stale(LcmDb *db, const LcmLot *lot);
/* Reads only the units that have changed since, with the same effect on pointers. */
bool lcm_lot_refresh(LcmDb *db, LcmLot *lot, GError **error);
/* For a lot that has read what was then rolled back. If it cannot be read, it is left stale. */
void lcm_lot_recover(LcmDb *db, LcmLot *lot);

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

/* For a list of lots: it reads the units only of one that an earlier release has left open. */
bool lcm_lot_get_verdict(LcmDb *db, const LcmLotRecord *record, LcmLotVerdict *verdict,
                         GError **error);

/* The lot's own serial for the unit with this number, from 1. The caller frees it. */
char *lcm_lot_make_serial(const LcmLot *lot, int64_t number);

/* The first of those that no unit has. */
char *lcm_lot_find_free_serial(LcmLot *lot);

/* The last day that the datasheet allows for acceptance, or NULL. The caller frees it. */
char *lcm_lot_get_last_day(const LcmLot *lot);

/* Which of the lot's units to pull, as int64_t from 1, in the order in which to inspect them. */
GArray *lcm_lot_draw(const LcmLot *lot);
