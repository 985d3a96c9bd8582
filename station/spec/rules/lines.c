/* Lines and scratches, by their width and length. The first row that fits takes a line. */
#include <glib/gi18n.h>

#include "station/spec/rules/rule.h"

#define ANY_LENGTH INT64_MAX

enum {
    ROW_IGNORED,
    ROW_COUNTED,
    ROW_TOO_WIDE,
    ROW_TOO_LONG, /* and onward: one for each counted size */
};

typedef struct {
    int64_t width_nm;
    int64_t length_nm;
} Size;

typedef struct {
    Size ignored;
    Size counted[LCM_MAX_ROWS]; /* by rising width; they share one allowance */
    unsigned n_counted;
    unsigned allowed;
    int64_t round_over_nm;
    const LcmClause *round_clause; /* that takes wider lines; may be NULL */
} Lines;

static bool parse_size(const char *word, Size *size)
{
    g_auto(GStrv) parts = g_strsplit(word, "x", 2);

    size->length_nm = ANY_LENGTH;
    return parts[0] != NULL && lcm_size_parse(parts[0], &size->width_nm) &&
           (parts[1] == NULL || lcm_size_parse(parts[1], &size->length_nm));
}

static bool parse_counted(const char *const *words, Lines *table)
{
    for (unsigned i = 0; words[i] != NULL; i++) {
        if (i == LCM_MAX_ROWS || !parse_size(words[i], &table->counted[i]) ||
            table->counted[i].length_nm == ANY_LENGTH ||
            (i > 0 && table->counted[i].width_nm <= table->counted[i - 1].width_nm))
            return false;
        table->n_counted++;
    }
    return table->n_counted > 0;
}

static void read_round(Lines *table, const LcmRuleSource *source, const char *section)
{
    LcmKeys *keys = source->keys;
    const char *number = lcm_keys_get_text_or(keys, section, "round_clause", "");

    table->round_over_nm = lcm_size_read(keys, section, "round_over");
    if (table->round_over_nm == LCM_NOT_GIVEN)
        return;
    table->round_clause = lcm_clauses_find(source->clauses, number);
    if (table->round_clause == NULL || table->round_clause->rule == NULL ||
        table->round_clause->rule->type != &lcm_bands_rule)
        lcm_keys_reject(keys, section, "round_clause",
                        _("the number of an earlier clause whose rule is bands"));
}

static void read_lines(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    LcmKeys *keys = source->keys;
    Lines *table = rule->limits = g_new0(Lines, 1);

    rule->required_fields = LCM_FIELD_LENGTH | LCM_FIELD_WIDTH;
    if (!parse_size(lcm_keys_get_text_or(keys, section, "ignored", ""), &table->ignored))
        lcm_keys_reject(keys, section, "ignored",
                        _("a width, or a width and a length as in 0.05x0.3"));
    if (!parse_counted(lcm_keys_get_words(keys, section, "counted"), table))
        lcm_keys_reject(keys, section, "counted",
                        _("up to %d rising widths, each with its length, as in 0.03x3 0.05x2.5"),
                        LCM_MAX_ROWS);
    table->allowed = lcm_keys_get_uint(keys, section, "allowed", 0, LCM_MAX_FINDINGS);
    read_round(table, source, section);
}

static const LcmClause *divert(const LcmRule *rule, const LcmFinding *finding)
{
    const Lines *table = rule->limits;

    return finding->width_nm > table->round_over_nm ? table->round_clause : NULL;
}

static bool fits(const LcmFinding *finding, Size size)
{
    return finding->width_nm <= size.width_nm && finding->length_nm <= size.length_nm;
}

static unsigned find_row(const LcmRule *rule, const LcmFinding *finding)
{
    const Lines *table = rule->limits;

    if (fits(finding, table->ignored))
        return ROW_IGNORED;
    for (unsigned i = 0; i < table->n_counted; i++)
        if (finding->width_nm <= table->counted[i].width_nm)
            return fits(finding, table->counted[i]) ? ROW_COUNTED : ROW_TOO_LONG + i;
    return ROW_TOO_WIDE;
}

static unsigned get_allowed(const LcmRule *rule, unsigned row)
{
    const Lines *table = rule->limits;

    if (row == ROW_IGNORED)
        return G_MAXUINT;
    return row == ROW_COUNTED ? table->allowed : 0;
}

static char *describe_ignored(Size size, const char *things)
{
    if (size.length_nm == ANY_LENGTH)
        return g_strdup_printf(_("%s up to %s mm wide; any number allowed"), things,
                               lcm_size_format(size.width_nm).text);
    return g_strdup_printf(_("%s up to %s mm wide and %s mm long; any number allowed"), things,
                           lcm_size_format(size.width_nm).text,
                           lcm_size_format(size.length_nm).text);
}

static char *describe_counted(const Lines *table, const char *things)
{
    g_autoptr(GString) sizes = g_string_new(NULL);

    for (unsigned i = 0; i < table->n_counted; i++)
        g_string_append_printf(sizes, "%s%s x %s", i > 0 ? " / " : "",
                               lcm_size_format(table->counted[i].width_nm).text,
                               lcm_size_format(table->counted[i].length_nm).text);
    return g_strdup_printf(_("%s up to %s mm, width by length; %u allowed"), things, sizes->str,
                           table->allowed);
}

static char *describe_too_long(const Lines *table, unsigned i, const char *things)
{
    const LcmNumberText width = lcm_size_format(table->counted[i].width_nm);
    const LcmNumberText length = lcm_size_format(table->counted[i].length_nm);

    if (i == 0 && table->ignored.length_nm != ANY_LENGTH)
        return g_strdup_printf(_("%s up to %s mm wide and over %s mm long; none allowed"), things,
                               width.text, length.text);

    const Size *narrower = i > 0 ? &table->counted[i - 1] : &table->ignored;
    return g_strdup_printf(_("%s over %s and up to %s mm wide, and over %s mm long; none allowed"),
                           things, lcm_size_format(narrower->width_nm).text, width.text,
                           length.text);
}

static char *describe_row(const LcmRule *rule, unsigned row, const char *things)
{
    const Lines *table = rule->limits;

    switch (row) {
    case ROW_IGNORED:
        return describe_ignored(table->ignored, things);
    case ROW_COUNTED:
        return describe_counted(table, things);
    case ROW_TOO_WIDE:
        return g_strdup_printf(_("%s over %s mm wide; none allowed"), things,
                               lcm_size_format(table->counted[table->n_counted - 1].width_nm).text);
    default:
        return describe_too_long(table, row - ROW_TOO_LONG, things);
    }
}

static void describe_lines(const LcmRule *rule, const LcmGlass *glass G_GNUC_UNUSED,
                           GPtrArray *lines)
{
    const Lines *table = rule->limits;
    const char *things = lcm_rule_get_plural(rule);

    g_ptr_array_add(lines, describe_row(rule, ROW_IGNORED, things));
    g_ptr_array_add(lines, describe_row(rule, ROW_COUNTED, things));
    for (unsigned i = 0; i < table->n_counted; i++)
        g_ptr_array_add(lines, describe_row(rule, ROW_TOO_LONG + i, things));
    if (table->round_clause == NULL ||
        table->round_over_nm > table->counted[table->n_counted - 1].width_nm)
        g_ptr_array_add(lines, describe_row(rule, ROW_TOO_WIDE, things));
    if (table->round_clause != NULL)
        g_ptr_array_add(lines,
                        g_strdup_printf(_("%s over %s mm wide are judged and counted under %s"),
                                        things, lcm_size_format(table->round_over_nm).text,
                                        table->round_clause->number));
}

static void judge_lines(const LcmRule *rule, LcmJudging *judging, const GArray *indexes)
{
    const Lines *table = rule->limits;
    const LcmTally tally = {find_row, get_allowed, describe_row, ROW_TOO_LONG + table->n_counted};

    lcm_judging_count_rows(judging, rule, &tally, indexes);
}

const LcmRuleType lcm_lines_rule = {
    .name = "lines",
    .judges_each = true,
    .read = read_lines,
    .describe = describe_lines,
    .divert = divert,
    .judge = judge_lines,
};
