#include "ui/gtk/lots/pending-list.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "ui/gtk/core/jobs.h"
#include "ui/gtk/lots/decisions.h"

#define NAME_DATA "lcm-lot"

enum {
    MAX_LISTED = 50, /* each is a widget */
};

typedef struct {
    char *name;
    LcmLot *lot;
} Chosen;

static bool load_chosen(LcmDb *db, void *data, GError **error)
{
    Chosen *chosen = data;

    chosen->lot = lcm_lot_load(db, chosen->name, error);
    return chosen->lot != NULL;
}

static void show_chosen(LcmPage *page, void *chosen, const GError *error)
{
    if (error == NULL && gtk_widget_get_mapped(page->widget))
        lcm_decisions_show(page->window, ((Chosen *)chosen)->lot);
}

static void free_chosen(void *data)
{
    Chosen *chosen = data;

    g_free(chosen->name);
    lcm_lot_free(chosen->lot);
    g_free(chosen);
}

static void choose(GObject *button, LcmPage *page)
{
    Chosen *chosen = g_new0(Chosen, 1);

    chosen->name = g_strdup(g_object_get_data(button, NAME_DATA));
    lcm_page_read(page, &(LcmReader){load_chosen, show_chosen, free_chosen}, chosen);
}

static const char *describe(const LcmLotRecord *record)
{
    return lcm_decisions_describe_pending(record, record->closing.verdict);
}

static void add_lot(LcmPage *page, const LcmLotRecord *record)
{
    GtkWidget *lines = lcm_column_new(NULL);
    GtkWidget *top = lcm_box_add(lines, lcm_row_new(NULL));
    g_autofree char *what =
        g_strjoin(" · ", record->part, *record->supplier ? record->supplier : NULL, NULL);

    gtk_box_set_spacing(GTK_BOX(lines), 3);
    lcm_box_fill(top, lcm_line_new(record->name, "heading"));
    if (record->simulated)
        lcm_box_add(top, lcm_word_new(_("SIMULATED"), "chip warning small"));
    lcm_box_add(lines, lcm_line_new(what, NULL));
    lcm_box_add(lines, lcm_line_new(describe(record), "chip warning small"));

    GtkWidget *button = lcm_box_add(page->widget, lcm_button_around(lines, "lot"));
    g_object_set_data_full(G_OBJECT(button), NAME_DATA, g_strdup(record->name), g_free);
    g_signal_connect(button, "clicked", G_CALLBACK(choose), page);
}

static bool list_pending(LcmDb *db, void *pending, GError **error)
{
    g_autoptr(GPtrArray) records = lcm_db_list_lots(db, &(LcmLotFilter){0}, error);

    for (unsigned i = 0; records != NULL && i < records->len; i++)
        if (lcm_lot_record_is_closed(records->pdata[i]) && describe(records->pdata[i]) != NULL)
            g_ptr_array_add(pending, lcm_lot_record_ref(records->pdata[i]));
    return records != NULL;
}

static void show_pending(LcmPage *page, void *data, const GError *error G_GNUC_UNUSED)
{
    const GPtrArray *pending = data;

    lcm_box_empty(page->widget);
    if (pending->len > 0)
        lcm_box_print(page->widget, "heading", _("Closed lots to follow up: %u"), pending->len);
    for (unsigned i = 0; i < MIN(pending->len, MAX_LISTED); i++)
        add_lot(page, pending->pdata[i]);
}

static void enter(LcmPage *page)
{
    lcm_page_read(page, &(LcmReader){list_pending, show_pending, (GDestroyNotify)g_ptr_array_unref},
                  g_ptr_array_new_with_free_func((GDestroyNotify)lcm_lot_record_unref));
}

LcmPage *lcm_pending_list_new(LcmWindow *window)
{
    LcmPage *page = g_new(LcmPage, 1);

    *page = (LcmPage){window, lcm_column_new(NULL), .enter = enter, .refresh = enter};
    return page;
}
