/* Steps through a unit's patterns and checklist at a terminal, and takes the answers. */
#pragma once

#include "station/bench/rig.h"
#include "station/lots/edits/answers.h"
#include "ui/cli/core/cli.h"

/* Asks what is missing, until the unit needs no more or the operator leaves it for later. The
 * module is in the socket. */
bool lcm_questions_ask(const LcmCli *cli, LcmRig *rig, const LcmInspection *inspection,
                       GError **error);
