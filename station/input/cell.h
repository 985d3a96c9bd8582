/* What spreadsheets and keyboards do to one cell, undone. All text is valid UTF-8. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "fixtures/base/decimal.h"

/* Takes off the spaces around it, ="..." and a guarding apostrophe, and narrows a full-width
 * number. Works in place, and returns the new start. */
char *lcm_cell_clean(char *cell);
/* Whether a writer must put an apostrophe before `text`, which lcm_cell_clean() takes off. */
bool lcm_cell_needs_guard(const char *text);

bool lcm_cell_is_digits(const char *cell);
/* Such as 1.2E+11 and 1,2E+11, but not the possible serial 12E11. */
bool lcm_cell_is_scientific(const char *cell);

/* These two set an error that says only what was expected. `unit` may be NULL. */
bool lcm_cell_parse_decimal(const char *cell, const char *unit, LcmDecimal *value, GError **error);
/* The caller frees it. */
char *lcm_cell_parse_serial(const char *cell, GError **error);

/* The start of a cell on one line, for a message. The caller frees it. */
char *lcm_cell_show(const char *cell);
