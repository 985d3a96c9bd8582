/* Findings sorted into bands by one measure of their size, with so many allowed in each band. */
#include <glib/gi18n.h>

#include "station/spec/rules/rule.h"

#define ANY_NUMBER G_MAXUINT

typedef enum {
    MEASURE_DIAMETER,
    MEASURE_LONGEST,
    MEASURE_WIDTH,
    MEASURE_AREA,
} Measure;

typedef struct {
    LcmDecimal up_to; /* in mm, or mm² */
    unsigned allowed;
} Band;

/* After the bands comes one more row, of all that is larger, where none is allowed. */
typedef struct {
    Measure measure;
    Band bands[LCM_MAX_ROWS + 1];
    unsigned n_bands;
    unsigned total; /* allowed in the bands that have a count */
} Bands;

static bool parse_band(const char *word, Band *band)
{
    g_auto(GStrv) parts = g_strsplit(word, ":", -1);
    guint64 allowed = 0;

    if (g_strv_length(parts) != 2 || !lcm_size_parse(parts[0], &band->up_to) ||
        !g_ascii_string_to_unsigned(parts[1], 10, 0, LCM_MAX_FINDINGS, &allowed, NULL))
        return false;
    band->allowed = (unsigned)allowed;
    return true;
}

static bool parse_bands(const char *const *words, Bands *table)
{
    for (unsigned i = 0; words[i] != NULL; i++) {
        const LcmDecimal below = table->n_bands > 0 ? table->bands[table->n_bands - 1].up_to : 0;
        Band band;

        if (i == LCM_MAX_ROWS || !parse_band(words[i], &band) || band.up_to <= below)
            return false;
        table->bands[table->n_bands++] = band;
    }
    return table->n_bands > 0;
}

static void read_bands(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    static const char *const measures[] = {"diameter", "longest", "width", "area", NULL};
    static const unsigned required[] = {LCM_FIELD_LENGTH, LCM_FIELD_LENGTH, LCM_FIELD_WIDTH,
                                        LCM_FIELD_LENGTH | LCM_FIELD_WIDTH};
    LcmKeys *keys = source->keys;
    Bands *table = rule->limits = g_new0(Bands, 1);
    const LcmDecimal ignored = lcm_size_read(keys, section, "ignored");

    table->measure = lcm_keys_get_choice(keys, section, "measure", measures);
    rule->required_fields = required[table->measure];
    rule->optional_fields = LCM_FIELD_WIDTH;
    if (ignored != LCM_NOT_GIVEN)
        table->bands[table->n_bands++] = (Band){ignored, ANY_NUMBER};
    if (!parse_bands(lcm_keys_get_words(keys, section, "bands"), table))
        lcm_keys_reject(keys, section, "bands",
                        _("up to %d rising sizes, each with its count, as in 0.20:2 0.25:1"),
                        LCM_MAX_ROWS);
    table->total = lcm_keys_has(keys, section, "total")
                       ? lcm_keys_get_uint(keys, section, "total", 0, LCM_MAX_FINDINGS)
                       : ANY_NUMBER;
}

static bool fits(Measure measure, const LcmFinding *finding, LcmDecimal limit)
{
    const int64_t length_nm = finding->length_nm;
    const int64_t width_nm = finding->width_nm != LCM_NOT_GIVEN ? finding->width_nm : length_nm;

    switch (measure) {
    case MEASURE_DIAMETER:
        return length_nm + width_nm <= 2 * limit;
    case MEASURE_LONGEST:
        return MAX(length_nm, width_nm) <= limit;
    case MEASURE_WIDTH:
        return width_nm <= limit;
    case MEASURE_AREA:
        return length_nm * width_nm <= limit * LCM_DECIMAL_ONE;
    }
    g_return_val_if_reached(false);
}

static unsigned find_row(const LcmRule *rule, const LcmFinding *finding)
{
    const Bands *table = rule->limits;
    unsigned row = 0;

    while (row < table->n_bands && !fits(table->measure, finding, table->bands[row].up_to))
        row++;
    return row;
}

static unsigned get_allowed(const LcmRule *rule, unsigned row)
{
    const Bands *table = rule->limits;

    return row < table->n_bands ? table->bands[row].allowed : 0;
}

static char *describe_row(const LcmRule *rule, unsigned row, const char *things)
{
    const Bands *table = rule->limits;
    const char *unit = table->measure == MEASURE_AREA ? "mm²" : "mm";
    const LcmNumberText over = lcm_size_format(row > 0 ? table->bands[row - 1].up_to : 0);

    if (row == table->n_bands)
        return g_strdup_printf(_("%s over %s %s; none allowed"), things, over.text, unit);

    const Band *band = &table->bands[row];
    const LcmNumberText up_to = lcm_size_format(band->up_to);
    if (band->allowed == ANY_NUMBER)
        return g_strdup_printf(_("%s up to %s %s; any number allowed"), things, up_to.text, unit);
    if (row == 0)
        return g_strdup_printf(_("%s up to %s %s; %u allowed"), things, up_to.text, unit,
                               band->allowed);
    return g_strdup_printf(_("%s over %s and up to %s %s; %u allowed"), things, over.text,
                           up_to.text, unit, band->allowed);
}

static char *describe_total(const Bands *table, const char *things)
{
    return g_strdup_printf(_("%s in all, not counting any that are ignored; %u allowed"), things,
                           table->total);
}

static void describe_bands(const LcmRule *rule, const LcmGlass *glass G_GNUC_UNUSED,
                           GPtrArray *lines)
{
    static const char *const measures[] = {
        N_("the size is (length + width) / 2"),
        N_("the size is the greater of length and width"),
        N_("the size is the width"),
        N_("the size is length x width"),
    };
    const Bands *table = rule->limits;

    g_ptr_array_add(lines, g_strdup(_(measures[table->measure])));
    for (unsigned row = 0; row <= table->n_bands; row++)
        g_ptr_array_add(lines, describe_row(rule, row, lcm_rule_get_plural(rule)));
    if (table->total != ANY_NUMBER)
        g_ptr_array_add(lines, describe_total(table, lcm_rule_get_plural(rule)));
}

static void judge_total(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    const Bands *table = rule->limits;
    g_autoptr(GArray) counted = lcm_indexes_new();

    for (unsigned i = 0; i < indexes->len; i++) {
        const unsigned index = lcm_indexes_get(indexes, i);
        if (get_allowed(rule, find_row(rule, &judging->findings[index])) != ANY_NUMBER)
            g_array_append_val(counted, index);
    }
    if (counted->len > table->total) {
        g_autofree char *things = lcm_rule_count(rule, counted->len);
        lcm_judging_add(judging, rule->clause, LCM_JUDGED_NG, counted,
                        describe_total(table, things));
    }
}

static void judge_bands(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    const Bands *table = rule->limits;
    const LcmTally tally = {find_row, get_allowed, describe_row, table->n_bands + 1};

    lcm_judging_count_rows(judging, rule, &tally, indexes);
    if (table->total != ANY_NUMBER)
        judge_total(rule, judging, indexes);
}

const LcmRuleType lcm_bands_rule = {
    .name = "bands",
    .judges_each = true,
    .read = read_bands,
    .describe = describe_bands,
    .judge = judge_bands,
};
