/* The environment variables that README.md lists. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define LCM_STANDIN_MAX_SERIAL_LENGTH 20

typedef struct {
    char *controller;
    unsigned width;
    unsigned height;
    bool select_active_high;
} LcmStandinModule;

typedef enum {
    LCM_STANDIN_FT232H,
    LCM_STANDIN_FT2232H,
    LCM_STANDIN_FT4232H,
    LCM_STANDIN_FT232R,
} LcmStandinChipType;

typedef struct {
    char *serial; /* NULL for a blank EEPROM */
    bool denied;
    bool busy;
    bool bound;
    bool dirty;
    bool empty;
    bool full_speed;
    LcmStandinChipType chip;
} LcmStandinBoard;

typedef enum {
    LCM_STANDIN_DIRECT,
    LCM_STANDIN_INSTRUMENTED,
    LCM_STANDIN_INSTRUMENTED_INA219,
} LcmStandinFixture;

typedef struct {
    LcmStandinModule module;
    LcmStandinFixture fixture;
    LcmStandinBoard *boards;
    unsigned n_boards;
    bool realtime;
    char *faults;
    char *control_path; /* each path is NULL when it is not set */
    char *report_path;
    char *glass_path;
} LcmStandinSettings;

/* Reads the environment on the first call, and aborts on a bad value. */
const LcmStandinSettings *lcm_standin_get_settings(void);

/* Ends the process: as an error code, a mistake in a test would pass for a fault of the adapter. */
G_NORETURN void lcm_standin_abort(const char *variable, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
