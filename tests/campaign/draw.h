/* Templates. {a:0-7} draws a number, {b:a-7} one above a, and {c:CS1|CS2} a word; with "=" for ":"
 * the value is drawn but not written. {a} repeats it, and {a?low|high} picks a word by it.
 * {=8a+b} is a sum of those numbers.
 * {*:2|10} is a rate that is swept, not drawn. A range may end in one of Extent's letters. */
#pragma once

#include <glib.h>

/* How long the test of a good module is. L is midway between the fastest and the slowest; the
 * others are a little under the least, so that a mishap drawn within them comes in time. */
typedef struct {
    int n_commands;  /* C */
    int n_replies;   /* R */
    int shortest_ms; /* T */
    int typical_ms;  /* L */
} Extent;

typedef struct {
    GRand *rand;
    Extent extent;
    unsigned round; /* picks the rate */
    int numbers[26];
    char words[26][32];
} Draw;

/* The caller frees the result. */
char *draw_expand(Draw *draw, const char *template);
/* The rates that the template sweeps, or NULL. The caller frees them. */
GStrv draw_list_rates(const char *template);
