/* A touch panel's targets, at the terminal. */
#pragma once

#include "ui/cli/bench/face.h"

/* Prompts until the targets end, and prints what they came to. It gives up after --wait, or else a
 * minute, without a press. */
bool lcm_cli_press_targets(LcmFace *face, GError **error);

void lcm_cli_print_touch(const LcmCli *cli, const LcmProfile *profile,
                         const LcmTouchRecord *record);
