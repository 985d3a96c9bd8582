/* Proves a new fixture with a module that is known to be good. */
#pragma once

#include "station/bench/sequence.h"
#include "station/commissioning/bundle.h"
#include "station/commissioning/report.h"

typedef struct {
    /* Called as each stage begins. May be NULL. */
    void (*on_stage)(const char *stage, void *user_data);
    /* Makes and stores a reference run that sets the fixture's pace, as lcm_record_run() does. */
    LcmRun *(*record)(LcmRig *rig, const LcmWatch *watch, void *user_data, GError **error);
    void *user_data;
    GCancellable *cancellable; /* may be NULL */
} LcmCommissioner;

/* Whatever goes wrong ends up in the report. `rig` must not have been connected, and is left
 * closed. All but the report itself is put into `bundle`. */
LcmCommissioning *lcm_commission(LcmRig *rig, const LcmCommissioner *commissioner,
                                 LcmBundle *bundle);

/* Does the same again with the bundle's files, against its USB traffic. It touches no adapter and
 * stores nothing. NULL, with an error, if the bundle is damaged, or if the program sends other
 * bytes or comes to another outcome than it did then. */
LcmCommissioning *lcm_commission_replay(const LcmBundle *bundle, GError **error);
