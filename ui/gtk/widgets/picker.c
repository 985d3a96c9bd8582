#include "ui/gtk/widgets/picker.h"

#include "station/spec/profile.h"
#include "ui/gtk/widgets/widgets.h"

/* A wheel that scrolls the page must not change a setting on its way. */
static gboolean ignore_wheel(GtkWidget *picker)
{
    g_signal_stop_emission_by_name(picker, "scroll-event");
    return FALSE;
}

static void refuse_focus(GtkWidget *widget, void *unused G_GNUC_UNUSED)
{
    gtk_widget_set_can_focus(widget, FALSE);
    if (GTK_IS_CONTAINER(widget))
        gtk_container_forall(GTK_CONTAINER(widget), refuse_focus, NULL);
}

GtkWidget *lcm_picker_new(void (*picked)(void *data), void *data)
{
    GtkWidget *picker = gtk_combo_box_text_new();
    g_autoptr(GList) cells = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(picker));

    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 40, NULL);
    gtk_combo_box_set_popup_fixed_width(GTK_COMBO_BOX(picker), FALSE);
    refuse_focus(picker, NULL);
    g_signal_connect(picker, "scroll-event", G_CALLBACK(ignore_wheel), NULL);
    if (picked != NULL)
        g_signal_connect_swapped(picker, "changed", G_CALLBACK(picked), data);
    gtk_widget_show(picker);
    return picker;
}

void lcm_picker_add(GtkWidget *picker, const char *value, const char *text)
{
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(picker), value, text);
}

void lcm_picker_add_modules(GtkWidget *picker)
{
    g_auto(GStrv) parts = lcm_catalog_list(&lcm_profile_catalog);

    for (size_t i = 0; parts[i] != NULL; i++)
        lcm_picker_add(picker, parts[i], parts[i]);
}

const char *lcm_picker_get(GtkWidget *picker)
{
    const char *value = gtk_combo_box_get_active_id(GTK_COMBO_BOX(picker));

    return value ? value : "";
}

void lcm_picker_set(GtkWidget *picker, const char *value)
{
    if (!gtk_combo_box_set_active_id(GTK_COMBO_BOX(picker), value)) {
        lcm_picker_add(picker, value, value);
        gtk_combo_box_set_active_id(GTK_COMBO_BOX(picker), value);
    }
}

bool lcm_picker_choose(GtkWidget *picker, const char *value)
{
    GtkComboBox *combo = GTK_COMBO_BOX(picker);
    GtkTreeModel *model = gtk_combo_box_get_model(combo);
    GtkTreeIter row;

    for (int i = 0; gtk_tree_model_iter_nth_child(model, &row, NULL, i); i++) {
        g_autofree char *candidate = NULL;

        gtk_tree_model_get(model, &row, gtk_combo_box_get_id_column(combo), &candidate, -1);
        if (g_ascii_strcasecmp(candidate, value) == 0) {
            gtk_combo_box_set_active(combo, i);
            return true;
        }
    }
    return false;
}

static void step(void *picker)
{
    const int n_values = gtk_tree_model_iter_n_children(gtk_combo_box_get_model(picker), NULL);

    if (n_values > 0)
        gtk_combo_box_set_active(picker, (gtk_combo_box_get_active(picker) + 1) % n_values);
}

GtkWidget *lcm_picker_field_new(const char *caption, GtkWidget *picker, unsigned keyval)
{
    GtkWidget *row = lcm_row_new(NULL);
    GtkWidget *button = lcm_button_new("", keyval, "step", step, picker);

    gtk_box_set_spacing(GTK_BOX(gtk_bin_get_child(GTK_BIN(button))), 0);
    gtk_box_set_spacing(GTK_BOX(row), 3);
    lcm_box_fill(row, picker);
    lcm_box_add(row, button);
    return lcm_field_new(caption, row);
}
