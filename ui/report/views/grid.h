/* A table of texts, filled cell by cell and row by row. The PDF and the window each have one
 * function that shows a grid, and frees it. */
#pragma once

#include "ui/report/drawing/paragraph.h"
#include "ui/report/views/view.h"

typedef struct {
    const char *title; /* marked for translation; NULL in all columns for no header */
    double share;      /* of the width, against the other columns' */
    LcmAlign align;
} LcmGridColumn;

typedef struct {
    char *text;    /* NULL in an empty one */
    bool has_tone; /* then it stands out, or recedes if the tone is plain */
    LcmTone tone;
} LcmGridCell;

typedef struct {
    const LcmGridColumn *columns;
    unsigned n_columns;
    GArray *cells; /* of LcmGridCell. The last row may be short. */
} LcmGrid;

/* The columns must outlive the grid. */
LcmGrid *lcm_grid_new(const LcmGridColumn *columns, unsigned n_columns);
void lcm_grid_free(LcmGrid *grid);

static inline unsigned lcm_grid_count_rows(const LcmGrid *grid)
{
    return (grid->cells->len + grid->n_columns - 1) / grid->n_columns;
}

/* Each adds the next cell. The first takes over the text, and the others copy it. */
void lcm_grid_take(LcmGrid *grid, char *text);
void lcm_grid_add(LcmGrid *grid, const char *text);
void lcm_grid_add_toned(LcmGrid *grid, LcmTone tone, const char *text);
void lcm_grid_add_count(LcmGrid *grid, int64_t count);
/* The day by which something is still awaited. One that is past says so. */
void lcm_grid_add_due_day(LcmGrid *grid, const char *day);

/* Adds three cells, with the view's title, its word and its items, and frees it. */
void lcm_grid_add_view(LcmGrid *grid, LcmView *view);
