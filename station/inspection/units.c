/* Taking a module in hand, and its automatic test. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/bench/reference.h"
#include "station/common/names.h"
#include "station/input/serials.h"
#include "station/inspection/private.h"
#include "station/lots/edits/corrections.h"
#include "station/lots/edits/edit.h"
#include "station/recording/recorder.h"
#include "station/spec/part-number.h"

static void note_step(const LcmRun *run, unsigned index G_GNUC_UNUSED, void *data)
{
    LcmSession *session = data;
    LcmSessionState *state = session->state;

    if (state->serial == NULL && !state->is_reference)
        state->serial = g_strdup(run->serial);
    g_array_set_size(state->steps, 0);
    g_array_append_vals(state->steps, run->steps->data, run->steps->len);
    session->progress(lcm_session_get_state(session), session->user_data);
}

static bool note_refuted(LcmSession *session, GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_reference_list_refuted(session->db, session->state->run, error);

    session->state->n_refuted = runs ? runs->len : 0;
    return runs != NULL && lcm_session_reload(session, error);
}

/* If the adapter is gone, the same test starts again as soon as it is back. */
static bool await_lost_adapter(LcmSession *session)
{
    g_autoptr(GError) cause = NULL;

    if (lcm_rig_connect(session->rig, &cause))
        return false;
    lcm_session_note_trouble(session, cause);
    lcm_session_enter(session, LCM_STAGE_CHANGE);
    return true;
}

static bool test(LcmSession *session, GError **error)
{
    LcmSessionState *state = session->state;
    const LcmWatch watch = {note_step, session, session->cancellable, true};
    const LcmRunRequest of_unit = {state->serial, state->operator_name, state->lot,
                                   LCM_PURPOSE_UNIT};
    const LcmRunRequest of_reference = {LCM_REFERENCE_SERIAL, state->operator_name, NULL,
                                        LCM_PURPOSE_REFERENCE};

    g_clear_pointer(&state->run, lcm_run_unref);
    g_cancellable_reset(session->cancellable);
    lcm_session_enter(session, LCM_STAGE_TESTING);
    state->run = lcm_record_run(session->db, session->rig,
                                state->is_reference ? &of_reference : &of_unit, &watch, error);
    if (state->run == NULL) {
        lcm_session_let_go(session);
        lcm_session_enter(session, LCM_STAGE_READY);
        return false;
    }
    note_step(state->run, 0, session);
    g_free(session->in_socket);
    session->in_socket = g_strdup(state->run->serial);
    if (state->run->outcome == LCM_OUTCOME_ERROR && await_lost_adapter(session))
        return true;
    if (state->run->outcome == LCM_OUTCOME_PASS && !state->is_reference)
        lcm_session_begin_asking(session);
    else
        lcm_session_enter(session, LCM_STAGE_VERDICT);
    return !state->is_reference || note_refuted(session, error);
}

static bool is_module_there(const LcmSession *session)
{
    const LcmSessionState *state = session->state;
    const char *wanted = state->is_reference ? LCM_REFERENCE_SERIAL : state->serial;

    return lcm_rig_is_simulated(session->rig) || session->changeover.socket == LCM_SOCKET_FILLED ||
           (session->changeover.socket == LCM_SOCKET_OLD && wanted != NULL &&
            g_strcmp0(wanted, session->in_socket) == 0);
}

static bool simulate_module(LcmSession *session, GError **error)
{
    g_autofree char *faults = g_steal_pointer(&session->state->next_faults);
    g_auto(GStrv) specs = g_strsplit(faults ? faults : "", " ", -1);

    return lcm_rig_change_simulated_module(session->rig, (const char *const *)specs, error);
}

bool lcm_session_begin_if_ready(LcmSession *session, GError **error)
{
    LcmSessionState *state = session->state;

    if (state->stage != LCM_STAGE_CHANGE || state->trouble != NULL || !is_module_there(session))
        return true;
    if (lcm_rig_is_simulated(session->rig) && !simulate_module(session, error))
        return false;
    session->changeover = (LcmChangeover){LCM_SOCKET_OLD, 0};
    if (session->needs_test)
        return test(session, error);
    g_free(session->in_socket);
    session->in_socket = g_strdup(state->serial);
    lcm_session_begin_asking(session);
    return true;
}

static bool await_module(LcmSession *session, bool needs_test, GError **error)
{
    session->needs_test = needs_test;
    session->furthest = 0;
    session->state->check = G_MAXUINT;
    g_array_set_size(session->state->steps, 0);
    lcm_session_enter(session, LCM_STAGE_CHANGE);
    return lcm_session_begin_if_ready(session, error);
}

static bool check_free(const LcmSession *session, GError **error)
{
    const LcmSessionState *state = session->state;

    if (state->lot == NULL || state->operator_name == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Choose a lot first."));
    if (!lcm_session_state_check_idle(session->state, NULL, error))
        return false;
    if (session->rig == NULL)
        return lcm_fail(error, LCM_ERROR_STATION, "%s", state->trouble);
    return !lcm_lot_record_is_closed(state->lot->record) ||
           lcm_lot_refuse_closed(state->lot, error);
}

static bool scan_label(LcmSession *session, const char *label, GError **error)
{
    LcmSessionState *state = session->state;
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, state->lot->record->part);

    if (differences->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("That is the lot's part number, not a serial."));
    g_ptr_array_add(differences, NULL);
    g_free(state->label);
    state->label = lcm_session_state_get_unit(state) ? g_strdup(label) : NULL;

    g_autofree char *text = g_strjoinv("; ", (char **)differences->pdata);
    return lcm_fail(error, LCM_ERROR_INPUT, _("The label names another part, %s. %s"), label, text);
}

bool lcm_session_scan(LcmSession *session, const char *text, GError **error)
{
    LcmSessionState *state = session->state;
    g_autofree char *serial = NULL;

    if (!lcm_serials_parse_line(text, false, &serial, error) || serial == NULL)
        return lcm_text_is_blank(text);
    if (state->lot != NULL && lcm_part_is_number(serial))
        return scan_label(session, serial, error);
    if (!lcm_session_state_check_idle(state, serial, error) || !check_free(session, error))
        return false;
    lcm_session_let_go(session);
    state->serial = g_steal_pointer(&serial);

    const LcmUnit *unit = lcm_session_state_get_unit(state);
    if (unit == NULL || unit->run == NULL)
        return await_module(session, true, error);
    lcm_session_enter(session, LCM_STAGE_SEEN);
    return true;
}

static bool take_unnamed(LcmSession *session, bool is_reference, GError **error)
{
    if (!check_free(session, error))
        return false;
    lcm_session_let_go(session);
    session->state->is_reference = is_reference;
    return await_module(session, true, error);
}

bool lcm_session_take_next_number(LcmSession *session, GError **error)
{
    return take_unnamed(session, false, error);
}

bool lcm_session_take_reference(LcmSession *session, GError **error)
{
    return take_unnamed(session, true, error);
}

static bool check_unit_in_hand(const LcmSession *session, GError **error)
{
    return lcm_session_state_get_unit(session->state) != NULL ||
           lcm_fail(error, LCM_ERROR_INPUT, _("Scan a serial first."));
}

bool lcm_session_retest(LcmSession *session, GError **error)
{
    if (!check_free(session, error) || !check_unit_in_hand(session, error))
        return false;
    session->asks_all = true;
    return await_module(session, true, error);
}

bool lcm_session_resume_unit(LcmSession *session, GError **error)
{
    return check_free(session, error) && check_unit_in_hand(session, error) &&
           await_module(session, lcm_session_state_get_unit(session->state)->run == NULL, error);
}

bool lcm_session_note_module_changed(LcmSession *session, GError **error)
{
    if (session->state->stage == LCM_STAGE_CHANGE)
        session->changeover = (LcmChangeover){LCM_SOCKET_FILLED, 0};
    return lcm_session_begin_if_ready(session, error);
}

bool lcm_session_put_aside(LcmSession *session, GError **error G_GNUC_UNUSED)
{
    const LcmStage stage = session->state->stage;

    if (stage == LCM_STAGE_TOUCH || stage == LCM_STAGE_CHECK || stage == LCM_STAGE_RULING) {
        lcm_session_enter(session, LCM_STAGE_VERDICT);
    } else if (stage == LCM_STAGE_SEEN || stage == LCM_STAGE_CHANGE) {
        lcm_session_let_go(session);
        lcm_session_enter(session, LCM_STAGE_READY);
    }
    return true;
}

bool lcm_session_confirm_no_answer(LcmSession *session, GError **error)
{
    LcmSessionState *state = session->state;
    const LcmSignoff signoff = {.by = state->operator_name};

    if (!check_free(session, error) || !check_unit_in_hand(session, error) ||
        !lcm_lot_confirm(session->db, state->lot, state->serial, &signoff, error))
        return false;
    g_clear_pointer(&state->run, lcm_run_unref);
    lcm_session_enter(session, LCM_STAGE_VERDICT);
    return true;
}

bool lcm_session_void_refuted(LcmSession *session, GError **error)
{
    const LcmSessionState *state = session->state;

    return state->n_refuted == 0 ||
           (lcm_reference_void_refuted(session->db, state->run, state->operator_name, error) &&
            note_refuted(session, error));
}
