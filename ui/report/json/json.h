/* Records as JSON. */
#pragma once

#include <json-glib/json-glib.h>

#include "db/records/run.h"

/* These store null for NULL and for NAN. */
void lcm_json_set_text(JsonObject *object, const char *key, const char *text);
void lcm_json_set_number(JsonObject *object, const char *key, double number);

/* These add an empty array or object, and return it borrowed. */
JsonArray *lcm_json_add_array(JsonObject *object, const char *key);
JsonObject *lcm_json_add_object(JsonArray *array);

void lcm_json_set_texts(JsonObject *object, const char *key, const GPtrArray *texts);

/* `words` ends with NULL. */
void lcm_json_set_words(JsonObject *object, const char *key, const char *const *words);

/* {"by", "reason", "at"}, or null if it has not happened. */
void lcm_json_set_signoff(JsonObject *object, const char *key, const LcmSignoff *signoff);

/* Indented, with a line end. The caller frees it. */
char *lcm_json_format(JsonObject *object);

void lcm_json_describe_run(JsonObject *object, const LcmRun *run);
