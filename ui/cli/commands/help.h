/* What --help prints. */
#pragma once

#include "ui/cli/core/cli.h"

/* The commands whose names start with `prefix`. */
void lcm_help_list_commands(FILE *stream, const char *prefix);

void lcm_help_print_usage(FILE *stream, const LcmCommand *command);
void lcm_help_describe(FILE *stream, const LcmCommand *command);
