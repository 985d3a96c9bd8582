/* Taking a module in hand, and laying it down. */
#include <glib/gi18n.h>

#include "station/bench/reference.h"
#include "station/bench/touch/panel.h"
#include "station/input/serials.h"
#include "station/inspection/socket-private.h"
#include "station/lots/intake.h"
#include "station/spec/part-number.h"

static bool check_free(const LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;

    if (state->stage == LCM_STAGE_NO_LOT || socket->work->operator_name == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Choose a lot first."));
    if (!lcm_socket_state_check_idle(state, NULL, error))
        return false;
    if (socket->rig == NULL)
        return lcm_fail(error, LCM_ERROR_STATION, "%s", state->trouble);
    return state->lot == NULL || lcm_lot_check_open(state->lot, error);
}

static bool check_unit_in_hand(const LcmSocket *socket, GError **error)
{
    return check_free(socket, error) &&
           (lcm_socket_state_get_unit(socket->state) != NULL || lcm_socket_refuse_no_unit(error));
}

static bool take_in_hand(LcmSocket *socket, const char *serial, GError **error)
{
    LcmSocketState *state = socket->state;

    if (!lcm_socket_state_check_idle(state, serial, error) || !check_free(socket, error))
        return false;

    const LcmUnit *unit = state->lot ? lcm_lot_find_unit(state->lot, serial) : NULL;
    if (unit != NULL && lcm_unit_is_under_test(unit))
        return lcm_fail(error, LCM_ERROR_TAKEN, _("unit %s has just been taken by another process"),
                        serial);
    lcm_socket_let_go(socket);
    state->serial = g_strdup(serial);
    state->tested_before = unit != NULL && unit->run != NULL;
    return true;
}

static bool take_tested(LcmSocket *socket, const LcmUnit *unit, GError **error)
{
    const LcmManner *manner = &socket->work->manner;

    if (manner->asks == LCM_ASKS_TOUCH)
        return lcm_socket_await_module(socket, !lcm_touch_is_due_after(unit->run), error);
    if (manner->is_batch && manner->asks == LCM_ASKS_ALL &&
        lcm_unit_awaits_operator(unit, socket->state->lot->terms))
        return lcm_socket_await_module(socket, false, error);
    /* A module that has just been put in is that one, and must not get the next serial. */
    if (socket->state->changeover.socket == LCM_SOCKET_FILLED)
        lcm_socket_note_occupant(socket, socket->state->serial);
    lcm_socket_enter(socket, manner->is_batch ? LCM_STAGE_VERDICT : LCM_STAGE_SEEN);
    return true;
}

bool lcm_socket_take_serial(LcmSocket *socket, const char *serial, GError **error)
{
    if (!take_in_hand(socket, serial, error))
        return false;
    if (socket->state->tested_before)
        return take_tested(socket, lcm_socket_state_get_unit(socket->state), error);
    return lcm_socket_await_module(socket, true, error);
}

static bool scan_label(LcmSocketState *state, const char *label, GError **error)
{
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, state->lot->record->part);

    if (differences->len == 0)
        return lcm_fail(error, LCM_ERROR_PART_NUMBER,
                        _("That is the lot's part number, not a serial."));
    g_ptr_array_add(differences, NULL);
    g_free(state->label);
    state->label = lcm_socket_state_get_unit(state) ? g_strdup(label) : NULL;

    g_autofree char *text = g_strjoinv("; ", (char **)differences->pdata);
    return lcm_fail(error, LCM_ERROR_PART_NUMBER, _("The label names another part, %s. %s"), label,
                    text);
}

/* In a batch every line is a unit's. */
static bool names_reference(const LcmSocket *socket, const char *serial)
{
    const LcmLot *lot = socket->state->lot;

    return !socket->work->manner.is_batch &&
           g_ascii_strcasecmp(serial, LCM_REFERENCE_SERIAL) == 0 &&
           (lot == NULL || lcm_lot_find_unit(lot, serial) == NULL);
}

bool lcm_socket_scan(LcmSocket *socket, const char *text, GError **error)
{
    g_autofree char *serial = NULL;

    if (!lcm_serials_parse_line(text, false, &serial, error))
        return false;
    if (serial != NULL && socket->state->lot != NULL && lcm_part_is_number(serial))
        return scan_label(socket->state, serial, error);
    if (serial != NULL && names_reference(socket, serial))
        return lcm_socket_take_unnamed(socket, true, error);
    return serial == NULL || lcm_socket_take_serial(socket, serial, error);
}

bool lcm_socket_take_unnamed(LcmSocket *socket, bool is_reference, GError **error)
{
    if (!check_free(socket, error))
        return false;
    lcm_socket_let_go(socket);
    socket->state->is_reference = is_reference;
    return lcm_socket_await_module(socket, true, error);
}

bool lcm_socket_retest(LcmSocket *socket, const char *serial, GError **error)
{
    if (serial ? !take_in_hand(socket, serial, error) : !check_unit_in_hand(socket, error))
        return false;
    return lcm_socket_await_module(socket, true, error);
}

bool lcm_socket_resume(LcmSocket *socket, GError **error)
{
    return check_unit_in_hand(socket, error) &&
           lcm_socket_await_module(socket, lcm_socket_state_get_unit(socket->state)->run == NULL,
                                   error);
}

void lcm_socket_put_aside(LcmSocket *socket)
{
    const LcmStage stage = socket->state->stage;

    if (lcm_socket_state_is_asking(socket->state)) {
        lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    } else if (stage == LCM_STAGE_SEEN || stage == LCM_STAGE_CHANGE) {
        lcm_socket_let_go(socket);
        lcm_socket_enter(socket, LCM_STAGE_READY);
    }
}

bool lcm_socket_confirm_no_answer(LcmSocket *socket, GError **error)
{
    if (!check_unit_in_hand(socket, error) ||
        !lcm_socket_act(socket, (LcmAction){.kind = LCM_ACTION_CONFIRM_NO_ANSWER}, error))
        return false;
    g_clear_pointer(&socket->state->run, lcm_run_unref);
    lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    return true;
}
