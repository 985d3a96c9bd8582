/* Reliability tests and qualifications as JSON. */
#pragma once

#include "station/qualification/qualification.h"
#include "ui/report/json/json.h"

void lcm_json_describe_reliability(JsonObject *object, const LcmReliabilityTest *test);

/* What names it, and its verdict. */
void lcm_json_sum_up_qualification(JsonObject *object, const LcmQualification *qualification);
void lcm_json_describe_qualification(JsonObject *object, const LcmQualification *qualification);
