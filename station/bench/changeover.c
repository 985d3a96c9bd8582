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
        return (LcmChangeover){.socket = LCM_SOCKET_OLD};
    return (LcmChangeover){.socket = has_switch ? LCM_SOCKET_EMPTY : LCM_SOCKET_FILLED};
}

/* The socket is never powered to look for a module, as a hand may be in it. */
bool lcm_changeover_poll(LcmChangeover *changeover, LcmRig *rig, int64_t now_us, GError **error)
{
    const bool by_switch = rig->wiring->is_instrumented;
    bool filled = false;

    if (!(by_switch ? lcm_rig_read_switch : lcm_rig_probe)(rig, &filled, error))
        return false;
    if (by_switch && !lcm_wiring_has(rig->wiring, LCM_SIGNAL_SWITCH))
        return true;
    if (filled != (changeover->socket == LCM_SOCKET_EMPTY)) {
        changeover->n_contrary = 0;
        return true;
    }
    if (changeover->n_contrary++ == 0)
        changeover->since_us = now_us;
    if (filled ? by_switch || changeover->n_contrary >= PROBES_TO_BELIEVE
               : now_us - changeover->since_us >= LCM_CHANGEOVER_GAP_MS * G_TIME_SPAN_MILLISECOND) {
        *changeover = (LcmChangeover){.socket = filled ? LCM_SOCKET_FILLED : LCM_SOCKET_EMPTY};
        lcm_log(LCM_LOG_SOCKET, "%s, by the %s", filled ? "filled" : "empty",
                by_switch ? "switch" : "probe");
    }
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
