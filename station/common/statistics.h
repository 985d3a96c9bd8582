/* What a row of readings says about the process that made them. */
#pragma once

#include <stddef.h>

enum {
    LCM_MIN_CPK_READINGS = 30,
    LCM_MAX_BINS = 20,
};

/* What cannot be worked out is NAN. */
typedef struct {
    double lowest;
    double highest;
    double mean;
    double deviation; /* of the sample, with n - 1 */
    double cpk;       /* needs a limit, enough readings, and some spread */
} LcmSummary;

typedef struct {
    double from; /* the first bin's lower edge; a bin takes in its lower edge */
    double bin_width;
    unsigned n_bins;
    unsigned counts[LCM_MAX_BINS];
} LcmHistogram;

/* A limit that is not given is NAN. */
LcmSummary lcm_summarise(const double *values, size_t n_values, double min, double max);

/* Of at least one value. The edges are round numbers. */
LcmHistogram lcm_histogram_make(const double *values, size_t n_values);

/* The smallest of 1, 2 and 5 times a power of ten that is at least `value`, which is positive. */
double lcm_round_up_nicely(double value);
