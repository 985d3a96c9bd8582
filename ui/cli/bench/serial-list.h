/* The serials that the options of `lot run` name. */
#pragma once

#include "station/bench/rig.h"
#include "station/lots/lot.h"
#include "ui/cli/core/cli.h"

/* Reads --serials or --count, and checks them and each --fault before the first test. `serials`
 * stays NULL if they come one by one from standard input. */
bool lcm_serial_list_read(const LcmCli *cli, const LcmLot *lot, LcmRig *rig, GPtrArray **serials,
                          GError **error);
