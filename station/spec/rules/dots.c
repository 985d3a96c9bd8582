/* Faulty dots: how many there are, and how many pairs of them touch. */
#include <glib/gi18n.h>

#include "station/spec/rules/rule.h"

static void read_allowed(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    unsigned *allowed = rule->limits = g_new(unsigned, 1);

    *allowed = lcm_keys_get_uint(source->keys, section, "allowed", 0, LCM_MAX_FINDINGS);
    rule->optional_fields = LCM_FIELD_COLUMN | LCM_FIELD_ROW;
}

static unsigned get_allowed(const LcmRule *rule)
{
    return *(const unsigned *)rule->limits;
}

static char *describe_allowed(const LcmRule *rule, const char *things)
{
    return get_allowed(rule) == 0 ? g_strdup_printf(_("%s; none allowed"), things)
                                  : g_strdup_printf(_("%s; %u allowed"), things, get_allowed(rule));
}

static void describe(const LcmRule *rule, const LcmGlass *glass G_GNUC_UNUSED, GPtrArray *lines)
{
    g_ptr_array_add(lines, describe_allowed(rule, lcm_rule_get_plural(rule)));
}

static void add_count(const LcmRule *rule, LcmJudging *judging, const GArray *indexes,
                      unsigned count)
{
    g_autofree char *things = lcm_rule_count(rule, count);

    lcm_judging_add(judging, rule->clause,
                    count > get_allowed(rule) ? LCM_JUDGED_NG : LCM_JUDGED_WITHIN, indexes,
                    describe_allowed(rule, things));
}

static void judge_count(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    add_count(rule, judging, indexes, indexes->len);
}

/* Places just off the glass are looked at too, so these may be a little below 0. */
static void *make_key(int64_t column, int64_t row)
{
    return GINT_TO_POINTER(row * 0x10000 + column);
}

static unsigned count_at(GHashTable *counts, int64_t column, int64_t row)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(counts, make_key(column, row)));
}

/* The dots on a place and on the eight around it. */
static unsigned count_around(GHashTable *counts, int64_t column, int64_t row)
{
    unsigned count = 0;

    for (int i = 0; i < 9; i++)
        count += count_at(counts, column + i % 3 - 1, row + i / 3 - 1);
    return count;
}

/* The most of the placed dots that one more dot could touch. */
static unsigned find_most_touched(const LcmJudging *judging, GHashTable *counts,
                                  const GArray *placed)
{
    unsigned most = 0;

    for (unsigned i = 0; i < placed->len; i++) {
        const LcmFinding *dot = &judging->findings[lcm_indexes_get(placed, i)];
        for (int j = 0; j < 9; j++) {
            const unsigned n = count_around(counts, dot->column + j % 3 - 1, dot->row + j / 3 - 1);
            most = MAX(most, n);
        }
    }
    return most;
}

/* Reports the pairs among the placed dots, and returns their number. */
static unsigned judge_placed(const LcmRule *rule, LcmJudging *judging, GHashTable *counts,
                             const GArray *placed)
{
    g_autoptr(GArray) touching = lcm_indexes_new();
    unsigned n_ends = 0;

    for (unsigned i = 0; i < placed->len; i++) {
        const unsigned index = lcm_indexes_get(placed, i);
        const LcmFinding *dot = &judging->findings[index];
        const unsigned n_others = count_around(counts, dot->column, dot->row) - 1;

        n_ends += n_others;
        if (n_others > 0)
            g_array_append_val(touching, index);
    }
    if (n_ends > 0)
        add_count(rule, judging, touching, n_ends / 2);
    return n_ends / 2;
}

static void judge_pairs(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) placed = lcm_indexes_new();
    g_autoptr(GArray) unplaced = lcm_indexes_new();

    for (unsigned i = 0; i < indexes->len; i++) {
        const unsigned index = lcm_indexes_get(indexes, i);
        const LcmFinding *dot = &judging->findings[index];

        g_array_append_val(dot->column != LCM_NOT_GIVEN ? placed : unplaced, index);
        if (dot->column != LCM_NOT_GIVEN)
            g_hash_table_insert(counts, make_key(dot->column, dot->row),
                                GUINT_TO_POINTER(count_at(counts, dot->column, dot->row) + 1));
    }

    const unsigned n_pairs = judge_placed(rule, judging, counts, placed);
    const unsigned n = unplaced->len;
    if (n == 0 || n_pairs > get_allowed(rule))
        return;

    const unsigned at_worst =
        n_pairs + n * find_most_touched(judging, counts, placed) + n * (n - 1) / 2;
    if (at_worst > get_allowed(rule))
        lcm_judging_add(
            judging, rule->clause, LCM_JUDGED_OPEN, unplaced,
            g_strdup_printf(ngettext("%u dot has no column and row, and may touch another",
                                     "%u dots have no column and row, and may touch", n),
                            n));
}

const LcmRuleType lcm_count_rule = {
    .name = "count",
    .judges_each = true,
    .read = read_allowed,
    .describe = describe,
    .judge = judge_count,
};

const LcmRuleType lcm_pairs_rule = {
    .name = "pairs",
    .read = read_allowed,
    .describe = describe,
    .judge = judge_pairs,
};
