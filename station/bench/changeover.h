/* Watching the socket between two units, so that one module is never tested under two serials. */
#pragma once

#include "db/core/db.h"
#include "station/bench/rig.h"

enum {
    LCM_CHANGEOVER_POLL_MS = 100,
    LCM_CHANGEOVER_GAP_MS = 1000, /* nobody changes a module in less */
};

typedef enum {
    LCM_SOCKET_OLD,    /* the module that was tested last may still be in it */
    LCM_SOCKET_EMPTY,  /* it has been seen empty */
    LCM_SOCKET_FILLED, /* and filled again, or somebody has said so */
} LcmOccupancy;

typedef struct {
    LcmOccupancy socket;
    unsigned n_contrary; /* probes in a row that disagree with it */
    int64_t since_us;    /* when the first of those was */
} LcmChangeover;

/* Before a lot's first unit. The socket counts as filled, unless a switch is to say so, or `db`
 * tells of a module that may have been left in it. `db` may be NULL. */
LcmChangeover lcm_changeover_make(const LcmRig *rig, LcmDb *db);

/* Probes once, and leaves the pins released. A module counts as gone once it has been missing for
 * LCM_CHANGEOVER_GAP_MS, and a new one as there once it has answered twice in a row, so that a poor
 * contact is no change. An instrumented fixture goes by its switch instead, which must be seen open
 * for as long, and then closed. `now_us` is a monotonic time. */
bool lcm_changeover_poll(LcmChangeover *changeover, LcmRig *rig, int64_t now_us, GError **error);

/* What the operator is to do to change the module on this rig; translated. */
const char *lcm_changeover_get_advice(const LcmRig *rig);
