/* What a socket does while the operator does nothing. */
#include "fixtures/usb/adapter-list.h"
#include "station/inspection/socket-private.h"

enum {
    SLOW_TICKS = 5,  /* between looks at an adapter that is missing, or is holding a pattern */
    MEND_TICKS = 30, /* until a simulated adapter or fixture works again */
};

static char *sum_up(const LcmSocket *socket)
{
    const LcmSocketState *state = socket->state;

    return g_strdup_printf("%u %d %d %d %d %d %s\n%s", state->turn, state->shown,
                           state->module_lost, state->touch.phase, state->touch.reason,
                           socket->state->changeover.socket, state->adapter ? state->adapter : "",
                           state->trouble ? state->trouble : "");
}

static void publish_if_changed(const LcmSocket *socket, char **before)
{
    g_autofree char *earlier = *before;

    *before = sum_up(socket);
    if (!g_str_equal(earlier, *before))
        socket->work->publish(socket->work->data);
}

void lcm_socket_look_for_adapter(LcmSocket *socket, const char *adapter)
{
    g_autofree char *before = sum_up(socket);
    g_autoptr(GError) cause = NULL;
    char *found = lcm_adapter_find(adapter, &cause);

    lcm_socket_note_trouble(socket, cause);
    socket->state->adapter = found;
    publish_if_changed(socket, &before);
}

void lcm_socket_watch_changeover(LcmSocket *socket)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_rig_is_simulated(socket->rig))
        lcm_changeover_poll(&socket->state->changeover, socket->rig, g_get_monotonic_time(),
                            &cause);
    else
        lcm_rig_connect(socket->rig, &cause);
    lcm_socket_note_trouble(socket, cause);
}

static void note_loss(LcmSocket *socket)
{
    g_free(socket->lost_serial);
    socket->lost_serial = g_strdup(socket->state->serial);
}

static bool stop_showing(LcmSocket *socket, const GError *cause)
{
    socket->state->shown = false;
    lcm_socket_note_trouble(socket, cause);
    if (g_error_matches(cause, LCM_ERROR, LCM_ERROR_MODULE_LOST)) {
        socket->state->module_lost = true;
        note_loss(socket);
    }
    return false;
}

bool lcm_socket_watch_module(LcmSocket *socket)
{
    g_autoptr(GError) cause = NULL;

    return !socket->state->module_lost &&
           (!socket->is_watching || lcm_rig_check_module(socket->rig, &cause) ||
            stop_showing(socket, cause));
}

/* Nobody can exchange a simulated module. A later test that came to no result may have left its
 * mark on any. */
static bool has_mark(LcmSocket *socket, GError **error)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(socket->state);
    const GPtrArray *runs = unit->record->runs;

    if (lcm_rig_is_simulated(socket->rig))
        return true;
    if (unit->run == NULL || runs->pdata[runs->len - 1] != unit->run)
        return lcm_rig_refuse_unknown_module(error);
    return lcm_rig_check_mark(socket->rig, error);
}

static bool is_ng(const LcmSocket *socket)
{
    return lcm_socket_state_get_unit(socket->state)->verdict == LCM_VERDICT_NG;
}

bool lcm_socket_doubts_module(LcmSocket *socket, bool is_newly_seated)
{
    return !is_ng(socket) &&
           ((is_newly_seated && !lcm_rig_is_simulated(socket->rig)) || !has_mark(socket, NULL));
}

/* An NG is shown its patterns on any module, as it could not be taken back after another test. The
 * doubt is kept for when it has been. */
bool lcm_socket_recognise_module(LcmSocket *socket)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_socket_watch_module(socket))
        return false;
    if (!socket->is_watching && !has_mark(socket, &cause)) {
        if (!is_ng(socket) || !g_error_matches(cause, LCM_ERROR, LCM_ERROR_MODULE_LOST))
            return stop_showing(socket, cause);
        note_loss(socket);
    }
    if (is_ng(socket) || g_strcmp0(socket->lost_serial, socket->state->serial) != 0)
        return true;
    lcm_rig_refuse_unknown_module(&cause);
    return stop_showing(socket, cause);
}

/* Nobody can plug the simulator in again, so after a while it does so itself. */
static void mend_simulator(LcmSocket *socket)
{
    const LcmSocketState *state = socket->state;
    const bool is_lost = state->trouble != NULL && state->adapter == NULL;

    socket->n_ticks_lost = is_lost ? socket->n_ticks_lost + 1 : 0;
    if (socket->n_ticks_lost == MEND_TICKS)
        lcm_rig_change_simulated_module(socket->rig, NULL, NULL);
}

static bool watch(LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;
    const bool is_slow_tick = socket->n_ticks++ % SLOW_TICKS == 0;

    if (lcm_rig_is_simulated(socket->rig))
        mend_simulator(socket);
    if (state->stage == LCM_STAGE_TOUCH)
        return lcm_socket_watch_touch(socket, error);
    if (state->stage == LCM_STAGE_CHECK && is_slow_tick)
        lcm_socket_watch_pattern(socket);
    if (!lcm_socket_state_is_asking(state) && (is_slow_tick || state->trouble == NULL))
        lcm_socket_watch_changeover(socket);
    return true;
}

bool lcm_socket_tick(LcmSocket *socket, GError **error)
{
    if (socket->rig == NULL)
        return true;

    g_autofree char *before = sum_up(socket);
    bool sound = watch(socket, error);

    publish_if_changed(socket, &before);
    sound = sound && lcm_socket_begin_if_ready(socket, error);
    publish_if_changed(socket, &before);
    return sound;
}

unsigned lcm_socket_get_pause_ms(const LcmSocket *socket)
{
    const LcmSocketState *state = socket->state;
    const bool is_pressing = state->stage == LCM_STAGE_TOUCH && state->trouble == NULL &&
                             state->touch.phase != LCM_TOUCH_DONE;

    return is_pressing ? 0 : LCM_CHANGEOVER_POLL_MS;
}
