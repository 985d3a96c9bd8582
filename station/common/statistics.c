#include "station/common/statistics.h"

#include <glib.h>
#include <math.h>

#define ROUNDING 1e-9 /* 0.3 / 0.1 falls this much short of 3, at most */

LcmSummary lcm_summarise(const double *values, size_t n_values, double min, double max)
{
    LcmSummary summary = {NAN, NAN, NAN, NAN, NAN};
    double mean = 0;
    double squares = 0;

    /* Welford's method, which keeps a small spread around a large mean. */
    for (size_t i = 0; i < n_values; i++) {
        const double distance = values[i] - mean;

        mean += distance / (double)(i + 1);
        squares += distance * (values[i] - mean);
        summary.lowest = fmin(summary.lowest, values[i]);
        summary.highest = fmax(summary.highest, values[i]);
    }
    if (n_values > 0)
        summary.mean = mean;
    if (n_values > 1)
        summary.deviation = sqrt(squares / (double)(n_values - 1));
    if (n_values >= LCM_MIN_CPK_READINGS && summary.deviation > 0)
        summary.cpk = fmin(mean - min, max - mean) / (3 * summary.deviation);
    return summary;
}

double lcm_round_up_nicely(double value)
{
    const double power = pow(10, floor(log10(value)));
    const double digits = value / power - ROUNDING;

    return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
}

LcmHistogram lcm_histogram_make(const double *values, size_t n_values)
{
    const LcmSummary summary = lcm_summarise(values, n_values, NAN, NAN);
    const double range = summary.highest - summary.lowest;
    const double n_wanted = CLAMP(ceil(2 * sqrt((double)n_values)), 4, LCM_MAX_BINS - 2);
    const double width =
        lcm_round_up_nicely(range > 0 ? range / n_wanted : fmax(fabs(summary.mean) / 100, 0.001));
    const double first = floor(summary.lowest / width + ROUNDING);
    LcmHistogram histogram = {.from = first * width, .bin_width = width};

    for (size_t i = 0; i < n_values; i++) {
        const unsigned bin =
            (unsigned)fmin(floor(values[i] / width + ROUNDING) - first, LCM_MAX_BINS - 1);

        histogram.counts[bin]++;
        histogram.n_bins = MAX(histogram.n_bins, bin + 1);
    }
    return histogram;
}
