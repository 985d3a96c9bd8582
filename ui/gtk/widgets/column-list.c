#include "ui/gtk/widgets/column-list.h"

#include "ui/gtk/widgets/widgets.h"

#define WIDTH_DATA "lcm-width-chars"

enum {
    MODEL_TEXTS,
    MODEL_COLOUR,
    N_MODEL_COLUMNS,
};

enum {
    CELL_PADDING_PX = 6,
};

typedef struct {
    LcmListChosen chosen;
    void *data;
} Listener;

static GtkTreeView *get_view(GtkWidget *list)
{
    return GTK_TREE_VIEW(gtk_bin_get_child(GTK_BIN(list)));
}

static void activate_row(Listener *listener, GtkTreePath *path)
{
    listener->chosen((unsigned)gtk_tree_path_get_indices(path)[0], listener->data);
}

static void fill_cell(GtkTreeViewColumn *column G_GNUC_UNUSED, GtkCellRenderer *cell,
                      GtkTreeModel *model, GtkTreeIter *iter, void *index)
{
    g_auto(GStrv) texts = NULL;

    gtk_tree_model_get(model, iter, MODEL_TEXTS, &texts, -1);
    g_object_set(cell, "text", texts[GPOINTER_TO_UINT(index)], NULL);
}

/* Fixed widths spare it from measuring every row. They follow the font. */
static void size_columns(GtkTreeView *view)
{
    g_autoptr(PangoLayout) digit = gtk_widget_create_pango_layout(GTK_WIDGET(view), "0");
    g_autoptr(GList) columns = gtk_tree_view_get_columns(view);
    int digit_px = 0;

    pango_layout_get_pixel_size(digit, &digit_px, NULL);
    for (const GList *column = columns; column != NULL; column = column->next) {
        const int n_chars = GPOINTER_TO_INT(g_object_get_data(column->data, WIDTH_DATA));
        gtk_tree_view_column_set_fixed_width(column->data,
                                             n_chars * digit_px + 2 * CELL_PADDING_PX);
    }
}

static void add_column(GtkTreeView *view, const LcmListColumn *wanted, unsigned index)
{
    GtkCellRenderer *cell = gtk_cell_renderer_text_new();
    GtkTreeViewColumn *column = gtk_tree_view_column_new_with_attributes(wanted->title, cell, NULL);

    g_object_set(cell, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "xpad", CELL_PADDING_PX, "ypad",
                 CELL_PADDING_PX, NULL);
    if (wanted->is_toned) {
        g_object_set(cell, "weight", PANGO_WEIGHT_BOLD, NULL);
        gtk_tree_view_column_add_attribute(column, cell, "foreground", MODEL_COLOUR);
    }
    gtk_tree_view_column_set_cell_data_func(column, cell, fill_cell, GUINT_TO_POINTER(index), NULL);
    gtk_tree_view_column_set_sizing(column, GTK_TREE_VIEW_COLUMN_FIXED);
    gtk_tree_view_column_set_expand(column, wanted->expands);
    g_object_set_data(G_OBJECT(column), WIDTH_DATA, GINT_TO_POINTER(wanted->width_chars));
    gtk_tree_view_append_column(view, column);
    gtk_widget_set_can_focus(gtk_tree_view_column_get_button(column), FALSE);
}

GtkWidget *lcm_list_new(const LcmListColumn *columns, unsigned n_columns, LcmListChosen chosen,
                        void *data)
{
    g_autoptr(GtkListStore) store = gtk_list_store_new(N_MODEL_COLUMNS, G_TYPE_STRV, G_TYPE_STRING);
    GtkWidget *widget = gtk_tree_view_new_with_model(GTK_TREE_MODEL(store));
    GtkTreeView *view = GTK_TREE_VIEW(widget);
    Listener *listener = g_new(Listener, 1);

    for (unsigned i = 0; i < n_columns; i++)
        add_column(view, &columns[i], i);
    gtk_tree_view_set_headers_visible(view, columns[0].title != NULL);
    gtk_tree_view_set_fixed_height_mode(view, TRUE);
    gtk_tree_view_set_enable_search(view, FALSE);
    gtk_tree_view_set_activate_on_single_click(view, TRUE);
    gtk_tree_view_set_grid_lines(view, GTK_TREE_VIEW_GRID_LINES_HORIZONTAL);
    gtk_widget_set_can_focus(widget, FALSE);
    *listener = (Listener){chosen, data};
    g_object_set_data_full(G_OBJECT(view), "lcm-listener", listener, g_free);
    g_signal_connect_swapped(view, "row-activated", G_CALLBACK(activate_row), listener);
    g_signal_connect(view, "map", G_CALLBACK(size_columns), NULL);
    return lcm_scroller_new(widget);
}

static char *look_up_colour(GtkWidget *list, LcmTone tone)
{
    static const char *const names[] = {"soft_ink", "good", "warning_ink", "bad"};
    GdkRGBA colour;

    if (!gtk_style_context_lookup_color(gtk_widget_get_style_context(list), names[tone], &colour))
        return NULL;
    return gdk_rgba_to_string(&colour);
}

void lcm_list_set_row(GtkWidget *list, unsigned row, const char *const *texts, LcmTone tone)
{
    GtkTreeModel *model = gtk_tree_view_get_model(get_view(list));
    const unsigned n_columns = gtk_tree_view_get_n_columns(get_view(list));
    g_autofree const char **ended = g_new0(const char *, n_columns + 1);
    g_autofree char *colour = look_up_colour(list, tone);
    GtkTreeIter iter;

    for (unsigned i = 0; i < n_columns; i++)
        ended[i] = texts[i];
    if (gtk_tree_model_iter_nth_child(model, &iter, NULL, (int)row))
        gtk_list_store_set(GTK_LIST_STORE(model), &iter, MODEL_TEXTS, ended, MODEL_COLOUR, colour,
                           -1);
    else
        gtk_list_store_insert_with_values(GTK_LIST_STORE(model), NULL, -1, MODEL_TEXTS, ended,
                                          MODEL_COLOUR, colour, -1);
}

void lcm_list_truncate(GtkWidget *list, unsigned n_rows)
{
    GtkTreeModel *model = gtk_tree_view_get_model(get_view(list));
    GtkTreeIter iter;

    for (int row = gtk_tree_model_iter_n_children(model, NULL); row-- > (int)n_rows;)
        if (gtk_tree_model_iter_nth_child(model, &iter, NULL, row))
            gtk_list_store_remove(GTK_LIST_STORE(model), &iter);
}

void lcm_list_mark(GtkWidget *list, int row)
{
    GtkTreeSelection *selection = gtk_tree_view_get_selection(get_view(list));

    gtk_tree_selection_unselect_all(selection);
    if (row < 0)
        return;

    g_autoptr(GtkTreePath) path = gtk_tree_path_new_from_indices(row, -1);
    gtk_tree_selection_select_path(selection, path);
    gtk_tree_view_scroll_to_cell(get_view(list), path, NULL, FALSE, 0, 0);
}
