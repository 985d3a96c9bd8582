/* An operator's shift, from scan to verdict, without the window. One thread owns a session, with
 * its database and its adapter. A call that is refused gives an error that says why. */
#pragma once

#include "station/bench/selftest.h"
#include "station/inspection/state.h"

typedef struct LcmSession LcmSession;

/* Called on the session's thread in the middle of a test, as each step begins and ends. */
typedef void (*LcmSessionProgress)(const LcmSessionState *state, void *user_data);

/* Takes over the database and the settings. `cancellable` aborts the test that is running. */
LcmSession *lcm_session_new(LcmDb *db, LcmSettings *settings, GCancellable *cancellable,
                            LcmSessionProgress progress, void *user_data);
/* Leaves the pins safe. */
void lcm_session_free(LcmSession *session);

const LcmSessionState *lcm_session_get_state(const LcmSession *session);
LcmDb *lcm_session_get_db(const LcmSession *session);

/* Call it about every LCM_CHANGEOVER_POLL_MS. It watches the adapter, the socket and the records,
 * and starts a test that is due. `changed` says whether the state is worth drawing again. */
bool lcm_session_tick(LcmSession *session, bool *changed, GError **error);

/* How long to wait for the next tick. A press between two ticks cannot be timed. */
unsigned lcm_session_get_pause_ms(const LcmSession *session);

/* The first time, this also resumes the last lot. */
bool lcm_session_sign_in(LcmSession *session, const char *name, GError **error);
bool lcm_session_choose_lot(LcmSession *session, const char *name, GError **error);
/* After the records were changed through lcm_session_get_db(). */
bool lcm_session_reload(LcmSession *session, GError **error);

bool lcm_session_set(LcmSession *session, const char *key, const char *value, GError **error);
/* Specs with spaces between, or NULL. They are used for one module. */
bool lcm_session_set_next_faults(LcmSession *session, const char *faults, GError **error);
/* Of this part's fixture, with the socket empty. */
LcmSelftest *lcm_session_selftest(LcmSession *session, const char *part, GError **error);

/* Taking a module in hand */

/* A serial, or a label's part number. */
bool lcm_session_scan(LcmSession *session, const char *text, GError **error);
bool lcm_session_take_next_number(LcmSession *session, GError **error);
bool lcm_session_take_reference(LcmSession *session, GError **error);
bool lcm_session_retest(LcmSession *session, GError **error);
bool lcm_session_resume_unit(LcmSession *session, GError **error);
/* The operator says so, where the socket cannot show it. */
bool lcm_session_note_module_changed(LcmSession *session, GError **error);
/* Leaves the unit as it stands. */
bool lcm_session_put_aside(LcmSession *session, GError **error);

/* Answering */

/* To the check in hand, or the ruling. */
bool lcm_session_pass(LcmSession *session, GError **error);
/* `clause` is a yes/no clause's number; a ruling needs none. */
bool lcm_session_fail(LcmSession *session, const char *clause, GError **error);
bool lcm_session_count(LcmSession *session, unsigned n_counted, GError **error);
bool lcm_session_go_back(LcmSession *session, GError **error);
bool lcm_session_log(LcmSession *session, const LcmFinding *finding, GError **error);
bool lcm_session_log_label(LcmSession *session, GError **error);

/* Shows a cross-hair on the module, around a sub-pixel, and then the check's own pattern again. */
bool lcm_session_point(LcmSession *session, unsigned column, unsigned row, bool on_white,
                       GError **error);
bool lcm_session_stop_pointing(LcmSession *session, GError **error);

/* Of a touch panel's targets: begins them anew, goes on to the checks without them, or logs that
 * the panel takes no press. */
bool lcm_session_restart_touch(LcmSession *session, GError **error);
bool lcm_session_postpone_touch(LcmSession *session, GError **error);
bool lcm_session_fail_touch(LcmSession *session, GError **error);

/* Makes the empty answer of the unit in hand an NG. */
bool lcm_session_confirm_no_answer(LcmSession *session, GError **error);
/* After a failed reference run. */
bool lcm_session_void_refuted(LcmSession *session, GError **error);
