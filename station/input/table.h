/* Tables as spreadsheets save them: any common encoding, separator and line ending, with a title
 * above the header and empty rows between. What is ambiguous is refused, never guessed. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "fixtures/base/decimal.h"

enum {
    LCM_TABLE_MAX_BYTES = 64 * 1024 * 1024,
    LCM_TABLE_MAX_ROWS = 1000000,
};

typedef struct {
    const char *name; /* in lower case */
    bool required;
} LcmColumn;

typedef struct LcmTable LcmTable;

/* Columns are addressed by their index in `columns`, which must outlive the table. A `path` of "-"
 * is standard input. `encoding` is NULL to detect it. */
LcmTable *lcm_table_read(const char *path, const char *encoding, const LcmColumn *columns,
                         size_t n_columns, GError **error);
/* A table with one column of interest, whose header may be missing. */
LcmTable *lcm_table_read_list(const char *path, const char *encoding, const LcmColumn *column,
                              GError **error);
void lcm_table_free(LcmTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmTable, lcm_table_free)

bool lcm_table_has_header(const LcmTable *table);

/* Goes to the next row that is not empty. False after the last. */
bool lcm_table_next(LcmTable *table);
/* The row's number as a spreadsheet shows it. */
unsigned lcm_table_get_row_number(const LcmTable *table);

/* The cell without the spaces around it; "" if it is empty or its column is absent. It lives as
 * long as the table. */
const char *lcm_table_get(const LcmTable *table, size_t column);
/* A number with a point or a comma, and optionally `unit` after it; LCM_DECIMAL_NONE if empty. */
bool lcm_table_get_decimal(const LcmTable *table, size_t column, const char *unit,
                           LcmDecimal *value, GError **error);
/* A serial that lcm_name_clean() accepts and that no spreadsheet has turned into 1.2E+11. */
const char *lcm_table_get_serial(const LcmTable *table, size_t column, GError **error);

/* Sets an input error with the file, the row, the column and the cell, and returns false. The
 * format says what was expected. */
bool lcm_table_fail(const LcmTable *table, size_t column, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Remarks on what was passed over, such as a column that is not known; texts. */
const GPtrArray *lcm_table_get_warnings(const LcmTable *table);
