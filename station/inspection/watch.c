/* What the shift does while the operator does nothing. */
#include "fixtures/usb/adapter-list.h"
#include "station/inspection/private.h"

enum {
    SLOW_TICKS = 5,  /* between looks at an adapter that is missing, or is holding a pattern */
    MEND_TICKS = 30, /* until a simulated adapter or fixture works again */
};

static void look_for_adapter(LcmShift *shift)
{
    LcmShiftState *state = shift->state;
    const char *wanted = lcm_settings_get(state->settings, LCM_SETTING_ADAPTER);
    g_autoptr(GError) cause = NULL;
    char *found = lcm_adapter_find(wanted, &cause);

    lcm_shift_note_trouble(shift, cause);
    state->adapter = found;
}

static void watch_socket(LcmShift *shift)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_rig_is_simulated(shift->rig))
        lcm_changeover_poll(&shift->changeover, shift->rig, &cause);
    else
        lcm_rig_connect(shift->rig, &cause);
    lcm_shift_note_trouble(shift, cause);
}

static void watch_pattern(LcmShift *shift)
{
    g_autoptr(GError) cause = NULL;

    if (!shift->state->shown) {
        lcm_shift_show(shift);
    } else if (!lcm_rig_check(shift->rig, &cause)) {
        shift->state->shown = false;
        lcm_shift_note_trouble(shift, cause);
    }
}

/* Nobody can plug the simulator in again, so after a while it does so itself. */
static void mend_simulator(LcmShift *shift)
{
    const LcmShiftState *state = shift->state;
    const bool is_lost = state->trouble != NULL && state->adapter == NULL;

    shift->n_ticks_lost = is_lost ? shift->n_ticks_lost + 1 : 0;
    if (shift->n_ticks_lost == MEND_TICKS)
        lcm_rig_change_simulated_module(shift->rig, NULL, NULL);
}

static void watch_hardware(LcmShift *shift, bool is_slow_tick)
{
    const LcmShiftState *state = shift->state;

    if (state->lot == NULL && is_slow_tick)
        look_for_adapter(shift);
    if (shift->rig != NULL && lcm_rig_is_simulated(shift->rig))
        mend_simulator(shift);
    if (shift->rig == NULL || state->stage == LCM_STAGE_TOUCH || state->stage == LCM_STAGE_RULING)
        return;
    if (state->stage == LCM_STAGE_CHECK && is_slow_tick)
        watch_pattern(shift);
    if (state->stage != LCM_STAGE_CHECK && (is_slow_tick || state->trouble == NULL))
        watch_socket(shift);
}

static bool watch_records(LcmShift *shift, GError **error)
{
    const LcmLot *lot = shift->state->lot;

    return lot == NULL || !lcm_lot_is_stale(shift->db, lot) || lcm_shift_reload(shift, error);
}

static char *sum_up(const LcmShift *shift)
{
    const LcmShiftState *state = shift->state;

    return g_strdup_printf(
        "%u %d %d %d %d %" G_GINT64_FORMAT " %s\n%s", state->turn, state->shown, state->touch.phase,
        state->touch.reason, shift->changeover.socket, state->lot ? state->lot->data_version : 0,
        state->adapter ? state->adapter : "", state->trouble ? state->trouble : "");
}

unsigned lcm_shift_get_pause_ms(const LcmShift *shift)
{
    const LcmShiftState *state = shift->state;
    const bool is_pressing = state->stage == LCM_STAGE_TOUCH && state->trouble == NULL &&
                             state->touch.phase != LCM_TOUCH_DONE;

    return is_pressing ? 0 : LCM_CHANGEOVER_POLL_MS;
}

bool lcm_shift_tick(LcmShift *shift, bool *changed, GError **error)
{
    const bool is_slow_tick = shift->n_ticks++ % SLOW_TICKS == 0;
    g_autofree char *before = sum_up(shift);

    watch_hardware(shift, is_slow_tick);

    const bool sound =
        (!is_slow_tick || watch_records(shift, error)) &&
        (shift->state->stage != LCM_STAGE_TOUCH || lcm_shift_watch_touch(shift, error)) &&
        lcm_shift_begin_if_ready(shift, error);
    g_autofree char *after = sum_up(shift);
    *changed = !g_str_equal(before, after);
    return sound;
}
