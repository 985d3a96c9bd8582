#include "station/spec/rules/rule.h"

#include <glib/gi18n.h>

/* For a clause that only points at the tables of others. */
static const LcmRuleType elsewhere_rule = {.name = "elsewhere"};

static const LcmRuleType *read_type(LcmKeys *keys, const char *section)
{
    static const LcmRuleType *const types[] = {
        &lcm_bands_rule, &lcm_lines_rule,   &lcm_chip_rule,    &lcm_count_rule,
        &lcm_pairs_rule, &lcm_density_rule, &lcm_outside_rule, &elsewhere_rule,
    };
    const char *names[G_N_ELEMENTS(types) + 1] = {NULL};

    for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
        names[i] = types[i]->name;
    return types[lcm_keys_get_choice(keys, section, "rule", names)];
}

static void read_kinds(LcmRule *rule, const LcmRuleSource *source, const char *section)
{
    const char *const *names = lcm_keys_get_words(source->keys, section, "kinds");

    for (; *names != NULL; names++) {
        const LcmKind *kind = lcm_kinds_find(source->kinds, *names);
        if (kind == NULL)
            break;
        g_ptr_array_add(rule->kinds, (void *)kind);
    }
    if (*names != NULL || rule->kinds->len == 0)
        lcm_keys_reject(source->keys, section, "kinds",
                        _("the names of kinds, each with a [kind NAME] of its own"));
}

static void read_nouns(LcmRule *rule, LcmKeys *keys, const char *section)
{
    rule->nouns = g_strsplit(lcm_keys_get_text_or(keys, section, "noun", ""), ",", -1);
    if (g_strv_length(rule->nouns) != 2 || *g_strstrip(rule->nouns[0]) == '\0' ||
        *g_strstrip(rule->nouns[1]) == '\0')
        lcm_keys_reject(keys, section, "noun", _("a singular and a plural, as in: spot, spots"));
}

/* The section that holds the limits: the clause's own, unless it borrows another's. */
static char *find_limits(const LcmRuleSource *source, const char *section)
{
    const char *number = lcm_keys_get_text_or(source->keys, section, "limits_of", NULL);

    if (number == NULL)
        return g_strdup(section);

    char *lender = g_strconcat("clause ", number, NULL);
    if (g_ascii_strcasecmp(lcm_keys_get_text_or(source->keys, lender, "rule", ""),
                           lcm_keys_get_text(source->keys, section, "rule")) != 0 ||
        lcm_keys_has(source->keys, lender, "limits_of"))
        lcm_keys_reject(source->keys, section, "limits_of",
                        _("the number of a clause with the same rule and limits of its own"));
    return lender;
}

LcmRule *lcm_rule_read(const LcmRuleSource *source, const LcmClause *clause)
{
    g_autofree char *section = g_strconcat("clause ", clause->number, NULL);

    if (!lcm_keys_has(source->keys, section, "rule"))
        return NULL;

    LcmRule *rule = g_new0(LcmRule, 1);
    rule->type = read_type(source->keys, section);
    rule->clause = clause;
    rule->kinds = g_ptr_array_new();
    read_kinds(rule, source, section);
    if (rule->type->read != NULL) {
        g_autofree char *limits = find_limits(source, section);
        read_nouns(rule, source->keys, section);
        rule->type->read(rule, source, limits);
    }
    return rule;
}

void lcm_rule_free(LcmRule *rule)
{
    if (rule == NULL)
        return;
    g_ptr_array_unref(rule->kinds);
    g_strfreev(rule->nouns);
    g_free(rule->limits);
    g_free(rule);
}

GPtrArray *lcm_rule_describe(const LcmRule *rule, const LcmGlass *glass)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);

    if (rule->type->describe != NULL)
        rule->type->describe(rule, glass, lines);
    return lines;
}

bool lcm_size_parse(const char *text, int64_t *size_nm)
{
    return lcm_decimal_parse(text, size_nm) && *size_nm > 0 && *size_nm <= LCM_MAX_NM;
}

int64_t lcm_size_read(LcmKeys *keys, const char *section, const char *key)
{
    const char *text = lcm_keys_get_text_or(keys, section, key, NULL);
    int64_t size_nm = LCM_NOT_GIVEN;

    if (text != NULL && !lcm_size_parse(text, &size_nm))
        lcm_keys_reject(keys, section, key, _("a number above 0 and up to %d"), LCM_MAX_MM);
    return size_nm;
}

LcmNumberText lcm_size_format(int64_t size_nm)
{
    return lcm_decimal_format(size_nm, 2);
}

const char *lcm_rule_get_plural(const LcmRule *rule)
{
    return _(rule->nouns[1]);
}

char *lcm_rule_count(const LcmRule *rule, unsigned count)
{
    static const char *const counts[] = {
        N_("no %s"),   N_("one %s"), N_("two %s"),   N_("three %s"), N_("four %s"),
        N_("five %s"), N_("six %s"), N_("seven %s"), N_("eight %s"), N_("nine %s"),
    };
    const char *noun = _(rule->nouns[count != 1]);

    if (count >= G_N_ELEMENTS(counts))
        return g_strdup_printf(C_("a count of things", "%u %s"), count, noun);

    GString *text = g_string_new(_(counts[count]));
    g_string_replace(text, "%s", noun, 1);
    return g_string_free(text, FALSE);
}

void lcm_judging_count_rows(LcmJudging *judging, const LcmRule *rule, const LcmTally *table,
                            const GArray *indexes)
{
    g_autofree GArray **rows = g_new0(GArray *, table->n_rows);

    for (unsigned i = 0; i < indexes->len; i++) {
        const unsigned index = lcm_indexes_get(indexes, i);
        lcm_indexes_add(&rows[table->find_row(rule, &judging->findings[index])], index);
    }
    for (unsigned row = 0; row < table->n_rows; row++) {
        g_autoptr(GArray) members = rows[row];
        if (members == NULL)
            continue;

        g_autofree char *things = lcm_rule_count(rule, members->len);
        const bool too_many = members->len > table->get_allowed(rule, row);
        lcm_judging_add(judging, rule->clause, too_many ? LCM_JUDGED_NG : LCM_JUDGED_WITHIN,
                        members, table->describe_row(rule, row, things));
    }
}
