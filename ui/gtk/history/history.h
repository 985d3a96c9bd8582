/* What the files of the history's page share. */
#pragma once

#include "ui/gtk/core/jobs.h"
#include "ui/gtk/history/search.h"

typedef struct {
    LcmPage page;
    LcmSearch *shown; /* never NULL */
    char *serial;     /* of the unit that is shown in place of its lot; may be NULL */

    GtkWidget *entry;
    GtkWidget *show_all;
    GtkWidget *lots;
    GtkWidget *lot_pane;
    GtkWidget *lot_summary;
    GtkWidget *units;
    GtkWidget *no_units;
    GtkWidget *lot_actions;
    GtkWidget *other_pane; /* in place of the lot's: a unit, runs outside any lot, or a hint */
} LcmHistory;

/* history-page.c */

/* Among the latest lots. */
void lcm_history_go_to_lot(LcmHistory *history, const char *name);
/* By its index in the lot that is shown; -1 goes back to the lot. */
void lcm_history_go_to_unit(LcmHistory *history, int index);
/* The index of the unit that is shown, or -1. */
int lcm_history_get_unit_index(const LcmHistory *history);

/* lot-pane.c */

GtkWidget *lcm_history_lot_pane_new(LcmHistory *history);
void lcm_history_show_lot(LcmHistory *history);

/* lot-actions.c */

void lcm_history_add_lot_actions(LcmHistory *history, GtkWidget *row);
/* A row with the lot's RoHS and its decisions. */
void lcm_history_add_lot_records(LcmHistory *history, GtkWidget *box);
/* Makes the lot the shift's, begins a retest of `serial` unless that is NULL, and goes there. */
void lcm_history_inspect(LcmHistory *history, const char *serial);

/* unit-pane.c */

void lcm_history_show_unit(LcmHistory *history, const LcmPlace *place);

/* answers.c: cards on the unit that is shown */

void lcm_history_add_findings(LcmHistory *history, GtkWidget *box, const LcmUnit *unit);
GtkWidget *lcm_history_answers_new(const LcmUnit *unit, const LcmTerms *terms);

/* corrections.c */

typedef enum {
    LCM_CORRECTION_VOID_RUN,
    LCM_CORRECTION_VOID_UNIT,
    LCM_CORRECTION_CONFIRM,
    LCM_CORRECTION_UPHOLD,
    LCM_CORRECTION_FINDING_PASS,
    LCM_CORRECTION_FINDING_NG,
    LCM_CORRECTION_WITHDRAW,
    LCM_CORRECTION_COUNT_PASS,
    LCM_CORRECTION_COUNT_NG,
} LcmCorrectionKind;

/* A button that asks, corrects the unit that is shown, and refreshes the page. `id` is the run's or
 * the finding's, and `subject` describes that; otherwise they are 0 and NULL. */
GtkWidget *lcm_history_correction_new(LcmHistory *history, LcmCorrectionKind kind, int64_t id,
                                      const char *subject);

/* history-page.c: the search and the list of lots, and beside them whatever is chosen. */
LcmPage *lcm_history_page_new(LcmWindow *window);
/* soak-overlay.c: watches the soaks that other processes run. It only reads. */
void lcm_soak_overlay_show(LcmWindow *window);
