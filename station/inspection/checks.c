/* Stepping through a unit's patterns, checklist and rulings. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "patterns/cross-hair.h"
#include "station/inspection/private.h"

LcmInspection lcm_shift_get_inspection(const LcmShift *shift)
{
    const LcmShiftState *state = shift->state;

    return (LcmInspection){shift->db, state->lot, state->serial, state->operator_name};
}

static bool show(LcmShift *shift, bool verify)
{
    LcmShiftState *state = shift->state;
    g_autoptr(GError) cause = NULL;

    if (lcm_shift_state_get_check(state)->kind == LCM_CHECK_CHECKLIST)
        state->shown = lcm_rig_release(shift->rig, &cause) && lcm_rig_connect(shift->rig, &cause);
    else
        state->shown = lcm_rig_show(shift->rig, &state->pattern, verify, &cause);
    lcm_shift_note_trouble(shift, cause);
    return state->shown;
}

void lcm_shift_show(LcmShift *shift)
{
    show(shift, lcm_shift_state_get_check(shift->state)->kind == LCM_CHECK_COUNT);
}

static void ask(LcmShift *shift, unsigned index)
{
    LcmShiftState *state = shift->state;
    const LcmCheck *check = lcm_terms_get_check(state->lot->terms, index);

    state->check = index;
    shift->furthest = MAX(shift->furthest, index);
    if (check->kind == LCM_CHECK_PATTERN)
        state->pattern = *check->pattern;
    if (check->kind == LCM_CHECK_COUNT)
        state->pattern = lcm_rig_make_count(shift->rig, &state->n_marks);
    lcm_shift_enter(shift, LCM_STAGE_CHECK);
    lcm_shift_show(shift);
}

/* After going back, the operator comes forward through the same checks again. */
static bool is_wanted(const LcmShift *shift, const LcmUnit *unit, unsigned index)
{
    const LcmTerms *terms = shift->state->lot->terms;
    const bool is_count = lcm_terms_get_check(terms, index)->kind == LCM_CHECK_COUNT;

    if (lcm_unit_needs_check(unit, terms, index))
        return true;
    if (unit->verdict == LCM_VERDICT_NG)
        return false;
    if (index <= shift->furthest && shift->furthest > 0)
        return !is_count;
    return shift->asks_all;
}

void lcm_shift_ask_from(LcmShift *shift, unsigned first)
{
    LcmShiftState *state = shift->state;
    const LcmUnit *unit = lcm_shift_state_get_unit(state);
    const unsigned n_checks = state->lot->terms->checks->len;
    unsigned index = first;

    while (index < n_checks && !is_wanted(shift, unit, index))
        index++;
    if (index == n_checks)
        index = lcm_unit_find_next_check(unit, state->lot->terms);
    if (index < n_checks) {
        ask(shift, index);
        return;
    }
    for (unsigned i = 0; i < unit->findings->len; i++) {
        if (lcm_unit_is_finding_open(unit, i)) {
            state->finding_id = lcm_unit_get_finding(unit, i)->id;
            lcm_shift_enter(shift, LCM_STAGE_RULING);
            return;
        }
    }
    lcm_shift_enter(shift, LCM_STAGE_VERDICT);
}

static bool check_answerable(const LcmShift *shift, GError **error)
{
    const LcmCheck *check = lcm_shift_state_get_check(shift->state);

    if (check == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being asked."));
    return shift->state->shown || check->kind == LCM_CHECK_CHECKLIST ||
           lcm_fail(error, LCM_ERROR_STATION,
                    _("The module is not showing the pattern, so that was not recorded."));
}

static bool rule(LcmShift *shift, LcmRuling ruling, GError **error)
{
    const LcmInspection inspection = lcm_shift_get_inspection(shift);

    if (!lcm_inspection_rule(&inspection, shift->state->finding_id, ruling, NULL, error))
        return false;
    lcm_shift_ask_from(shift, inspection.lot->terms->checks->len);
    return true;
}

static bool answer(LcmShift *shift, const LcmClause *clause, GError **error)
{
    const LcmInspection inspection = lcm_shift_get_inspection(shift);

    if (!check_answerable(shift, error) ||
        !lcm_inspection_answer(&inspection, shift->state->check, clause, error))
        return false;
    lcm_shift_ask_from(shift, shift->state->check + 1);
    return true;
}

bool lcm_shift_pass(LcmShift *shift, GError **error)
{
    if (shift->state->stage == LCM_STAGE_RULING)
        return rule(shift, LCM_RULING_PASS, error);
    return answer(shift, NULL, error);
}

bool lcm_shift_fail(LcmShift *shift, const char *number, GError **error)
{
    if (shift->state->stage == LCM_STAGE_RULING)
        return rule(shift, LCM_RULING_NG, error);
    if (!check_answerable(shift, error))
        return false;

    const LcmClause *clause =
        lcm_criteria_find_clause(shift->state->lot->terms->spec->criteria, number);
    if (clause == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("There is no clause %s."), number);

    /* A lost adapter or a loose module blanks the glass too, and must not become an NG. */
    if (lcm_shift_state_get_check(shift->state)->kind != LCM_CHECK_CHECKLIST && !show(shift, true))
        return lcm_fail(error, LCM_ERROR_STATION, _("The NG was not recorded: %s"),
                        shift->state->trouble);
    return answer(shift, clause, error);
}

bool lcm_shift_count(LcmShift *shift, unsigned n_counted, GError **error)
{
    LcmShiftState *state = shift->state;
    const LcmInspection inspection = lcm_shift_get_inspection(shift);

    if (!check_answerable(shift, error))
        return false;
    if (lcm_shift_state_get_check(state)->kind != LCM_CHECK_COUNT)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being counted."));
    if (!lcm_inspection_count(&inspection, state->check, state->n_marks, n_counted, error))
        return false;
    if (n_counted == state->n_marks)
        lcm_shift_ask_from(shift, state->check + 1);
    else if (lcm_shift_state_get_unit(state)->n_miscounts < LCM_MAX_MISCOUNTS)
        ask(shift, state->check);
    else
        lcm_shift_enter(shift, LCM_STAGE_CHECK);
    return true;
}

bool lcm_shift_go_back(LcmShift *shift, GError **error G_GNUC_UNUSED)
{
    const LcmShiftState *state = lcm_shift_get_state(shift);

    if (!lcm_shift_state_can_go_back(state))
        return true;

    unsigned index = state->check - (state->stage == LCM_STAGE_CHECK);
    if (lcm_terms_get_check(state->lot->terms, index)->kind == LCM_CHECK_COUNT &&
        lcm_shift_state_get_unit(state)->answers[index] == LCM_ANSWER_PASS)
        index--;
    ask(shift, index);
    return true;
}

/* A finding can settle the unit, or call for a ruling. */
static void go_on_after_finding(LcmShift *shift)
{
    const LcmShiftState *state = shift->state;
    const LcmUnit *unit = lcm_shift_state_get_unit(state);

    if (state->stage != LCM_STAGE_CHECK && state->stage != LCM_STAGE_RULING)
        lcm_shift_enter(shift, LCM_STAGE_VERDICT);
    else if (state->stage == LCM_STAGE_CHECK &&
             (unit->verdict != LCM_VERDICT_NG ||
              lcm_unit_needs_check(unit, state->lot->terms, state->check)))
        lcm_shift_show(shift);
    else
        lcm_shift_ask_from(shift, state->stage == LCM_STAGE_CHECK ? state->check
                                                                  : state->lot->terms->checks->len);
}

bool lcm_shift_log(LcmShift *shift, const LcmFinding *finding, GError **error)
{
    const LcmInspection inspection = lcm_shift_get_inspection(shift);

    if (lcm_shift_state_get_unit(shift->state) == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Scan a serial first."));
    if (!lcm_inspection_log(&inspection, finding, error))
        return false;
    go_on_after_finding(shift);
    return true;
}

bool lcm_shift_log_label(LcmShift *shift, GError **error)
{
    const LcmInspection inspection = lcm_shift_get_inspection(shift);

    if (shift->state->label == NULL)
        return true;
    if (!lcm_inspection_log_label(&inspection, shift->state->label, error))
        return false;
    g_clear_pointer(&shift->state->label, g_free);
    go_on_after_finding(shift);
    return true;
}

bool lcm_shift_point(LcmShift *shift, unsigned column, unsigned row, bool on_white, GError **error)
{
    const LcmPattern pattern = lcm_cross_hair_make(column, row, on_white);

    return shift->state->stage != LCM_STAGE_CHECK ||
           lcm_rig_show(shift->rig, &pattern, false, error);
}

bool lcm_shift_stop_pointing(LcmShift *shift, GError **error G_GNUC_UNUSED)
{
    if (shift->state->stage == LCM_STAGE_CHECK)
        lcm_shift_show(shift);
    return true;
}
