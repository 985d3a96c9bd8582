/* Records as JSON. The exported tables take their cells from these objects too. */
#pragma once

#include <json-glib/json-glib.h>

#include "db/records/run.h"

/* These store null for NULL and for NAN. */
void lcm_json_set_text(JsonObject *object, const char *key, const char *text);
void lcm_json_set_number(JsonObject *object, const char *key, double number);

/* These add an empty array or object, and return it borrowed. */
JsonArray *lcm_json_add_array(JsonObject *object, const char *key);
JsonObject *lcm_json_add_object(JsonArray *array);
JsonObject *lcm_json_add_member(JsonObject *object, const char *key);

void lcm_json_set_texts(JsonObject *object, const char *key, const GPtrArray *texts);

/* `words` ends with NULL. */
void lcm_json_set_words(JsonObject *object, const char *key, const char *const *words);

/* {"by", "reason", "at"}, or null if it has not happened. */
void lcm_json_set_signoff(JsonObject *object, const char *key, const LcmSignoff *signoff);

/* Indented, with a line end. The caller frees it. */
char *lcm_json_format(JsonObject *object);

/* `step` is NULL for a reading outside a run, which then has no such key. */
void lcm_json_describe_measurement(JsonObject *object, const LcmMeasurement *taken,
                                   const char *step);
void lcm_json_describe_run(JsonObject *object, const LcmRun *run);
