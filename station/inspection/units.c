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
    LcmShift *shift = data;
    LcmShiftState *state = shift->state;

    if (state->serial == NULL && !state->is_reference)
        state->serial = g_strdup(run->serial);
    g_array_set_size(state->steps, 0);
    g_array_append_vals(state->steps, run->steps->data, run->steps->len);
    shift->progress(lcm_shift_get_state(shift), shift->user_data);
}

static bool note_refuted(LcmShift *shift, GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_reference_list_refuted(shift->db, shift->state->run, error);

    shift->state->n_refuted = runs ? runs->len : 0;
    return runs != NULL && lcm_shift_reload(shift, error);
}

/* If the adapter is gone, the same test starts again as soon as it is back. */
static bool await_lost_adapter(LcmShift *shift)
{
    g_autoptr(GError) cause = NULL;

    if (lcm_rig_connect(shift->rig, &cause))
        return false;
    lcm_shift_note_trouble(shift, cause);
    lcm_shift_enter(shift, LCM_STAGE_CHANGE);
    return true;
}

static bool test(LcmShift *shift, GError **error)
{
    LcmShiftState *state = shift->state;
    const LcmWatch watch = {note_step, shift, shift->cancellable, true};
    const LcmRunRequest of_unit = {state->serial, state->operator_name, state->lot,
                                   LCM_PURPOSE_UNIT};
    const LcmRunRequest of_reference = {LCM_REFERENCE_SERIAL, state->operator_name, NULL,
                                        LCM_PURPOSE_REFERENCE};

    g_clear_pointer(&state->run, lcm_run_unref);
    g_cancellable_reset(shift->cancellable);
    lcm_shift_enter(shift, LCM_STAGE_TESTING);
    state->run = lcm_record_run(shift->db, shift->rig,
                                state->is_reference ? &of_reference : &of_unit, &watch, error);
    if (state->run == NULL) {
        lcm_shift_let_go(shift);
        lcm_shift_enter(shift, LCM_STAGE_READY);
        return false;
    }
    note_step(state->run, 0, shift);
    g_free(shift->in_socket);
    shift->in_socket = g_strdup(state->run->serial);
    if (state->run->outcome == LCM_OUTCOME_ERROR && await_lost_adapter(shift))
        return true;
    if (state->run->outcome == LCM_OUTCOME_PASS && !state->is_reference)
        lcm_shift_begin_asking(shift);
    else
        lcm_shift_enter(shift, LCM_STAGE_VERDICT);
    return !state->is_reference || note_refuted(shift, error);
}

static bool is_module_there(const LcmShift *shift)
{
    const LcmShiftState *state = shift->state;
    const char *wanted = state->is_reference ? LCM_REFERENCE_SERIAL : state->serial;

    return lcm_rig_is_simulated(shift->rig) || shift->changeover.socket == LCM_SOCKET_FILLED ||
           (shift->changeover.socket == LCM_SOCKET_OLD && wanted != NULL &&
            g_strcmp0(wanted, shift->in_socket) == 0);
}

static bool simulate_module(LcmShift *shift, GError **error)
{
    g_autofree char *faults = g_steal_pointer(&shift->state->next_faults);
    g_auto(GStrv) specs = g_strsplit(faults ? faults : "", " ", -1);

    return lcm_rig_change_simulated_module(shift->rig, (const char *const *)specs, error);
}

bool lcm_shift_begin_if_ready(LcmShift *shift, GError **error)
{
    LcmShiftState *state = shift->state;

    if (state->stage != LCM_STAGE_CHANGE || state->trouble != NULL || !is_module_there(shift))
        return true;
    if (lcm_rig_is_simulated(shift->rig) && !simulate_module(shift, error))
        return false;
    shift->changeover = (LcmChangeover){LCM_SOCKET_OLD, 0};
    if (shift->needs_test)
        return test(shift, error);
    g_free(shift->in_socket);
    shift->in_socket = g_strdup(state->serial);
    lcm_shift_begin_asking(shift);
    return true;
}

static bool await_module(LcmShift *shift, bool needs_test, GError **error)
{
    shift->needs_test = needs_test;
    shift->furthest = 0;
    shift->state->check = G_MAXUINT;
    g_array_set_size(shift->state->steps, 0);
    lcm_shift_enter(shift, LCM_STAGE_CHANGE);
    return lcm_shift_begin_if_ready(shift, error);
}

static bool check_free(const LcmShift *shift, GError **error)
{
    const LcmShiftState *state = shift->state;

    if (state->lot == NULL || state->operator_name == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Choose a lot first."));
    if (!lcm_shift_state_check_idle(shift->state, NULL, error))
        return false;
    if (shift->rig == NULL)
        return lcm_fail(error, LCM_ERROR_STATION, "%s", state->trouble);
    return !lcm_lot_record_is_closed(state->lot->record) ||
           lcm_lot_refuse_closed(state->lot, error);
}

static bool scan_label(LcmShift *shift, const char *label, GError **error)
{
    LcmShiftState *state = shift->state;
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, state->lot->record->part);

    if (differences->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("That is the lot's part number, not a serial."));
    g_ptr_array_add(differences, NULL);
    g_free(state->label);
    state->label = lcm_shift_state_get_unit(state) ? g_strdup(label) : NULL;

    g_autofree char *text = g_strjoinv("; ", (char **)differences->pdata);
    return lcm_fail(error, LCM_ERROR_INPUT, _("The label names another part, %s. %s"), label, text);
}

bool lcm_shift_scan(LcmShift *shift, const char *text, GError **error)
{
    LcmShiftState *state = shift->state;
    g_autofree char *serial = NULL;

    if (!lcm_serials_parse_line(text, false, &serial, error) || serial == NULL)
        return lcm_text_is_blank(text);
    if (state->lot != NULL && lcm_part_is_number(serial))
        return scan_label(shift, serial, error);
    if (!lcm_shift_state_check_idle(state, serial, error) || !check_free(shift, error))
        return false;
    lcm_shift_let_go(shift);
    state->serial = g_steal_pointer(&serial);

    const LcmUnit *unit = lcm_shift_state_get_unit(state);
    if (unit == NULL || unit->run == NULL)
        return await_module(shift, true, error);
    lcm_shift_enter(shift, LCM_STAGE_SEEN);
    return true;
}

static bool take_unnamed(LcmShift *shift, bool is_reference, GError **error)
{
    if (!check_free(shift, error))
        return false;
    lcm_shift_let_go(shift);
    shift->state->is_reference = is_reference;
    return await_module(shift, true, error);
}

bool lcm_shift_take_next_number(LcmShift *shift, GError **error)
{
    return take_unnamed(shift, false, error);
}

bool lcm_shift_take_reference(LcmShift *shift, GError **error)
{
    return take_unnamed(shift, true, error);
}

static bool check_unit_in_hand(const LcmShift *shift, GError **error)
{
    return lcm_shift_state_get_unit(shift->state) != NULL ||
           lcm_fail(error, LCM_ERROR_INPUT, _("Scan a serial first."));
}

bool lcm_shift_retest(LcmShift *shift, GError **error)
{
    if (!check_free(shift, error) || !check_unit_in_hand(shift, error))
        return false;
    shift->asks_all = true;
    return await_module(shift, true, error);
}

bool lcm_shift_resume_unit(LcmShift *shift, GError **error)
{
    return check_free(shift, error) && check_unit_in_hand(shift, error) &&
           await_module(shift, lcm_shift_state_get_unit(shift->state)->run == NULL, error);
}

bool lcm_shift_note_module_changed(LcmShift *shift, GError **error)
{
    if (shift->state->stage == LCM_STAGE_CHANGE)
        shift->changeover = (LcmChangeover){LCM_SOCKET_FILLED, 0};
    return lcm_shift_begin_if_ready(shift, error);
}

bool lcm_shift_put_aside(LcmShift *shift, GError **error G_GNUC_UNUSED)
{
    const LcmStage stage = shift->state->stage;

    if (stage == LCM_STAGE_TOUCH || stage == LCM_STAGE_CHECK || stage == LCM_STAGE_RULING) {
        lcm_shift_enter(shift, LCM_STAGE_VERDICT);
    } else if (stage == LCM_STAGE_SEEN || stage == LCM_STAGE_CHANGE) {
        lcm_shift_let_go(shift);
        lcm_shift_enter(shift, LCM_STAGE_READY);
    }
    return true;
}

bool lcm_shift_confirm_no_answer(LcmShift *shift, GError **error)
{
    LcmShiftState *state = shift->state;
    const LcmSignoff signoff = {.by = state->operator_name};

    if (!check_free(shift, error) || !check_unit_in_hand(shift, error) ||
        !lcm_lot_confirm(shift->db, state->lot, state->serial, &signoff, error))
        return false;
    g_clear_pointer(&state->run, lcm_run_unref);
    lcm_shift_enter(shift, LCM_STAGE_VERDICT);
    return true;
}

bool lcm_shift_void_refuted(LcmShift *shift, GError **error)
{
    const LcmShiftState *state = shift->state;

    return state->n_refuted == 0 ||
           (lcm_reference_void_refuted(shift->db, state->run, state->operator_name, error) &&
            note_refuted(shift, error));
}
