#include "station/spec/rules/reasons.h"

#include <glib/gi18n.h>
#include <string.h>

GArray *lcm_indexes_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(unsigned));
}

void lcm_indexes_add(GArray **indexes, unsigned index)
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

static void free_reason(void *data)
{
    LcmReason *reason = data;

    g_free(reason->text);
    g_array_unref(reason->findings);
    g_free(reason);
}

GPtrArray *lcm_reasons_new(void)
{
    return g_ptr_array_new_with_free_func(free_reason);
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

void lcm_reasons_sort(GPtrArray *reasons)
{
    g_ptr_array_sort(reasons, compare_reasons);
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
