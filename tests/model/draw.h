/* Random histories. */
#pragma once

#include <stdint.h>

#include "tests/model/rules/step.h"

/* The same seed gives the same history. The model passes over none of its steps. */
void draw_history(History *history, uint32_t seed);
