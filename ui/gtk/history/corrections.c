/* Voids, confirmations and rulings on a unit, each behind a question. */
#include <glib/gi18n.h>

#include "station/lots/edits/answers.h"
#include "station/lots/edits/corrections.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/widgets.h"

/* Shared by a button and its question, as either may end first. */
typedef struct {
    LcmHistory *history;
    LcmCorrectionKind kind;
    char *lot_name;
    char *serial;
    int64_t id;
    char *subject; /* may be NULL */
} Correction;

static const struct {
    const char *button;
    unsigned keyval;
    const char *classes;
    LcmAsked asked;
    const char *title;
    const char *effect;
} kinds[] = {
    [LCM_CORRECTION_VOID_RUN] = {N_("Void the run"), 0, NULL, LCM_ASK_NAME_AND_REASON,
                                 N_("Void this run?"),
                                 N_("It stays in the records, but no longer counts. Nor do the "
                                    "answers and findings that belong to it.")},
    [LCM_CORRECTION_VOID_UNIT] = {N_("Void the unit"), GDK_KEY_F3, NULL, LCM_ASK_NAME_AND_REASON,
                                  N_("Void the whole unit?"),
                                  N_("Its records stay, but it leaves the lot and its sample.")},
    [LCM_CORRECTION_CONFIRM] = {N_("Confirm as NG"), GDK_KEY_F4, "ng", LCM_ASK_NAME,
                                N_("Confirm the empty answer as NG?"),
                                N_("Do so only if the module was seated properly in the socket.")},
    [LCM_CORRECTION_FINDING_PASS] = {N_("Rule Pass"), 0, "pass", LCM_ASK_NAME,
                                     N_("Rule Pass on this finding?"),
                                     N_("It will not count against the unit.")},
    [LCM_CORRECTION_FINDING_NG] = {N_("Rule NG"), 0, "ng", LCM_ASK_NAME,
                                   N_("Rule NG on this finding?"), N_("The unit will be NG.")},
    [LCM_CORRECTION_WITHDRAW] = {N_("Withdraw"), 0, NULL, LCM_ASK_NAME_AND_REASON,
                                 N_("Withdraw this finding?"),
                                 N_("It stays in the records, but no longer counts.")},
    [LCM_CORRECTION_COUNT_PASS] = {N_("Rule Pass"), GDK_KEY_F6, "pass", LCM_ASK_NOTHING,
                                   N_("Rule Pass on the two wrong counts?"),
                                   N_("Do so only if the module showed every mark.")},
    [LCM_CORRECTION_COUNT_NG] = {N_("Rule NG"), GDK_KEY_F7, "ng", LCM_ASK_NOTHING,
                                 N_("Rule NG on the two wrong counts?"),
                                 N_("The unit will be NG.")},
};

static void clear_correction(void *data)
{
    Correction *correction = data;

    g_free(correction->lot_name);
    g_free(correction->serial);
    g_free(correction->subject);
}

static void release_correction(void *correction)
{
    g_rc_box_release_full(correction, clear_correction);
}

static bool correct(LcmShift *shift, const LcmSignoff *signoff, void *data, GError **error)
{
    const Correction *correction = data;
    const int64_t id = correction->id;
    LcmDb *db = lcm_shift_get_db(shift);
    g_autoptr(LcmLot) lot = lcm_lot_load(db, correction->lot_name, error);
    const LcmInspection inspection = {db, lot, correction->serial, signoff->by};

    if (lot == NULL)
        return false;
    switch (correction->kind) {
    case LCM_CORRECTION_VOID_RUN:
        return lcm_lot_void(db, lot, correction->serial, id, signoff, error);
    case LCM_CORRECTION_VOID_UNIT:
        return lcm_lot_void(db, lot, correction->serial, LCM_VOID_UNIT, signoff, error);
    case LCM_CORRECTION_CONFIRM:
        return lcm_lot_confirm(db, lot, correction->serial, signoff, error);
    case LCM_CORRECTION_FINDING_PASS:
        return lcm_inspection_rule(&inspection, id, LCM_RULING_PASS, signoff->reason, error);
    case LCM_CORRECTION_FINDING_NG:
        return lcm_inspection_rule(&inspection, id, LCM_RULING_NG, signoff->reason, error);
    case LCM_CORRECTION_WITHDRAW:
        return lcm_inspection_withdraw(&inspection, id, signoff->reason, error);
    case LCM_CORRECTION_COUNT_PASS:
        return lcm_inspection_rule_on_count(&inspection, LCM_RULING_PASS, error);
    case LCM_CORRECTION_COUNT_NG:
        return lcm_inspection_rule_on_count(&inspection, LCM_RULING_NG, error);
    }
    g_assert_not_reached();
}

static void refresh(void *correction)
{
    lcm_history_refresh(((Correction *)correction)->history);
}

static void ask(void *data)
{
    Correction *correction = data;
    const LcmCorrectionKind kind = correction->kind;
    g_autoptr(GString) text = g_string_new(correction->serial);

    if (correction->subject != NULL)
        g_string_append_printf(text, " · %s", correction->subject);
    g_string_append_printf(text, "\n\n%s", _(kinds[kind].effect));
    lcm_question_ask(correction->history->page.window,
                     &(LcmQuestion){_(kinds[kind].title), text->str, _(kinds[kind].button),
                                    kinds[kind].asked, correct, refresh,
                                    g_rc_box_acquire(correction), release_correction});
}

GtkWidget *lcm_history_correction_new(LcmHistory *history, LcmCorrectionKind kind, int64_t id,
                                      const char *subject)
{
    Correction *correction = g_rc_box_new(Correction);
    GtkWidget *button = lcm_button_new(_(kinds[kind].button), kinds[kind].keyval,
                                       kinds[kind].classes, ask, correction);

    *correction = (Correction){
        .history = history,
        .kind = kind,
        .lot_name = g_strdup(history->shown->lot->record->name),
        .serial = g_strdup(history->serial),
        .id = id,
        .subject = g_strdup(subject),
    };
    g_object_set_data_full(G_OBJECT(button), "lcm-correction", correction, release_correction);
    return button;
}
