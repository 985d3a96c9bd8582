/* The steps of the NT7108's test, in their order. Each relies only on what those before it have
 * shown to work, which is what lets it name a root cause. */
#pragma once

#include "station/controllers/nt7108/driver.h"
#include "station/controllers/step.h"

/* presence.c */
void lcm_nt_test_presence(LcmTest *test);
bool lcm_nt_probe(void *driver);
const char *lcm_nt_find_silent_chip(void *driver);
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
bool lcm_nt_obeys(void *driver, LcmLinePair exchanged);

/* ram.c */
void lcm_nt_test_ram(LcmTest *test);
void lcm_nt_test_retention(LcmTest *test);
/* These give each byte to lcm_test_compare(), and return whether all agree. */
bool lcm_nt_compare(LcmTest *test, const LcmNtMemory *expected, const LcmNtMemory *read);
bool lcm_nt_compare_page(LcmTest *test, const LcmNtMemory *expected, const LcmNtMemory *read,
                         unsigned page);
/* Data in which no two columns of a page, no two pages of a column and no two chips agree. */
void lcm_nt_make_distinct(LcmNtMemory *memory, uint8_t salt);

/* cells.c */
extern const LcmMemory lcm_nt_memory;
bool lcm_nt_compare_byte(LcmTest *test, unsigned chip, unsigned page, unsigned column,
                         uint8_t expected, uint8_t found);
/* NG for the cells that the step has misread, summed up. */
void lcm_nt_blame_cells(LcmTest *test);

/* sentences.c */
extern const LcmSentence lcm_nt_sentences[];
