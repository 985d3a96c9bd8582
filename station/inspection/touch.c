/* Pressing the targets of a unit's touch panel. */
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/bench/touch/panel.h"
#include "station/inspection/private.h"
#include "station/recording/touch-record.h"

static bool is_wanted(const LcmSession *session)
{
    const LcmUnit *unit = lcm_session_state_get_unit(session->state);

    if (!lcm_touch_is_testable(session->rig->profile, session->rig->wiring))
        return false;
    return lcm_unit_needs_touch(unit, session->state->lot->terms) ||
           (session->asks_all && unit->verdict != LCM_VERDICT_NG &&
            lcm_touch_is_due_after(unit->run) && unit->run->touches->len == 0);
}

static void begin(LcmSession *session)
{
    session->state->touch = (LcmTouchTest){0};
    lcm_session_enter(session, LCM_STAGE_TOUCH);
}

void lcm_session_begin_asking(LcmSession *session)
{
    if (is_wanted(session))
        begin(session);
    else
        lcm_session_ask_from(session, 0);
}

bool lcm_session_watch_touch(LcmSession *session, GError **error)
{
    LcmSessionState *state = session->state;
    const LcmInspection inspection = lcm_session_get_inspection(session);
    g_autoptr(GError) cause = NULL;

    lcm_touch_poll(&state->touch, session->rig, &cause);
    lcm_session_note_trouble(session, cause);
    if (state->touch.phase != LCM_TOUCH_DONE)
        return true;
    /* If the records refuse it, the presses are kept and offered again at the next tick. */
    if (!lcm_touch_store_for_unit(&inspection, &state->touch.record, error))
        return false;
    lcm_session_ask_from(session, 0);
    return true;
}

static bool check_pressing(const LcmSession *session, GError **error)
{
    return session->state->stage == LCM_STAGE_TOUCH ||
           lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being asked."));
}

bool lcm_session_restart_touch(LcmSession *session, GError **error)
{
    if (!check_pressing(session, error))
        return false;
    begin(session);
    return true;
}

bool lcm_session_postpone_touch(LcmSession *session, GError **error)
{
    if (!check_pressing(session, error))
        return false;
    lcm_session_ask_from(session, 0);
    return true;
}

bool lcm_session_fail_touch(LcmSession *session, GError **error)
{
    const LcmInspection inspection = lcm_session_get_inspection(session);
    g_autoptr(GError) cause = NULL;

    if (!check_pressing(session, error))
        return false;
    if (!lcm_touch_check_fixture(&session->state->touch, session->rig, &cause))
        return lcm_fail(error, LCM_ERROR_STATION, _("The NG was not recorded: %s"), cause->message);
    if (!lcm_touch_log_dead(&inspection, error))
        return false;
    lcm_session_ask_from(session, 0);
    return true;
}
