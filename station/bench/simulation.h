/* Builds the simulator's fixture and module as a wiring file and a profile describe them. */
#pragma once

#include "station/controllers/controller.h"

/* The last three are as in LcmSimSetup and lcm_sim_new(). */
LcmSim *lcm_simulation_new(const LcmProfile *profile, const LcmWiring *wiring,
                           const char *const *faults, const char *trace_path, GError **error);
