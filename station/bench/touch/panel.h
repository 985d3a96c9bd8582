/* A module's resistive touch panel, and what the automatic test finds of it. */
#pragma once

#include "station/controllers/step.h"
#include "station/spec/spec.h"

#define LCM_TOUCH_X_RESISTANCE "touch-x-resistance"
#define LCM_TOUCH_Y_RESISTANCE "touch-y-resistance"
#define LCM_TOUCH_X_LINEARITY "touch-x-linearity"
#define LCM_TOUCH_Y_LINEARITY "touch-y-linearity"
#define LCM_TOUCH_CHATTER "touch-chatter"

/* Whether the profile has a panel, and the wiring can test it. */
bool lcm_touch_is_testable(const LcmProfile *profile, const LcmWiring *wiring);

/* Both layers' resistance, their leads, and a contact with nothing pressed. */
extern const LcmStepProgram lcm_touch_step;

/* Records, as not measured, each of the panel's quantities that the run's fixture cannot reach. */
void lcm_touch_note_unmeasured(LcmTest *test, const LcmWiring *wiring);

/* Whether the run passed that step, so that the operator is to press the targets. */
bool lcm_touch_is_due_after(const LcmRun *run);

/* Whether that step failed, or the targets after it. */
bool lcm_touch_has_failed(const LcmRun *run);

/* The number of the clause that a panel fails if it does not work. */
const char *lcm_touch_get_clause(const LcmSpec *spec);
/* The classes that the targets can fail, a bit for each index. */
unsigned lcm_touch_get_classes(const LcmSpec *spec);

extern const LcmSentence lcm_touch_sentences[];
