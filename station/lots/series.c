#include "station/lots/series.h"

#include <math.h>

#include "station/spec/measurement.h"

static void free_series(void *series)
{
    g_array_unref(((LcmSeries *)series)->values);
    g_free(series);
}

static LcmSeries *add_series(GPtrArray *all, LcmSeries first)
{
    LcmSeries *series = g_memdup2(&first, sizeof first);

    series->values = g_array_new(FALSE, FALSE, sizeof(double));
    g_ptr_array_add(all, series);
    return series;
}

const LcmSeries *lcm_series_find(const GPtrArray *all, const char *name)
{
    for (unsigned i = 0; i < all->len; i++)
        if (g_str_equal(((const LcmSeries *)all->pdata[i])->name, name))
            return all->pdata[i];
    return NULL;
}

static void add_reading(GPtrArray *all, const LcmProfile *profile, const LcmReading *reading)
{
    const LcmMeasurement *taken = &reading->measurement;
    LcmSeries *series = (LcmSeries *)lcm_series_find(all, taken->name);

    if (series == NULL)
        series = add_series(all, (LcmSeries){taken->name, lcm_measurement_get_title(taken, profile),
                                             taken->unit, taken->min, .max = taken->max});
    series->n_by_outcome[taken->outcome]++;
    series->n_typed += reading->instrument != NULL;
    if (!isnan(taken->value))
        g_array_append_val(series->values, taken->value);
}

GPtrArray *lcm_lot_list_series(const LcmLot *lot)
{
    const LcmProfile *profile = lot->terms->spec->profile;
    GPtrArray *all = g_ptr_array_new_with_free_func(free_series);

    for (unsigned i = 0; i < profile->limits->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->limits, LcmLimit, i);

        add_series(all, (LcmSeries){limit->name, limit->title, limit->unit,
                                    lcm_decimal_to_double(limit->min),
                                    lcm_decimal_to_double(limit->max), .limit = limit});
    }
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        for (unsigned j = 0; j < unit->readings->len; j++)
            add_reading(all, profile, lcm_unit_get_reading(unit, j));
    }
    return all;
}

static int compare_tallies(const void *a, const void *b)
{
    const LcmTally *first = a;
    const LcmTally *second = b;

    return (first->n_units < second->n_units) - (first->n_units > second->n_units);
}

GArray *lcm_lot_tally_clauses(const LcmLot *lot)
{
    const GPtrArray *clauses = lot->terms->spec->criteria->clauses;
    GArray *tallies = g_array_new(FALSE, FALSE, sizeof(LcmTally));

    for (unsigned i = 0; i < clauses->len; i++) {
        LcmTally tally = {clauses->pdata[i], 0};

        for (unsigned j = 0; j < lot->places->len; j++)
            tally.n_units += lcm_unit_fails(lcm_lot_get_place(lot, j)->unit, tally.clause);
        if (tally.n_units > 0)
            g_array_append_val(tallies, tally);
    }
    g_array_sort(tallies, compare_tallies);
    return tallies;
}
