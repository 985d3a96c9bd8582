#include "station/spec/spec.h"

#include <glib/gi18n.h>

#include "station/controllers/controller.h"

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

/* Takes over both; `criteria` is NULL after an error. */
static LcmSpec *join(LcmProfile *profile, LcmCriteria *criteria, GError **error)
{
    g_autoptr(LcmSpec) spec = g_new0(LcmSpec, 1);
    const LcmPatternSet *set = profile->controller->patterns;

    *spec = (LcmSpec){profile, criteria};
    if (criteria == NULL)
        return NULL;
    for (size_t i = 0; i < set->n_patterns; i++)
        check_pattern(spec, &set->patterns[i]);
    for (unsigned i = 0; i < profile->limits->len; i++)
        check_limit(spec, &g_array_index(profile->limits, LcmLimit, i));
    return lcm_keys_finish(profile->keys, error) ? g_steal_pointer(&spec) : NULL;
}

LcmSpec *lcm_spec_load(const char *part_or_path, GError **error)
{
    LcmProfile *profile = lcm_profile_load(part_or_path, error);

    return profile ? join(profile, lcm_criteria_load(profile->criteria, error), error) : NULL;
}

LcmSpec *lcm_spec_new(LcmKeys *profile, LcmKeys *criteria, GError **error)
{
    g_autoptr(LcmKeys) profile_keys = profile;
    g_autoptr(LcmKeys) criteria_keys = criteria;

    if (profile == NULL || criteria == NULL)
        return NULL;

    LcmProfile *read = lcm_profile_new(g_steal_pointer(&profile_keys), error);
    return read ? join(read, lcm_criteria_new(g_steal_pointer(&criteria_keys), error), error)
                : NULL;
}

void lcm_spec_free(LcmSpec *spec)
{
    if (spec == NULL)
        return;
    lcm_criteria_free(spec->criteria);
    lcm_profile_free(spec->profile);
    g_free(spec);
}
