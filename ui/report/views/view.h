/* What is said about one thing, in the language in force, with no layout. The PDF, the window and
 * the terminal each have one function that shows a view, and frees it. */
#pragma once

#include "ui/report/views/tone.h"

typedef enum {
    LCM_VIEW_LINE,    /* a sentence, in its tone */
    LCM_VIEW_ASIDE,   /* one that matters less */
    LCM_VIEW_FACT,    /* a label and its text */
    LCM_VIEW_SIGNOFF, /* a label, and who did that, when and why */
} LcmViewItemKind;

typedef struct {
    LcmViewItemKind kind;
    LcmTone tone;
    const char *label;
    const char *text;
    const LcmSignoff *signoff; /* points into the records */
} LcmViewItem;

/* The title and the word, such as a verdict, may be NULL. The caller places these two. */
typedef struct {
    const char *title;
    const char *word;
    LcmTone tone;  /* of the word */
    GArray *items; /* of LcmViewItem */
    GPtrArray *strings;
} LcmView;

/* No text is copied: one that would not outlive the view goes through lcm_view_keep(). */
LcmView *lcm_view_new(const char *word, LcmTone tone);
void lcm_view_free(LcmView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmView, lcm_view_free)

/* These return a text that is freed with the view. The first takes over `text`. */
const char *lcm_view_keep(LcmView *view, char *text);
const char *lcm_view_format(LcmView *view, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* These add nothing for a text that is NULL or empty, or a sign-off that was not given. */
void lcm_view_add_line(LcmView *view, LcmTone tone, const char *text);
void lcm_view_add_aside(LcmView *view, const char *text);
void lcm_view_add_fact(LcmView *view, const char *label, const char *text);
void lcm_view_add_signoff(LcmView *view, const char *label, const LcmSignoff *signoff);
/* Copies the texts. */
void lcm_view_add_lines(LcmView *view, LcmTone tone, const GPtrArray *texts);

/* "97.5%", or a dash for NAN. */
LcmNumberText lcm_percent_format(double percent);
LcmNumberText lcm_count_format(int64_t count);

/* "2026-01-31 16:00, by QA: its reason"; NULL if it has not happened. The caller frees it. */
char *lcm_signoff_describe(const LcmSignoff *signoff);
