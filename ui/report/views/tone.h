/* Whether something is good or bad news. Each face has its own colours for these. */
#pragma once

#include "station/lots/lot.h"

typedef enum {
    LCM_TONE_PLAIN,
    LCM_TONE_GOOD,
    LCM_TONE_WARNING,
    LCM_TONE_BAD,
} LcmTone;

LcmTone lcm_tone_of_verdict(LcmVerdict verdict);
LcmTone lcm_tone_of_lot(LcmLotVerdict verdict);
LcmTone lcm_tone_of_outcome(LcmOutcome outcome);
LcmTone lcm_tone_of_reading(LcmReadingOutcome outcome);
LcmTone lcm_tone_of_judged(LcmJudged judged);
