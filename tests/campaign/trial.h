/* One run of one kind, and whether the station got it right. */
#pragma once

#include "tests/campaign/draw.h"
#include "tests/campaign/kinds.h"

typedef struct {
    const Family *family;
    const Kind *kind;
    Extent extent;
    unsigned round; /* among the trials of its kind */
    uint32_t seed;

    unsigned outcomes; /* all the Outcomes that the run was */
    bool is_wrong;
    bool is_to_name;
    bool is_named;
    const char *pattern; /* the first that was wrong, where they were looked at */
} Trial;

/* Tests a few good modules of the family. */
Extent trial_measure_extent(const Family *family);
/* Fills in the result, and prints the command that repeats a wrong or unnamed one. */
void trial_run(Trial *trial);

/* Whether the run gave no sign of a fault. */
static inline bool trial_is_quiet(const Trial *trial)
{
    return (trial->outcomes & (PASS | WARNED)) == PASS;
}
