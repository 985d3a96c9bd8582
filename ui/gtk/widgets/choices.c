#include "ui/gtk/widgets/choices.h"

#include "ui/gtk/widgets/widgets.h"

#define STATE_DATA "lcm-choices"

typedef struct {
    GPtrArray *buttons;
    unsigned n_rows;
    unsigned chosen;
    void (*changed)(void *data);
    void *data;
} Choices;

static Choices *get(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), STATE_DATA);
}

static void free_choices(void *choices)
{
    g_ptr_array_unref(((Choices *)choices)->buttons);
    g_free(choices);
}

static void scroll_to_chosen(GtkWidget *grid)
{
    const Choices *choices = get(grid);
    GtkWidget *viewport = gtk_widget_get_ancestor(grid, GTK_TYPE_VIEWPORT);
    GtkAllocation place;

    if (viewport == NULL || choices->n_rows == 1 || choices->buttons->len == 0)
        return;
    gtk_widget_get_allocation(choices->buttons->pdata[choices->chosen], &place);
    gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)), place.y,
                              place.y + place.height);
}

GtkWidget *lcm_choices_new(unsigned n_rows, void (*changed)(void *data), void *data)
{
    GtkWidget *grid = gtk_grid_new();
    Choices *choices = g_new(Choices, 1);

    *choices = (Choices){g_ptr_array_new(), n_rows, 0, changed, data};
    g_object_set_data_full(G_OBJECT(grid), STATE_DATA, choices, free_choices);
    gtk_grid_set_row_spacing(GTK_GRID(grid), 4);
    gtk_grid_set_column_spacing(GTK_GRID(grid), 4);
    gtk_grid_set_column_homogeneous(GTK_GRID(grid), TRUE);
    g_signal_connect_after(grid, "size-allocate", G_CALLBACK(scroll_to_chosen), NULL);
    gtk_widget_show(grid);
    return grid;
}

static void click(GtkWidget *button, GtkWidget *grid)
{
    unsigned index = 0;

    g_ptr_array_find(get(grid)->buttons, button, &index);
    lcm_choices_set(grid, index);
}

GtkWidget *lcm_choices_add_button(GtkWidget *grid, GtkWidget *button)
{
    Choices *choices = get(grid);
    const unsigned index = choices->buttons->len;

    lcm_widget_set_class(button, "chosen", index == 0);
    g_signal_connect(button, "clicked", G_CALLBACK(click), grid);
    gtk_grid_attach(GTK_GRID(grid), button, (int)(index / choices->n_rows),
                    (int)(index % choices->n_rows), 1, 1);
    g_ptr_array_add(choices->buttons, button);
    return button;
}

void lcm_choices_add(GtkWidget *grid, const char *text)
{
    lcm_choices_add_button(grid, lcm_button_around(lcm_text_new(text, NULL), "choice"));
}

unsigned lcm_choices_get(GtkWidget *grid)
{
    return get(grid)->chosen;
}

void lcm_choices_set(GtkWidget *grid, unsigned index)
{
    Choices *choices = get(grid);

    for (unsigned i = 0; i < choices->buttons->len; i++)
        lcm_widget_set_class(choices->buttons->pdata[i], "chosen", i == index);
    choices->chosen = index;
    scroll_to_chosen(grid);
    if (choices->changed != NULL)
        choices->changed(choices->data);
}

void lcm_choices_move(GtkWidget *grid, int by)
{
    const Choices *choices = get(grid);
    const int n_buttons = (int)choices->buttons->len;

    lcm_choices_set(grid, (unsigned)(((int)choices->chosen + by + n_buttons) % n_buttons));
}
