/* Parses a command line by the command's usage text, so that help and parser cannot disagree. */
#pragma once

#include "ui/cli/core/cli.h"

/* The options that every command takes. */
#define LCM_COMMON_USAGE "[--db FILE] [--plant DIR] [--debug-log FILE] [--json] [--help]"

typedef struct {
    char *name;  /* "module" for an option, "PART" for an argument */
    char *value; /* "PART"; NULL for a flag or an argument */
    bool is_option;
    bool required;
    bool repeated;
} LcmParameter;

/* The command's own parameters, then the common ones, as LcmParameter. */
GArray *lcm_parameters_list(const LcmCommand *command);

/* Whether it names a file or a folder. */
bool lcm_parameter_is_path(const LcmParameter *parameter);

/* Fills `cli->values` from `argv`, which no longer holds the command's name. */
bool lcm_arguments_parse(LcmCli *cli, GStrv *argv, GError **error);
