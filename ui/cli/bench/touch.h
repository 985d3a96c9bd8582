/* A touch panel's targets, at the terminal. */
#pragma once

#include "station/bench/rig.h"
#include "station/lots/edits/answers.h"
#include "ui/cli/core/cli.h"

enum {
    LCM_PRESSING_MAX_WAIT_S = 86400,
};

typedef enum {
    LCM_PRESSING_DONE,
    LCM_PRESSING_LEFT, /* for later, by the operator or for want of a press */
    LCM_PRESSING_DEAD, /* the operator says that the panel takes no press */
} LcmPressingEnd;

/* Prompts until the test ends. It gives up after --wait, or else a minute, without a press. The
 * record is filled only if it is done. */
bool lcm_cli_press_targets(const LcmCli *cli, LcmRig *rig, LcmTouchRecord *record,
                           LcmPressingEnd *end, GError **error);

/* The same for a unit of a lot, whose result is stored and then printed. */
bool lcm_cli_press_unit(const LcmCli *cli, LcmRig *rig, const LcmInspection *inspection,
                        LcmPressingEnd *end, GError **error);

void lcm_cli_print_touch(const LcmCli *cli, const LcmProfile *profile,
                         const LcmTouchRecord *record);
