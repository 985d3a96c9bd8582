/* Splits text into rows of clean cells. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum {
    LCM_MAX_CELL_CHARACTERS = 10000,
    LCM_MAX_ROW_CELLS = 16384,
};

typedef struct {
    unsigned number; /* as a spreadsheet shows it */
    const char *const *cells;
    size_t n_cells;   /* up to the last that is not empty */
    size_t n_written; /* with the empty ones after it */
} LcmRow;

/* Returns false to stop, with or without an error. */
typedef bool (*LcmRowFunc)(const LcmRow *row, void *data, GError **error);

/* Calls `func` for each row that is not empty, and keeps the cells in `store`. False if it stopped
 * before the end. */
bool lcm_rows_split(const char *text, size_t size, char separator, GStringChunk *store,
                    LcmRowFunc func, void *data, GError **error);

/* "" past the row's end. */
const char *lcm_row_get(const LcmRow *row, size_t position);

/* Sets an input error that starts with the row and the column's letter, and returns false. */
bool lcm_row_fail(unsigned number, size_t position, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

typedef struct {
    char text[8];
} LcmColumnLetter;

/* A for 0, AA for 26. */
LcmColumnLetter lcm_column_letter(size_t position);
