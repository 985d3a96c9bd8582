/* The operator's window: a bar, a line for notices, and one page at a time. There are no dialogs,
 * so that a scan always reaches it. */
#pragma once

#include "ui/gtk/core/worker.h"
#include "ui/gtk/widgets/widgets.h"

typedef struct LcmWindow LcmWindow;

typedef enum {
    LCM_PAGE_INSPECT,
    LCM_PAGE_LOTS,
    LCM_PAGE_HISTORY,
    LCM_PAGE_SETTINGS,
    LCM_PAGE_SIGN_IN,
    LCM_N_PAGES,
} LcmPageId;

typedef struct LcmPage LcmPage;

/* The first member of each page's own struct. Any of the functions may be NULL. A page is made anew
 * when the language changes. */
struct LcmPage {
    LcmWindow *window;
    GtkWidget *widget;
    void (*enter)(LcmPage *page);  /* it is about to be shown */
    void (*update)(LcmPage *page); /* the state has changed, while it is shown */
    /* A key that no scanner sends: an arrow, a function key, Escape. If this is NULL or gives
     * false, the key presses the page's button that shows it. */
    bool (*take_key)(LcmPage *page, unsigned keyval);
    /* What the scan had typed into a field has been taken out again. If this is NULL or gives
     * false, the scan goes to the inspection. */
    bool (*take_scan)(LcmPage *page, const char *text);
    /* A line that a person typed outside any field. If this is NULL or gives false, it is a scan.
     */
    bool (*take_typed)(LcmPage *page, const char *text);
    void (*show_typed)(LcmPage *page); /* lcm_window_get_typed() has changed */
    /* Asked when a tab is pressed. It says why if it gives false. */
    bool (*may_leave)(LcmPage *page);
    /* Frees what the page owns, after its widget was destroyed; the struct goes by g_free(). */
    void (*clear)(LcmPage *page);
};

typedef struct {
    LcmPage *(*bar)(LcmWindow *window); /* it is updated like a page, and when the page changes */
    LcmPage *(*pages[LCM_N_PAGES])(LcmWindow *window);
} LcmPageMakers;

/* Takes over the database and the settings. `makers` must outlive it. */
LcmWindow *lcm_window_new(LcmDb *db, LcmSettings *settings, const LcmPageMakers *makers);
void lcm_window_free(LcmWindow *window);

/* It is replaced by each job's and tick's result, so keep no pointer into it. */
const LcmShiftState *lcm_window_get_state(const LcmWindow *window);

/* The window shows the error of a job that fails. */
void lcm_window_submit(LcmWindow *window, LcmJob job);
/* The same for a job that nobody asked for: it leaves the notice that is shown. */
void lcm_window_submit_quietly(LcmWindow *window, LcmJob job);
/* The same for a job of the overlay that is open: `done` is called only if it still is. */
void lcm_window_submit_for_overlay(LcmWindow *window, LcmJob job);
void lcm_window_abort_test(LcmWindow *window);

void lcm_window_go(LcmWindow *window, LcmPageId id);
LcmPageId lcm_window_get_page(const LcmWindow *window);
/* False while what is in front holds something that would be lost. */
bool lcm_window_may_leave(const LcmWindow *window);
/* As if it had been scanned on the inspection's page. */
void lcm_window_scan(LcmWindow *window, const char *text);

/* Shows a notice until the next job or change of page. NULL takes it away. */
void lcm_window_say(LcmWindow *window, LcmTone tone, const char *text);

/* What has been typed outside any field since the last Enter. */
const char *lcm_window_get_typed(const LcmWindow *window);
void lcm_window_forget_typed(LcmWindow *window);

/* Lays a page over the whole window, where it gets all keys and scans, and takes it over. NULL
 * closes the one that is there. */
void lcm_window_set_overlay(LcmWindow *window, LcmPage *overlay);

/* For an overlay of fields, as its take_key and take_scan: Up and Down press its buttons even from
 * a field, and a scan, or a caliper that types its reading, goes into the field that has the
 * cursor.
 */
bool lcm_form_take_key(LcmPage *page, unsigned keyval);
bool lcm_form_take_scan(LcmPage *page, const char *text);
