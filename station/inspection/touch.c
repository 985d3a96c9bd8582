/* Pressing the targets of a unit's touch panel. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/bench/touch/panel.h"
#include "station/inspection/private.h"
#include "station/recording/touch-record.h"

static bool is_wanted(const LcmShift *shift)
{
    const LcmUnit *unit = lcm_shift_state_get_unit(shift->state);

    if (!lcm_touch_is_testable(shift->rig->profile, shift->rig->wiring))
        return false;
    return lcm_unit_needs_touch(unit, shift->state->lot->terms) ||
           (shift->asks_all && unit->verdict != LCM_VERDICT_NG &&
            lcm_touch_is_due_after(unit->run) && unit->run->touches->len == 0);
}

static void begin(LcmShift *shift)
{
    shift->state->touch = (LcmTouchTest){0};
    lcm_shift_enter(shift, LCM_STAGE_TOUCH);
}

void lcm_shift_begin_asking(LcmShift *shift)
{
    if (is_wanted(shift))
        begin(shift);
    else
        lcm_shift_ask_from(shift, 0);
}

bool lcm_shift_watch_touch(LcmShift *shift, GError **error)
{
    LcmShiftState *state = shift->state;
    const LcmInspection inspection = lcm_shift_get_inspection(shift);
    g_autoptr(GError) cause = NULL;

    lcm_touch_poll(&state->touch, shift->rig, &cause);
    lcm_shift_note_trouble(shift, cause);
    if (state->touch.phase != LCM_TOUCH_DONE)
        return true;
    /* If the records refuse it, the presses are kept and offered again at the next tick. */
    if (!lcm_touch_store_for_unit(&inspection, &state->touch.record, error))
        return false;
    lcm_shift_ask_from(shift, 0);
    return true;
}

static bool check_pressing(const LcmShift *shift, GError **error)
{
    return shift->state->stage == LCM_STAGE_TOUCH ||
           lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being asked."));
}

bool lcm_shift_restart_touch(LcmShift *shift, GError **error)
{
    if (!check_pressing(shift, error))
        return false;
    begin(shift);
    return true;
}

bool lcm_shift_postpone_touch(LcmShift *shift, GError **error)
{
    if (!check_pressing(shift, error))
        return false;
    lcm_shift_ask_from(shift, 0);
    return true;
}

bool lcm_shift_fail_touch(LcmShift *shift, GError **error)
{
    const LcmInspection inspection = lcm_shift_get_inspection(shift);
    g_autoptr(GError) cause = NULL;

    if (!check_pressing(shift, error))
        return false;
    if (!lcm_touch_check_fixture(&shift->state->touch, shift->rig, &cause))
        return lcm_fail(error, LCM_ERROR_STATION, _("The NG was not recorded: %s"), cause->message);
    if (!lcm_touch_log_dead(&inspection, error))
        return false;
    lcm_shift_ask_from(shift, 0);
    return true;
}
