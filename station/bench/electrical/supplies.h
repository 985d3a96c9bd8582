/* What the two electrical steps share: the module's supplies, and what is expected of them. */
#pragma once

#include "fixtures/instruments/monitor.h"
#include "station/bench/electrical/electrical.h"

/* How near a voltage must be to a limit's condition for the limit to hold. An LED's current changes
 * steeply with its voltage. */
#define LCM_LOGIC_TOLERANCE 0.05
#define LCM_BACKLIGHT_TOLERANCE 0.015

/* The limit's nominal value; NAN if the profile has none. */
double lcm_supplies_get_nominal(const LcmProfile *profile, const char *name);
bool lcm_supplies_have_backlight(const LcmProfile *profile);
/* That the datasheet gives the backlight's current at. */
double lcm_supplies_get_backlight_v(const LcmProfile *profile);

/* To so many decimals as the instruments can tell. */
double lcm_round_volts(double voltage_v);
double lcm_round_milliamps(double current_ma);

/* Each reads a supply that is on. At a short it cuts the power and fails the test; a logic supply
 * that is out of range is an error of the station. False after either, or any other error. */
bool lcm_supplies_read_logic(LcmTest *test, LcmPace pace, LcmSupplyReading *reading);
bool lcm_supplies_read_backlight(LcmTest *test, LcmPace pace, LcmSupplyReading *reading);

/* With the socket off. What is wrong sticks in the queue. */
void lcm_supplies_check_unloaded(LcmTest *test);
/* Fails the fixture unless its backlight supply has the voltage that it should have with no load.
 */
void lcm_supplies_expect_unloaded_backlight(const LcmTest *test, double voltage_v);
