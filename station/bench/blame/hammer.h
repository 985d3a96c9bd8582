/* Writes and reads the cells that failed, their neighbours and bursts all over the memory,
 * thousands of times, and keeps where the errors fall. The same batch is run again and again, so
 * what is wrong in every batch is steady, and all else comes by chance. */
#pragma once

#include "station/controllers/step.h"

enum {
    LCM_HAMMER_SUSPECTS = 2,
    LCM_DATA_LINES = 8,
};

typedef struct {
    LcmMisread first;
    unsigned n_reads;
    unsigned n_wrong;  /* in its one bit */
    unsigned n_steady; /* of those */
} LcmSuspect;

typedef struct {
    LcmSuspect suspects[LCM_HAMMER_SUSPECTS];
    unsigned n_suspects;
    unsigned n_reads;
    unsigned n_wrong[LCM_DATA_LINES]; /* single bits, steady or not */

    /* Errors by chance. A lane that is wrong all over gives none. */
    unsigned n_chance;
    unsigned chance_lanes;             /* a bit for each */
    unsigned n_strays[LCM_DATA_LINES]; /* single bits, away from any suspect and from worse */
} LcmHammer;

/* Takes its suspects from what the trial misread. */
LcmHammer lcm_hammer_make(const LcmTest *trial);

/* Adds batches at the pace that the driver is at. Returns how many had an error by chance. */
unsigned lcm_hammer_run(LcmHammer *hammer, LcmTest *test, unsigned n_batches);

/* Adds the single bits among `misreads` that came by chance: those that `others` lacks. */
void lcm_hammer_add_strays(LcmHammer *hammer, const GArray *misreads, const GArray *others);

/* A cell that is wrong far more often than noise on its line can explain; NULL if there is none. */
const LcmSuspect *lcm_hammer_find_cell(const LcmHammer *hammer);
/* The line that most strays keep to; -1 if there is none. */
int lcm_hammer_find_line(const LcmHammer *hammer);

bool lcm_misreads_have(const GArray *misreads, const LcmMisread *misread);
