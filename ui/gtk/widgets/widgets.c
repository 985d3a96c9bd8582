#include "ui/gtk/widgets/widgets.h"

#define KEY_DATA "lcm-keyval"

enum {
    SPACING_PX = 10,
};

void lcm_widget_add_classes(GtkWidget *widget, const char *classes)
{
    g_auto(GStrv) names = g_strsplit(classes ? classes : "", " ", -1);

    for (size_t i = 0; names[i] != NULL; i++)
        gtk_style_context_add_class(gtk_widget_get_style_context(widget), names[i]);
}

void lcm_widget_set_class(GtkWidget *widget, const char *name, bool has_it)
{
    GtkStyleContext *context = gtk_widget_get_style_context(widget);

    (has_it ? gtk_style_context_add_class : gtk_style_context_remove_class)(context, name);
}

void lcm_widget_set_tone(GtkWidget *widget, LcmTone tone)
{
    static const char *const names[] = {"plain", "good", "warning", "bad"};

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        lcm_widget_set_class(widget, names[i], i == tone);
}

static GtkWidget *dress(GtkWidget *widget, const char *classes)
{
    lcm_widget_add_classes(widget, classes);
    gtk_widget_show(widget);
    return widget;
}

GtkWidget *lcm_row_new(const char *classes)
{
    return dress(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING_PX), classes);
}

GtkWidget *lcm_column_new(const char *classes)
{
    return dress(gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING_PX), classes);
}

GtkWidget *lcm_halves_new(void)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3 * SPACING_PX);

    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    return dress(row, NULL);
}

GtkWidget *lcm_box_add(GtkWidget *box, GtkWidget *child)
{
    gtk_box_pack_start(GTK_BOX(box), child, FALSE, TRUE, 0);
    return child;
}

GtkWidget *lcm_box_fill(GtkWidget *box, GtkWidget *child)
{
    gtk_box_pack_start(GTK_BOX(box), child, TRUE, TRUE, 0);
    return child;
}

static void destroy_child(GtkWidget *child, void *unused G_GNUC_UNUSED)
{
    gtk_widget_destroy(child);
}

void lcm_box_empty(GtkWidget *box)
{
    gtk_container_foreach(GTK_CONTAINER(box), destroy_child, NULL);
}

GtkWidget *lcm_word_new(const char *text, const char *classes)
{
    GtkWidget *label = gtk_label_new(text);

    gtk_label_set_xalign(GTK_LABEL(label), 0);
    return dress(label, classes);
}

/* Asking for the width of one character lets the box decide the width, whatever the text. */
GtkWidget *lcm_text_new(const char *text, const char *classes)
{
    GtkWidget *label = lcm_word_new(text, classes);

    gtk_label_set_line_wrap(GTK_LABEL(label), TRUE);
    gtk_label_set_line_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);
    gtk_label_set_width_chars(GTK_LABEL(label), 12);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 12);
    return label;
}

GtkWidget *lcm_line_new(const char *text, const char *classes)
{
    GtkWidget *label = lcm_word_new(text, classes);

    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_label_set_single_line_mode(GTK_LABEL(label), TRUE);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 12);
    return label;
}

void lcm_label_set_sentence(GtkWidget *label, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);

    valid[0] = g_ascii_toupper(valid[0]);
    gtk_label_set_text(GTK_LABEL(label), valid);
}

GtkWidget *lcm_sentence_new(const char *text, const char *classes)
{
    GtkWidget *label = lcm_text_new("", classes);

    lcm_label_set_sentence(label, text);
    return label;
}

void lcm_label_print(GtkWidget *label, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    gtk_label_set_text(GTK_LABEL(label), text);
}

GtkWidget *lcm_box_print(GtkWidget *box, const char *classes, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lcm_box_add(box, lcm_text_new(text, classes));
}

GtkWidget *lcm_card_new(const char *heading)
{
    GtkWidget *card = lcm_column_new("card");

    if (heading != NULL)
        lcm_box_add(card, lcm_line_new(heading, "heading"));
    return card;
}

GtkWidget *lcm_middle_card_new(const char *title)
{
    GtkWidget *card = lcm_column_new("card question");

    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    if (title != NULL)
        lcm_box_add(card, lcm_text_new(title, "title"));
    return card;
}

GtkWidget *lcm_scroller_new(GtkWidget *child)
{
    GtkWidget *scroller = gtk_scrolled_window_new(NULL, NULL);

    gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(scroller), GTK_POLICY_NEVER,
                                   GTK_POLICY_AUTOMATIC);
    gtk_scrolled_window_set_overlay_scrolling(GTK_SCROLLED_WINDOW(scroller), FALSE);
    gtk_widget_set_can_focus(scroller, FALSE);
    gtk_container_add(GTK_CONTAINER(scroller), child);
    gtk_widget_show(gtk_bin_get_child(GTK_BIN(scroller)));
    return dress(scroller, NULL);
}

GtkWidget *lcm_field_new(const char *caption, GtkWidget *control)
{
    GtkWidget *field = dress(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2), NULL);

    if (caption != NULL)
        lcm_box_add(field, lcm_line_new(caption, "caption"));
    lcm_box_add(field, dress(control, NULL));
    return field;
}

GtkWidget *lcm_entry_new(const char *placeholder)
{
    GtkWidget *entry = gtk_entry_new();

    gtk_entry_set_placeholder_text(GTK_ENTRY(entry), placeholder);
    gtk_entry_set_width_chars(GTK_ENTRY(entry), 6);
    return dress(entry, NULL);
}

static const char *name_key(unsigned keyval)
{
    switch (keyval) {
    case GDK_KEY_Left:
        return "←";
    case GDK_KEY_Right:
        return "→";
    case GDK_KEY_Up:
        return "↑";
    case GDK_KEY_Down:
        return "↓";
    case GDK_KEY_Escape:
        return "Esc";
    case GDK_KEY_Return:
        return "Enter";
    default:
        return gdk_keyval_name(keyval);
    }
}

GtkWidget *lcm_button_around(GtkWidget *content, const char *classes)
{
    return dress(g_object_new(GTK_TYPE_BUTTON, "child", content, "can-focus", FALSE, NULL),
                 classes);
}

GtkWidget *lcm_button_new(const char *text, unsigned keyval, const char *classes,
                          void (*clicked)(void *data), void *data)
{
    GtkWidget *content = lcm_row_new(NULL);
    GtkWidget *button = lcm_button_around(content, classes);

    if (keyval != 0)
        gtk_widget_set_valign(lcm_box_add(content, lcm_word_new(name_key(keyval), "key")),
                              GTK_ALIGN_CENTER);
    lcm_box_add(content, lcm_word_new(text, NULL));
    gtk_widget_set_halign(content, GTK_ALIGN_CENTER);
    g_object_set_data(G_OBJECT(button), KEY_DATA, GUINT_TO_POINTER(keyval));
    if (clicked != NULL)
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), data);
    return button;
}

bool lcm_press_button(GtkWidget *container, unsigned keyval)
{
    if (!gtk_widget_get_visible(container) || !gtk_widget_get_child_visible(container) ||
        !gtk_widget_get_sensitive(container) || !GTK_IS_CONTAINER(container))
        return false;
    if (keyval != 0 &&
        GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(container), KEY_DATA)) == keyval) {
        gtk_button_clicked(GTK_BUTTON(container));
        return true;
    }

    g_autoptr(GList) children = gtk_container_get_children(GTK_CONTAINER(container));
    for (const GList *child = children; child != NULL; child = child->next)
        if (lcm_press_button(child->data, keyval))
            return true;
    return false;
}
