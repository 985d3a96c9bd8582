/* A lot's readings, quantity by quantity, and its failures, clause by clause. */
#pragma once

#include "station/lots/lot.h"

/* It points into the lot. */
typedef struct {
    const char *name;
    const char *title; /* marked for translation */
    const char *unit;
    double min; /* these two are NAN where there is none */
    double max;
    const LcmLimit *limit; /* NULL if the controller's test sets the limits, and not the profile */
    GArray *values;        /* of double: one for each unit that has a reading */
    unsigned n_by_outcome[LCM_READING_NG + 1];
    unsigned n_typed;
    unsigned n_overdue; /* of those, from an instrument whose calibration had run out */
} LcmSeries;

/* Of LcmSeries, in an array that frees them: every limit of the profile, with or without readings,
 * and then whatever else was measured. */
GPtrArray *lcm_lot_list_series(const LcmLot *lot);
/* NULL if there is none of this name. */
const LcmSeries *lcm_series_find(const GPtrArray *all, const char *name);

/* Whether its readings are of what the bench supplied, and so say nothing of the modules. */
static inline bool lcm_series_is_set_by_bench(const LcmSeries *series)
{
    return series->limit != NULL && series->limit->set_by_bench;
}

typedef struct {
    double from;
    double to;
    unsigned n_values;
    bool is_outside; /* the limits */
} LcmBin;

/* Of LcmBin, from low to high: those that hold any of its values, of which it has at least one.
 * They are of one width, and each limit is an edge. A value on a limit is on the side that it was
 * judged to be on. */
GArray *lcm_series_make_bins(const LcmSeries *series);

typedef struct {
    const LcmClause *clause;
    unsigned n_units;
} LcmTally;

/* Of LcmTally: each clause that a unit fails, the commonest first. */
GArray *lcm_lot_tally_clauses(const LcmLot *lot);
