/* Writes CSV that Excel opens with Chinese intact, and in which no text becomes a formula. */
#pragma once

#include <glib.h>

/* Starts with a byte-order mark. The caller frees it. */
GString *lcm_csv_new(void);

/* Text that a spreadsheet would take for a formula gets an apostrophe in front, which the station's
 * own reader takes off again. NULL is an empty cell. */
void lcm_csv_add_text(GString *csv, const char *text);
/* NAN is an empty cell. */
void lcm_csv_add_number(GString *csv, double number);
void lcm_csv_end_row(GString *csv);
/* A whole row of texts, which end with NULL. */
void lcm_csv_add_row(GString *csv, const char *const *texts);
