#include "db/records/fixture.h"

#include <stddef.h>

const char *const lcm_fixture_event_names[] = {
    "paced",   "proved", "same-failures", "reference-silent", "reference-failed", "unsteady",
    "rewired", NULL,
};
