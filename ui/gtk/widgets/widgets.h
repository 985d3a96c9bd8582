/* Small makers of the widgets that all pages are built from. Text is always plain, never markup.
 * `classes` are those of style.css, with spaces between, or NULL. Everything is made visible. */
#pragma once

#include <gtk/gtk.h>

#include "station/lots/lot.h"
#include "ui/report/views/tone.h"

void lcm_widget_add_classes(GtkWidget *widget, const char *classes);
void lcm_widget_set_class(GtkWidget *widget, const char *name, bool has_it);
/* Gives it the class good, warning or bad, in place of the one that it had. */
void lcm_widget_set_tone(GtkWidget *widget, LcmTone tone);

GtkWidget *lcm_row_new(const char *classes);
GtkWidget *lcm_column_new(const char *classes);
/* A row of equal parts, well apart. */
GtkWidget *lcm_halves_new(void);
/* These two return the child. With the second it takes the room that is left over. */
GtkWidget *lcm_box_add(GtkWidget *box, GtkWidget *child);
GtkWidget *lcm_box_fill(GtkWidget *box, GtkWidget *child);
void lcm_box_empty(GtkWidget *box);

/* Left-aligned. The first wraps; the second is one line, cut with … if there is no room. */
GtkWidget *lcm_text_new(const char *text, const char *classes);
GtkWidget *lcm_line_new(const char *text, const char *classes);
/* As wide as its text. */
GtkWidget *lcm_word_new(const char *text, const char *classes);
/* Gives a label a message, such as an error's, with a capital letter. NULL empties it. */
void lcm_label_set_sentence(GtkWidget *label, const char *text);
/* A wrapping text of such a message. */
GtkWidget *lcm_sentence_new(const char *text, const char *classes);
void lcm_label_print(GtkWidget *label, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Adds a wrapping text to a box, and returns it. */
GtkWidget *lcm_box_print(GtkWidget *box, const char *classes, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* A column on white, under a heading that may be NULL. */
GtkWidget *lcm_card_new(const char *heading);
/* A wide one, for the middle of the window. `title` may be NULL. */
GtkWidget *lcm_middle_card_new(const char *title);
/* Scrolls up and down only. */
GtkWidget *lcm_scroller_new(GtkWidget *child);
/* `control` under a caption, which may be NULL. */
GtkWidget *lcm_field_new(const char *caption, GtkWidget *control);
GtkWidget *lcm_entry_new(const char *placeholder);

/* `keyval` is shown on it, or is 0. It never takes the focus, so no scanned Enter presses it. */
GtkWidget *lcm_button_new(const char *text, unsigned keyval, const char *classes,
                          void (*clicked)(void *data), void *data);
/* One without a key, around any content. */
GtkWidget *lcm_button_around(GtkWidget *content, const char *classes);
/* Clicks the visible, sensitive button within `container` that shows this key. */
bool lcm_press_button(GtkWidget *container, unsigned keyval);
