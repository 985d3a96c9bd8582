/* The words of a history, as a person would type them. */
#pragma once

#include "tests/model/rules/step.h"

#define PART "MODEL-2402"
#define STRICT_PROFILE MODEL_PLANT "/model-2402.module"
#define OTHER_PART "RX2402A-FHW"
#define QUANTITY "output-high"
#define INSTRUMENT "DMM"
#define QUALIFICATION "Q1"
#define SAMPLE_SERIAL "A1"

/* By the enums of step.h. */
extern const char *const verb_names[];
extern const char *const class_names[];
extern const char *const supplier_names[];
extern const char *const level_texts[];
extern const char *const people[];

typedef struct {
    char text[24];
} Word;

Word word_for_lot(unsigned lot);
Word word_for_serial(unsigned unit, Spelling spelling);

/* Whether it has a name and a reason, and so may lift an NG. */
bool step_is_correction(const Step *step);
bool step_has_reason(const Step *step);
/* One that no other step has. */
Word word_for_reason(const Step *step);

/* The findings file of an IMPORT. The caller frees it. */
char *step_write_file(const Step *step);

/* `id` is that of the run or the finding that it names. */
void step_print(const Step *step, unsigned id);
