/* Views for people at a terminal. */
#pragma once

#include "ui/cli/core/cli.h"
#include "ui/report/views/views.h"

/* Prints its items, a line for each, so many columns in, and frees it. */
void lcm_print_view(const LcmCli *cli, int indent, LcmView *view);
