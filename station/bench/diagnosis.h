/* A recorded diagnosis, of any release: its sentence, its code and facts, and whether it repeats
 * another. The caller frees each text. */
#pragma once

#include "db/records/run.h"

/* In the language in force. For a code that this release does not know, it is the sentence that
 * was stored. */
char *lcm_diagnosis_translate(const LcmDiagnosis *diagnosis);
char *lcm_diagnosis_in_english(const LcmDiagnosis *diagnosis);

/* Why the run did not pass, in English; NULL if nothing says so. */
char *lcm_run_describe_cause(const LcmRun *run);

/* Returns its code, which is not to be freed, and sets `facts` to a JSON object. */
const char *lcm_diagnosis_identify(const LcmDiagnosis *diagnosis, char **facts);
/* By code and facts, however each was worded. */
bool lcm_diagnosis_is_same(const LcmDiagnosis *first, const LcmDiagnosis *second);

/* Gives each diagnosis of a new run the text to store, for readers that lack its code. */
void lcm_run_word_diagnoses(LcmRun *run);
