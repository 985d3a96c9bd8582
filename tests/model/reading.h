/* Facts as the product's JSON words them. */
#pragma once

#include <json-glib/json-glib.h>

#include "tests/model/rules/facts.h"

/* By the enums of facts.h, and for clauses by the number of the bit. Each ends with NULL. */
extern const char *const verdict_names[];
extern const char *const lot_verdict_names[];
extern const char *const result_names[];
extern const char *const severity_names[];
extern const char *const suspicion_names[];

/* A name that is not among them ends the program. */
unsigned find_name(const char *const *names, const char *name);

LotFacts json_read_lot(JsonObject *lot);
