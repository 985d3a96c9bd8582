#include <math.h>

#include "station/lots/series.h"
#include "tests/support/suite.h"

static bool is_outside(const LcmSeries *series, double value)
{
    return series->limit->exclusive ? value <= series->min || value >= series->max
                                    : value < series->min || value > series->max;
}

/* Readings have two decimals, so many lie on a limit or an edge. */
START_TEST(no_bin_straddles_a_limit)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
    const int low = g_rand_int_range(random, -500, 500);
    const int high = low + g_rand_int_range(random, 1, 60);
    const int spread = 1 << g_rand_int_range(random, 0, 10);
    const LcmLimit limit = {.exclusive = g_rand_boolean(random)};
    const LcmSeries series = {.min = _i % 5 == 0 ? NAN : low / 100.0,
                              .max = _i % 3 == 0 ? NAN : high / 100.0,
                              .limit = &limit,
                              .values = values};
    unsigned n_left[2] = {0}; /* within the limits, and outside */

    for (int i = g_rand_int_range(random, 1, 200); i > 0; i--) {
        const double value = g_rand_int_range(random, low - spread, high + spread) / 100.0;

        g_array_append_val(values, value);
        n_left[is_outside(&series, value)]++;
    }

    g_autoptr(GArray) bins = lcm_series_make_bins(&series);
    for (unsigned i = 0; i < bins->len; i++) {
        const LcmBin *bin = &g_array_index(bins, LcmBin, i);

        ck_assert(!(bin->from + 1e-9 < series.min && series.min < bin->to - 1e-9));
        ck_assert(!(bin->from + 1e-9 < series.max && series.max < bin->to - 1e-9));
        n_left[bin->is_outside] -= bin->n_values;
    }
    ck_assert_uint_eq(n_left[false], 0);
    ck_assert_uint_eq(n_left[true], 0);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_bin_straddles_a_limit, 0, 100);
}
