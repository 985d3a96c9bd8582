#include "station/spec/spec.h"

#include <glib/gi18n.h>

static bool has_number(const LcmCriteria *criteria, const char *number)
{
    const LcmClause *clause = lcm_criteria_find_clause(criteria, number);

    return clause != NULL && g_str_equal(clause->number, number);
}

static void check_limit(const LcmSpec *spec, const LcmLimit *limit)
{
    if (limit->clause == NULL || has_number(spec->criteria, limit->clause))
        return;

    g_autofree char *section = g_strconcat("limit ", limit->name, NULL);
    lcm_keys_reject(spec->profile->keys, section, "clause",
                    _("the number of a clause of the criteria %s"), spec->criteria->name);
}

static void check_pattern(const LcmSpec *spec, const LcmPattern *pattern)
{
    g_auto(GStrv) numbers = g_strsplit(pattern->clauses, " ", -1);

    for (size_t i = 0; numbers[i] != NULL; i++)
        if (!has_number(spec->criteria, numbers[i]))
            lcm_keys_reject(spec->profile->keys, "module", "criteria",
                            _("criteria with a clause %s, which the pattern %s can fail"),
                            numbers[i], pattern->name);
}

LcmSpec *lcm_spec_new(LcmProfile *profile, LcmKeys *criteria, GError **error)
{
    g_autoptr(LcmSpec) spec = g_new0(LcmSpec, 1);
    const LcmPatternSet *set = profile->controller->patterns;

    *spec = (LcmSpec){profile, lcm_criteria_new(criteria, error)};
    if (spec->criteria == NULL)
        return NULL;
    for (size_t i = 0; i < set->n_patterns; i++)
        check_pattern(spec, &set->patterns[i]);
    for (unsigned i = 0; i < profile->limits->len; i++)
        check_limit(spec, &g_array_index(profile->limits, LcmLimit, i));
    return lcm_keys_finish(profile->keys, error) ? g_steal_pointer(&spec) : NULL;
}

void lcm_spec_free(LcmSpec *spec)
{
    if (spec == NULL)
        return;
    lcm_criteria_free(spec->criteria);
    lcm_profile_free(spec->profile);
    g_free(spec);
}
