#include "ui/gtk/settings/settings-page.h"

#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    N_COLUMNS = 3,
};

static const struct {
    LcmPage *(*make)(LcmWindow *window);
    unsigned column;
} layout[] = {
    {lcm_station_card_new, 0},    {lcm_hardware_card_new, 0},  {lcm_selftest_card_new, 1},
    {lcm_letterhead_card_new, 2}, {lcm_switching_card_new, 2},
};

#define N_CARDS G_N_ELEMENTS(layout)

typedef struct {
    LcmPage page;
    LcmPage *cards[N_CARDS];
} Settings;

typedef struct {
    const char *key;
    char *value;
} Change;

static bool set(LcmShift *shift, void *data, GError **error)
{
    const Change *change = data;

    return lcm_shift_set(shift, change->key, change->value, error);
}

static void free_change(void *change)
{
    g_free(((Change *)change)->value);
    g_free(change);
}

void lcm_settings_page_set(LcmWindow *window, const char *key, const char *value)
{
    Change *change = g_new(Change, 1);

    *change = (Change){key, g_strdup(value)};
    lcm_window_submit(window, (LcmJob){set, NULL, change, free_change});
}

static void enter(LcmPage *page)
{
    LcmPage **cards = ((Settings *)page)->cards;

    for (size_t i = 0; i < N_CARDS; i++)
        if (cards[i]->enter != NULL)
            cards[i]->enter(cards[i]);
}

static void update(LcmPage *page)
{
    LcmPage **cards = ((Settings *)page)->cards;

    for (size_t i = 0; i < N_CARDS; i++)
        if (cards[i]->update != NULL)
            cards[i]->update(cards[i]);
}

static bool take_scan(LcmPage *page, const char *text)
{
    LcmPage **cards = ((Settings *)page)->cards;

    for (size_t i = 0; i < N_CARDS; i++)
        if (cards[i]->take_scan != NULL && cards[i]->take_scan(cards[i], text))
            return true;
    return false;
}

static void clear(LcmPage *page)
{
    LcmPage **cards = ((Settings *)page)->cards;

    for (size_t i = 0; i < N_CARDS; i++) {
        if (cards[i]->clear != NULL)
            cards[i]->clear(cards[i]);
        g_free(cards[i]);
    }
}

/* The last card of a column takes the room that is left. */
LcmPage *lcm_settings_page_new(LcmWindow *window)
{
    Settings *page = g_new0(Settings, 1);
    GtkWidget *row = lcm_row_new(NULL);
    GtkWidget *columns[N_COLUMNS];

    page->page = (LcmPage){
        window, row, .enter = enter, .update = update, .take_scan = take_scan, .clear = clear};
    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    for (size_t i = 0; i < N_COLUMNS; i++) {
        columns[i] = lcm_column_new(NULL);
        lcm_box_fill(row, lcm_scroller_new(columns[i]));
    }
    for (size_t i = 0; i < N_CARDS; i++) {
        const bool is_last = i + 1 == N_CARDS || layout[i + 1].column != layout[i].column;

        page->cards[i] = layout[i].make(window);
        (is_last ? lcm_box_fill : lcm_box_add)(columns[layout[i].column], page->cards[i]->widget);
    }
    return &page->page;
}
