/* A unit's readings outside its runs, and taking one back. */
#include <glib/gi18n.h>

#include "station/lots/edits/readings.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/widgets/view-box.h"
#include "ui/gtk/widgets/widgets.h"

/* Shared by a button and its question, as either may end first. */
typedef struct {
    LcmWindow *window;
    LcmChanged changed;
    char *lot_name;
    char *serial;
    char *name;
    char *subject;
} Withdrawal;

static void clear_withdrawal(void *data)
{
    Withdrawal *withdrawal = data;

    g_free(withdrawal->lot_name);
    g_free(withdrawal->serial);
    g_free(withdrawal->name);
    g_free(withdrawal->subject);
}

static void release_withdrawal(void *withdrawal)
{
    g_rc_box_release_full(withdrawal, clear_withdrawal);
}

static bool withdraw(LcmShift *shift, const LcmSignoff *signoff, void *data, GError **error)
{
    const Withdrawal *withdrawal = data;
    LcmDb *db = lcm_shift_get_db(shift);
    g_autoptr(LcmLot) lot = lcm_lot_load(db, withdrawal->lot_name, error);

    return lot != NULL &&
           lcm_lot_withdraw_reading(db, lot, withdrawal->serial, withdrawal->name, signoff, error);
}

static void notify(void *withdrawal)
{
    lcm_changed_notify(&((Withdrawal *)withdrawal)->changed);
}

static void ask(void *data)
{
    Withdrawal *withdrawal = data;
    g_autofree char *text =
        g_strdup_printf("%s · %s\n\n%s", withdrawal->serial, withdrawal->subject,
                        _("It stays in the records, but no longer counts."));

    lcm_question_ask(withdrawal->window,
                     &(LcmQuestion){_("Withdraw this reading?"), text, _("Withdraw"),
                                    LCM_ASK_NAME_AND_REASON, withdraw, notify,
                                    g_rc_box_acquire(withdrawal), release_withdrawal});
}

/* Takes over the strings. */
static GtkWidget *make_button(Withdrawal fields)
{
    Withdrawal *withdrawal = g_rc_box_dup(sizeof fields, &fields);
    GtkWidget *button = lcm_button_new(_("Withdraw"), 0, NULL, ask, withdrawal);

    g_object_set_data_full(G_OBJECT(button), "lcm-withdrawal", withdrawal, release_withdrawal);
    return button;
}

void lcm_box_add_readings(GtkWidget *box, LcmWindow *window, const LcmLot *lot, const LcmUnit *unit,
                          LcmChanged changed)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, lot->terms);
    GtkWidget *card = views->len > 0 ? lcm_box_add(box, lcm_card_new(_("Readings"))) : NULL;

    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        LcmView *said = lcm_view_reading(lot->terms->spec->profile, view);
        g_autofree char *text = g_strdup(said->title);

        lcm_box_add_title(card, said, view->state == LCM_READING_IN_FORCE ? NULL : "soft");
        lcm_box_add_view(card, said);
        if (view->state == LCM_READING_IN_FORCE && view->logged->instrument != NULL &&
            !lcm_lot_record_is_closed(lot->record))
            lcm_box_add(lcm_box_add(card, lcm_row_new("corrections")),
                        make_button((Withdrawal){window, changed, g_strdup(lot->record->name),
                                                 g_strdup(unit->record->serial),
                                                 g_strdup(view->logged->name), g_strdup(text)}));
    }
}
