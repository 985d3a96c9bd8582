/* Finds a table's separator and header, and where each known column stands. */
#pragma once

#include "station/input/rows.h"
#include "station/input/table.h"

#define LCM_COLUMN_ABSENT SIZE_MAX

typedef struct {
    const char *body; /* the text after a sep= line */
    char separator;
    unsigned header_row; /* the row that names most columns; 0 if none names any */
} LcmLayout;

bool lcm_layout_find(const char *text, const LcmColumn *columns, size_t n_columns,
                     LcmLayout *layout, GError **error);

/* Fills `positions`, one for each column, and adds a warning for each unknown heading. */
bool lcm_layout_place_columns(const LcmRow *header, const LcmColumn *columns, size_t n_columns,
                              size_t *positions, GPtrArray *warnings, GError **error);

/* Sets the error for a table without a header, and returns false. */
bool lcm_layout_refuse_headless(const LcmColumn *columns, size_t n_columns, GError **error);
