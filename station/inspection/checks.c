/* Stepping through a unit's patterns, checklist and rulings. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "patterns/cross-hair.h"
#include "station/inspection/private.h"

LcmInspection lcm_session_get_inspection(const LcmSession *session)
{
    const LcmSessionState *state = session->state;

    return (LcmInspection){session->db, state->lot, state->serial, state->operator_name};
}

static bool show(LcmSession *session, bool verify)
{
    LcmSessionState *state = session->state;
    g_autoptr(GError) cause = NULL;

    if (lcm_session_state_get_check(state)->kind == LCM_CHECK_CHECKLIST)
        state->shown =
            lcm_rig_release(session->rig, &cause) && lcm_rig_connect(session->rig, &cause);
    else
        state->shown = lcm_rig_show(session->rig, &state->pattern, verify, &cause);
    lcm_session_note_trouble(session, cause);
    return state->shown;
}

void lcm_session_show(LcmSession *session)
{
    show(session, lcm_session_state_get_check(session->state)->kind == LCM_CHECK_COUNT);
}

static void ask(LcmSession *session, unsigned index)
{
    LcmSessionState *state = session->state;
    const LcmCheck *check = lcm_terms_get_check(state->lot->terms, index);

    state->check = index;
    session->furthest = MAX(session->furthest, index);
    if (check->kind == LCM_CHECK_PATTERN)
        state->pattern = *check->pattern;
    if (check->kind == LCM_CHECK_COUNT)
        state->pattern = lcm_rig_make_count(session->rig, &state->n_marks);
    lcm_session_enter(session, LCM_STAGE_CHECK);
    lcm_session_show(session);
}

/* After going back, the operator comes forward through the same checks again. */
static bool is_wanted(const LcmSession *session, const LcmUnit *unit, unsigned index)
{
    const LcmTerms *terms = session->state->lot->terms;
    const bool is_count = lcm_terms_get_check(terms, index)->kind == LCM_CHECK_COUNT;

    if (lcm_unit_needs_check(unit, terms, index))
        return true;
    if (unit->verdict == LCM_VERDICT_NG)
        return false;
    if (index <= session->furthest && session->furthest > 0)
        return !is_count;
    return session->asks_all;
}

void lcm_session_ask_from(LcmSession *session, unsigned first)
{
    LcmSessionState *state = session->state;
    const LcmUnit *unit = lcm_session_state_get_unit(state);
    const unsigned n_checks = state->lot->terms->checks->len;
    unsigned index = first;

    while (index < n_checks && !is_wanted(session, unit, index))
        index++;
    if (index == n_checks)
        index = lcm_unit_find_next_check(unit, state->lot->terms);
    if (index < n_checks) {
        ask(session, index);
        return;
    }
    for (unsigned i = 0; i < unit->findings->len; i++) {
        if (lcm_unit_is_finding_open(unit, i)) {
            state->finding_id = lcm_unit_get_finding(unit, i)->id;
            lcm_session_enter(session, LCM_STAGE_RULING);
            return;
        }
    }
    lcm_session_enter(session, LCM_STAGE_VERDICT);
}

static bool check_answerable(const LcmSession *session, GError **error)
{
    const LcmCheck *check = lcm_session_state_get_check(session->state);

    if (check == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being asked."));
    return session->state->shown || check->kind == LCM_CHECK_CHECKLIST ||
           lcm_fail(error, LCM_ERROR_STATION,
                    _("The module is not showing the pattern, so that was not recorded."));
}

static bool rule(LcmSession *session, LcmRuling ruling, GError **error)
{
    const LcmInspection inspection = lcm_session_get_inspection(session);

    if (!lcm_inspection_rule(&inspection, session->state->finding_id, ruling, NULL, error))
        return false;
    lcm_session_ask_from(session, inspection.lot->terms->checks->len);
    return true;
}

static bool answer(LcmSession *session, const LcmClause *clause, GError **error)
{
    const LcmInspection inspection = lcm_session_get_inspection(session);

    if (!check_answerable(session, error) ||
        !lcm_inspection_answer(&inspection, session->state->check, clause, error))
        return false;
    lcm_session_ask_from(session, session->state->check + 1);
    return true;
}

bool lcm_session_pass(LcmSession *session, GError **error)
{
    if (session->state->stage == LCM_STAGE_RULING)
        return rule(session, LCM_RULING_PASS, error);
    return answer(session, NULL, error);
}

bool lcm_session_fail(LcmSession *session, const char *number, GError **error)
{
    if (session->state->stage == LCM_STAGE_RULING)
        return rule(session, LCM_RULING_NG, error);
    if (!check_answerable(session, error))
        return false;

    const LcmClause *clause =
        lcm_criteria_find_clause(session->state->lot->terms->spec->criteria, number);
    if (clause == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("There is no clause %s."), number);

    /* A lost adapter or a loose module blanks the glass too, and must not become an NG. */
    if (lcm_session_state_get_check(session->state)->kind != LCM_CHECK_CHECKLIST &&
        !show(session, true))
        return lcm_fail(error, LCM_ERROR_STATION, _("The NG was not recorded: %s"),
                        session->state->trouble);
    return answer(session, clause, error);
}

bool lcm_session_count(LcmSession *session, unsigned n_counted, GError **error)
{
    LcmSessionState *state = session->state;
    const LcmInspection inspection = lcm_session_get_inspection(session);

    if (!check_answerable(session, error))
        return false;
    if (lcm_session_state_get_check(state)->kind != LCM_CHECK_COUNT)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being counted."));
    if (!lcm_inspection_count(&inspection, state->check, state->n_marks, n_counted, error))
        return false;
    if (n_counted == state->n_marks)
        lcm_session_ask_from(session, state->check + 1);
    else if (lcm_session_state_get_unit(state)->n_miscounts < LCM_MAX_MISCOUNTS)
        ask(session, state->check);
    else
        lcm_session_enter(session, LCM_STAGE_CHECK);
    return true;
}

bool lcm_session_go_back(LcmSession *session, GError **error G_GNUC_UNUSED)
{
    const LcmSessionState *state = lcm_session_get_state(session);

    if (!lcm_session_state_can_go_back(state))
        return true;

    unsigned index = state->check - (state->stage == LCM_STAGE_CHECK);
    if (lcm_terms_get_check(state->lot->terms, index)->kind == LCM_CHECK_COUNT &&
        lcm_session_state_get_unit(state)->answers[index] == LCM_ANSWER_PASS)
        index--;
    ask(session, index);
    return true;
}

/* A finding can settle the unit, or call for a ruling. */
static void go_on_after_finding(LcmSession *session)
{
    const LcmSessionState *state = session->state;
    const LcmUnit *unit = lcm_session_state_get_unit(state);

    if (state->stage != LCM_STAGE_CHECK && state->stage != LCM_STAGE_RULING)
        lcm_session_enter(session, LCM_STAGE_VERDICT);
    else if (state->stage == LCM_STAGE_CHECK &&
             (unit->verdict != LCM_VERDICT_NG ||
              lcm_unit_needs_check(unit, state->lot->terms, state->check)))
        lcm_session_show(session);
    else
        lcm_session_ask_from(session, state->stage == LCM_STAGE_CHECK
                                          ? state->check
                                          : state->lot->terms->checks->len);
}

bool lcm_session_log(LcmSession *session, const LcmFinding *finding, GError **error)
{
    const LcmInspection inspection = lcm_session_get_inspection(session);

    if (lcm_session_state_get_unit(session->state) == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Scan a serial first."));
    if (!lcm_inspection_log(&inspection, finding, error))
        return false;
    go_on_after_finding(session);
    return true;
}

bool lcm_session_log_label(LcmSession *session, GError **error)
{
    const LcmInspection inspection = lcm_session_get_inspection(session);

    if (session->state->label == NULL)
        return true;
    if (!lcm_inspection_log_label(&inspection, session->state->label, error))
        return false;
    g_clear_pointer(&session->state->label, g_free);
    go_on_after_finding(session);
    return true;
}

bool lcm_session_point(LcmSession *session, unsigned column, unsigned row, bool on_white,
                       GError **error)
{
    const LcmPattern pattern = lcm_cross_hair_make(column, row, on_white);

    return session->state->stage != LCM_STAGE_CHECK ||
           lcm_rig_show(session->rig, &pattern, false, error);
}

bool lcm_session_stop_pointing(LcmSession *session, GError **error G_GNUC_UNUSED)
{
    if (session->state->stage == LCM_STAGE_CHECK)
        lcm_session_show(session);
    return true;
}
