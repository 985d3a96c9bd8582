/* The session's operator, lot, settings and rig. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/inspection/private.h"

LcmSession *lcm_session_new(LcmDb *db, LcmSettings *settings, GCancellable *cancellable,
                            LcmSessionProgress progress, void *user_data)
{
    LcmSession *session = g_new0(LcmSession, 1);

    session->db = db;
    session->cancellable = cancellable;
    session->progress = progress;
    session->user_data = user_data;
    session->changeover.socket = LCM_SOCKET_FILLED;
    session->state = g_new0(LcmSessionState, 1);
    session->state->settings = settings;
    session->state->steps = g_array_new(FALSE, FALSE, sizeof(LcmStep));
    lcm_db_set_station(session->db, lcm_settings_get_station(session->state->settings));
    return session;
}

void lcm_session_free(LcmSession *session)
{
    lcm_rig_free(session->rig);
    lcm_session_state_free(session->state);
    lcm_db_close(session->db);
    g_free(session->in_socket);
    g_free(session);
}

const LcmSessionState *lcm_session_get_state(const LcmSession *session)
{
    session->state->socket = session->changeover.socket;
    session->state->advice = session->rig ? lcm_changeover_get_advice(session->rig) : "";
    return session->state;
}

LcmDb *lcm_session_get_db(const LcmSession *session)
{
    return session->db;
}

void lcm_session_enter(LcmSession *session, LcmStage stage)
{
    session->state->stage = stage;
    session->state->turn++;
    if ((stage < LCM_STAGE_TESTING || stage > LCM_STAGE_CHECK) && session->rig != NULL)
        lcm_rig_release(session->rig, NULL);
}

void lcm_session_note_trouble(LcmSession *session, const GError *cause)
{
    LcmSessionState *state = session->state;
    LcmRig *rig = session->rig;

    /* An open lid or a failed instrument closes the adapter too, which is still there. */
    if (cause != NULL && rig != NULL && rig->wiring->is_instrumented && state->adapter != NULL)
        lcm_rig_connect(rig, NULL);
    g_free(state->trouble);
    state->trouble = cause ? g_utf8_make_valid(cause->message, -1) : NULL;
    g_free(state->adapter);
    state->adapter = rig && rig->fixture ? g_strdup(rig->adapter_found) : NULL;
}

void lcm_session_let_go(LcmSession *session)
{
    LcmSessionState *state = session->state;

    g_clear_pointer(&state->serial, g_free);
    g_clear_pointer(&state->label, g_free);
    g_clear_pointer(&state->run, lcm_run_unref);
    state->is_reference = false;
    state->n_refuted = 0;
    state->check = G_MAXUINT;
    session->asks_all = false;
    session->furthest = 0;
}

/* A real lot never falls back to the simulator. */
static LcmRig *make_rig(const LcmSettings *settings, const LcmSpec *spec, bool simulated,
                        GError **error)
{
    const char *adapter = lcm_settings_get(settings, LCM_SETTING_ADAPTER);
    const LcmRigOptions options = {
        .fixture = lcm_settings_get(settings, spec->profile->controller->name),
        .adapter = simulated                           ? "sim"
                   : lcm_adapter_is_simulated(adapter) ? NULL
                                                       : adapter,
    };

    return lcm_rig_new(spec->profile, spec->criteria, &options, error);
}

static void replace_rig(LcmSession *session)
{
    const LcmLot *lot = session->state->lot;
    g_autoptr(GError) cause = NULL;

    g_clear_pointer(&session->rig, lcm_rig_free);
    if (lot != NULL)
        session->rig =
            make_rig(session->state->settings, lot->terms->spec, lot->record->simulated, &cause);
    if (session->rig != NULL && session->changeover.socket == LCM_SOCKET_FILLED)
        session->changeover = lcm_changeover_make(session->rig, session->db);
    if (session->rig != NULL)
        lcm_rig_connect(session->rig, &cause);
    lcm_session_note_trouble(session, cause);
}

/* The module of the lot's last run may still be in the socket, with answers missing. */
static void pick_up_last_unit(LcmSession *session)
{
    LcmSessionState *state = session->state;
    const LcmRun *last = lcm_lot_find_last_run(state->lot);

    lcm_session_enter(session, LCM_STAGE_READY);
    g_clear_pointer(&session->in_socket, g_free);
    if (last == NULL || lcm_lot_record_is_closed(state->lot->record))
        return;
    session->in_socket = g_strdup(last->serial);
    session->changeover = (LcmChangeover){LCM_SOCKET_OLD, 0};
    if (lcm_unit_awaits_operator(lcm_lot_find_unit(state->lot, last->serial), state->lot->terms)) {
        state->serial = g_strdup(last->serial);
        lcm_session_enter(session, LCM_STAGE_SEEN);
    }
}

bool lcm_session_choose_lot(LcmSession *session, const char *name, GError **error)
{
    LcmSessionState *state = session->state;

    if (state->lot != NULL && g_str_equal(state->lot->record->name, name))
        return true;

    LcmLot *lot = lcm_session_state_check_idle(session->state, NULL, error)
                      ? lcm_lot_load(session->db, name, error)
                      : NULL;
    if (lot == NULL)
        return false;
    g_clear_pointer(&session->rig, lcm_rig_free);
    g_clear_pointer(&state->next_faults, g_free);
    lcm_session_let_go(session);
    lcm_lot_free(state->lot);
    state->lot = lot;
    replace_rig(session);
    pick_up_last_unit(session);
    return lcm_settings_set(state->settings, LCM_SETTING_LOT, lot->record->name, error);
}

bool lcm_session_sign_in(LcmSession *session, const char *name, GError **error)
{
    LcmSessionState *state = session->state;
    const char *last = lcm_settings_get(state->settings, LCM_SETTING_LOT);
    char *clean = lcm_name_clean(name, _("the operator's name"), error);

    if (clean == NULL)
        return false;
    g_free(state->operator_name);
    state->operator_name = clean;
    if (state->stage == LCM_STAGE_VERDICT) /* its answers are the last operator's */
        state->check = G_MAXUINT;
    if (state->lot != NULL || last == NULL)
        return true;

    g_autoptr(LcmLot) lot = lcm_lot_load(session->db, last, NULL);
    return lot == NULL || lcm_lot_record_is_closed(lot->record) ||
           lcm_session_choose_lot(session, lot->record->name, error);
}

bool lcm_session_reload(LcmSession *session, GError **error)
{
    LcmSessionState *state = session->state;

    if (state->lot == NULL)
        return true;
    if (!lcm_lot_reload(session->db, state->lot, error))
        return false;

    const LcmUnit *unit = lcm_session_state_get_unit(state);
    const bool answering = state->stage >= LCM_STAGE_TOUCH && state->stage <= LCM_STAGE_RULING;
    if (answering && (unit->run == NULL || lcm_lot_record_is_closed(state->lot->record)))
        lcm_session_enter(session, LCM_STAGE_VERDICT);
    else if (state->stage == LCM_STAGE_RULING)
        lcm_session_ask_from(session, state->lot->terms->checks->len);
    return true;
}

bool lcm_session_set(LcmSession *session, const char *key, const char *value, GError **error)
{
    if (!lcm_session_state_check_idle(session->state, NULL, error) ||
        !lcm_settings_set(session->state->settings, key, value, error))
        return false;
    lcm_db_set_station(session->db, lcm_settings_get_station(session->state->settings));
    replace_rig(session);
    return true;
}

bool lcm_session_set_next_faults(LcmSession *session, const char *faults, GError **error)
{
    const LcmRig *rig = session->rig;
    g_autofree char *plain = lcm_text_is_blank(faults) ? NULL : g_strstrip(g_strdup(faults));
    g_auto(GStrv) specs = g_regex_split_simple("\\s+", plain ? plain : "", 0, 0);
    const LcmRigOptions options = {rig ? rig->wiring->name : NULL, "sim",
                                   (const char *const *)specs, NULL};

    if (rig == NULL || !lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, _("Only a simulated lot takes faults."));

    g_autoptr(LcmRig) trial = lcm_rig_new(rig->profile, rig->criteria, &options, error);
    if (trial == NULL)
        return false;
    g_free(session->state->next_faults);
    session->state->next_faults = g_strdup(trial->faults);
    return true;
}

static LcmSelftest *run_selftest(const LcmSettings *settings, const char *part, GError **error)
{
    const bool simulated =
        lcm_adapter_is_simulated(lcm_settings_get(settings, LCM_SETTING_ADAPTER));
    g_autoptr(LcmSpec) spec = lcm_spec_load(part, error);
    g_autoptr(LcmRig) rig = spec ? make_rig(settings, spec, simulated, error) : NULL;

    if (rig == NULL || (simulated && !lcm_rig_change_simulated_module(
                                         rig, (const char *const[]){"empty", NULL}, error)))
        return NULL;
    return lcm_selftest_run(rig, error);
}

LcmSelftest *lcm_session_selftest(LcmSession *session, const char *part, GError **error)
{
    if (!lcm_session_state_check_idle(session->state, NULL, error))
        return NULL;
    g_clear_pointer(&session->rig, lcm_rig_free);

    LcmSelftest *selftest = run_selftest(session->state->settings, part, error);
    replace_rig(session);
    return selftest;
}
