/* A rig is one type of module on one fixture, reached through one adapter, real or simulated. */
#pragma once

#include "fixtures/fixture/simulator.h"
#include "station/bench/adapter.h"
#include "station/controllers/controller.h"
#include "station/spec/criteria.h"

typedef struct {
    const char *fixture;       /* a name or a file; NULL for the profile's own */
    const char *adapter;       /* "usb", "usb:SERIAL", "usb:POSITION" or "sim"; NULL for "usb" */
    const char *const *faults; /* for the simulator; NULL-terminated, or NULL */
    const char *trace_path;    /* for the simulator; may be NULL */
} LcmRigOptions;

typedef struct {
    const LcmController *controller;
    const LcmProfile *profile;
    const LcmCriteria *criteria;
    LcmWiring *wiring;
    char *adapter;           /* as it was asked for */
    char *adapter_found;     /* as it was found; NULL until then */
    char *faults;            /* of the simulated module, with spaces between; may be NULL */
    LcmSimulator *simulator; /* NULL for a real adapter */
    LcmFixture *fixture;     /* NULL while not connected */
    bool is_missing;         /* the last try to connect failed, and the log has said why */
    void *driver;        /* for the module now in the socket; NULL while the pins are released */
    unsigned first_pace; /* at which each run begins */
    unsigned pace;       /* of each new driver: the one that last worked */
    /* If it is set, it is called in place of lcm_rig_open_transport(). */
    LcmTransport *(*open_transport)(void *data, GError **error);
    void *transport_data;
    LcmPattern shown; /* last; its name is NULL if a test has run since */
} LcmRig;

/* Checks the options, but does not touch an adapter yet. The profile and the criteria must outlive
 * the rig. */
LcmRig *lcm_rig_new(const LcmProfile *profile, const LcmCriteria *criteria,
                    const LcmRigOptions *options, GError **error);
/* The same with `wiring` in place of the options' fixture. It takes that over; NULL is an error
 * that has been set already. */
LcmRig *lcm_rig_new_wired(const LcmProfile *profile, const LcmCriteria *criteria, LcmWiring *wiring,
                          const LcmRigOptions *options, GError **error);
/* Leaves the pins safe. */
void lcm_rig_free(LcmRig *rig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmRig, lcm_rig_free)

bool lcm_rig_is_simulated(const LcmRig *rig);

/* The adapter alone, real or simulated. */
LcmTransport *lcm_rig_open_transport(const LcmRig *rig, GError **error);

/* Opens the adapter, unless it is open. After it was lost, this finds it again. */
bool lcm_rig_connect(LcmRig *rig, GError **error);

/* Whether the adapter still answers. The pins stay as they are, unless it does not. */
bool lcm_rig_check(LcmRig *rig, GError **error);

/* Connects, drives the pins and makes a fresh driver. `cancellable` may be NULL. */
bool lcm_rig_engage(LcmRig *rig, GCancellable *cancellable, GError **error);

/* The same, and on an instrumented fixture powers and connects the socket. A short is an error. */
bool lcm_rig_power_up(LcmRig *rig, GError **error);

/* Releases the pins, and cuts the power. False if anything has gone wrong with the adapter since
 * they were engaged; it is then closed, so that the next use opens it afresh. */
bool lcm_rig_release(LcmRig *rig, GError **error);

/* Looks briefly whether a module is in the socket, and releases the pins again. */
bool lcm_rig_probe(LcmRig *rig, bool *present, GError **error);

/* An instrumented fixture's lid or foot switch. The socket stays off. */
bool lcm_rig_read_switch(LcmRig *rig, bool *closed, GError **error);

/* Puts a pattern on the glass, where it stays until the pins are released. The first one starts
 * the module. With `verify`, a pattern that does not read back is an error; the first is tried at
 * slower paces too, and the one that works is kept. */
bool lcm_rig_show(LcmRig *rig, const LcmPattern *pattern, bool verify, GError **error);
/* Whether the last pattern, as it was shown, reads back. The pins must still be engaged. */
bool lcm_rig_verify(LcmRig *rig, GError **error);

/* Whether the module is still as the last pattern or passed test left it. If not, it has been away
 * or without power, and may be another: the error is then LCM_ERROR_MODULE_LOST. A contact that
 * bounces for a moment is none. */
bool lcm_rig_check_module(LcmRig *rig, GError **error);

/* The same once the pins have been released, when nobody has watched the socket. A module that can
 * keep no mark, or whose fixture has cut its power, counts as lost. */
bool lcm_rig_check_mark(LcmRig *rig, GError **error);
/* Sets LCM_ERROR_MODULE_LOST for such a module, and returns false. */
bool lcm_rig_refuse_unknown_module(GError **error);

/* A new counting pattern for this type of module, and how many marks it has. */
LcmPattern lcm_rig_make_count(const LcmRig *rig, unsigned *n_marks);

/* Puts another module into the simulator's socket. */
bool lcm_rig_change_simulated_module(LcmRig *rig, const char *const *faults, GError **error);

/* Ends the simulator's trace, if there is one. */
bool lcm_rig_finish_trace(LcmRig *rig, GError **error);
