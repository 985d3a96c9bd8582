/* The shift's operator, lot, settings and rig. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/actions/writer.h"
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/inspection/private.h"

LcmShift *lcm_shift_new(LcmRecords *records, LcmSettings *settings, GCancellable *cancellable,
                        LcmShiftProgress progress, void *user_data)
{
    LcmShift *shift = g_new0(LcmShift, 1);

    shift->db = lcm_records_get_writer(records);
    shift->cancellable = cancellable;
    shift->progress = progress;
    shift->user_data = user_data;
    shift->changeover.socket = LCM_SOCKET_FILLED;
    shift->state = g_new0(LcmShiftState, 1);
    shift->state->settings = settings;
    shift->state->steps = g_array_new(FALSE, FALSE, sizeof(LcmStep));
    lcm_db_set_station(shift->db, lcm_settings_get_station(shift->state->settings));
    return shift;
}

void lcm_shift_free(LcmShift *shift)
{
    lcm_rig_free(shift->rig);
    lcm_shift_state_free(shift->state);
    g_free(shift->in_socket);
    g_free(shift);
}

const LcmShiftState *lcm_shift_get_state(const LcmShift *shift)
{
    shift->state->socket = shift->changeover.socket;
    shift->state->advice = shift->rig ? lcm_changeover_get_advice(shift->rig) : "";
    return shift->state;
}

void lcm_shift_enter(LcmShift *shift, LcmStage stage)
{
    shift->state->stage = stage;
    shift->state->turn++;
    if ((stage < LCM_STAGE_TESTING || stage > LCM_STAGE_CHECK) && shift->rig != NULL)
        lcm_rig_release(shift->rig, NULL);
}

void lcm_shift_note_trouble(LcmShift *shift, const GError *cause)
{
    LcmShiftState *state = shift->state;
    LcmRig *rig = shift->rig;

    /* An open lid or a failed instrument closes the adapter too, which is still there. */
    if (cause != NULL && rig != NULL && rig->wiring->is_instrumented && state->adapter != NULL)
        lcm_rig_connect(rig, NULL);
    g_free(state->trouble);
    state->trouble = cause ? g_utf8_make_valid(cause->message, -1) : NULL;
    g_free(state->adapter);
    state->adapter = rig && rig->fixture ? g_strdup(rig->adapter_found) : NULL;
}

void lcm_shift_let_go(LcmShift *shift)
{
    LcmShiftState *state = shift->state;

    g_clear_pointer(&state->serial, g_free);
    g_clear_pointer(&state->label, g_free);
    g_clear_pointer(&state->run, lcm_run_unref);
    state->is_reference = false;
    state->n_refuted = 0;
    state->check = G_MAXUINT;
    shift->asks_all = false;
    shift->furthest = 0;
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

static void replace_rig(LcmShift *shift)
{
    const LcmLot *lot = shift->state->lot;
    g_autoptr(GError) cause = NULL;

    g_clear_pointer(&shift->rig, lcm_rig_free);
    if (lot != NULL)
        shift->rig =
            make_rig(shift->state->settings, lot->terms->spec, lot->record->simulated, &cause);
    if (shift->rig != NULL && shift->changeover.socket == LCM_SOCKET_FILLED)
        shift->changeover = lcm_changeover_make(shift->rig, shift->db);
    if (shift->rig != NULL)
        lcm_rig_connect(shift->rig, &cause);
    lcm_shift_note_trouble(shift, cause);
}

/* The module of the lot's last run may still be in the socket, with answers missing. */
static void pick_up_last_unit(LcmShift *shift)
{
    LcmShiftState *state = shift->state;
    const LcmRun *last = lcm_lot_find_last_run(state->lot);

    lcm_shift_enter(shift, LCM_STAGE_READY);
    g_clear_pointer(&shift->in_socket, g_free);
    if (last == NULL || lcm_lot_record_is_closed(state->lot->record))
        return;
    shift->in_socket = g_strdup(last->serial);
    shift->changeover = (LcmChangeover){LCM_SOCKET_OLD, 0};
    if (lcm_unit_awaits_operator(lcm_lot_find_unit(state->lot, last->serial), state->lot->terms)) {
        state->serial = g_strdup(last->serial);
        lcm_shift_enter(shift, LCM_STAGE_SEEN);
    }
}

bool lcm_shift_choose_lot(LcmShift *shift, const char *name, GError **error)
{
    LcmShiftState *state = shift->state;

    if (state->lot != NULL && g_str_equal(state->lot->record->name, name))
        return true;

    LcmLot *lot = lcm_shift_state_check_idle(shift->state, NULL, error)
                      ? lcm_lot_load(shift->db, name, error)
                      : NULL;
    if (lot == NULL)
        return false;
    g_clear_pointer(&shift->rig, lcm_rig_free);
    g_clear_pointer(&state->next_faults, g_free);
    lcm_shift_let_go(shift);
    lcm_lot_free(state->lot);
    state->lot = lot;
    replace_rig(shift);
    pick_up_last_unit(shift);
    return lcm_settings_set(state->settings, LCM_SETTING_LOT, lot->record->name, error);
}

bool lcm_shift_sign_in(LcmShift *shift, const char *name, GError **error)
{
    LcmShiftState *state = shift->state;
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

    g_autoptr(LcmLot) lot = lcm_lot_load(shift->db, last, NULL);
    return lot == NULL || lcm_lot_record_is_closed(lot->record) ||
           lcm_shift_choose_lot(shift, lot->record->name, error);
}

bool lcm_shift_reload(LcmShift *shift, GError **error)
{
    LcmShiftState *state = shift->state;

    if (state->lot == NULL)
        return true;
    if (!lcm_lot_reload(shift->db, state->lot, error))
        return false;

    const LcmUnit *unit = lcm_shift_state_get_unit(state);
    const bool answering = state->stage >= LCM_STAGE_TOUCH && state->stage <= LCM_STAGE_RULING;
    if (answering && (unit->run == NULL || lcm_lot_record_is_closed(state->lot->record)))
        lcm_shift_enter(shift, LCM_STAGE_VERDICT);
    else if (state->stage == LCM_STAGE_RULING)
        lcm_shift_ask_from(shift, state->lot->terms->checks->len);
    return true;
}

bool lcm_shift_set(LcmShift *shift, const char *key, const char *value, GError **error)
{
    if (!lcm_shift_state_check_idle(shift->state, NULL, error) ||
        !lcm_settings_set(shift->state->settings, key, value, error))
        return false;
    lcm_db_set_station(shift->db, lcm_settings_get_station(shift->state->settings));
    replace_rig(shift);
    return true;
}

bool lcm_shift_set_next_faults(LcmShift *shift, const char *faults, GError **error)
{
    const LcmRig *rig = shift->rig;
    g_autofree char *plain = lcm_text_is_blank(faults) ? NULL : g_strstrip(g_strdup(faults));
    g_auto(GStrv) specs = g_regex_split_simple("\\s+", plain ? plain : "", 0, 0);
    const LcmRigOptions options = {rig ? rig->wiring->name : NULL, "sim",
                                   (const char *const *)specs, NULL};

    if (rig == NULL || !lcm_rig_is_simulated(rig))
        return lcm_fail(error, LCM_ERROR_INPUT, _("Only a simulated lot takes faults."));

    g_autoptr(LcmRig) trial = lcm_rig_new(rig->profile, rig->criteria, &options, error);
    if (trial == NULL)
        return false;
    g_free(shift->state->next_faults);
    shift->state->next_faults = g_strdup(trial->faults);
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

LcmSelftest *lcm_shift_selftest(LcmShift *shift, const char *part, GError **error)
{
    if (!lcm_shift_state_check_idle(shift->state, NULL, error))
        return NULL;
    g_clear_pointer(&shift->rig, lcm_rig_free);

    LcmSelftest *selftest = run_selftest(shift->state->settings, part, error);
    replace_rig(shift);
    return selftest;
}
