/* Where `lot run` gets its serials and its modules from. */
#pragma once

#include "station/bench/changeover.h"
#include "station/lots/lot.h"
#include "ui/cli/core/cli.h"

typedef struct {
    const LcmCli *cli;
    const LcmLot *lot;
    LcmRig *rig;
    GPtrArray *serials; /* NULL if they come one by one */
    unsigned n_taken;
    GString *line; /* as far as it has come */
    LcmChangeover changeover;
    char *in_socket; /* the serial of the module that was last in the socket; may be NULL */
    double wait_s;   /* NAN for no limit */
} LcmFeed;

/* Reads --serials, --count, --wait and each --fault, and checks them as far as that is possible
 * before the first test. */
bool lcm_feed_open(LcmFeed *feed, const LcmCli *cli, const LcmLot *lot, LcmRig *rig,
                   GError **error);
void lcm_feed_clear(LcmFeed *feed);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmFeed, lcm_feed_clear)

/* Leaves `serial` NULL at the end. The caller frees it. */
bool lcm_feed_take_serial(LcmFeed *feed, char **serial, GError **error);

/* This serial needs no test. If a module has just been put in, it is taken to be that one. */
void lcm_feed_skip_module(LcmFeed *feed, const char *serial);

/* Returns when the module of this serial is in the socket. */
bool lcm_feed_await_module(LcmFeed *feed, const char *serial, GError **error);
