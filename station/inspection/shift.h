/* The inspection engine: an operator's shift, with its lot and its socket. The window, the terminal
 * and a script each hand it events, and draw the state that comes back. One thread owns a shift. */
#pragma once

#include "station/bench/selftest.h"
#include "station/common/settings.h"
#include "station/inspection/socket.h"

typedef struct {
    LcmSettings *settings; /* NULL in a shift that was begun on a given rig */
    char *operator_name;   /* NULL until somebody has signed in */
    LcmLot *lot;           /* may be NULL */
    const LcmSocketState *socket;
} LcmShiftState;

/* For another thread. */
LcmShiftState *lcm_shift_state_copy(const LcmShiftState *state);
void lcm_shift_state_free(LcmShiftState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmShiftState, lcm_shift_state_free)

/* Called on the shift's thread when the state changes in the middle of an event, or at a tick. */
typedef void (*LcmShiftWatcher)(const LcmShiftState *state, void *user_data);

typedef struct LcmShift LcmShift;

/* Takes over the settings. The records and what `manner` points to must outlive the shift. */
LcmShift *lcm_shift_new(LcmRecords *records, LcmSettings *settings, const LcmManner *manner,
                        LcmShiftWatcher watcher, void *user_data);
/* Leaves the pins safe. */
void lcm_shift_free(LcmShift *shift);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmShift, lcm_shift_free)

/* For a command, whose options stand for the settings and the sign-in. Takes over the lot and the
 * rig. The lot is NULL for a touch panel that stands alone. */
void lcm_shift_begin(LcmShift *shift, const char *operator_name, LcmLot *lot, LcmRig *rig);

const LcmShiftState *lcm_shift_get_state(const LcmShift *shift);

/* An event that is refused gives an error that says why, and changes nothing. */
bool lcm_shift_take(LcmShift *shift, const LcmEvent *event, GError **error);

/* Call it whenever no event has come for the pause. It watches the adapter, the socket and the
 * records, and starts a test that is due. */
bool lcm_shift_tick(LcmShift *shift, GError **error);
unsigned lcm_shift_get_pause_ms(const LcmShift *shift);

/* After an action that did not come through the shift. */
bool lcm_shift_reload(LcmShift *shift, GError **error);

/* Of this part's fixture, with the socket empty. */
LcmSelftest *lcm_shift_selftest(LcmShift *shift, const char *part, GError **error);
