/* What the session does while the operator does nothing. */
#include "fixtures/usb/adapter-list.h"
#include "station/inspection/private.h"

enum {
    SLOW_TICKS = 5,  /* between looks at an adapter that is missing, or is holding a pattern */
    MEND_TICKS = 30, /* until a simulated adapter or fixture works again */
};

static void look_for_adapter(LcmSession *session)
{
    LcmSessionState *state = session->state;
    const char *wanted = lcm_settings_get(state->settings, LCM_SETTING_ADAPTER);
    g_autoptr(GError) cause = NULL;
    char *found = lcm_adapter_find(wanted, &cause);

    lcm_session_note_trouble(session, cause);
    state->adapter = found;
}

static void watch_socket(LcmSession *session)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_rig_is_simulated(session->rig))
        lcm_changeover_poll(&session->changeover, session->rig, &cause);
    else
        lcm_rig_connect(session->rig, &cause);
    lcm_session_note_trouble(session, cause);
}

static void watch_pattern(LcmSession *session)
{
    g_autoptr(GError) cause = NULL;

    if (!session->state->shown) {
        lcm_session_show(session);
    } else if (!lcm_rig_check(session->rig, &cause)) {
        session->state->shown = false;
        lcm_session_note_trouble(session, cause);
    }
}

/* Nobody can plug the simulator in again, so after a while it does so itself. */
static void mend_simulator(LcmSession *session)
{
    const LcmSessionState *state = session->state;
    const bool is_lost = state->trouble != NULL && state->adapter == NULL;

    session->n_ticks_lost = is_lost ? session->n_ticks_lost + 1 : 0;
    if (session->n_ticks_lost == MEND_TICKS)
        lcm_rig_change_simulated_module(session->rig, NULL, NULL);
}

static void watch_hardware(LcmSession *session, bool is_slow_tick)
{
    const LcmSessionState *state = session->state;

    if (state->lot == NULL && is_slow_tick)
        look_for_adapter(session);
    if (session->rig != NULL && lcm_rig_is_simulated(session->rig))
        mend_simulator(session);
    if (session->rig == NULL || state->stage == LCM_STAGE_TOUCH || state->stage == LCM_STAGE_RULING)
        return;
    if (state->stage == LCM_STAGE_CHECK && is_slow_tick)
        watch_pattern(session);
    if (state->stage != LCM_STAGE_CHECK && (is_slow_tick || state->trouble == NULL))
        watch_socket(session);
}

static bool watch_records(LcmSession *session, GError **error)
{
    const LcmLot *lot = session->state->lot;

    return lot == NULL || !lcm_lot_is_stale(session->db, lot) || lcm_session_reload(session, error);
}

static char *sum_up(const LcmSession *session)
{
    const LcmSessionState *state = session->state;

    return g_strdup_printf(
        "%u %d %d %d %d %" G_GINT64_FORMAT " %s\n%s", state->turn, state->shown, state->touch.phase,
        state->touch.reason, session->changeover.socket, state->lot ? state->lot->data_version : 0,
        state->adapter ? state->adapter : "", state->trouble ? state->trouble : "");
}

unsigned lcm_session_get_pause_ms(const LcmSession *session)
{
    const LcmSessionState *state = session->state;
    const bool is_pressing = state->stage == LCM_STAGE_TOUCH && state->trouble == NULL &&
                             state->touch.phase != LCM_TOUCH_DONE;

    return is_pressing ? 0 : LCM_CHANGEOVER_POLL_MS;
}

bool lcm_session_tick(LcmSession *session, bool *changed, GError **error)
{
    const bool is_slow_tick = session->n_ticks++ % SLOW_TICKS == 0;
    g_autofree char *before = sum_up(session);

    watch_hardware(session, is_slow_tick);

    const bool sound =
        (!is_slow_tick || watch_records(session, error)) &&
        (session->state->stage != LCM_STAGE_TOUCH || lcm_session_watch_touch(session, error)) &&
        lcm_session_begin_if_ready(session, error);
    g_autofree char *after = sum_up(session);
    *changed = !g_str_equal(before, after);
    return sound;
}
