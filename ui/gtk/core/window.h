/* The operator's window: a bar, a line for notices, and one page at a time. There are no dialogs,
 * so that a scan always reaches it. */
#pragma once

#include "ui/gtk/core/page.h"
#include "ui/gtk/core/worker.h"
#include "ui/gtk/widgets/widgets.h"

typedef enum {
    LCM_PAGE_INSPECT,
    LCM_PAGE_LOTS,
    LCM_PAGE_HISTORY,
    LCM_PAGE_SETTINGS,
    LCM_PAGE_SIGN_IN,
    LCM_N_PAGES,
} LcmPageId;

typedef struct {
    LcmPage *(*bar)(LcmWindow *window); /* it is updated like a page, and when the page changes */
    LcmPage *(*pages[LCM_N_PAGES])(LcmWindow *window);
} LcmPageMakers;

/* Takes over the records and the settings. `makers` must outlive it. */
LcmWindow *lcm_window_new(LcmRecords *records, LcmSettings *settings, const LcmPageMakers *makers);
void lcm_window_free(LcmWindow *window);

/* It is replaced by each job's and tick's result, so keep no pointer into it. */
const LcmShiftState *lcm_window_get_state(const LcmWindow *window);
/* Its path, to be shown. */
const char *lcm_window_get_records_file(const LcmWindow *window);

/* The window shows the error of a job that fails. */
void lcm_window_submit(LcmWindow *window, LcmTask job);
/* The same for a job that nobody asked for: it leaves the notice that is shown. */
void lcm_window_submit_quietly(LcmWindow *window, LcmTask job);
/* lcm_page_send() for the page that is shown. */
void lcm_window_send(LcmWindow *window, LcmEvent event, void (*done)(LcmPage *page));
/* For jobs.c, which is the pages' way to them. */
LcmRecords *lcm_window_get_records(const LcmWindow *window);
void lcm_window_refresh(LcmWindow *window);
void lcm_window_abort_test(LcmWindow *window);

/* Refuses the records as the file of the debug log. `path` may be NULL. */
bool lcm_window_check_log(const LcmWindow *window, const char *path, GError **error);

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
/* For a button of an overlay, which is its data. */
void lcm_overlay_close(void *overlay);
