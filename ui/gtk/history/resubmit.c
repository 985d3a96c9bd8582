/* Asks for the id under which a rejected lot is opened again. */
#include <glib/gi18n.h>

#include "station/lots/opening.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    LcmHistory *history;
    LcmLotRecord *rejected;
    GtkWidget *name;
} Overlay;

typedef struct {
    LcmHistory *history;
    LcmLotRecord *rejected;
    char *name;
} Request;

static void free_request(void *data)
{
    Request *request = data;

    lcm_lot_record_unref(request->rejected);
    g_free(request->name);
    g_free(request);
}

static bool open_again(LcmShift *shift, void *data, GError **error)
{
    const Request *request = data;
    LcmLotRequest wanted = lcm_lot_request_resubmission(request->rejected);

    wanted.name = request->name;
    wanted.operator_name = lcm_shift_get_state(shift)->operator_name;

    g_autoptr(LcmLot) lot = lcm_lot_open(lcm_shift_get_db(shift), &wanted, error);
    return lot != NULL;
}

static void show_new_lot(void *data, const GError *error)
{
    const Request *request = data;

    if (error != NULL)
        return;
    lcm_window_set_overlay(request->history->page.window, NULL);
    lcm_history_go_to_lot(request->history, request->name);
}

static void say_yes(void *data)
{
    const Overlay *overlay = data;
    Request *request = g_new(Request, 1);

    *request = (Request){overlay->history, lcm_lot_record_ref(overlay->rejected),
                         g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(overlay->name))))};
    lcm_window_submit(overlay->page.window,
                      (LcmJob){open_again, show_new_lot, request, free_request});
}

static void say_no(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

/* A scan is the new id here. */
static bool take_scan(LcmPage *page, const char *text)
{
    gtk_entry_set_text(GTK_ENTRY(((Overlay *)page)->name), text);
    return true;
}

static void enter(LcmPage *page)
{
    gtk_widget_grab_focus(((Overlay *)page)->name);
}

static void clear(LcmPage *page)
{
    lcm_lot_record_unref(((Overlay *)page)->rejected);
}

void lcm_history_ask_resubmission(LcmHistory *history)
{
    Overlay *overlay = g_new(Overlay, 1);
    GtkWidget *card = lcm_column_new("card question");
    LcmLotRecord *rejected = history->shown->lot->record;
    g_autofree char *suggestion = g_strconcat(rejected->name, "-R", NULL);

    *overlay = (Overlay){
        {history->page.window, card, .enter = enter, .take_scan = take_scan, .clear = clear},
        history,
        lcm_lot_record_ref(rejected),
        lcm_entry_new(NULL),
    };
    gtk_widget_set_halign(card, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(card, GTK_ALIGN_CENTER);
    lcm_box_print(card, "title", _("Resubmit lot %s?"), rejected->name);
    lcm_box_add(card, lcm_text_new(_("The same delivery is opened as a new lot, with a new sample. "
                                     "Its result does not move the switching rules."),
                                   NULL));
    lcm_box_add(card, lcm_field_new(_("The new lot's id"), overlay->name));
    gtk_entry_set_text(GTK_ENTRY(overlay->name), suggestion);
    g_signal_connect_swapped(overlay->name, "activate", G_CALLBACK(say_yes), overlay);

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, say_no, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Resubmit"), GDK_KEY_F2, "primary", say_yes, overlay));
    lcm_window_set_overlay(history->page.window, &overlay->page);
}
