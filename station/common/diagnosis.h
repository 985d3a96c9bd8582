/* Diagnoses are recorded in English, with the format that made them, and translated when shown. */
#pragma once

#include "db/records/run.h"

/* A recorded diagnosis in the language in force. The caller frees it. */
char *lcm_diagnosis_translate(const LcmDiagnosis *diagnosis);
