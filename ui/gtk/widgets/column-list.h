/* A list of texts in columns, for thousands of rows. It never takes the focus. */
#pragma once

#include "ui/gtk/widgets/widgets.h"

typedef struct {
    const char *title; /* NULL in the first for a list without headings */
    int width_chars;   /* at least */
    bool expands;
    bool is_toned; /* bold, in its row's tone */
} LcmListColumn;

typedef void (*LcmListChosen)(unsigned row, void *data);

/* It scrolls by itself. */
GtkWidget *lcm_list_new(const LcmListColumn *columns, unsigned n_columns, LcmListChosen chosen,
                        void *data);

/* Rows are replaced in place, so that the list stays where it was scrolled to. `row` is at most
 * the number of rows, and there is a text for each column. */
void lcm_list_set_row(GtkWidget *list, unsigned row, const char *const *texts, LcmTone tone);
void lcm_list_truncate(GtkWidget *list, unsigned n_rows);

/* Marks a row and brings it into view; -1 for none. */
void lcm_list_mark(GtkWidget *list, int row);
