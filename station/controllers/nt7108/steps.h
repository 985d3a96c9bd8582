/* The steps of the NT7108's test, in their order. Each relies only on what those before it have
 * shown to work, which is what lets it name a root cause. */
#pragma once

#include "station/controllers/nt7108/driver.h"
#include "station/controllers/step.h"

/* presence.c */
void lcm_nt_test_presence(LcmTest *test);
bool lcm_nt_probe(void *driver);
/* NG if a chip has fallen silent. Returns whether it has. */
bool lcm_nt_blame_silent_chip(LcmTest *test);

/* lines.c */
void lcm_nt_test_data_lines(LcmTest *test);
void lcm_nt_test_selects(LcmTest *test);

/* busy.c */
void lcm_nt_test_busy_time(LcmTest *test);
/* NG if a chip is busy for ever or for too long. Returns whether one is. */
bool lcm_nt_blame_busy(LcmTest *test);

/* control.c */
void lcm_nt_test_reset(LcmTest *test);
void lcm_nt_test_display_switch(LcmTest *test);
void lcm_nt_test_start_line(LcmTest *test);

/* addressing.c */
void lcm_nt_test_addressing(LcmTest *test);

/* ram.c */

/* The bits that ever read 0 in place of 1, and 1 in place of 0. */
typedef struct {
    LcmNtMemory low;
    LcmNtMemory high;
} LcmNtErrors;

void lcm_nt_test_ram(LcmTest *test);
/* Adds the differences to `errors`, and returns whether there were any. */
bool lcm_nt_compare(const LcmNtMemory *expected, const LcmNtMemory *read, LcmNtErrors *errors);
/* NG for the cells in `errors`, summed up. */
void lcm_nt_blame_cells(LcmTest *test, const LcmNtErrors *errors);
/* Data in which no two columns of a page, no two pages of a column and no two chips agree. */
void lcm_nt_make_distinct(LcmNtMemory *memory, uint8_t salt);

/* sentences.c */
extern const LcmSentence lcm_nt_sentences[];
