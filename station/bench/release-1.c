#include "station/bench/release-1.h"

#include <gio/gio.h>
#include <math.h>
#include <string.h>

#include "fixtures/base/codes.h"

typedef struct {
    const char *code;
    const char *chinese;
    GStrv pieces; /* of the English: words, a fact, words, and so on */
    GRegex *pattern;
} Row;

typedef struct {
    GStrv cells;
    GArray *rows;
    GHashTable *words; /* English to Chinese */
} Wording;

static const char *get_fact_pattern(const char *place)
{
    if (strstr(place, ":hex") != NULL)
        return "([0-9A-F]+)";
    return g_str_has_suffix(place, ":n") ? "(-?[0-9.]+|\\?)" : "(.*?)";
}

static Row make_row(const char *code, const char *english, const char *chinese)
{
    Row row = {code, chinese, g_strsplit_set(english, "{}", -1), NULL};
    g_autoptr(GString) pattern = g_string_new("^");

    for (size_t i = 0; row.pieces[i] != NULL; i++) {
        g_autofree char *words = g_regex_escape_string(row.pieces[i], -1);
        g_string_append(pattern, i % 2 ? get_fact_pattern(row.pieces[i]) : words);
    }
    row.pattern = g_regex_new(g_string_append(pattern, " *$")->str, 0, 0, NULL);
    return row;
}

static void *load_wording(void *data G_GNUC_UNUSED)
{
    g_autoptr(GBytes) file = g_resources_lookup_data("/org/lcmstation/release-1.tsv", 0, NULL);
    const char *text = g_bytes_get_data(file, NULL);
    Wording *wording = g_new(Wording, 1);

    while (*text == '#')
        text = strchr(text, '\n') + 1;
    wording->cells = g_strsplit_set(text, "\t\n", -1);
    wording->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    wording->words = g_hash_table_new(g_str_hash, g_str_equal);
    for (char **cell = wording->cells; *cell[0] != '\0'; cell += 3) {
        if (g_str_equal(cell[0], "-")) {
            g_hash_table_insert(wording->words, cell[1], cell[2]);
        } else {
            const Row row = make_row(cell[0], cell[1], cell[2]);
            g_array_append_val(wording->rows, row);
        }
    }
    return wording;
}

static const Wording *get_wording(void)
{
    static GOnce once = G_ONCE_INIT;

    return g_once(&once, load_wording, NULL);
}

static LcmFact read_fact(const char *name, const char *style, const char *value)
{
    if (style == NULL)
        return FACT(name, value);
    if (g_str_has_prefix(style, "hex"))
        return FACT(name, (double)g_ascii_strtoull(value, NULL, 16));
    return FACT(name, *value == '?' ? NAN : g_ascii_strtod(value, NULL));
}

static char *read_facts(const Row *row, const GMatchInfo *match)
{
    g_auto(GStrv) values = g_match_info_fetch_all(match);
    g_autoptr(GStringChunk) names = g_string_chunk_new(64);
    LcmCoded coded = {.code = row->code};

    for (size_t i = 0; values[i + 1] != NULL; i++) {
        g_auto(GStrv) place = g_strsplit(row->pieces[2 * i + 1], ":", 2);
        const char *name = g_string_chunk_insert_const(names, place[0]);
        size_t slot = 0; /* a unit is stated twice */

        while (slot < i && coded.facts[slot].name != name)
            slot++;
        coded.facts[slot] = read_fact(name, place[1], values[i + 1]);
    }
    return lcm_facts_encode(&coded);
}

/* NULL, and no facts, if none fits. */
static const Row *find_row(const char *text, char **facts)
{
    const GArray *rows = get_wording()->rows;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *spaced = g_strconcat(valid, " ", NULL); /* for an empty unit at the end */

    for (unsigned i = 0; i < rows->len; i++) {
        const Row *row = &g_array_index(rows, Row, i);
        g_autoptr(GMatchInfo) match = NULL;

        if (g_regex_match(row->pattern, spaced, 0, &match)) {
            *facts = read_facts(row, match);
            return row;
        }
    }
    return NULL;
}

const char *lcm_release1_identify(const char *text, char **facts)
{
    const Row *row = find_row(text, facts);
    const LcmCoded unknown = {"release-1", {FACT("message", text)}};

    if (row != NULL)
        return row->code;
    *facts = lcm_facts_encode(&unknown);
    return unknown.code;
}

/* A plant's own title may be in today's catalogue. */
static const char *translate_word(const char *word)
{
    const char *chinese = g_hash_table_lookup(get_wording()->words, word);

    return chinese ? chinese : lcm_translate(word);
}

char *lcm_release1_in_chinese(const char *text)
{
    g_autofree char *facts = NULL;
    const Row *row = find_row(text, &facts);
    char *chinese = row ? lcm_sentence_fill(row->chinese, facts, translate_word) : NULL;

    return chinese ? chinese : g_strdup(translate_word(text));
}
