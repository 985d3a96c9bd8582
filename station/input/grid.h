/* The cells of a table's known columns, once every row is sure to line up with the header. */
#pragma once

#include "station/input/table.h"

typedef struct {
    const LcmColumn *columns;
    size_t n_columns;
    bool is_list; /* one column, whose header may be missing */
    bool has_header;
    GStringChunk *store;
    GArray *row_numbers; /* unsigned */
    GPtrArray *cells;    /* `n_columns` for each row, in `store` */
    GPtrArray *warnings;
} LcmGrid;

/* The table that owns the grid has made its arrays. */
bool lcm_grid_fill(LcmGrid *grid, const char *text, GError **error);
