#include "station/lots/units/finding-history.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/judging/finding.h"

const char *const lcm_finding_state_names[] = {
    N_("within limits"), N_("needs a ruling"), N_("NG"), N_("withdrawn"), N_("superseded"), NULL,
};

/* By the index of the finding in force. The caller frees it. */
static const LcmReason **find_worst_reasons(const LcmUnit *unit)
{
    const LcmReason **worst = g_new0(const LcmReason *, unit->findings->len + 1);

    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];

        for (unsigned j = 0; j < reason->findings->len; j++) {
            const unsigned index = g_array_index(reason->findings, unsigned, j);
            if (worst[index] == NULL || reason->judged > worst[index]->judged)
                worst[index] = reason;
        }
    }
    return worst;
}

GArray *lcm_unit_view_findings(const LcmUnit *unit, const LcmTerms *terms)
{
    static const LcmFindingState by_judged[] = {
        [LCM_JUDGED_WITHIN] = LCM_FINDING_WITHIN,
        [LCM_JUDGED_OPEN] = LCM_FINDING_OPEN,
        [LCM_JUDGED_NG] = LCM_FINDING_NG,
    };
    const GArray *all = unit->record->findings;
    g_autofree const LcmReason **worst = find_worst_reasons(unit);
    GArray *views = g_array_sized_new(FALSE, FALSE, sizeof(LcmFindingView), all->len);
    unsigned next = 0; /* of those in force, which are in the same order */

    for (unsigned i = 0; i < all->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(all, LcmLoggedFinding, i);
        const char *defect = logged->finding.defect;
        const LcmClause *clause = lcm_criteria_find_kind(terms->spec->criteria, defect)
                                      ? NULL
                                      : lcm_criteria_find_clause(terms->spec->criteria, defect);
        LcmFindingView view = {logged, clause ? clause->name : defect, LCM_FINDING_SUPERSEDED,
                               NULL};

        if (lcm_signoff_is_given(&logged->withdrawn))
            view.state = LCM_FINDING_WITHDRAWN;
        if (next < unit->findings->len &&
            lcm_unit_get_finding(unit, next)->id == logged->finding.id)
            view.reason = worst[next++];
        if (view.reason != NULL)
            view.state = by_judged[view.reason->judged];
        g_array_append_val(views, view);
    }
    return views;
}

bool lcm_unit_check_finding(const LcmUnit *unit, const LcmTerms *terms, LcmFinding *finding,
                            GError **error)
{
    LcmField field = LCM_FIELD_DEFECT;

    if (unit->findings->len >= LCM_MAX_FINDINGS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("a unit can have at most %d findings"),
                        LCM_MAX_FINDINGS);
    return lcm_finding_check(terms->spec, finding, &field, error) &&
           lcm_note_check(finding->note, _("the note"), error);
}

GPtrArray *lcm_unit_try_finding(const LcmUnit *unit, const LcmTerms *terms,
                                const LcmFinding *finding, GError **error)
{
    g_autoptr(GArray) findings = g_array_copy(unit->findings);
    LcmFinding checked = *finding;

    if (!lcm_unit_check_finding(unit, terms, &checked, error))
        return NULL;
    g_array_append_val(findings, checked);
    return lcm_judge(terms->spec, (const void *)findings->data, findings->len);
}
