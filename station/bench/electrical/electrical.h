/* The steps that an instrumented fixture adds before and after a controller's own. */
#pragma once

#include "fixtures/fixture/simulator.h"
#include "station/controllers/step.h"

#define LCM_LOGIC_VOLTAGE "logic-voltage"
#define LCM_LOGIC_CURRENT "logic-current"
#define LCM_LCD_VOLTAGE "lcd-voltage"
#define LCM_NEGATIVE_OUTPUT "negative-output"
#define LCM_BACKLIGHT_VOLTAGE "backlight-voltage"
#define LCM_BACKLIGHT_CURRENT "backlight-current"

/* Whether the profile says enough for an instrumented fixture to power the module safely. */
bool lcm_electrical_check_profile(const LcmProfile *profile, GError **error);
LcmRatings lcm_electrical_get_ratings(const LcmProfile *profile);

/* Checks the supplies with the socket off, switches them on, looks for a short, and connects. */
extern const LcmStepProgram lcm_power_step;
/* Measures the running module. */
extern const LcmStepProgram lcm_readings_step;

/* After a step has failed: isolates the socket, and looks whether the supply is why. If the
 * expander or the supply has failed, an error sticks in the queue. True if the module has shorted
 * since it was switched on; the power is then cut. Always false on a direct fixture. */
bool lcm_electrical_find_short(LcmTest *test, double *current_ma);
void lcm_electrical_report_short(LcmTest *test, double current_ma);

/* Records, as not measured, each of those quantities that the profile has and the run lacks. */
void lcm_electrical_note_unmeasured(LcmTest *test);

extern const LcmSentence lcm_electrical_sentences[];
