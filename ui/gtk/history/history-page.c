#include "ui/gtk/history/history.h"

#include <glib/gi18n.h>

#include "station/common/names.h"
#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/run-view.h"
#include "ui/gtk/widgets/widgets.h"

static const char *get_lot_name(const LcmSearch *search)
{
    return search->lot ? search->lot->record->name : NULL;
}

/* Runs outside any lot have the row after the lots. */
static int get_chosen_row(const LcmSearch *search)
{
    if (search->lot != NULL)
        return lcm_search_find_lot(search, get_lot_name(search));
    return search->runs->len > 0 ? (int)search->lots->len : -1;
}

static void list_lots(LcmHistory *history)
{
    const LcmSearch *search = history->shown;
    unsigned n_rows = 0;

    for (; n_rows < search->lots->len; n_rows++) {
        const LcmLotRecord *record = search->lots->pdata[n_rows];
        const LcmLotVerdict verdict = record->closing.verdict;
        g_autofree char *name = g_strdup_printf("%s\n%s", record->name, record->part);
        g_autofree char *state = g_strdup_printf(
            "%s\n%s", verdict == LCM_LOT_OPEN ? _("not closed") : _(lcm_lot_verdict_names[verdict]),
            record->arrived);

        lcm_list_set_row(history->lots, n_rows, (const char *[]){name, state},
                         lcm_tone_of_lot(verdict));
    }
    if (search->runs->len > 0) {
        g_autofree char *name = g_strdup_printf("%s\n%s", search->text, _("Outside any lot"));
        lcm_list_set_row(history->lots, n_rows++, (const char *[]){name, ""}, LCM_TONE_PLAIN);
    }
    lcm_list_truncate(history->lots, n_rows);
    lcm_list_mark(history->lots, get_chosen_row(search));
    gtk_widget_set_visible(history->show_all, *search->text != '\0');
}

static void show_runs(LcmHistory *history)
{
    const LcmSearch *search = history->shown;
    GtkWidget *heading = lcm_box_add(history->other_pane, lcm_card_new(NULL));
    GtkWidget *runs = lcm_column_new(NULL);

    lcm_box_add(heading, lcm_text_new(search->text, "title"));
    lcm_box_add(heading,
                lcm_text_new(_("These runs belong to no lot, and count in none."), "soft"));
    for (unsigned i = search->runs->len; i-- > 0;)
        lcm_box_add(runs, lcm_run_view_new(search->runs->pdata[i],
                                           ((const LcmSpec *)search->specs->pdata[i])->profile,
                                           true, NULL));
    lcm_box_fill(history->other_pane, lcm_scroller_new(runs));
}

static void go_to_lots(void *window)
{
    lcm_window_go(window, LCM_PAGE_LOTS);
}

static void show_hint(LcmHistory *history)
{
    const LcmSearch *search = history->shown;
    GtkWidget *card = lcm_box_fill(history->other_pane, lcm_middle_card_new(NULL));

    if (search->lots->len > 0) {
        lcm_box_add(card, lcm_text_new(_("Choose a lot, or scan a serial"), "title"));
        lcm_box_add(card, lcm_text_new(_("The arrow keys step through the lots."), "soft"));
    } else if (*search->text == '\0') {
        lcm_box_add(card, lcm_text_new(_("No lot has been opened yet"), "title"));
        lcm_box_add(card, lcm_text_new(_("Each lot will be listed here, with its units and their "
                                         "runs."),
                                       "soft"));
        lcm_box_fill(lcm_box_add(card, lcm_row_new("keys")),
                     lcm_button_new(_("Open a new lot"), GDK_KEY_F2, "primary", go_to_lots,
                                    history->page.window));
    } else {
        const long length = MIN(g_utf8_strlen(search->text, -1), LCM_MAX_NAME_CHARACTERS);
        g_autofree char *text = g_utf8_substring(search->text, 0, length);

        lcm_box_add(card, lcm_text_new(_("Nothing found"), "title"));
        lcm_box_print(card, "soft",
                      _("No lot, unit or run is called \"%s\". A serial has to be given in full."),
                      text);
    }
}

int lcm_history_get_unit_index(const LcmHistory *history)
{
    const LcmLot *lot = history->shown->lot;
    const LcmPlace *place =
        lot && history->serial ? lcm_lot_find_place(lot, history->serial) : NULL;

    return place ? (int)(place - lcm_lot_get_place(lot, 0)) : -1;
}

static void show_pane(LcmHistory *history)
{
    const LcmLot *lot = history->shown->lot;
    const int index = lcm_history_get_unit_index(history);

    lcm_box_empty(history->other_pane);
    gtk_widget_set_visible(history->lot_pane, lot != NULL && index < 0);
    gtk_widget_set_visible(history->other_pane, lot == NULL || index >= 0);
    if (index >= 0) {
        lcm_list_mark(history->units, index);
        lcm_history_show_unit(history, lcm_lot_get_place(lot, (unsigned)index));
    } else if (lot == NULL && history->shown->runs->len > 0) {
        show_runs(history);
    } else if (lot == NULL) {
        show_hint(history);
    }
}

void lcm_history_go_to_unit(LcmHistory *history, int index)
{
    const LcmPlace *place =
        index >= 0 ? lcm_lot_get_place(history->shown->lot, (unsigned)index) : NULL;

    g_free(history->serial);
    history->serial = place ? g_strdup(place->unit->record->serial) : NULL;
    show_pane(history);
}

/* Another lot opens at the unit that was searched for, if it has that. */
static void show(LcmPage *page, void *data, const GError *error)
{
    LcmHistory *history = (LcmHistory *)page;
    const LcmSearch search = *(LcmSearch *)data;
    const bool is_other_lot = g_strcmp0(get_lot_name(&search), get_lot_name(history->shown)) != 0;

    if (error != NULL) {
        list_lots(history);
        return;
    }
    if (is_other_lot)
        lcm_list_truncate(history->units, 0);
    if (is_other_lot || search.takes_first) {
        g_free(history->serial);
        history->serial = g_strdup(search.text);
    }
    *(LcmSearch *)data = *history->shown;
    *history->shown = search;
    list_lots(history);
    if (search.lot != NULL)
        lcm_history_show_lot(history);
    show_pane(history);
}

/* Takes over the search. */
static void ask(LcmHistory *history, LcmSearch *search)
{
    lcm_window_say(history->page.window, LCM_TONE_PLAIN, NULL);
    lcm_page_read(&history->page, &(LcmReader){lcm_search_run, show, lcm_search_free}, search);
}

static void refresh(LcmPage *page)
{
    LcmHistory *history = (LcmHistory *)page;

    ask(history, lcm_search_new(history->shown->text, get_lot_name(history->shown), false));
}

void lcm_history_go_to_lot(LcmHistory *history, const char *name)
{
    gtk_entry_set_text(GTK_ENTRY(history->entry), "");
    ask(history, lcm_search_new("", name, false));
}

static void choose_row(unsigned row, void *data)
{
    LcmHistory *history = data;
    const GPtrArray *lots = history->shown->lots;
    const LcmLotRecord *record = row < lots->len ? lots->pdata[row] : NULL;

    if ((int)row == get_chosen_row(history->shown))
        lcm_history_go_to_unit(history, -1);
    ask(history, lcm_search_new(history->shown->text, record ? record->name : NULL, false));
}

static void show_all(void *data)
{
    LcmHistory *history = data;

    lcm_history_go_to_lot(history, get_lot_name(history->shown));
}

static bool take_scan(LcmPage *page, const char *scanned)
{
    LcmHistory *history = (LcmHistory *)page;
    g_autofree char *text = g_strstrip(g_strdup(scanned));

    if (*text == '\0') {
        show_all(history);
        return true;
    }
    gtk_entry_set_text(GTK_ENTRY(history->entry), text);
    gtk_widget_grab_focus(history->entry);
    ask(history, lcm_search_new(text, NULL, true));
    return true;
}

static void take_entry(void *data)
{
    LcmHistory *history = data;

    take_scan(&history->page, gtk_entry_get_text(GTK_ENTRY(history->entry)));
}

/* Up and Down step through the lots, or through the units while one is shown. */
static bool take_key(LcmPage *page, unsigned keyval)
{
    LcmHistory *history = (LcmHistory *)page;
    const LcmSearch *search = history->shown;
    const int row = get_chosen_row(search) + (keyval == GDK_KEY_Up ? -1 : 1);

    if (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down)
        return false;
    if (lcm_history_get_unit_index(history) >= 0)
        lcm_press_button(history->other_pane, keyval);
    else if (row >= 0 && (unsigned)row < search->lots->len + (search->runs->len > 0))
        choose_row((unsigned)row, history);
    return true;
}

/* A question or a tap has taken the cursor away: what is typed still shows in the search. */
static void show_typed(LcmPage *page)
{
    GtkWidget *entry = ((LcmHistory *)page)->entry;
    const char *typed = lcm_window_get_typed(page->window);

    if (!gtk_widget_is_focus(entry))
        gtk_entry_set_text(GTK_ENTRY(entry), typed);
}

static void enter(LcmPage *page)
{
    LcmHistory *history = (LcmHistory *)page;
    const LcmLot *current = lcm_window_get_state(page->window)->lot;

    if (get_chosen_row(history->shown) < 0)
        lcm_history_go_to_lot(history, current ? current->record->name : NULL);
    else
        refresh(page);
    gtk_widget_grab_focus(history->entry);
}

static void clear(LcmPage *page)
{
    LcmHistory *history = (LcmHistory *)page;

    lcm_search_free(history->shown);
    g_free(history->serial);
}

static void show_soaks(void *window)
{
    lcm_soak_overlay_show(window);
}

static GtkWidget *make_side(LcmHistory *history)
{
    static const LcmListColumn columns[] = {{NULL, 17, true, false}, {NULL, 13, false, true}};
    GtkWidget *card = lcm_column_new("card lots");
    GtkWidget *row = lcm_row_new(NULL);

    history->entry = lcm_box_fill(row, lcm_entry_new(NULL));
    g_signal_connect_swapped(history->entry, "activate", G_CALLBACK(take_entry), history);
    lcm_box_add(row, lcm_button_new(_("Find"), 0, NULL, take_entry, history));
    lcm_box_add(card, lcm_field_new(_("Scan or type a serial or a lot"), row));
    history->lots =
        lcm_box_fill(card, lcm_list_new(columns, G_N_ELEMENTS(columns), choose_row, history));
    history->show_all =
        lcm_box_add(card, lcm_button_new(_("Latest lots"), GDK_KEY_F8, NULL, show_all, history));
    gtk_widget_hide(history->show_all);
    lcm_box_add(card,
                lcm_button_new(_("Soaks"), GDK_KEY_F11, NULL, show_soaks, history->page.window));
    return card;
}

LcmPage *lcm_history_page_new(LcmWindow *window)
{
    LcmHistory *history = g_new0(LcmHistory, 1);
    GtkWidget *row = lcm_row_new(NULL);

    history->page = (LcmPage){window,
                              row,
                              .enter = enter,
                              .refresh = refresh,
                              .take_key = take_key,
                              .take_scan = take_scan,
                              .show_typed = show_typed,
                              .clear = clear};
    history->shown = lcm_search_new("", NULL, false);
    lcm_box_add(row, make_side(history));
    history->lot_pane = lcm_box_fill(row, lcm_history_lot_pane_new(history));
    history->other_pane = lcm_box_fill(row, lcm_column_new(NULL));
    gtk_widget_hide(history->lot_pane);
    return &history->page;
}
