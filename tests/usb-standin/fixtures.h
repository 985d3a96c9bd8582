/* The instrumented fixtures of docs/setup/instrumented.md, and the ratings of their modules. */
#pragma once

#include "fixtures/sim/sim.h"
#include "tests/usb-standin/settings.h"

/* Adds the fixture to a setup that names its module. The setup then points at `circuit`. */
void lcm_standin_fixture_describe(LcmStandinFixture fixture, LcmSimSetup *setup,
                                  LcmSimCircuit *circuit);
