/* Waiting for the module in hand, and its automatic test. */
#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/log.h"
#include "station/actions/work.h"
#include "station/bench/reference.h"
#include "station/inspection/socket-private.h"
#include "station/recording/pace.h"

GStrv lcm_manner_list_faults(const LcmManner *manner, const char *serial)
{
    g_autoptr(GStrvBuilder) faults = g_strv_builder_new();

    for (const char *const *fault = manner->faults; fault != NULL && *fault != NULL; fault++) {
        const char *at = strrchr(*fault, '@');
        g_autofree char *owner = at ? g_strndup(*fault, (size_t)(at - *fault)) : NULL;

        if (at == NULL || g_strcmp0(owner, serial) == 0)
            g_strv_builder_add(faults, at ? at + 1 : *fault);
    }
    return g_strv_builder_end(faults);
}

bool lcm_socket_set_next_faults(LcmSocket *socket, const char *faults, GError **error)
{
    const LcmRig *rig = socket->rig;
    g_autofree char *plain = g_strstrip(g_strdup(faults));
    g_auto(GStrv) specs = g_regex_split_simple("\\s+", plain, 0, 0);

    if (rig == NULL || !lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, _("Only a simulated lot takes faults."));

    const LcmRigOptions options = {rig->wiring->name, "sim", (const char *const *)specs, NULL};
    g_autoptr(LcmRig) trial = lcm_rig_new(rig->profile, rig->criteria, &options, error);
    if (trial == NULL)
        return false;
    g_free(socket->state->next_faults);
    socket->state->next_faults = g_strdup(trial->faults);
    return true;
}

static bool simulate_module(LcmSocket *socket, GError **error)
{
    g_autofree char *chosen = g_steal_pointer(&socket->state->next_faults);
    g_auto(GStrv) faults =
        chosen ? g_strsplit(chosen, " ", -1)
               : lcm_manner_list_faults(&socket->work->manner, socket->state->serial);

    return lcm_rig_change_simulated_module(socket->rig, (const char *const *)faults, error);
}

static void note_step(const LcmRun *run, unsigned index, void *data)
{
    const LcmSocket *socket = data;
    LcmSocketState *state = socket->state;

    if (state->serial == NULL && !state->is_reference)
        state->serial = g_strdup(run->serial);
    g_array_set_size(state->steps, 0);
    g_array_append_vals(state->steps, run->steps->data, run->steps->len);
    state->step = index;
    socket->work->publish(socket->work->data);
}

static bool count_refuted(LcmSocket *socket, GError **error)
{
    const LcmWork *work = socket->work;
    LcmDb *db = lcm_records_get_reader(work->records);
    g_autoptr(GPtrArray) runs = lcm_reference_list_refuted(db, socket->state->run, error);

    socket->state->n_refuted = runs ? runs->len : 0;
    return runs != NULL && lcm_lot_refresh(db, work->lot, error);
}

bool lcm_socket_void_refuted(LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;

    return state->n_refuted == 0 ||
           (lcm_socket_act(socket,
                           (LcmAction){.kind = LCM_ACTION_VOID_REFUTED, .id = state->run->id},
                           error) &&
            count_refuted(socket, error));
}

/* If the adapter is gone, the same test starts again as soon as it is back. */
static bool await_lost_adapter(LcmSocket *socket)
{
    g_autoptr(GError) cause = NULL;

    if (lcm_rig_connect(socket->rig, &cause))
        return false;
    lcm_socket_note_trouble(socket, cause);
    lcm_socket_enter(socket, LCM_STAGE_CHANGE);
    return true;
}

static bool has_been_tested(const LcmSocketState *state)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(state);

    return unit != NULL && unit->run != NULL;
}

/* Otherwise two modules, in two sockets, would be recorded as one unit. */
static bool check_not_tested_meanwhile(const LcmSocketState *state, GError **error)
{
    return state->tested_before || !has_been_tested(state) ||
           lcm_fail(error, LCM_ERROR_TAKEN, _("unit %s has just been taken by another process"),
                    state->serial);
}

static LcmRunRequest make_request(const LcmSocket *socket)
{
    const LcmWork *work = socket->work;

    if (socket->state->is_reference)
        return (LcmRunRequest){LCM_REFERENCE_SERIAL, work->operator_name,
                               .purpose = LCM_PURPOSE_REFERENCE};
    return (LcmRunRequest){socket->state->serial, work->operator_name, .lot = work->lot};
}

static bool test(LcmSocket *socket, GError **error)
{
    const LcmWork *work = socket->work;
    LcmSocketState *state = socket->state;
    const bool asks = work->manner.asks != LCM_ASKS_NOTHING && !state->is_reference;
    const LcmWatch watch = {note_step, socket, work->manner.cancellable, asks};
    const LcmRunRequest request = make_request(socket);

    socket->has_begun_units |= !state->is_reference;
    g_clear_pointer(&state->run, lcm_run_unref);
    g_array_set_size(state->steps, 0);
    lcm_socket_enter(socket, LCM_STAGE_TESTING);
    work->publish(work->data);
    if (check_not_tested_meanwhile(state, error))
        state->run = lcm_records_test(work->records, socket->rig, &request, &watch, error);
    if (state->run == NULL) {
        lcm_socket_let_go(socket);
        lcm_socket_enter(socket, LCM_STAGE_READY);
        return false;
    }
    if (state->serial == NULL && !state->is_reference)
        state->serial = g_strdup(state->run->serial);
    lcm_log(LCM_LOG_ENGINE, "run %" G_GINT64_FORMAT ": %s", state->run->id,
            lcm_outcome_names[state->run->outcome]);
    lcm_socket_note_occupant(socket, state->run->serial);
    if (lcm_run_counts(state->run) && g_strcmp0(socket->lost_serial, state->serial) == 0)
        g_clear_pointer(&socket->lost_serial, g_free);
    if (state->run->outcome == LCM_OUTCOME_ERROR && await_lost_adapter(socket))
        return true;
    if (state->run->outcome == LCM_OUTCOME_PASS && asks)
        lcm_socket_begin_asking(socket);
    else
        lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    return !state->is_reference || count_refuted(socket, error);
}

void lcm_socket_note_occupant(LcmSocket *socket, const char *serial)
{
    g_free(socket->in_socket);
    socket->in_socket = g_strdup(serial);
    socket->state->changeover = (LcmChangeover){.socket = LCM_SOCKET_OLD};
}

static const char *get_wanted(const LcmSocketState *state)
{
    return state->is_reference ? LCM_REFERENCE_SERIAL : state->serial;
}

static bool is_module_there(const LcmSocket *socket)
{
    const char *wanted = get_wanted(socket->state);

    return lcm_rig_is_simulated(socket->rig) ||
           socket->state->changeover.socket == LCM_SOCKET_FILLED ||
           (socket->state->changeover.socket == LCM_SOCKET_OLD && wanted != NULL &&
            g_strcmp0(wanted, socket->in_socket) == 0);
}

bool lcm_socket_begin_if_ready(LcmSocket *socket, GError **error)
{
    const LcmSocketState *state = socket->state;
    const bool is_newly_seated = state->changeover.socket == LCM_SOCKET_FILLED;

    if (state->stage != LCM_STAGE_CHANGE || state->trouble != NULL || !is_module_there(socket))
        return true;
    if (lcm_rig_is_simulated(socket->rig) && !simulate_module(socket, error))
        return false;
    lcm_socket_note_occupant(socket, get_wanted(state));
    if (socket->needs_test)
        return test(socket, error);
    if (!lcm_pace_recall(lcm_records_get_reader(socket->work->records), socket->rig, error))
        return false;
    if (lcm_socket_wants_pattern(socket) && lcm_socket_doubts_module(socket, is_newly_seated))
        return lcm_socket_await_module(socket, true, error);
    lcm_socket_begin_asking(socket);
    return true;
}

bool lcm_socket_await_module(LcmSocket *socket, bool needs_test, GError **error)
{
    LcmSocketState *state = socket->state;

    if (socket->lost_serial != NULL && g_strcmp0(socket->lost_serial, state->serial) == 0)
        needs_test = true;
    if (needs_test && !lcm_socket_check_proof(socket, error)) {
        lcm_socket_let_go(socket);
        lcm_socket_enter(socket, LCM_STAGE_READY);
        return false;
    }
    socket->needs_test = needs_test;
    socket->furthest = 0;
    state->check = G_MAXUINT;
    state->tested_before = has_been_tested(state);
    state->skips_patterns = false;
    state->advice = lcm_changeover_get_advice(socket->rig);
    state->touch = (LcmTouchTest){0};
    lcm_socket_enter(socket, LCM_STAGE_CHANGE);
    if (state->trouble != NULL) /* it may be over */
        lcm_socket_watch_changeover(socket);
    if (needs_test && state->adapter == NULL) { /* stored once, however long the wait is */
        const LcmRunRequest request = make_request(socket);
        lcm_records_connect(socket->work->records, socket->rig, &request, NULL);
    }
    return lcm_socket_begin_if_ready(socket, error);
}

bool lcm_socket_note_module_in(LcmSocket *socket, GError **error)
{
    if (socket->state->stage == LCM_STAGE_CHANGE)
        socket->state->changeover = (LcmChangeover){.socket = LCM_SOCKET_FILLED};
    return lcm_socket_begin_if_ready(socket, error);
}
