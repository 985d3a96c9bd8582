#include "station/inspection/socket-state.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"

LcmSocketState *lcm_socket_state_copy(const LcmSocketState *state, const LcmLot *lot)
{
    LcmSocketState *copy = g_memdup2(state, sizeof *state);

    copy->lot = lot;
    copy->adapter = g_strdup(state->adapter);
    copy->trouble = g_strdup(state->trouble);
    copy->next_faults = g_strdup(state->next_faults);
    copy->serial = g_strdup(state->serial);
    copy->steps = g_array_copy(state->steps);
    copy->run = state->run ? lcm_run_ref(state->run) : NULL;
    copy->label = g_strdup(state->label);
    return copy;
}

void lcm_socket_state_free(LcmSocketState *state)
{
    g_free(state->adapter);
    g_free(state->trouble);
    g_free(state->next_faults);
    g_free(state->serial);
    g_array_unref(state->steps);
    lcm_run_unref(state->run);
    g_free(state->label);
    g_free(state);
}

const LcmUnit *lcm_socket_state_get_unit(const LcmSocketState *state)
{
    return state->lot && state->serial ? lcm_lot_find_unit(state->lot, state->serial) : NULL;
}

const LcmCheck *lcm_socket_state_get_check(const LcmSocketState *state)
{
    return state->stage == LCM_STAGE_CHECK ? lcm_terms_get_check(state->lot->terms, state->check)
                                           : NULL;
}

const LcmFinding *lcm_socket_state_get_finding(const LcmSocketState *state)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    for (unsigned i = 0; state->stage == LCM_STAGE_RULING && i < unit->findings->len; i++)
        if (lcm_unit_get_finding(unit, i)->id == state->finding_id)
            return lcm_unit_is_finding_open(unit, i) ? lcm_unit_get_finding(unit, i) : NULL;
    return NULL;
}

bool lcm_socket_state_check_idle(const LcmSocketState *state, const char *scan, GError **error)
{
    if (!lcm_socket_state_is_busy(state))
        return true;
    if (state->serial == NULL)
        lcm_fail(error, LCM_ERROR_INPUT, _("A test is under way. Finish it, or press Esc."));
    else
        lcm_fail(error, LCM_ERROR_INPUT,
                 _("Unit %s is not finished. Finish it, or put it aside with Esc."), state->serial);
    if (scan != NULL)
        g_prefix_error(error, _("The scan %s started nothing. "), scan);
    return false;
}

bool lcm_socket_state_is_counting(const LcmSocketState *state)
{
    const LcmCheck *check = lcm_socket_state_get_check(state);

    return check != NULL && check->kind == LCM_CHECK_COUNT &&
           lcm_socket_state_get_unit(state)->n_miscounts < LCM_MAX_MISCOUNTS;
}

bool lcm_socket_state_lacks_pattern(const LcmSocketState *state)
{
    const LcmCheck *check = lcm_socket_state_get_check(state);

    return check != NULL && check->kind != LCM_CHECK_CHECKLIST && !state->shown;
}

/* The last answer may be taken back until the module leaves the socket. */
static bool is_still_in_hand(const LcmSocketState *state, const LcmUnit *unit)
{
    return state->stage >= LCM_STAGE_RULING && unit != NULL && unit->run != NULL &&
           state->check < state->lot->terms->checks->len &&
           state->changeover.socket == LCM_SOCKET_OLD &&
           !lcm_lot_record_is_closed(state->lot->record);
}

bool lcm_socket_state_find_earlier_check(const LcmSocketState *state, unsigned *index)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    if (state->stage != LCM_STAGE_CHECK && !is_still_in_hand(state, unit))
        return false;
    for (unsigned i = state->check + (state->stage != LCM_STAGE_CHECK); i-- > 0;) {
        const LcmCheckKind kind = lcm_terms_get_check(state->lot->terms, i)->kind;
        const bool is_counted = kind == LCM_CHECK_COUNT && unit->answers[i] == LCM_ANSWER_PASS;

        if (!is_counted && (kind == LCM_CHECK_CHECKLIST || !state->skips_patterns)) {
            if (index != NULL)
                *index = i;
            return true;
        }
    }
    return false;
}
