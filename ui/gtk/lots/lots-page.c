#include "ui/gtk/lots/lots-page.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "ui/gtk/lots/lot-brief.h"
#include "ui/gtk/lots/lot-form.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct {
    LcmPage page;
    LcmForm *form;
    GPtrArray *lots; /* of LcmLot, the latest first */
    unsigned marked; /* the index of the one that the keys act on */
    GtkWidget *list; /* a button for each */
    GtkWidget *scroller;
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
                  (LcmEvent){LCM_EVENT_CHOOSE_LOT, .text = get_record(page, page->marked)->name},
                  start_inspecting);
}

static void show_plans(void *data)
{
    Lots *page = data;

    choose_with_brief(&page->page, get_record(page, page->marked)->name);
}

static void scroll_to_marked(Lots *page)
{
    g_autoptr(GList) rows = gtk_container_get_children(GTK_CONTAINER(page->list));
    GtkWidget *row = g_list_nth_data(rows, page->marked);
    GtkAllocation place;

    if (row == NULL)
        return;
    gtk_widget_get_allocation(row, &place);
    gtk_adjustment_clamp_page(
        gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(page->scroller)), place.y,
        place.y + place.height);
}

/* New rows have no place until a frame has been laid out. */
static gboolean scroll_once_laid_out(GtkWidget *list, GdkFrameClock *clock G_GNUC_UNUSED,
                                     void *page)
{
    g_autoptr(GList) rows = gtk_container_get_children(GTK_CONTAINER(list));

    if (rows != NULL && gtk_widget_get_mapped(list) &&
        gtk_widget_get_allocated_height(rows->data) <= 1)
        return G_SOURCE_CONTINUE;
    scroll_to_marked(page);
    return G_SOURCE_REMOVE;
}

static void mark(Lots *page, unsigned index)
{
    g_autoptr(GList) rows = gtk_container_get_children(GTK_CONTAINER(page->list));

    page->marked = index;
    for (const GList *row = rows; row != NULL; row = row->next)
        lcm_widget_set_class(row->data, "marked", row == g_list_nth(rows, index));
    scroll_to_marked(page);
}

static void tap(GtkWidget *row, Lots *page)
{
    g_autoptr(GList) rows = gtk_container_get_children(GTK_CONTAINER(page->list));

    mark(page, (unsigned)g_list_index(rows, row));
    resume(page);
}

static void add_pair(GtkWidget *column, GtkWidget *left, GtkWidget *right)
{
    GtkWidget *row = lcm_box_add(column, lcm_row_new(NULL));

    lcm_box_fill(row, left);
    if (right != NULL)
        lcm_box_add(row, right);
}

static GtkWidget *make_row(Lots *page, const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    const LcmStanding *standing = &lot->standing;
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "can-focus", FALSE, "visible", TRUE, NULL);
    GtkWidget *lines = lcm_column_new(NULL);
    GtkWidget *verdict = lcm_word_new(_(lcm_lot_verdict_names[standing->verdict]), "chip small");
    g_autofree char *what =
        g_strjoin(" · ", record->part, *record->supplier ? record->supplier : NULL, NULL);
    g_autofree char *progress = g_strdup_printf(
        _("Units: %u of %u · NG: %u"), (unsigned)standing->n_units, (unsigned)standing->sample_size,
        (unsigned)standing->n_by_verdict[LCM_VERDICT_NG]);
    GtkWidget *marks = lcm_row_new(NULL);

    lcm_widget_set_tone(verdict, lcm_tone_of_lot(standing->verdict));
    if (record->simulated)
        lcm_box_add(marks, lcm_word_new(_("SIMULATED"), "chip warning small"));
    lcm_box_add(marks, verdict);
    gtk_box_set_spacing(GTK_BOX(lines), 3);
    add_pair(lines, lcm_line_new(record->name, "heading"), marks);
    lcm_box_add(lines, lcm_line_new(what, NULL));
    add_pair(lines, lcm_line_new(progress, "caption"), lcm_word_new(record->arrived, "caption"));
    gtk_container_add(GTK_CONTAINER(button), lines);
    lcm_widget_add_classes(button, "lot");
    g_signal_connect(button, "clicked", G_CALLBACK(tap), page);
    return button;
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
    lcm_box_empty(page->list);
    for (unsigned i = 0; i < page->lots->len; i++)
        lcm_box_add(page->list, make_row(page, page->lots->pdata[i]));
    gtk_widget_add_tick_callback(page->list, scroll_once_laid_out, page, NULL);
    gtk_widget_set_sensitive(page->keys, page->lots->len > 0);
    if (page->lots->len > 0) {
        mark(page, current ? find_lot(page, current->record->name) % page->lots->len : 0);
    } else if (error == NULL) {
        lcm_box_add(page->list, lcm_text_new(_("No lot is open. Fill in the form to open one; "
                                               "closed lots are in the history."),
                                             "lead soft"));
        if (gtk_widget_get_mapped(page->list) && !lcm_lot_form_is_past_id(page->form))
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
    const unsigned n_lots = page->lots->len;

    if (page->form->page.take_key(&page->form->page, keyval))
        return true;
    if (n_lots == 0 || (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down))
        return false;
    mark(page, (page->marked + (keyval == GDK_KEY_Down ? 1 : n_lots - 1)) % n_lots);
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
    mark(page, index);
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

    page->page = (LcmPage){
        window, row, .enter = enter, .take_key = take_key, .take_scan = take_scan, .clear = clear};
    page->lots = g_ptr_array_new();
    lcm_box_fill(top, lcm_line_new(_("Open lots"), "heading"));
    lcm_box_add(top, lcm_word_new("↑", "key"));
    lcm_box_add(top, lcm_word_new("↓", "key"));
    page->list = lcm_column_new(NULL);
    page->scroller = lcm_box_fill(card, lcm_scroller_new(page->list));
    page->keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(page->keys, lcm_button_new(_("Resume"), GDK_KEY_F2, "primary", resume, page));
    lcm_box_fill(page->keys, lcm_button_new(_("Plans"), GDK_KEY_F7, NULL, show_plans, page));
    page->form = lcm_lot_form_new(&page->page, choose_with_brief);
    lcm_box_fill(row, lcm_page_add_part(&page->page, &page->form->page));
    return &page->page;
}
