/* The tables of docs/develop/coverage.md. */
#pragma once

#include "tests/campaign/trial.h"

/* `trials` has those of each kind together. Returns whether the station did well enough. */
bool report_print(const GArray *trials);
