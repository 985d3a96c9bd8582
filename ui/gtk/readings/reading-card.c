/* A unit's readings outside its runs, and taking one back. */
#include <glib/gi18n.h>

#include "station/lots/readings.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/readings/reading-overlay.h"
#include "ui/gtk/widgets/view-box.h"
#include "ui/gtk/widgets/widgets.h"

static GtkWidget *make_button(LcmWindow *window, const LcmAction *withdrawal, const char *subject)
{
    g_autofree char *text = g_strdup_printf("%s · %s\n\n%s", withdrawal->serial, subject,
                                            _("It stays in the records, but no longer counts."));
    const LcmQuestion question = {_("Withdraw this reading?"), text, _("Withdraw"),
                                  LCM_ASK_NAME_AND_REASON, .action = *withdrawal};

    return lcm_question_button_new(window, &question, 0, NULL);
}

void lcm_box_add_readings(GtkWidget *box, LcmWindow *window, const LcmLot *lot, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, lot->terms);
    GtkWidget *card = views->len > 0 ? lcm_box_add(box, lcm_card_new(_("Readings"))) : NULL;

    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        LcmView *said = lcm_view_reading(lot->terms->spec->profile, view);
        g_autofree char *text = g_strdup(said->title);
        const LcmAction withdrawal = {LCM_ACTION_WITHDRAW_READING, .lot = lot->record->name,
                                      .serial = unit->record->serial,
                                      .reading.name = view->logged->name};

        lcm_box_add_title(card, said, view->state == LCM_READING_IN_FORCE ? NULL : "soft");
        lcm_box_add_view(card, said);
        if (view->state == LCM_READING_IN_FORCE && view->logged->instrument != NULL &&
            !lcm_lot_record_is_closed(lot->record))
            lcm_box_add(lcm_box_add(card, lcm_row_new("corrections")),
                        make_button(window, &withdrawal, text));
    }
}
