/* Pressing the targets of a unit's touch panel. */
#include <glib/gi18n.h>

#include "station/bench/touch/panel.h"
#include "station/inspection/socket-private.h"

static bool is_wanted(const LcmSocket *socket)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(socket->state);

    if (socket->work->manner.asks == LCM_ASKS_TOUCH)
        return true;
    if (!lcm_touch_is_testable(socket->rig->profile, socket->rig->wiring))
        return false;
    return lcm_unit_needs_touch(unit, socket->state->lot->terms) ||
           (lcm_unit_is_inspected_anew(unit) && lcm_touch_is_due_after(unit->run) &&
            unit->run->touches->len == 0);
}

static void begin(LcmSocket *socket)
{
    socket->state->touch = (LcmTouchTest){0};
    lcm_socket_enter(socket, LCM_STAGE_TOUCH);
}

static void go_on(LcmSocket *socket)
{
    if (socket->work->manner.asks == LCM_ASKS_TOUCH)
        lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    else
        lcm_socket_ask_from(socket, 0);
}

void lcm_socket_begin_asking(LcmSocket *socket)
{
    socket->is_watching = socket->rig->driver != NULL;
    if (is_wanted(socket))
        begin(socket);
    else
        go_on(socket);
}

static bool store(LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;
    const LcmAction action = {.kind = state->lot ? LCM_ACTION_TOUCH_UNIT : LCM_ACTION_TOUCH_RUN,
                              .id = state->lot ? 0 : state->run->id,
                              .touch = &state->touch.record};

    return lcm_socket_act(socket, action, error);
}

bool lcm_socket_watch_touch(LcmSocket *socket, GError **error)
{
    LcmSocketState *state = socket->state;
    g_autoptr(GError) cause = NULL;

    if (!state->touch.shown && !lcm_socket_watch_module(socket))
        return true;
    socket->is_watching |= lcm_touch_poll(&state->touch, socket->rig, &cause);
    lcm_socket_note_trouble(socket, cause);
    if (state->touch.phase != LCM_TOUCH_DONE || !lcm_socket_watch_module(socket))
        return true;
    /* If the records refuse it, the presses are kept and offered again at the next tick. */
    if (!store(socket, error))
        return false;
    go_on(socket);
    return true;
}

/* Only a lot can record it. */
static bool log_dead(LcmSocket *socket, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_socket_watch_module(socket))
        return lcm_fail(error, LCM_ERROR_NOT_SHOWN, _("The NG was not recorded: %s"),
                        socket->state->trouble);
    if (!lcm_touch_check_fixture(&socket->state->touch, socket->rig, &cause))
        return lcm_fail(error, LCM_ERROR_NOT_SHOWN, _("The NG was not recorded: %s"),
                        cause->message);
    return socket->state->lot == NULL ||
           lcm_socket_act(socket, (LcmAction){.kind = LCM_ACTION_LOG_DEAD_TOUCH}, error);
}

bool lcm_socket_answer_touch(LcmSocket *socket, const LcmEvent *event, GError **error)
{
    if (event->kind == LCM_EVENT_PASS || event->kind == LCM_EVENT_COUNT)
        return lcm_socket_refuse_unasked(error);
    if (event->kind == LCM_EVENT_FAIL && !log_dead(socket, error))
        return false;
    if (event->kind == LCM_EVENT_AGAIN)
        begin(socket);
    else
        go_on(socket);
    return true;
}
