/* The controllers that the station can test. */
#pragma once

#include "station/controllers/controller.h"

/* NULL-terminated. */
extern const LcmController *const lcm_controllers[];

/* The controller that [module] controller names. */
const LcmControllerTraits *lcm_controller_read(LcmKeys *keys);
/* For a profile that was read with that call. */
const LcmController *lcm_registry_get_controller(const LcmProfile *profile);

/* Reads a wiring file by the pinout of the controller that it names. */
LcmWiring *lcm_registry_load_wiring(const char *name_or_path, GError **error);
