#include "ui/report/views/grid.h"

#include <glib/gi18n.h>

#include "station/common/days.h"

LcmGrid *lcm_grid_new(const LcmGridColumn *columns, unsigned n_columns)
{
    LcmGrid *grid = g_new(LcmGrid, 1);

    *grid = (LcmGrid){columns, n_columns, g_array_new(FALSE, FALSE, sizeof(LcmGridCell))};
    return grid;
}

void lcm_grid_free(LcmGrid *grid)
{
    for (unsigned i = 0; i < grid->cells->len; i++)
        g_free(g_array_index(grid->cells, LcmGridCell, i).text);
    g_array_unref(grid->cells);
    g_free(grid);
}

void lcm_grid_take(LcmGrid *grid, char *text)
{
    g_array_append_vals(grid->cells, &(LcmGridCell){.text = text}, 1);
}

void lcm_grid_add(LcmGrid *grid, const char *text)
{
    lcm_grid_take(grid, g_strdup(text));
}

void lcm_grid_add_toned(LcmGrid *grid, LcmTone tone, const char *text)
{
    g_array_append_vals(grid->cells, &(LcmGridCell){g_strdup(text), true, tone}, 1);
}

void lcm_grid_add_count(LcmGrid *grid, int64_t count)
{
    lcm_grid_add(grid, lcm_count_format(count).text);
}

void lcm_grid_add_due_day(LcmGrid *grid, const char *day)
{
    g_autofree char *overdue = g_strdup_printf(_("%s, overdue"), day);

    if (lcm_day_is_past(day))
        lcm_grid_add_toned(grid, LCM_TONE_BAD, overdue);
    else
        lcm_grid_add(grid, day);
}

void lcm_grid_add_view(LcmGrid *grid, LcmView *view)
{
    GString *lines = g_string_new(NULL);

    for (unsigned i = 0; i < view->items->len; i++) {
        const LcmViewItem *item = &g_array_index(view->items, LcmViewItem, i);
        const char *text =
            item->signoff ? lcm_view_keep(view, lcm_signoff_describe(item->signoff)) : item->text;

        g_string_append(lines, i > 0 ? "\n" : "");
        if (item->label != NULL)
            g_string_append_printf(lines, _("%s: %s"), item->label, text);
        else
            g_string_append(lines, text);
    }
    lcm_grid_add(grid, view->title);
    lcm_grid_add_toned(grid, view->tone, view->word);
    lcm_grid_take(grid, g_string_free(lines, FALSE));
    lcm_view_free(view);
}
