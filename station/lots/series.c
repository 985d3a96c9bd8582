#include "station/lots/series.h"

#include <math.h>

#include "station/common/statistics.h"
#include "station/spec/measurement.h"

#define ROUNDING 1e-6 /* of a bin's width */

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
    series->n_overdue += reading->logged != NULL && reading->logged->overdue_since != NULL;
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

/* The number of its bin, where bin 0 starts at `origin`. */
static double find_bin(const LcmSeries *series, double origin, double width, double value)
{
    const bool is_exclusive = series->limit != NULL && series->limit->exclusive;
    const double bin = floor((value - origin) / width + ROUNDING);
    const double first_within = round((series->min - origin) / width);
    const double first_above = round((series->max - origin) / width);

    if (is_exclusive ? value <= series->min : value < series->min)
        return fmin(bin, first_within - 1);
    if (is_exclusive ? value >= series->max : value > series->max)
        return fmax(bin, first_above);
    return fmin(bin, first_above - 1);
}

static int compare_values(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

GArray *lcm_series_make_bins(const LcmSeries *series)
{
    g_autoptr(GArray) values = g_array_copy(series->values);
    const double round_width =
        lcm_histogram_make((const void *)values->data, values->len).bin_width;
    const double span = series->max - series->min;
    const double width = span > 0 ? span / fmax(round(span / round_width), 1) : round_width;
    const double limit = fmin(series->min, series->max);
    const double origin = isnan(limit) ? 0 : limit;
    GArray *bins = g_array_new(FALSE, FALSE, sizeof(LcmBin));

    g_array_sort(values, compare_values);
    for (unsigned i = 0; i < values->len; i++) {
        const double from =
            origin + width * find_bin(series, origin, width, g_array_index(values, double, i));
        const double middle = from + width / 2;
        const LcmBin bin = {from, from + width, 0, middle < series->min || middle > series->max};

        if (bins->len == 0 || g_array_index(bins, LcmBin, bins->len - 1).from < from)
            g_array_append_val(bins, bin);
        g_array_index(bins, LcmBin, bins->len - 1).n_values++;
    }
    return bins;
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
