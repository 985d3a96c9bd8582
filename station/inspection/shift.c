#include "station/inspection/shift.h"

#include <glib/gi18n.h>

#include "fixtures/base/log.h"
#include "station/bench/specs.h"
#include "station/common/names.h"

enum {
    SLOW_TICKS = 5, /* between looks at the records, or for an adapter */
};

struct LcmShift {
    LcmShiftState state;
    LcmWork work;
    LcmSocket *socket;
    LcmShiftWatcher watcher;
    void *user_data;
    unsigned n_ticks;
};

LcmShiftState *lcm_shift_state_copy(const LcmShiftState *state)
{
    LcmShiftState *copy = g_new(LcmShiftState, 1);

    copy->settings = lcm_settings_copy(state->settings);
    copy->operator_name = g_strdup(state->operator_name);
    copy->lot = state->lot ? lcm_lot_copy(state->lot) : NULL;
    copy->socket = lcm_socket_state_copy(state->socket, copy->lot);
    return copy;
}

static void clear_state(LcmShiftState *state)
{
    lcm_settings_free(state->settings);
    g_free(state->operator_name);
    lcm_lot_free(state->lot);
}

void lcm_shift_state_free(LcmShiftState *state)
{
    if (state == NULL)
        return;
    lcm_socket_state_free((LcmSocketState *)state->socket);
    clear_state(state);
    g_free(state);
}

static void publish(void *data)
{
    const LcmShift *shift = data;

    shift->watcher(&shift->state, shift->user_data);
}

static void follow_settings(const LcmShift *shift)
{
    if (shift->state.settings != NULL)
        lcm_records_follow_settings(shift->work.records, shift->state.settings);
}

LcmShift *lcm_shift_new(LcmRecords *records, LcmSettings *settings, const LcmManner *manner,
                        LcmShiftWatcher watcher, void *user_data)
{
    LcmShift *shift = g_new0(LcmShift, 1);

    shift->work = (LcmWork){*manner, records, .publish = publish, .data = shift};
    shift->socket = lcm_socket_new(&shift->work);
    shift->state = (LcmShiftState){settings, .socket = lcm_socket_get_state(shift->socket)};
    shift->watcher = watcher;
    shift->user_data = user_data;
    follow_settings(shift);
    return shift;
}

void lcm_shift_free(LcmShift *shift)
{
    lcm_socket_free(shift->socket);
    clear_state(&shift->state);
    g_free(shift);
}

const LcmShiftState *lcm_shift_get_state(const LcmShift *shift)
{
    return &shift->state;
}

static LcmDb *get_reader(const LcmShift *shift)
{
    return lcm_records_get_reader(shift->work.records);
}

static bool check_idle(const LcmShift *shift, GError **error)
{
    return lcm_socket_state_check_idle(shift->state.socket, NULL, error);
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

static void equip(LcmShift *shift)
{
    const LcmLot *lot = shift->state.lot;
    g_autoptr(GError) cause = NULL;
    LcmRig *rig =
        lot ? make_rig(shift->state.settings, lot->terms->spec, lot->record->simulated, &cause)
            : NULL;

    lcm_socket_equip(shift->socket, rig, cause);
}

static void set_operator(LcmShift *shift, char *name)
{
    g_free(shift->state.operator_name);
    shift->work.operator_name = shift->state.operator_name = name;
    lcm_socket_change_operator(shift->socket);
}

void lcm_shift_begin(LcmShift *shift, const char *operator_name, LcmLot *lot, LcmRig *rig)
{
    set_operator(shift, g_strdup(operator_name));
    shift->work.lot = shift->state.lot = lot;
    lcm_socket_equip(shift->socket, rig, NULL);
    lcm_socket_begin_lot(shift->socket);
}

/* It only saves choosing the lot again at the next start, so a failure stops nobody. */
static void remember_lot(LcmSettings *settings, const char *name)
{
    g_autoptr(GError) error = NULL;

    if (g_strcmp0(lcm_settings_get(settings, LCM_SETTING_LOT), name) != 0 &&
        !lcm_settings_set(settings, LCM_SETTING_LOT, name, &error))
        lcm_log(LCM_LOG_PROGRAM, "%s", error->message);
}

static bool choose_lot(LcmShift *shift, const char *name, GError **error)
{
    LcmShiftState *state = &shift->state;

    if (state->lot != NULL && g_str_equal(state->lot->record->name, name))
        return true;

    LcmLot *lot = check_idle(shift, error) ? lcm_lot_load(get_reader(shift), name, error) : NULL;
    if (lot == NULL)
        return false;

    g_autoptr(LcmLot) last = state->lot; /* the rig in the socket points into it */
    shift->work.lot = state->lot = lot;
    equip(shift);
    lcm_socket_begin_lot(shift->socket);
    remember_lot(state->settings, lot->record->name);
    return true;
}

static bool sign_in(LcmShift *shift, const char *name, GError **error)
{
    const char *last = lcm_settings_get(shift->state.settings, LCM_SETTING_LOT);
    char *clean = lcm_name_clean(name, _("the operator's name"), error);

    if (clean == NULL)
        return false;
    set_operator(shift, clean);
    if (shift->state.lot != NULL || last == NULL)
        return true;

    g_autoptr(LcmLot) lot = lcm_lot_load(get_reader(shift), last, NULL);
    return lot == NULL || lcm_lot_record_is_closed(lot->record) ||
           choose_lot(shift, lot->record->name, error);
}

static bool set(LcmShift *shift, const char *key, const char *value, GError **error)
{
    if (!check_idle(shift, error) || !lcm_settings_set(shift->state.settings, key, value, error))
        return false;
    follow_settings(shift);
    equip(shift);
    return true;
}

bool lcm_shift_reload(LcmShift *shift, GError **error)
{
    if (shift->state.lot == NULL)
        return true;
    if (!lcm_lot_refresh(get_reader(shift), shift->state.lot, error))
        return false;
    lcm_socket_follow_lot(shift->socket);
    return true;
}

/* Another process may have voided the unit in hand, tested the next, or closed the lot. */
static bool follow_records(LcmShift *shift, GError **error)
{
    if (shift->state.lot == NULL || !lcm_lot_is_stale(get_reader(shift), shift->state.lot))
        return true;
    if (!lcm_shift_reload(shift, error))
        return false;
    publish(shift);
    return true;
}

static bool obey(LcmShift *shift, const LcmEvent *event, GError **error)
{
    if (event->kind == LCM_EVENT_RETEST && event->value != NULL &&
        !choose_lot(shift, event->value, error))
        return false;
    switch (event->kind) {
    case LCM_EVENT_SIGN_IN:
        return sign_in(shift, event->text, error);
    case LCM_EVENT_CHOOSE_LOT:
        return choose_lot(shift, event->text, error);
    case LCM_EVENT_SET:
        return set(shift, event->text, event->value, error);
    default:
        /* An answer goes to the records as it is, which refuse it with the cause. */
        return (lcm_socket_state_is_asking(shift->state.socket) || follow_records(shift, error)) &&
               lcm_socket_take(shift->socket, event, error);
    }
}

static int64_t get_read_place(const LcmShift *shift)
{
    return shift->state.lot ? shift->state.lot->bookmark.place : 0;
}

bool lcm_shift_take(LcmShift *shift, const LcmEvent *event, GError **error)
{
    g_autofree char *text = lcm_event_describe(event);
    const int64_t place = get_read_place(shift);
    GError *cause = NULL;

    lcm_log(LCM_LOG_ENGINE, "event %s", text);
    if (obey(shift, event, &cause))
        return true;
    lcm_log(LCM_LOG_ENGINE, "refused: %s", cause->message);
    /* Even a refusal reads what others have written, which may be its cause. */
    if (shift->state.lot != NULL && get_read_place(shift) != place) {
        lcm_socket_follow_lot(shift->socket);
        publish(shift);
    }
    g_propagate_error(error, cause);
    return false;
}

bool lcm_shift_tick(LcmShift *shift, GError **error)
{
    const LcmShiftState *state = &shift->state;
    const bool is_slow_tick = shift->n_ticks++ % SLOW_TICKS == 0;

    if (is_slow_tick && state->socket->stage == LCM_STAGE_NO_LOT)
        lcm_socket_look_for_adapter(shift->socket,
                                    lcm_settings_get(state->settings, LCM_SETTING_ADAPTER));
    return (!is_slow_tick || follow_records(shift, error)) && lcm_socket_tick(shift->socket, error);
}

unsigned lcm_shift_get_pause_ms(const LcmShift *shift)
{
    return lcm_socket_get_pause_ms(shift->socket);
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
    if (!check_idle(shift, error))
        return NULL;
    lcm_socket_equip(shift->socket, NULL, NULL);

    LcmSelftest *selftest = run_selftest(shift->state.settings, part, error);
    equip(shift);
    return selftest;
}
