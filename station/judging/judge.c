#include "station/judging/judge.h"

#include <glib/gi18n.h>

#include "station/judging/finding.h"
#include "station/spec/rules/rule.h"

/* The findings that have come to one clause; each array is NULL until it has one. */
typedef struct {
    GArray *logged;   /* as a plain yes */
    GArray *measured; /* for its table */
} Pile;

static const LcmRule *find_exemption(const LcmSpec *spec, const LcmKind *kind,
                                     const LcmFinding *finding)
{
    for (unsigned i = 0; i < kind->rules->len; i++) {
        const LcmRule *rule = kind->rules->pdata[i];
        if (rule->type->exempts != NULL && rule->type->exempts(&spec->profile->glass, finding))
            return rule;
    }
    return NULL;
}

static void deal_measured(const LcmSpec *spec, Pile *piles, const LcmKind *kind,
                          const LcmFinding *finding, unsigned index)
{
    const LcmRule *exemption = find_exemption(spec, kind, finding);

    if (exemption != NULL) {
        lcm_indexes_add(&piles[exemption->clause->index].measured, index);
        return;
    }
    for (unsigned i = 0; i < kind->rules->len; i++) {
        const LcmRule *rule = kind->rules->pdata[i];
        if (rule->type->exempts != NULL || rule->type->judge == NULL)
            continue;

        const LcmClause *other = rule->type->divert ? rule->type->divert(rule, finding) : NULL;
        lcm_indexes_add(&piles[(other ? other : rule->clause)->index].measured, index);
    }
}

/* Its true place is not known, and it may fail there. */
static void doubt_position(LcmJudging *judging, const LcmKind *kind, unsigned index)
{
    g_autoptr(GArray) indexes = NULL;

    lcm_indexes_add(&indexes, index);
    lcm_judging_add(judging, kind->clause, LCM_JUDGED_OPEN, indexes,
                    g_strdup(_("a finding whose position is off the module")));
}

GPtrArray *lcm_judge(const LcmSpec *spec, const LcmFinding *findings, size_t n_findings)
{
    const GPtrArray *clauses = spec->criteria->clauses;
    g_autofree Pile *piles = g_new0(Pile, clauses->len);
    LcmJudging judging = {&spec->profile->glass, findings, lcm_reasons_new()};

    for (unsigned i = 0; i < n_findings; i++) {
        const char *defect = findings[i].defect;
        const LcmKind *kind = lcm_criteria_find_kind(spec->criteria, defect);

        if (kind != NULL && lcm_finding_is_off_module(spec->profile, &findings[i]))
            doubt_position(&judging, kind, i);
        if (kind != NULL)
            deal_measured(spec, piles, kind, &findings[i], i);
        else
            lcm_indexes_add(&piles[lcm_criteria_find_clause(spec->criteria, defect)->index].logged,
                            i);
    }
    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClause *clause = clauses->pdata[i];
        g_autoptr(GArray) logged = piles[i].logged;
        g_autoptr(GArray) measured = piles[i].measured;

        if (logged != NULL)
            lcm_judging_add(&judging, clause, LCM_JUDGED_NG, logged, g_strdup(_(clause->text)));
        if (measured != NULL)
            clause->rule->type->judge(clause->rule, &judging, measured);
    }
    lcm_reasons_sort(judging.reasons);
    return judging.reasons;
}
