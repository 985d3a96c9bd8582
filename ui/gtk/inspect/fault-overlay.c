#include <glib/gi18n.h>

#include "fixtures/fixture/simulator.h"
#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/widgets/choices.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    ROWS = 5,
};

typedef struct {
    const char *spec;
    const char *title;
} Example;

/* Those are offered that the module can have. */
static const Example examples[] = {
    {"", N_("A good module")},
    {"empty", N_("An empty socket")},
    {"unplug=2000", N_("The adapter is unplugged in mid-test")},
    {"stuck=DB6:0", N_("A data line is stuck")},
    {"short=DB2:DB3", N_("Two data lines are shorted")},
    {"cell=CS1:3:17:5:0", N_("A cell of the memory is stuck")},
    {"nack-after=40", N_("It stops acknowledging")},
};

typedef struct {
    LcmPage page;
    GPtrArray *specs; /* of the choices */
    GtkWidget *choices;
    GtkWidget *entry;
} Overlay;

static void copy_choice(void *data)
{
    const Overlay *overlay = data;

    gtk_entry_set_text(GTK_ENTRY(overlay->entry),
                       overlay->specs->pdata[lcm_choices_get(overlay->choices)]);
}

static bool take_key(LcmPage *page, unsigned keyval)
{
    const int down = (keyval == GDK_KEY_Down) - (keyval == GDK_KEY_Up);

    if (down != 0)
        lcm_choices_move(((Overlay *)page)->choices, down);
    return down != 0;
}

static void cancel(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

static void confirm(void *data)
{
    const Overlay *overlay = data;
    const LcmEvent event = {LCM_EVENT_NEXT_FAULTS,
                            .text = gtk_entry_get_text(GTK_ENTRY(overlay->entry))};

    lcm_window_send(overlay->page.window, event, NULL);
    cancel(data);
}

static void enter(LcmPage *page)
{
    gtk_widget_grab_focus(((Overlay *)page)->entry);
}

static void clear(LcmPage *page)
{
    g_ptr_array_unref(((Overlay *)page)->specs);
}

void lcm_fault_overlay_open(LcmWindow *window)
{
    const LcmProfile *profile = lcm_window_get_state(window)->lot->terms->spec->profile;
    Overlay *overlay = g_new0(Overlay, 1);
    GtkWidget *card = lcm_column_new("card question");

    overlay->page = (LcmPage){window, card, .enter = enter, .take_key = take_key, .clear = clear};
    overlay->specs = g_ptr_array_new();
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_add(card, lcm_text_new(_("The next simulated module"), "title"));
    overlay->choices =
        lcm_box_add(card, lcm_choices_new(G_N_ELEMENTS(examples), copy_choice, overlay));
    for (size_t i = 0; i < G_N_ELEMENTS(examples); i++) {
        if (*examples[i].spec == '\0' ||
            lcm_simulator_takes_fault(profile->controller->name, examples[i].spec)) {
            g_ptr_array_add(overlay->specs, (void *)examples[i].spec);
            lcm_choices_add(overlay->choices, _(examples[i].title));
        }
    }
    overlay->entry = lcm_entry_new(NULL);
    g_signal_connect_swapped(overlay->entry, "activate", G_CALLBACK(confirm), overlay);
    lcm_box_add(
        card, lcm_field_new(_("Or any fault that `lcmstation test --help` lists"), overlay->entry));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, cancel, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Use it"), GDK_KEY_F2, "primary", confirm, overlay));
    lcm_window_set_overlay(window, &overlay->page);
}
