#include "station/judging/judge.h"

#include <glib/gi18n.h>
#include <string.h>

#include "station/spec/rules/rule.h"

/* The findings that have come to one clause; each array is NULL until it has one. */
typedef struct {
    GArray *logged;   /* as a plain yes */
    GArray *measured; /* for its table */
} Pile;

GArray *lcm_indexes_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(unsigned));
}

static void put(GArray **indexes, unsigned index)
{
    if (*indexes == NULL)
        *indexes = lcm_indexes_new();
    g_array_append_val(*indexes, index);
}

static LcmJudged apply_rulings(const LcmJudging *judging, const GArray *indexes)
{
    LcmJudged judged = LCM_JUDGED_WITHIN;

    for (unsigned i = 0; i < indexes->len; i++) {
        const LcmRuling ruling = judging->findings[lcm_indexes_get(indexes, i)].ruling;
        if (ruling == LCM_RULING_NG)
            return LCM_JUDGED_NG;
        if (ruling == LCM_RULING_NONE)
            judged = LCM_JUDGED_OPEN;
    }
    return judged;
}

static void settle(const LcmJudging *judging, LcmReason *reason)
{
    g_autofree char *doubt = reason->text;

    reason->judged = apply_rulings(judging, reason->findings);
    if (reason->judged == LCM_JUDGED_NG)
        reason->text = g_strdup_printf(_("%s; ruled NG"), doubt);
    else if (reason->judged == LCM_JUDGED_OPEN)
        reason->text = g_strdup_printf(_("%s; left to the operator"), doubt);
    else
        reason->text = g_strdup_printf(_("%s; ruled acceptable"), doubt);
}

void lcm_judging_add(LcmJudging *judging, const LcmClause *clause, LcmJudged judged,
                     const GArray *indexes, char *text)
{
    LcmReason *reason = g_new0(LcmReason, 1);

    reason->clause = clause;
    reason->judged = judged;
    reason->text = text;
    reason->findings = g_array_append_vals(lcm_indexes_new(), indexes->data, indexes->len);
    if (judged == LCM_JUDGED_OPEN)
        settle(judging, reason);
    g_ptr_array_add(judging->reasons, reason);
}

void lcm_judging_count_rows(LcmJudging *judging, const LcmRule *rule, const LcmTally *table,
                            const GArray *indexes)
{
    g_autofree GArray **rows = g_new0(GArray *, table->n_rows);

    for (unsigned i = 0; i < indexes->len; i++) {
        const unsigned index = lcm_indexes_get(indexes, i);
        put(&rows[table->find_row(rule, &judging->findings[index])], index);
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
        put(&piles[exemption->clause->index].measured, index);
        return;
    }
    for (unsigned i = 0; i < kind->rules->len; i++) {
        const LcmRule *rule = kind->rules->pdata[i];
        if (rule->type->exempts != NULL || rule->type->judge == NULL)
            continue;

        const LcmClause *other = rule->type->divert ? rule->type->divert(rule, finding) : NULL;
        put(&piles[(other ? other : rule->clause)->index].measured, index);
    }
}

static void deal(const LcmSpec *spec, Pile *piles, const LcmFinding *finding, unsigned index)
{
    const LcmKind *kind = lcm_criteria_find_kind(spec->criteria, finding->defect);

    if (kind != NULL) {
        deal_measured(spec, piles, kind, finding, index);
        return;
    }

    const LcmClause *clause = lcm_criteria_find_clause(spec->criteria, finding->defect);
    g_assert(clause != NULL);
    put(&piles[clause->index].logged, index);
}

static void free_reason(void *data)
{
    LcmReason *reason = data;

    g_free(reason->text);
    g_array_unref(reason->findings);
    g_free(reason);
}

static int compare_reasons(const void *a, const void *b)
{
    const LcmReason *first = *(const LcmReason *const *)a;
    const LcmReason *second = *(const LcmReason *const *)b;

    if (first->clause != second->clause)
        return (int)first->clause->index - (int)second->clause->index;
    if (first->judged != second->judged)
        return (int)second->judged - (int)first->judged;
    return strcmp(first->text, second->text);
}

GPtrArray *lcm_judge(const LcmSpec *spec, const LcmFinding *findings, size_t n_findings)
{
    const GPtrArray *clauses = spec->criteria->clauses;
    g_autofree Pile *piles = g_new0(Pile, clauses->len);
    LcmJudging judging = {&spec->profile->glass, findings,
                          g_ptr_array_new_with_free_func(free_reason)};

    for (unsigned i = 0; i < n_findings; i++)
        deal(spec, piles, &findings[i], i);
    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClause *clause = clauses->pdata[i];
        g_autoptr(GArray) logged = piles[i].logged;
        g_autoptr(GArray) measured = piles[i].measured;

        if (logged != NULL)
            lcm_judging_add(&judging, clause, LCM_JUDGED_NG, logged, g_strdup(_(clause->text)));
        if (measured != NULL)
            clause->rule->type->judge(clause->rule, &judging, measured);
    }
    g_ptr_array_sort(judging.reasons, compare_reasons);
    return judging.reasons;
}

static bool is_about(const LcmReason *reason, unsigned index)
{
    for (unsigned i = 0; i < reason->findings->len; i++)
        if (lcm_indexes_get(reason->findings, i) == index)
            return true;
    return false;
}

const LcmReason *lcm_reasons_find(const GPtrArray *reasons, unsigned index)
{
    const LcmReason *worst = NULL;

    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        if ((worst == NULL || reason->judged > worst->judged) && is_about(reason, index))
            worst = reason;
    }
    return worst;
}
