#include <math.h>

#include "station/common/statistics.h"
#include "tests/support/suite.h"

/* 1 to n have the mean (n + 1) / 2, and the variance n (n + 1) / 12. */
static LcmSummary summarise_ramp(size_t n_values, double offset, double min, double max)
{
    g_autofree double *values = g_new(double, n_values);

    for (size_t i = 0; i < n_values; i++)
        values[i] = offset + 1 + (double)i;
    return lcm_summarise(values, n_values, min, max);
}

START_TEST(mean_and_deviation_are_those_of_a_sample)
{
    const LcmSummary summary = summarise_ramp(35, 0, NAN, NAN);

    ck_assert_double_eq_tol(summary.mean, 18, 1e-12);
    ck_assert_double_eq_tol(summary.deviation, sqrt(105), 1e-12);
    ck_assert_double_eq(summary.lowest, 1);
    ck_assert_double_eq(summary.highest, 35);
    ck_assert_double_nan(summary.cpk);
}
END_TEST

START_TEST(small_spread_survives_a_large_mean)
{
    ck_assert_double_eq_tol(summarise_ramp(35, 1e9, NAN, NAN).deviation, sqrt(105), 1e-6);
}
END_TEST

START_TEST(cpk_goes_by_the_nearer_limit)
{
    const double spread = 3 * sqrt(105);

    ck_assert_double_eq_tol(summarise_ramp(35, 0, -12, 100).cpk, 30 / spread, 1e-12);
    ck_assert_double_eq_tol(summarise_ramp(35, 0, -100, 58).cpk, 40 / spread, 1e-12);
    ck_assert_double_eq_tol(summarise_ramp(35, 0, NAN, 8).cpk, -10 / spread, 1e-12);
    ck_assert_double_eq_tol(summarise_ramp(35, 0, 0, NAN).cpk, 18 / spread, 1e-12);
}
END_TEST

START_TEST(cpk_needs_thirty_readings_that_differ)
{
    const double alike[40] = {0};

    ck_assert_double_nan(summarise_ramp(29, 0, 0, 50).cpk);
    ck_assert_double_finite(summarise_ramp(30, 0, 0, 50).cpk);
    ck_assert_double_nan(lcm_summarise(alike, 40, -1, 1).cpk);
    ck_assert_double_nan(lcm_summarise(alike, 1, -1, 1).deviation);
    ck_assert_double_nan(lcm_summarise(alike, 0, -1, 1).mean);
}
END_TEST

START_TEST(value_on_an_edge_falls_into_the_upper_bin)
{
    const double values[] = {0.1, 0.19, 0.2, 0.3, 0.3, 0.39, 0.6};
    const unsigned expected[] = {2, 1, 3, 0, 0, 1};
    const LcmHistogram histogram = lcm_histogram_make(values, G_N_ELEMENTS(values));

    ck_assert_double_eq_tol(histogram.from, 0.1, 1e-12);
    ck_assert_double_eq_tol(histogram.bin_width, 0.1, 1e-12);
    ck_assert_uint_eq(histogram.n_bins, G_N_ELEMENTS(expected));
    ck_assert_mem_eq(histogram.counts, expected, sizeof expected);
}
END_TEST

START_TEST(histogram_holds_every_value_in_its_bin)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const size_t n_values = (size_t)g_rand_int_range(random, 1, 400);
    const double centre = g_rand_double_range(random, -1000, 1000);
    const double spread = _i % 10 == 0 ? 0 : pow(10, g_rand_int_range(random, -3, 4));
    g_autofree double *values = g_new(double, n_values);
    size_t n_counted = 0;

    for (size_t i = 0; i < n_values; i++)
        values[i] = centre + spread * g_rand_double(random);

    const LcmHistogram histogram = lcm_histogram_make(values, n_values);
    for (unsigned bin = 0; bin < histogram.n_bins; bin++) {
        const double from = histogram.from + bin * histogram.bin_width;
        unsigned n_within = 0;

        for (size_t i = 0; i < n_values; i++)
            n_within += values[i] >= from && values[i] < from + histogram.bin_width;
        ck_assert_uint_eq(histogram.counts[bin], n_within);
        n_counted += n_within;
    }
    ck_assert_uint_eq(n_counted, n_values);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, mean_and_deviation_are_those_of_a_sample);
    tcase_add_test(tests, small_spread_survives_a_large_mean);
    tcase_add_test(tests, cpk_goes_by_the_nearer_limit);
    tcase_add_test(tests, cpk_needs_thirty_readings_that_differ);
    tcase_add_test(tests, value_on_an_edge_falls_into_the_upper_bin);
    tcase_add_loop_test(tests, histogram_holds_every_value_in_its_bin, 0, 50);
}
