/* What a page asks of the worker. It reaches the records only by an action or a reading. All is
 * done in order. The window shows their errors. */
#pragma once

#include "station/actions/action.h"
#include "ui/gtk/core/window.h"

/* On the main thread, unless the page has gone. `error` is NULL after success. */
typedef void (*LcmPageDone)(LcmPage *page, void *data, const GError *error);

/* Carries out a copy of the action. After success the shift reads its lot again, and the window's
 * page is refreshed. `done` is given the LcmActionResult. */
void lcm_page_act(LcmPage *page, const LcmAction *action, LcmPageDone done);

typedef struct {
    bool (*read)(LcmDb *db, void *data, GError **error); /* which it cannot write to */
    LcmPageDone show;                                    /* may be NULL */
    GDestroyNotify free_data;
} LcmReader;

/* Takes over `data`, which holds what is asked and takes what is found. It leaves the notice that
 * is shown. If the page asks the same reader again meanwhile, only the later one is shown. */
void lcm_page_read(LcmPage *page, const LcmReader *reader, void *data);

/* Gives the engine a copy of the event. `done` is called after success, unless the page has gone.
 * It may be NULL. */
void lcm_page_send(LcmPage *page, LcmEvent event, void (*done)(LcmPage *page));
