#include "station/inspection/state.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"

LcmShiftState *lcm_shift_state_copy(const LcmShiftState *state)
{
    LcmShiftState *copy = g_memdup2(state, sizeof *state);

    copy->settings = lcm_settings_copy(state->settings);
    copy->operator_name = g_strdup(state->operator_name);
    copy->lot = state->lot ? lcm_lot_copy(state->lot) : NULL;
    copy->adapter = g_strdup(state->adapter);
    copy->trouble = g_strdup(state->trouble);
    copy->next_faults = g_strdup(state->next_faults);
    copy->serial = g_strdup(state->serial);
    copy->steps = g_array_copy(state->steps);
    copy->run = state->run ? lcm_run_ref(state->run) : NULL;
    copy->label = g_strdup(state->label);
    return copy;
}

void lcm_shift_state_free(LcmShiftState *state)
{
    if (state == NULL)
        return;
    lcm_settings_free(state->settings);
    g_free(state->operator_name);
    lcm_lot_free(state->lot);
    g_free(state->adapter);
    g_free(state->trouble);
    g_free(state->next_faults);
    g_free(state->serial);
    g_array_unref(state->steps);
    lcm_run_unref(state->run);
    g_free(state->label);
    g_free(state);
}

const LcmUnit *lcm_shift_state_get_unit(const LcmShiftState *state)
{
    return state->lot && state->serial ? lcm_lot_find_unit(state->lot, state->serial) : NULL;
}

const LcmCheck *lcm_shift_state_get_check(const LcmShiftState *state)
{
    return state->stage == LCM_STAGE_CHECK ? lcm_terms_get_check(state->lot->terms, state->check)
                                           : NULL;
}

bool lcm_shift_state_check_idle(const LcmShiftState *state, const char *scan, GError **error)
{
    if (!lcm_shift_state_is_busy(state))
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

bool lcm_shift_state_can_go_back(const LcmShiftState *state)
{
    const LcmUnit *unit = lcm_shift_state_get_unit(state);

    if (state->stage == LCM_STAGE_CHECK)
        return state->check > 0;
    return state->stage >= LCM_STAGE_RULING && unit != NULL && unit->run != NULL &&
           state->check < state->lot->terms->checks->len && state->socket == LCM_SOCKET_OLD &&
           !lcm_lot_record_is_closed(state->lot->record);
}
