/* Watching the socket between two units, so that one module is never tested under two serials. */
#pragma once

#include "db/core/db.h"
#include "station/bench/rig.h"

enum {
    LCM_CHANGEOVER_POLL_MS = 100,
};

typedef enum {
    LCM_SOCKET_OLD,    /* the module that was tested last may still be in it */
    LCM_SOCKET_EMPTY,  /* it has been seen empty */
    LCM_SOCKET_FILLED, /* and filled again, or somebody has said so */
} LcmOccupancy;

typedef struct {
    LcmOccupancy socket;
    unsigned n_contrary; /* probes in a row that disagree with it */
} LcmChangeover;

/* Before a lot's first unit. The socket counts as filled, unless a switch is to say so, or `db`
 * tells of a module that may have been left in it. `db` may be NULL. */
LcmChangeover lcm_changeover_make(const LcmRig *rig, LcmDb *db);

/* Probes once, and leaves the pins released. A change counts once it has been seen twice in a row,
 * so that a contact which bounces is none. An instrumented fixture goes by its switch instead,
 * which must be seen open and then closed. */
bool lcm_changeover_poll(LcmChangeover *changeover, LcmRig *rig, GError **error);

/* What the operator is to do to change the module on this rig; translated. */
const char *lcm_changeover_get_advice(const LcmRig *rig);
