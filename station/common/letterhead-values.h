/* The values of the settings that reports are printed with. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    LCM_PAPER_A4,
    LCM_PAPER_LETTER,
} LcmPaper;

/* "A4" and "Letter", ending with NULL. */
extern const char *const lcm_paper_names[];

/* In any letter case. */
bool lcm_paper_parse(const char *text, LcmPaper *paper, GError **error);

/* Whether the file begins as a PNG of a size that a page can take. */
bool lcm_logo_check(const char *path, GError **error);
