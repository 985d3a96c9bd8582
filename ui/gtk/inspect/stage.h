/* The middle of the inspection's page, which shows what the shift's stage asks for. */
#pragma once

#include "ui/gtk/inspect/events.h"

typedef struct {
    LcmWindow *window;
    const LcmSocketState *state;
    GtkWidget *body;  /* an empty column */
    GtkWidget *keys;  /* an empty row */
    GtkWidget *typed; /* set by a stage that shows what is being typed */
} LcmStageView;

/* stage-waiting.c */
/* A line above any stage that takes a scan, if the reference module is due. */
void lcm_stage_offer_reference(LcmStageView *view);
void lcm_stage_show_no_lot(LcmStageView *view);
void lcm_stage_show_ready(LcmStageView *view);
void lcm_stage_show_seen(LcmStageView *view);
void lcm_stage_show_change(LcmStageView *view);
void lcm_stage_show_testing(LcmStageView *view);

/* stage-check.c */
void lcm_stage_show_check(LcmStageView *view);
void lcm_stage_show_ruling(LcmStageView *view);
/* False unless the text is one digit. */
bool lcm_stage_take_count(LcmWindow *window, const char *text);

/* stage-touch.c */
void lcm_stage_show_touch(LcmStageView *view);
/* Of the unit in hand, which has one: its readings go into `list`, and its picture into `row`. */
void lcm_stage_add_touch_result(const LcmStageView *view, GtkWidget *list, GtkWidget *row);

/* stage-verdict.c */
void lcm_stage_show_verdict(LcmStageView *view);

/* stage.c: what they share */
GtkWidget *lcm_stage_add_key(LcmStageView *view, const char *text, unsigned keyval,
                             const char *classes, LcmEventKind kind);
/* The same for a key that the window handles itself; `clicked` is given the window. */
GtkWidget *lcm_stage_add_window_key(LcmStageView *view, const char *text, unsigned keyval,
                                    const char *classes, void (*clicked)(void *window));
void lcm_stage_add_finding_keys(LcmStageView *view);
void lcm_stage_add_lots_key(LcmStageView *view);
/* The serial, or what stands for it. */
const char *lcm_stage_name_unit(const LcmSocketState *state);
/* With the serial on its right. */
void lcm_stage_add_heading(LcmStageView *view, const char *title);
/* A column in the middle of the body, under a large heading. */
GtkWidget *lcm_stage_add_message(LcmStageView *view, const char *heading);
GtkWidget *lcm_stage_add_typed(LcmStageView *view, GtkWidget *box);
GtkWidget *lcm_stage_new_drawing(const LcmStageView *view);
