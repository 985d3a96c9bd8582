#include "ui/gtk/lots/lots-page.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "ui/gtk/lots/decisions.h"
#include "ui/gtk/lots/lot-brief.h"
#include "ui/gtk/lots/lot-form.h"
#include "ui/gtk/lots/pending-list.h"
#include "ui/gtk/widgets/choices.h"

enum {
    SPACING_PX = 10,
};

typedef struct {
    LcmPage page;
    LcmForm *form;
    GPtrArray *lots; /* of LcmLot, the latest first */
    GtkWidget *pane;
    GtkWidget *list; /* in that: a choice for each, of which the keys act on the chosen */
    GtkWidget *keys;
} Lots;

static const LcmLotRecord *get_record(const Lots *page, unsigned index)
{
    return ((const LcmLot *)page->lots->pdata[index])->record;
}

static unsigned find_lot(const Lots *page, const char *name)
{
    unsigned index = 0;

    while (index < page->lots->len && !g_str_equal(get_record(page, index)->name, name))
        index++;
    return index;
}

static void start_inspecting(LcmPage *page)
{
    lcm_window_go(page->window, LCM_PAGE_INSPECT);
}

static void show_brief(LcmPage *page)
{
    lcm_page_enter(page);
    lcm_lot_brief_show(page->window);
}

static void choose_with_brief(LcmPage *page, const char *name)
{
    lcm_page_send(page, (LcmEvent){LCM_EVENT_CHOOSE_LOT, .text = name}, show_brief);
}

static void resume(void *data)
{
    Lots *page = data;

    lcm_page_send(&page->page,
                  (LcmEvent){LCM_EVENT_CHOOSE_LOT,
                             .text = get_record(page, lcm_choices_get(page->list))->name},
                  start_inspecting);
}

static void show_plans(void *data)
{
    Lots *page = data;

    choose_with_brief(&page->page, get_record(page, lcm_choices_get(page->list))->name);
}

static void add_pair(GtkWidget *column, GtkWidget *left, GtkWidget *right)
{
    GtkWidget *row = lcm_box_add(column, lcm_row_new(NULL));

    lcm_box_fill(row, left);
    if (right != NULL)
        lcm_box_add(row, right);
}

static GtkWidget *make_row(const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    const LcmStanding *standing = &lot->standing;
    GtkWidget *lines = lcm_column_new(NULL);
    GtkWidget *verdict = lcm_word_new(_(lcm_lot_verdict_names[standing->verdict]), "chip small");
    g_autofree char *what =
        g_strjoin(" · ", record->part, *record->supplier ? record->supplier : NULL, NULL);
    g_autofree char *progress = g_strdup_printf(
        _("Units: %u of %u · NG: %u"), (unsigned)standing->n_units, (unsigned)standing->sample_size,
        (unsigned)standing->n_by_verdict[LCM_VERDICT_NG]);
    const char *pending = lcm_decisions_describe_pending(record, standing->verdict);
    GtkWidget *marks = lcm_row_new(NULL);

    lcm_widget_set_tone(verdict, lcm_tone_of_lot(standing->verdict));
    if (record->simulated)
        lcm_box_add(marks, lcm_word_new(_("SIMULATED"), "chip warning small"));
    lcm_box_add(marks, verdict);
    gtk_box_set_spacing(GTK_BOX(lines), 3);
    add_pair(lines, lcm_line_new(record->name, "heading"), marks);
    lcm_box_add(lines, lcm_line_new(what, NULL));
    add_pair(lines, lcm_line_new(progress, "caption"), lcm_word_new(record->arrived, "caption"));
    if (pending != NULL)
        lcm_box_add(lines, lcm_line_new(pending, "chip warning small"));
    return lcm_button_around(lines, "lot");
}

static bool list_lots(LcmDb *db, void *lots, GError **error)
{
    g_autoptr(GPtrArray) records = lcm_db_list_lots(db, &(LcmLotFilter){.only_open = true}, error);

    for (unsigned i = 0; records != NULL && i < records->len; i++) {
        LcmLot *lot = lcm_lot_load(db, ((LcmLotRecord *)records->pdata[i])->name, error);
        if (lot == NULL)
            return false;
        g_ptr_array_add(lots, lot);
    }
    return records != NULL;
}

static void show_lots(LcmPage *base, void *lots, const GError *error)
{
    Lots *page = (Lots *)base;
    const LcmLot *current = lcm_window_get_state(page->page.window)->lot;

    g_ptr_array_unref(page->lots);
    page->lots = g_ptr_array_ref(lots);
    lcm_box_empty(page->pane);
    page->list = lcm_box_add(page->pane, lcm_choices_new(G_MAXUINT, NULL, NULL));
    gtk_grid_set_row_spacing(GTK_GRID(page->list), SPACING_PX);
    for (unsigned i = 0; i < page->lots->len; i++)
        g_signal_connect_swapped(lcm_choices_add_button(page->list, make_row(page->lots->pdata[i])),
                                 "clicked", G_CALLBACK(resume), page);
    gtk_widget_set_sensitive(page->keys, page->lots->len > 0);
    if (page->lots->len > 0) {
        lcm_choices_set(page->list,
                        current ? find_lot(page, current->record->name) % page->lots->len : 0);
    } else if (error == NULL) {
        lcm_box_add(page->pane, lcm_text_new(_("No lot is open. Fill in the form to open one; "
                                               "closed lots are in the history."),
                                             "lead soft"));
        if (gtk_widget_get_mapped(page->pane) && !lcm_lot_form_is_past_id(page->form))
            lcm_lot_form_begin(page->form);
    }
}

static void enter(LcmPage *page)
{
    lcm_page_read(page, &(LcmReader){list_lots, show_lots, (GDestroyNotify)g_ptr_array_unref},
                  g_ptr_array_new_with_free_func((GDestroyNotify)lcm_lot_free));
}

static bool take_key(LcmPage *base, unsigned keyval)
{
    Lots *page = (Lots *)base;

    if (page->form->page.take_key(&page->form->page, keyval))
        return true;
    if (page->lots->len == 0 || (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down))
        return false;
    lcm_choices_move(page->list, keyval == GDK_KEY_Down ? 1 : -1);
    return true;
}

/* An order's number may well be the same as some lot's id. */
static bool take_scan(LcmPage *base, const char *text)
{
    Lots *page = (Lots *)base;
    g_autofree char *clean = g_strstrip(g_strdup(text));
    const unsigned index = find_lot(page, clean);

    if (index == page->lots->len || lcm_lot_form_is_past_id(page->form))
        return page->form->page.take_scan(&page->form->page, clean);
    lcm_choices_set(page->list, index);
    resume(page);
    return true;
}

static void clear(LcmPage *page)
{
    g_ptr_array_unref(((Lots *)page)->lots);
}

LcmPage *lcm_lots_page_new(LcmWindow *window)
{
    Lots *page = g_new0(Lots, 1);
    GtkWidget *row = lcm_row_new(NULL);
    GtkWidget *card = lcm_box_add(row, lcm_column_new("card lots"));
    GtkWidget *top = lcm_box_add(card, lcm_row_new(NULL));
    GtkWidget *lists = lcm_column_new(NULL);

    page->page = (LcmPage){
        window, row, .enter = enter, .take_key = take_key, .take_scan = take_scan, .clear = clear};
    page->lots = g_ptr_array_new();
    lcm_box_fill(top, lcm_line_new(_("Open lots"), "heading"));
    lcm_box_add(top, lcm_word_new("↑", "key"));
    lcm_box_add(top, lcm_word_new("↓", "key"));
    page->pane = lcm_box_add(lists, lcm_column_new(NULL));
    lcm_box_fill(card, lcm_scroller_new(lists));
    page->keys = lcm_box_add(card, lcm_row_new("keys"));
    gtk_widget_set_sensitive(page->keys, FALSE);
    lcm_box_fill(page->keys, lcm_button_new(_("Resume"), GDK_KEY_F2, "primary", resume, page));
    lcm_box_fill(page->keys, lcm_button_new(_("Plans"), GDK_KEY_F7, NULL, show_plans, page));
    page->form = lcm_lot_form_new(&page->page, choose_with_brief);
    lcm_box_fill(row, lcm_page_add_part(&page->page, &page->form->page));
    lcm_box_add(lists, lcm_page_add_part(&page->page, lcm_pending_list_new(window)));
    return &page->page;
}
