/* A socket's life, its stages, and where each event goes. */
#include <glib/gi18n.h>

#include "fixtures/base/log.h"
#include "station/inspection/socket-private.h"

LcmSocket *lcm_socket_new(const LcmWork *work)
{
    LcmSocket *socket = g_new0(LcmSocket, 1);

    socket->work = work;
    socket->state = g_new0(LcmSocketState, 1);
    socket->state->changeover.socket = LCM_SOCKET_FILLED;
    socket->state->turn = 1;
    socket->state->steps = g_array_new(FALSE, FALSE, sizeof(LcmStep));
    return socket;
}

void lcm_socket_free(LcmSocket *socket)
{
    lcm_rig_free(socket->rig);
    lcm_socket_state_free(socket->state);
    g_free(socket->in_socket);
    g_free(socket->lost_serial);
    g_free(socket);
}

const LcmSocketState *lcm_socket_get_state(const LcmSocket *socket)
{
    return socket->state;
}

void lcm_socket_enter(LcmSocket *socket, LcmStage stage)
{
    static const char *const names[] = {"no lot", "ready", "seen",   "change", "testing",
                                        "touch",  "check", "ruling", "verdict"};
    LcmSocketState *state = socket->state;
    const bool needs_pins = stage >= LCM_STAGE_TESTING && stage <= LCM_STAGE_CHECK;
    g_autoptr(GError) cause = NULL;

    state->stage = stage;
    state->turn++;
    lcm_log(LCM_LOG_ENGINE, "turn %u: %s %s", state->turn,
            stage == LCM_STAGE_CHECK ? lcm_socket_state_get_check(state)->name : names[stage],
            state->serial ? state->serial : "-");
    if (!needs_pins)
        socket->is_watching = state->module_lost = false;
    if (!needs_pins && socket->rig != NULL && socket->rig->fixture != NULL) {
        lcm_rig_release(socket->rig, &cause);
        lcm_socket_note_trouble(socket, cause);
    }
    if (!lcm_socket_state_is_busy(state))
        lcm_socket_review_proof(socket);
}

void lcm_socket_note_trouble(LcmSocket *socket, const GError *cause)
{
    LcmSocketState *state = socket->state;
    LcmRig *rig = socket->rig;
    char *trouble = cause ? g_utf8_make_valid(cause->message, -1) : NULL;

    /* An open lid or a failed instrument closes the adapter too, which is still there. */
    if (cause != NULL && rig != NULL && rig->wiring->is_instrumented && state->adapter != NULL)
        lcm_rig_connect(rig, NULL);
    if (g_strcmp0(trouble, state->trouble) != 0)
        lcm_log(LCM_LOG_ENGINE, "trouble: %s", trouble ? trouble : "over");
    g_free(state->trouble);
    state->trouble = trouble;

    g_autofree char *last_adapter = state->adapter;
    state->adapter = rig && rig->fixture ? g_strdup(rig->adapter_found) : NULL;
    if (g_strcmp0(last_adapter, state->adapter) != 0)
        lcm_socket_review_proof(socket);
}

void lcm_socket_let_go(LcmSocket *socket)
{
    LcmSocketState *state = socket->state;

    g_clear_pointer(&state->serial, g_free);
    g_clear_pointer(&state->label, g_free);
    g_clear_pointer(&state->run, lcm_run_unref);
    state->is_reference = false;
    state->tested_before = false;
    state->n_refuted = 0;
    state->check = G_MAXUINT;
}

bool lcm_socket_act(LcmSocket *socket, LcmAction action, GError **error)
{
    const LcmWork *work = socket->work;

    action.actor = work->operator_name;
    action.loaded_lot = work->lot;
    action.serial = socket->state->serial;
    return lcm_action_do(work->records, &action, NULL, error);
}

bool lcm_socket_refuse_unasked(GError **error)
{
    return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being asked."));
}

bool lcm_socket_refuse_no_unit(GError **error)
{
    return lcm_fail(error, LCM_ERROR_INPUT, _("Scan a serial first."));
}

void lcm_socket_equip(LcmSocket *socket, LcmRig *rig, const GError *cause)
{
    const LcmWork *work = socket->work;
    g_autoptr(GError) failure = NULL;

    lcm_rig_free(socket->rig);
    socket->rig = rig;
    if (rig != NULL && socket->state->changeover.socket == LCM_SOCKET_FILLED)
        socket->state->changeover = lcm_changeover_make(
            rig, work->manner.trusts_first ? NULL : lcm_records_get_reader(work->records));
    if (rig != NULL)
        lcm_rig_connect(rig, &failure);
    lcm_socket_note_trouble(socket, rig ? failure : cause);
    lcm_socket_review_proof(socket);
}

void lcm_socket_begin_lot(LcmSocket *socket)
{
    LcmSocketState *state = socket->state;
    const LcmLot *lot = state->lot = socket->work->lot;
    const LcmRun *last = lot ? lcm_lot_find_last_run(lot) : NULL;

    lcm_socket_let_go(socket);
    socket->has_begun_units = false;
    g_clear_pointer(&state->next_faults, g_free);
    g_clear_pointer(&socket->in_socket, g_free);
    lcm_socket_enter(socket, LCM_STAGE_READY);
    if (last == NULL || lcm_lot_record_is_closed(lot->record))
        return;
    /* The module of the last run may still be in the socket, with answers missing. */
    lcm_socket_note_occupant(socket, last->serial);
    if (!socket->work->manner.is_batch &&
        lcm_unit_awaits_operator(lcm_lot_find_unit(lot, last->serial), lot->terms)) {
        state->serial = g_strdup(last->serial);
        lcm_socket_enter(socket, LCM_STAGE_SEEN);
    }
}

void lcm_socket_follow_lot(LcmSocket *socket)
{
    const LcmSocketState *state = socket->state;
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    lcm_socket_review_proof(socket);
    if (!lcm_socket_state_is_asking(state))
        return;
    if (unit->run == NULL || lcm_lot_record_is_closed(state->lot->record))
        lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    else if (state->stage == LCM_STAGE_RULING && lcm_socket_state_get_finding(state) == NULL)
        lcm_socket_ask_ruling_from(socket, 0);
}

void lcm_socket_change_operator(LcmSocket *socket)
{
    if (socket->state->stage == LCM_STAGE_VERDICT)
        socket->state->check = G_MAXUINT;
    lcm_socket_begin_shift(socket);
}

static bool answer(LcmSocket *socket, const LcmEvent *event, GError **error)
{
    if (event->kind == LCM_EVENT_AGAIN && socket->state->module_lost)
        return lcm_socket_await_module(socket, true, error);
    switch (socket->state->stage) {
    case LCM_STAGE_TOUCH:
        return lcm_socket_answer_touch(socket, event, error);
    case LCM_STAGE_CHECK:
        return lcm_socket_answer_check(socket, event, error);
    case LCM_STAGE_RULING:
        return lcm_socket_answer_ruling(socket, event, error);
    default:
        return lcm_socket_refuse_unasked(error);
    }
}

bool lcm_socket_take(LcmSocket *socket, const LcmEvent *event, GError **error)
{
    if (event->turn != 0 && event->turn != socket->state->turn) {
        lcm_log(LCM_LOG_ENGINE, "dropped, as it answers turn %u", event->turn);
        return true;
    }
    switch (event->kind) {
    case LCM_EVENT_SCAN:
        return lcm_socket_scan(socket, event->text, error);
    case LCM_EVENT_SERIAL:
        return lcm_socket_take_serial(socket, event->text, error);
    case LCM_EVENT_NEXT_NUMBER:
    case LCM_EVENT_REFERENCE:
        return lcm_socket_take_unnamed(socket, event->kind == LCM_EVENT_REFERENCE, error);
    case LCM_EVENT_RETEST:
        return lcm_socket_retest(socket, event->text, error);
    case LCM_EVENT_RESUME:
        return lcm_socket_resume(socket, error);
    case LCM_EVENT_MODULE_IN:
        return lcm_socket_note_module_in(socket, error);
    case LCM_EVENT_PUT_ASIDE:
        lcm_socket_put_aside(socket);
        return true;
    case LCM_EVENT_NEXT_FAULTS:
        return lcm_socket_set_next_faults(socket, event->text, error);
    case LCM_EVENT_BACK:
        lcm_socket_go_back(socket);
        return true;
    case LCM_EVENT_FINDING:
        return lcm_socket_log_finding(socket, &event->finding, error);
    case LCM_EVENT_LOG_LABEL:
        return lcm_socket_log_label(socket, error);
    case LCM_EVENT_POINT:
        return lcm_socket_point(socket, &event->point, error);
    case LCM_EVENT_CONFIRM_NO_ANSWER:
        return lcm_socket_confirm_no_answer(socket, error);
    case LCM_EVENT_VOID_REFUTED:
        return lcm_socket_void_refuted(socket, error);
    default:
        return answer(socket, event, error);
    }
}
