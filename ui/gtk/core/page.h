/* A page of the window, an overlay, or a part of either. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct LcmWindow LcmWindow;
typedef struct LcmPage LcmPage;

/* The first member of each page's own struct. Any of the functions may be NULL. A page is made anew
 * when the language changes. */
struct LcmPage {
    LcmWindow *window;
    GtkWidget *widget;
    void (*enter)(LcmPage *page);   /* it is about to be shown */
    void (*update)(LcmPage *page);  /* the state has changed, while it is shown */
    void (*refresh)(LcmPage *page); /* an action has changed the records, while it is shown */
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

    GSList *parts;
    struct LcmPageJob *reading; /* the latest, while the worker has it */
};

/* Destroys its widget too. */
void lcm_page_free(LcmPage *page);

/* A part is entered, updated, refreshed and freed with its page. Returns the part's widget, which
 * has to be put into the page's. */
GtkWidget *lcm_page_add_part(LcmPage *page, LcmPage *part);
/* And frees it. */
void lcm_page_remove_part(LcmPage *page, LcmPage *part);

void lcm_page_enter(LcmPage *page);
void lcm_page_update(LcmPage *page);
void lcm_page_refresh(LcmPage *page);
