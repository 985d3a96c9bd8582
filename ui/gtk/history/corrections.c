/* Voids, confirmations and rulings on a unit, each behind a question. */
#include <glib/gi18n.h>

#include "ui/gtk/forms/question.h"
#include "ui/gtk/history/history.h"

static const struct {
    const char *button;
    unsigned keyval;
    const char *classes;
    LcmAsked asked;
    const char *title;
    const char *effect;
    LcmActionKind action;
    LcmRuling ruling;
} kinds[] = {
    [LCM_CORRECTION_VOID_RUN] = {N_("Void the run"), 0, NULL, LCM_ASK_NAME_AND_REASON,
                                 N_("Void this run?"),
                                 N_("It stays in the records, but no longer counts. Nor do the "
                                    "answers and findings that belong to it."),
                                 .action = LCM_ACTION_VOID_RUN},
    [LCM_CORRECTION_VOID_UNIT] = {N_("Void the unit"), GDK_KEY_F3, NULL, LCM_ASK_NAME_AND_REASON,
                                  N_("Void the whole unit?"),
                                  N_("Its records stay, but it leaves the lot and its sample."),
                                  .action = LCM_ACTION_VOID_UNIT},
    [LCM_CORRECTION_CONFIRM] = {N_("Confirm as NG"), GDK_KEY_F4, "ng", LCM_ASK_NAME,
                                N_("Confirm the empty answer as NG?"),
                                N_("Do so only if the module was seated properly in the socket."),
                                .action = LCM_ACTION_CONFIRM_NO_ANSWER},
    [LCM_CORRECTION_UPHOLD] = {N_("Uphold"), 0, "ng", LCM_ASK_NAME_AND_REASON,
                               N_("Uphold this NG?"),
                               N_("The reference module failed too, so the fixture may be at "
                                  "fault. Do so only if you know that the module is bad."),
                               .action = LCM_ACTION_UPHOLD},
    [LCM_CORRECTION_FINDING_PASS] = {N_("Rule Pass"), 0, "pass", LCM_ASK_NAME,
                                     N_("Rule Pass on this finding?"),
                                     N_("It will not count against the unit."),
                                     .action = LCM_ACTION_RULE_FINDING, LCM_RULING_PASS},
    [LCM_CORRECTION_FINDING_NG] = {N_("Rule NG"), 0, "ng", LCM_ASK_NAME,
                                   N_("Rule NG on this finding?"), N_("The unit will be NG."),
                                   .action = LCM_ACTION_RULE_FINDING, LCM_RULING_NG},
    [LCM_CORRECTION_WITHDRAW] = {N_("Withdraw"), 0, NULL, LCM_ASK_NAME_AND_REASON,
                                 N_("Withdraw this finding?"),
                                 N_("It stays in the records, but no longer counts."),
                                 .action = LCM_ACTION_WITHDRAW_FINDING},
    [LCM_CORRECTION_COUNT_PASS] = {N_("Rule Pass"), GDK_KEY_F6, "pass", LCM_ASK_NOTHING,
                                   N_("Rule Pass on the two wrong counts?"),
                                   N_("Do so only if the module showed every mark."),
                                   .action = LCM_ACTION_RULE_COUNT, LCM_RULING_PASS},
    [LCM_CORRECTION_COUNT_NG] = {N_("Rule NG"), GDK_KEY_F7, "ng", LCM_ASK_NOTHING,
                                 N_("Rule NG on the two wrong counts?"), N_("The unit will be NG."),
                                 .action = LCM_ACTION_RULE_COUNT, LCM_RULING_NG},
};

GtkWidget *lcm_history_correction_new(LcmHistory *history, LcmCorrectionKind kind, int64_t id,
                                      const char *subject)
{
    g_autofree char *what = g_strjoin(" · ", history->serial, subject, NULL);
    g_autofree char *text = g_strjoin("\n\n", what, _(kinds[kind].effect), NULL);
    const LcmQuestion question = {
        _(kinds[kind].title), text, _(kinds[kind].button), kinds[kind].asked,
        .action = {kinds[kind].action, .lot = history->shown->lot->record->name,
                   .serial = history->serial, .id = id, .ruling = kinds[kind].ruling}};

    return lcm_question_button_new(history->page.window, &question, kinds[kind].keyval,
                                   kinds[kind].classes);
}
