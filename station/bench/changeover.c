#include "station/bench/changeover.h"

#include <glib/gi18n.h>

#include "db/queries/suspect-queries.h"
#include "fixtures/base/log.h"

enum {
    PROBES_TO_BELIEVE = 2,
};

LcmChangeover lcm_changeover_make(const LcmRig *rig, LcmDb *db)
{
    const bool has_switch = lcm_wiring_has(rig->wiring, LCM_SIGNAL_SWITCH);

    if (db != NULL && !lcm_rig_is_simulated(rig) && lcm_db_has_tested(db, rig->profile->part))
        return (LcmChangeover){LCM_SOCKET_OLD, 0};
    return (LcmChangeover){has_switch ? LCM_SOCKET_EMPTY : LCM_SOCKET_FILLED, 0};
}

static void believe(LcmChangeover *changeover, bool is_filled, const char *witness)
{
    *changeover = (LcmChangeover){is_filled ? LCM_SOCKET_FILLED : LCM_SOCKET_EMPTY, 0};
    lcm_log(LCM_LOG_SOCKET, "%s, by the %s", is_filled ? "filled" : "empty", witness);
}

/* The socket is never powered to look for a module, as a hand may be in it. */
static bool follow_switch(LcmChangeover *changeover, LcmRig *rig, GError **error)
{
    bool closed = false;

    if (!lcm_rig_read_switch(rig, &closed, error))
        return false;
    if (lcm_wiring_has(rig->wiring, LCM_SIGNAL_SWITCH) &&
        closed == (changeover->socket == LCM_SOCKET_EMPTY))
        believe(changeover, closed, "switch");
    return true;
}

bool lcm_changeover_poll(LcmChangeover *changeover, LcmRig *rig, GError **error)
{
    bool present = false;

    if (rig->wiring->is_instrumented)
        return follow_switch(changeover, rig, error);
    if (!lcm_rig_probe(rig, &present, error))
        return false;
    if (present != (changeover->socket == LCM_SOCKET_EMPTY))
        changeover->n_contrary = 0;
    else if (++changeover->n_contrary == PROBES_TO_BELIEVE)
        believe(changeover, present, "probe");
    return true;
}

const char *lcm_changeover_get_advice(const LcmRig *rig)
{
    if (lcm_wiring_has(rig->wiring, LCM_SIGNAL_SWITCH))
        return _(
            "The socket is off. Change the module, then close the lid or press the foot switch.");
    if (rig->wiring->is_instrumented)
        return _("The socket is off. Change the module, and say that it is in.");
    return _("Switch the fixture's power off, change the module, and switch it on again.");
}
