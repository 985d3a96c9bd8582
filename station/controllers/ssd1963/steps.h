/* The steps of the SSD1963's test. */
#pragma once

#include "station/controllers/ssd1963/driver.h"
#include "station/controllers/step.h"

/* lines.c */
bool lcm_ssd_probe(void *driver);
void lcm_ssd_test_presence(LcmTest *test);
void lcm_ssd_test_data_lines(LcmTest *test);
bool lcm_ssd_obeys(void *driver, LcmLinePair exchanged);

/* twins.c */
void lcm_ssd_test_identity(LcmTest *test);
void lcm_ssd_test_defaults(LcmTest *test);
void lcm_ssd_test_registers(LcmTest *test);
/* Reads each safe bit back as 0 and as 1, and puts the old value back. */
void lcm_ssd_round_trip(LcmTest *test, const LcmSsdRegister *twin);

/* power.c */
void lcm_ssd_test_reset(LcmTest *test);
void lcm_ssd_test_select(LcmTest *test);
void lcm_ssd_test_pll(LcmTest *test);
void lcm_ssd_test_soft_reset(LcmTest *test);
void lcm_ssd_test_deep_sleep(LcmTest *test);
void lcm_ssd_test_frame_rate(LcmTest *test);

/* modes.c */
void lcm_ssd_test_modes(LcmTest *test);

/* memory.c */
extern const LcmMemory lcm_ssd_memory;
/* Writes the first data of the step ahead of it, so that other work can fill the wait. */
void lcm_ssd_fill_frame(LcmSsd1963 *ssd);
void lcm_ssd_test_frame_buffer(LcmTest *test);
/* Gives each of its bytes to lcm_test_compare(). */
void lcm_ssd_compare_pixel(LcmTest *test, unsigned x, unsigned y, LcmColour expected,
                           LcmColour found);
/* A colour that no other pixel has, with every address bit spread over all three bytes. */
LcmColour lcm_ssd_colour_address(unsigned x, unsigned y);

/* windows.c */
void lcm_ssd_test_windows(LcmTest *test);

/* sentences.c */
extern const LcmSentence lcm_ssd_sentences[];
