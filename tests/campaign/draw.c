#include <stdlib.h>
#include <string.h>

#include "tests/campaign/draw.h"

static int read_limit(const Extent *extent, const char *text)
{
    switch (*text) {
    case 'C':
        return extent->n_commands;
    case 'R':
        return extent->n_replies;
    case 'T':
        return extent->shortest_ms;
    case 'L':
        return extent->typical_ms;
    default:
        return (int)strtol(text, NULL, 10);
    }
}

static void draw_value(Draw *draw, int slot, const char *range)
{
    if (strchr(range, '|') != NULL) {
        g_auto(GStrv) words = g_strsplit(range, "|", -1);
        draw->numbers[slot] = g_rand_int_range(draw->rand, 0, (int)g_strv_length(words));
        g_strlcpy(draw->words[slot], words[draw->numbers[slot]], sizeof draw->words[slot]);
        return;
    }

    const int low =
        g_ascii_islower(*range) ? draw->numbers[*range - 'a'] + 1 : (int)strtol(range, NULL, 10);
    const int high = read_limit(&draw->extent, strchr(range, '-') + 1);
    draw->numbers[slot] = g_rand_int_range(draw->rand, low, high + 1);
    g_snprintf(draw->words[slot], sizeof draw->words[slot], "%d", draw->numbers[slot]);
}

static long add_up(const Draw *draw, const char *terms)
{
    g_auto(GStrv) each = g_strsplit(terms, "+", -1);
    long sum = 0;

    for (char **term = each; *term != NULL; term++) {
        char *letter = NULL;
        const long factor = strtol(*term, &letter, 10);
        sum += (letter == *term ? 1 : factor) * draw->numbers[*letter - 'a'];
    }
    return sum;
}

GStrv draw_list_rates(const char *template)
{
    const char *sweep = strstr(template, "{*:");
    if (sweep == NULL)
        return NULL;

    g_autofree char *rates = g_strndup(sweep + 3, strcspn(sweep + 3, "}"));
    return g_strsplit(rates, "|", -1);
}

char *draw_expand(Draw *draw, const char *template)
{
    GString *text = g_string_new(NULL);

    for (const char *next = template; *next != '\0'; next++) {
        if (*next != '{') {
            g_string_append_c(text, *next);
            continue;
        }

        g_autofree char *field = g_strndup(next + 1, strcspn(next + 1, "}"));
        const int slot = field[0] - 'a';
        next += strlen(field) + 1;
        if (field[0] == '=') {
            g_string_append_printf(text, "%ld", add_up(draw, field + 1));
            continue;
        }
        if (field[0] == '*') {
            g_auto(GStrv) rates = draw_list_rates(template);
            g_string_append(text, rates[draw->round % g_strv_length(rates)]);
            continue;
        }
        if (field[1] == ':' || field[1] == '=')
            draw_value(draw, slot, field + 2);
        if (field[1] == '?') {
            g_auto(GStrv) words = g_strsplit(field + 2, "|", -1);
            g_string_append(text, words[draw->numbers[slot]]);
        } else if (field[1] != '=') {
            g_string_append(text, draw->words[slot]);
        }
    }
    return g_string_free(text, FALSE);
}
