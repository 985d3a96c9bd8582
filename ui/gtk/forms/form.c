#include "ui/gtk/forms/form.h"

#include <glib/gi18n.h>

#include "ui/gtk/widgets/choices.h"
#include "ui/gtk/widgets/picker.h"

#define CONTROL_DATA "lcm-control"

enum {
    NARROW_GAP_PX = 10, /* between fields that have widths of their own */
    WIDE_GAP_PX = 30,
};

const char *const lcm_language_titles[] = {"English", "繁體中文"};

typedef struct {
    LcmForm *form;
    unsigned index;
    LcmFormField field;
    GtkWidget *widget;
    GtkWidget *box; /* with the caption */
    char *value;
    char *last_set;
    bool is_quiet;
} Control;

static Control *get(const LcmForm *form, unsigned field)
{
    return form->controls->pdata[field];
}

static bool is_shown(const Control *control)
{
    return gtk_widget_get_visible(gtk_widget_get_parent(control->box));
}

static bool takes_text(const Control *control)
{
    return GTK_IS_ENTRY(control->widget) && is_shown(control);
}

static void take_value(Control *control, const char *value)
{
    g_autofree char *text = g_strstrip(g_strdup(value));

    g_free(control->value);
    control->value = *text ? g_steal_pointer(&text) : NULL;
    if (!control->is_quiet && control->form->type->changed != NULL)
        control->form->type->changed(control->form, control->index);
}

static void take_text(Control *control)
{
    take_value(control, gtk_entry_get_text(GTK_ENTRY(control->widget)));
}

static void take_choice(void *data)
{
    Control *control = data;

    if (gtk_combo_box_get_active(GTK_COMBO_BOX(control->widget)) >= 0) /* else it was emptied */
        take_value(control, lcm_picker_get(control->widget));
}

static void take_button(void *data)
{
    Control *control = data;

    take_value(control, control->field.values[lcm_choices_get(control->widget)]);
}

/* In any letter case; the first if there is no such value. */
static unsigned find_value(const LcmFormField *field, const char *value)
{
    for (unsigned i = 0; field->values[i] != NULL; i++)
        if (g_ascii_strcasecmp(field->values[i], value) == 0)
            return i;
    return 0;
}

static void leave_field(const Control *control, bool may_submit)
{
    LcmForm *form = control->form;
    const LcmEnter enter = control->field.enter;
    bool is_last = true;

    for (unsigned i = control->index + 1; i < form->controls->len; i++)
        is_last = is_last && !takes_text(get(form, i));
    if (enter == LCM_ENTER_GOES_ROUND || (enter == LCM_ENTER_GOES_ON && !is_last))
        lcm_form_move_cursor(form, true);
    else if (enter != LCM_ENTER_STAYS && may_submit)
        lcm_form_submit(form);
}

static void press_enter(Control *control)
{
    leave_field(control, true);
}

static const char *translate(const char *text)
{
    return text != NULL && *text != '\0' ? _(text) : text;
}

static GtkWidget *make_widget(Control *control)
{
    const LcmFormField *field = &control->field;
    const char *const *texts = field->texts ? field->texts : field->values;
    GtkWidget *widget = NULL;

    switch (field->kind) {
    case LCM_FORM_NOTE:
        return lcm_text_new("", NULL);
    case LCM_FORM_CHOICE:
        widget = lcm_picker_new(take_choice, control);
        for (unsigned i = 0; field->values != NULL && field->values[i] != NULL; i++)
            lcm_picker_add(widget, field->values[i], translate(texts[i]));
        return widget;
    case LCM_FORM_BUTTONS:
        widget = lcm_choices_new(1, take_button, control);
        gtk_grid_set_column_spacing(GTK_GRID(widget), NARROW_GAP_PX);
        for (unsigned i = 0; field->values[i] != NULL; i++)
            lcm_choices_add_button(widget, lcm_button_new(_(texts[i]),
                                                          field->keyval ? field->keyval + i : 0,
                                                          NULL, NULL, NULL));
        return widget;
    default:
        widget = lcm_entry_new(translate(field->hint));
        g_object_set_data(G_OBJECT(widget), CONTROL_DATA, control);
        g_signal_connect_swapped(widget, "changed", G_CALLBACK(take_text), control);
        g_signal_connect_swapped(widget, "activate", G_CALLBACK(press_enter), control);
        return widget;
    }
}

GtkWidget *lcm_form_add_field(LcmForm *form, const LcmFormField *field)
{
    Control *control = g_new(Control, 1);
    const char *caption = translate(field->caption);

    *control = (Control){form, form->controls->len, .field = *field};
    g_ptr_array_add(form->controls, control);
    control->widget = make_widget(control);
    if (field->kind == LCM_FORM_CHOICE && field->keyval != 0) {
        control->box = lcm_picker_field_new(caption, control->widget, field->keyval);
    } else {
        GtkWidget *row = lcm_row_new(NULL);

        lcm_box_fill(row, control->widget);
        control->box = lcm_field_new(caption, row);
    }
    lcm_widget_add_classes(control->widget, field->classes);
    if (field->kind == LCM_FORM_BY)
        lcm_form_set(form, control->index, lcm_window_get_state(form->page.window)->operator_name);
    else if (field->values != NULL)
        lcm_form_set(form, control->index, field->values[0]);
    return control->box;
}

void lcm_form_add_fields(LcmForm *form, GtkWidget *box, const LcmFormField *fields,
                         unsigned n_fields)
{
    GtkGrid *line = NULL;

    for (unsigned i = 0; i < n_fields; i++) {
        if (i == 0 || fields[i].line != fields[i - 1].line) {
            line =
                g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing",
                             fields[i].width ? NARROW_GAP_PX : WIDE_GAP_PX, "visible", TRUE, NULL);
            lcm_box_add(box, GTK_WIDGET(line));
        }
        gtk_grid_attach_next_to(line, lcm_form_add_field(form, &fields[i]), NULL, GTK_POS_RIGHT,
                                MAX(fields[i].width, 1), 1);
    }
}

GtkWidget *lcm_form_add_beside(LcmForm *form, unsigned field, GtkWidget *widget)
{
    return lcm_box_add(gtk_widget_get_parent(get(form, field)->widget), widget);
}

static void free_control(void *data)
{
    Control *control = data;

    g_free(control->value);
    g_free(control->last_set);
    g_free(control);
}

static void clear(LcmPage *page)
{
    LcmForm *form = (LcmForm *)page;

    if (form->type->clear != NULL)
        form->type->clear(form);
    g_ptr_array_unref(form->controls);
}

void *lcm_form_new(LcmWindow *window, const LcmFormType *type, GtkWidget *widget)
{
    LcmForm *form = g_malloc0(type->size);

    form->page = (LcmPage){window, widget, .take_scan = lcm_form_take_scan, .clear = clear};
    form->type = type;
    form->controls = g_ptr_array_new_with_free_func(free_control);
    return form;
}

void lcm_form_open(LcmForm *form, const char *cancel, const char *submit)
{
    GtkWidget *card = form->page.widget;

    form->message = lcm_box_add(card, lcm_text_new("", "chip"));
    gtk_widget_hide(form->message);

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(cancel, GDK_KEY_Escape, NULL, lcm_overlay_close, form));
    lcm_box_fill(keys, lcm_button_new(submit, GDK_KEY_F2, "primary", lcm_form_submit, form));
    lcm_window_set_overlay(form->page.window, &form->page);
    for (unsigned i = form->controls->len; i-- > 0;)
        if (takes_text(get(form, i)) &&
            (lcm_form_get(form, i) == NULL || lcm_form_find_cursor(form) < 0))
            lcm_form_focus(form, i);
}

const char *lcm_form_get(const LcmForm *form, unsigned field)
{
    return get(form, field)->value;
}

const char *lcm_form_get_text(const LcmForm *form, unsigned field)
{
    return get(form, field)->value ? get(form, field)->value : "";
}

unsigned lcm_form_get_choice(const LcmForm *form, unsigned field)
{
    return find_value(&get(form, field)->field, lcm_form_get_text(form, field));
}

void lcm_form_set(LcmForm *form, unsigned field, const char *value)
{
    Control *control = get(form, field);
    const char *text = value ? value : "";

    control->is_quiet = true;
    if (control->field.kind == LCM_FORM_CHOICE)
        lcm_picker_set(control->widget, text);
    else if (control->field.kind == LCM_FORM_BUTTONS)
        lcm_choices_set(control->widget, find_value(&control->field, text));
    else if (control->field.kind == LCM_FORM_NOTE)
        gtk_label_set_text(GTK_LABEL(control->widget), text);
    else
        gtk_entry_set_text(GTK_ENTRY(control->widget), text);
    take_value(control, text);
    control->is_quiet = false;
    g_free(control->last_set);
    control->last_set = g_strdup(control->value);
}

void lcm_form_empty(LcmForm *form)
{
    for (unsigned i = 0; i < form->controls->len; i++)
        if (takes_text(get(form, i)))
            lcm_form_set(form, i, NULL);
}

bool lcm_form_is_changed(const LcmForm *form)
{
    for (unsigned i = 0; i < form->controls->len; i++) {
        const Control *control = get(form, i);

        if (is_shown(control) && g_strcmp0(control->value, control->last_set) != 0)
            return true;
    }
    return false;
}

GtkWidget *lcm_form_get_widget(const LcmForm *form, unsigned field)
{
    return get(form, field)->widget;
}

void lcm_form_show_line(LcmForm *form, unsigned field, bool is_wanted)
{
    gtk_widget_set_visible(gtk_widget_get_parent(get(form, field)->box), is_wanted);
}

void lcm_form_enable(LcmForm *form, unsigned field, bool is_enabled)
{
    gtk_widget_set_sensitive(get(form, field)->box, is_enabled);
}

void lcm_form_focus(LcmForm *form, unsigned field)
{
    gtk_widget_grab_focus(get(form, field)->widget);
}

int lcm_form_find_cursor(const LcmForm *form)
{
    for (unsigned i = 0; i < form->controls->len; i++)
        if (gtk_widget_is_focus(get(form, i)->widget))
            return (int)i;
    return -1;
}

void lcm_form_move_cursor(LcmForm *form, bool down)
{
    const unsigned n_fields = form->controls->len;
    const unsigned cursor = (unsigned)lcm_form_find_cursor(form);

    for (unsigned step = 1; step < n_fields; step++) {
        const unsigned field = (cursor + (down ? step : n_fields - step)) % n_fields;

        if (takes_text(get(form, field))) {
            lcm_form_focus(form, field);
            return;
        }
    }
}

void lcm_form_say(LcmForm *form, LcmTone tone, const char *text)
{
    if (form->message == NULL) {
        lcm_window_say(form->page.window, tone, text);
        return;
    }
    lcm_label_set_sentence(form->message, text);
    lcm_widget_set_tone(form->message, tone);
    gtk_widget_show(form->message);
}

void lcm_form_submit(void *data)
{
    LcmForm *form = data;

    for (unsigned i = 0; i < form->controls->len; i++) {
        const Control *control = get(form, i);

        if (control->field.if_blank && !control->value && is_shown(control)) {
            lcm_form_say(form, LCM_TONE_WARNING, _(control->field.if_blank));
            lcm_form_focus(form, i);
            return;
        }
    }
    form->type->submit(form);
}

static void finish_action(LcmPage *page, void *result, const GError *error)
{
    LcmForm *form = (LcmForm *)page;

    gtk_widget_set_sensitive(page->widget, TRUE);
    if (form->focus != NULL)
        gtk_widget_grab_focus(form->focus);
    if (error == NULL) {
        form->type->saved(form, result);
    } else if (form->message != NULL) {
        lcm_window_say(page->window, LCM_TONE_PLAIN, NULL);
        lcm_form_say(form, LCM_TONE_BAD, error->message);
    }
}

void lcm_form_act(LcmForm *form, LcmAction action)
{
    const int cursor = lcm_form_find_cursor(form);

    action.actor = lcm_window_get_state(form->page.window)->operator_name;
    for (unsigned i = 0; i < form->controls->len; i++) {
        const Control *control = get(form, i);

        if (takes_text(control) && control->field.kind == LCM_FORM_BY)
            action.actor = lcm_form_get_text(form, i);
        else if (takes_text(control) && control->field.kind == LCM_FORM_REASON)
            action.reason = control->value;
    }
    form->focus = cursor < 0 ? NULL : lcm_form_get_widget(form, (unsigned)cursor);
    gtk_widget_set_sensitive(form->page.widget, FALSE);
    lcm_page_act(&form->page, &action, finish_action);
}

bool lcm_form_take_key(LcmPage *page, unsigned keyval)
{
    if (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down)
        return false;
    lcm_press_button(page->widget, keyval);
    return true;
}

bool lcm_form_take_scan(LcmPage *page, const char *text)
{
    GtkWidget *entry = gtk_window_get_focus(GTK_WINDOW(gtk_widget_get_toplevel(page->widget)));

    if (!GTK_IS_ENTRY(entry)) {
        lcm_window_say(page->window, LCM_TONE_WARNING,
                       _("The scan started nothing. Press Esc first."));
        return true;
    }

    const Control *control = g_object_get_data(G_OBJECT(entry), CONTROL_DATA);
    gtk_entry_set_text(GTK_ENTRY(entry), text);
    gtk_editable_set_position(GTK_EDITABLE(entry), -1);
    if (control != NULL)
        leave_field(control, control->form->type->scan_submits);
    else
        gtk_widget_activate(entry);
    return true;
}
