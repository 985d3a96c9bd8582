/* An operator's shift, from scan to verdict, without the window. One thread owns a shift, with
 * its database and its adapter. A call that is refused gives an error that says why. */
#pragma once

#include "station/actions/records.h"
#include "station/bench/selftest.h"
#include "station/inspection/state.h"

typedef struct LcmShift LcmShift;

/* Called on the shift's thread in the middle of a test, as each step begins and ends. */
typedef void (*LcmShiftProgress)(const LcmShiftState *state, void *user_data);

/* Borrows the records, and takes over the settings. `cancellable` aborts the test that is running.
 */
LcmShift *lcm_shift_new(LcmRecords *records, LcmSettings *settings, GCancellable *cancellable,
                        LcmShiftProgress progress, void *user_data);
/* Leaves the pins safe. */
void lcm_shift_free(LcmShift *shift);

const LcmShiftState *lcm_shift_get_state(const LcmShift *shift);

/* Call it about every LCM_CHANGEOVER_POLL_MS. It watches the adapter, the socket and the records,
 * and starts a test that is due. `changed` says whether the state is worth drawing again. */
bool lcm_shift_tick(LcmShift *shift, bool *changed, GError **error);

/* How long to wait for the next tick. A press between two ticks cannot be timed. */
unsigned lcm_shift_get_pause_ms(const LcmShift *shift);

/* The first time, this also resumes the last lot. */
bool lcm_shift_sign_in(LcmShift *shift, const char *name, GError **error);
bool lcm_shift_choose_lot(LcmShift *shift, const char *name, GError **error);
/* After the records were changed by an action. */
bool lcm_shift_reload(LcmShift *shift, GError **error);

bool lcm_shift_set(LcmShift *shift, const char *key, const char *value, GError **error);
/* Specs with spaces between, or NULL. They are used for one module. */
bool lcm_shift_set_next_faults(LcmShift *shift, const char *faults, GError **error);
/* Of this part's fixture, with the socket empty. */
LcmSelftest *lcm_shift_selftest(LcmShift *shift, const char *part, GError **error);

/* Taking a module in hand */

/* A serial, or a label's part number. */
bool lcm_shift_scan(LcmShift *shift, const char *text, GError **error);
bool lcm_shift_take_next_number(LcmShift *shift, GError **error);
bool lcm_shift_take_reference(LcmShift *shift, GError **error);
bool lcm_shift_retest(LcmShift *shift, GError **error);
bool lcm_shift_resume_unit(LcmShift *shift, GError **error);
/* The operator says so, where the socket cannot show it. */
bool lcm_shift_note_module_changed(LcmShift *shift, GError **error);
/* Leaves the unit as it stands. */
bool lcm_shift_put_aside(LcmShift *shift, GError **error);

/* Answering */

/* To the check in hand, or the ruling. */
bool lcm_shift_pass(LcmShift *shift, GError **error);
/* `clause` is a yes/no clause's number; a ruling needs none. */
bool lcm_shift_fail(LcmShift *shift, const char *clause, GError **error);
bool lcm_shift_count(LcmShift *shift, unsigned n_counted, GError **error);
bool lcm_shift_go_back(LcmShift *shift, GError **error);
bool lcm_shift_log(LcmShift *shift, const LcmFinding *finding, GError **error);
bool lcm_shift_log_label(LcmShift *shift, GError **error);

/* Shows a cross-hair on the module, around a sub-pixel, and then the check's own pattern again. */
bool lcm_shift_point(LcmShift *shift, unsigned column, unsigned row, bool on_white, GError **error);
bool lcm_shift_stop_pointing(LcmShift *shift, GError **error);

/* Of a touch panel's targets: begins them anew, goes on to the checks without them, or logs that
 * the panel takes no press. */
bool lcm_shift_restart_touch(LcmShift *shift, GError **error);
bool lcm_shift_postpone_touch(LcmShift *shift, GError **error);
bool lcm_shift_fail_touch(LcmShift *shift, GError **error);

/* Makes the empty answer of the unit in hand an NG. */
bool lcm_shift_confirm_no_answer(LcmShift *shift, GError **error);
/* After a failed reference run. */
bool lcm_shift_void_refuted(LcmShift *shift, GError **error);
