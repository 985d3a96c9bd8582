/* Chipped glass. Most limits are fractions of dimensions that only a plant's profile can give, so
 * a chip may be neither within them nor beyond them. */
#include <glib/gi18n.h>

#include "station/spec/rules/rule.h"

enum {
    MAX_FRACTION_TERM = 100,
};

typedef struct {
    bool given;
    LcmDimension dimension; /* LCM_N_DIMENSIONS if the limit is `fixed_nm` */
    int64_t fixed_nm;
    int64_t numerator;
    int64_t denominator;
} Limit;

typedef struct {
    Limit length;
    Limit width;
    Limit depth;
    Limit shallow_depth; /* up to this depth, `shallow_width` holds instead of `width` */
    Limit shallow_width;
    bool add_lengths;
} Chips;

/* The worst of the checks made on one chip so far, and the first limit that gave it. */
typedef struct {
    LcmJudged judged;
    const Limit *limit;
    LcmField field;
} Check;

static bool parse_fraction(const char *word, Limit *limit)
{
    g_auto(GStrv) terms = g_strsplit(word, "/", 2);

    return g_ascii_string_to_signed(terms[0], 10, 1, MAX_FRACTION_TERM, &limit->numerator, NULL) &&
           (terms[1] == NULL || g_ascii_string_to_signed(terms[1], 10, 1, MAX_FRACTION_TERM,
                                                         &limit->denominator, NULL));
}

static bool parse_limit(const char *const *words, Limit *limit)
{
    if (words[0] == NULL)
        return false;
    if (words[1] == NULL)
        return lcm_size_parse(words[0], &limit->fixed_nm);
    for (unsigned i = 0; i < LCM_N_DIMENSIONS; i++)
        if (g_str_equal(words[1], lcm_dimension_keys[i]))
            limit->dimension = i;
    return limit->dimension != LCM_N_DIMENSIONS && words[2] == NULL &&
           parse_fraction(words[0], limit);
}

static Limit read_limit(LcmKeys *keys, const char *section, const char *key, bool required)
{
    Limit limit = {lcm_keys_has(keys, section, key), LCM_N_DIMENSIONS, 0, 1, 1};

    if ((required || limit.given) && !parse_limit(lcm_keys_get_words(keys, section, key), &limit)) {
        g_autofree char *names = g_strjoinv(", ", (char **)lcm_dimension_keys);
        lcm_keys_reject(keys, section, key,
                        _("a size such as 0.5, or a fraction such as 1/8 and then one of: %s"),
                        names);
    }
    return limit;
}

static void read_chips(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    LcmKeys *keys = source->keys;
    Chips *table = rule->limits = g_new0(Chips, 1);
    const bool has_shallow = lcm_keys_has(keys, section, "shallow_depth") ||
                             lcm_keys_has(keys, section, "shallow_width");

    table->length = read_limit(keys, section, "length", true);
    table->width = read_limit(keys, section, "width", true);
    table->depth = read_limit(keys, section, "depth", has_shallow);
    table->shallow_depth = read_limit(keys, section, "shallow_depth", has_shallow);
    table->shallow_width = read_limit(keys, section, "shallow_width", has_shallow);
    table->add_lengths = lcm_keys_get_flag(keys, section, "add_lengths");
    rule->required_fields = LCM_FIELD_LENGTH | LCM_FIELD_WIDTH;
    rule->optional_fields = table->depth.given ? LCM_FIELD_DEPTH : 0;
}

/* Rounded down, which is exact for sizes in whole nanometres; LCM_NOT_GIVEN if it is not known. */
static int64_t get_limit_nm(const Limit *limit, const LcmGlass *glass)
{
    if (limit->dimension == LCM_N_DIMENSIONS)
        return limit->fixed_nm;

    const LcmDecimal whole = glass->dimensions_mm[limit->dimension];
    return whole != LCM_DECIMAL_NONE ? whole * limit->numerator / limit->denominator
                                     : LCM_NOT_GIVEN;
}

/* "0.50 mm", "2 x thickness_mm" or "1/8 x side_length_mm = 9.50 mm". */
static char *describe_limit(const Limit *limit, const LcmGlass *glass)
{
    const int64_t limit_nm = get_limit_nm(limit, glass);

    if (limit->dimension == LCM_N_DIMENSIONS)
        return g_strdup_printf("%s mm", lcm_size_format(limit_nm).text);

    GString *text = g_string_new(NULL);
    if (limit->denominator != 1)
        g_string_printf(text, "%d/%d x ", (int)limit->numerator, (int)limit->denominator);
    else if (limit->numerator != 1)
        g_string_printf(text, "%d x ", (int)limit->numerator);
    g_string_append(text, lcm_dimension_keys[limit->dimension]);
    if (limit_nm != LCM_NOT_GIVEN)
        g_string_append_printf(text, " = %s mm", lcm_size_format(limit_nm).text);
    return g_string_free(text, FALSE);
}

static Check check(const Limit *limit, const LcmGlass *glass, LcmField field, int64_t size_nm)
{
    const int64_t limit_nm = get_limit_nm(limit, glass);

    if (!limit->given)
        return (Check){LCM_JUDGED_WITHIN, limit, field};
    if (size_nm == LCM_NOT_GIVEN || limit_nm == LCM_NOT_GIVEN)
        return (Check){LCM_JUDGED_OPEN, limit, field};
    return (Check){size_nm > limit_nm ? LCM_JUDGED_NG : LCM_JUDGED_WITHIN, limit, field};
}

static Check worse(Check first, Check second)
{
    return second.judged > first.judged ? second : first;
}

static Check check_width(const Chips *table, const LcmGlass *glass, const LcmFinding *chip)
{
    const Check deep = check(&table->width, glass, LCM_FIELD_WIDTH, chip->width_nm);

    if (!table->shallow_depth.given)
        return deep;

    const Check shallow = check(&table->shallow_width, glass, LCM_FIELD_WIDTH, chip->width_nm);
    const Check row = check(&table->shallow_depth, glass, LCM_FIELD_DEPTH, chip->depth_nm);
    if (row.judged != LCM_JUDGED_OPEN)
        return row.judged == LCM_JUDGED_WITHIN ? shallow : deep;
    /* It is not known which row holds, which does not matter if both say the same. */
    return shallow.judged == deep.judged ? shallow : row;
}

static char *describe_excess(const Check *check, const LcmGlass *glass, const char *things,
                             const LcmFinding *chip)
{
    g_autofree char *limit = describe_limit(check->limit, glass);

    if (check->field == LCM_FIELD_LENGTH)
        return g_strdup_printf(_("%s, %s mm long; up to %s allowed"), things,
                               lcm_size_format(chip->length_nm).text, limit);
    if (check->field == LCM_FIELD_WIDTH)
        return g_strdup_printf(_("%s, %s mm wide; up to %s allowed"), things,
                               lcm_size_format(chip->width_nm).text, limit);
    return g_strdup_printf(_("%s, %s mm deep; up to %s allowed"), things,
                           lcm_size_format(chip->depth_nm).text, limit);
}

static char *describe_check(const LcmRule *rule, const Check *check, const LcmGlass *glass,
                            const LcmFinding *chip)
{
    g_autofree char *things = lcm_rule_count(rule, 1);
    const LcmNumberText length = lcm_size_format(chip->length_nm);
    const LcmNumberText width = lcm_size_format(chip->width_nm);

    if (check->judged == LCM_JUDGED_NG)
        return describe_excess(check, glass, things, chip);
    if (check->judged == LCM_JUDGED_WITHIN)
        return g_strdup_printf(_("%s of %s x %s mm; within the limits"), things, length.text,
                               width.text);
    if (get_limit_nm(check->limit, glass) != LCM_NOT_GIVEN)
        return g_strdup_printf(_("%s of %s x %s mm, with no depth given"), things, length.text,
                               width.text);
    return g_strdup_printf(_("%s of %s x %s mm, and the profile has no %s"), things, length.text,
                           width.text, lcm_dimension_keys[check->limit->dimension]);
}

static void judge_chip(const LcmRule *rule, LcmJudging *judging, unsigned index)
{
    const Chips *table = rule->limits;
    const LcmGlass *glass = judging->glass;
    const LcmFinding *chip = &judging->findings[index];
    const Check length = check(&table->length, glass, LCM_FIELD_LENGTH, chip->length_nm);
    const Check depth = check(&table->depth, glass, LCM_FIELD_DEPTH, chip->depth_nm);
    const Check worst = worse(worse(length, check_width(table, glass, chip)), depth);
    g_autoptr(GArray) just_this = lcm_indexes_new();

    g_array_append_val(just_this, index);
    lcm_judging_add(judging, rule->clause, worst.judged, just_this,
                    describe_check(rule, &worst, glass, chip));
}

static void judge_chips(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    const Chips *table = rule->limits;
    int64_t total_nm = 0;

    for (unsigned i = 0; i < indexes->len; i++) {
        judge_chip(rule, judging, lcm_indexes_get(indexes, i));
        total_nm += judging->findings[lcm_indexes_get(indexes, i)].length_nm;
    }
    if (!table->add_lengths || indexes->len == 1 ||
        check(&table->length, judging->glass, LCM_FIELD_LENGTH, total_nm).judged != LCM_JUDGED_NG)
        return;

    g_autofree char *things = lcm_rule_count(rule, indexes->len);
    g_autofree char *limit = describe_limit(&table->length, judging->glass);
    lcm_judging_add(judging, rule->clause, LCM_JUDGED_NG, indexes,
                    g_strdup_printf(_("%s, together %s mm long; up to %s allowed"), things,
                                    lcm_size_format(total_nm).text, limit));
}

static void describe_chips(const LcmRule *rule, const LcmGlass *glass, GPtrArray *lines)
{
    const Chips *table = rule->limits;
    g_autofree char *length = describe_limit(&table->length, glass);
    g_autofree char *width = describe_limit(&table->width, glass);
    g_autofree char *depth = describe_limit(&table->depth, glass);
    g_autofree char *shallow_depth = describe_limit(&table->shallow_depth, glass);
    g_autofree char *shallow_width = describe_limit(&table->shallow_width, glass);

    g_ptr_array_add(lines, table->add_lengths
                               ? g_strdup_printf(_("length, of all together, up to %s"), length)
                               : g_strdup_printf(_("length up to %s"), length));
    if (table->shallow_depth.given)
        g_ptr_array_add(lines,
                        g_strdup_printf(_("width up to %s at a depth up to %s, else up to %s"),
                                        shallow_width, shallow_depth, width));
    else
        g_ptr_array_add(lines, g_strdup_printf(_("width up to %s"), width));
    if (table->depth.given)
        g_ptr_array_add(lines, g_strdup_printf(_("depth up to %s"), depth));
}

const LcmRuleType lcm_chip_rule = {
    .name = "chip",
    .judges_each = true,
    .read = read_chips,
    .describe = describe_chips,
    .judge = judge_chips,
};
