#include "ui/report/views/tone.h"

LcmTone lcm_tone_of_verdict(LcmVerdict verdict)
{
    return verdict == LCM_VERDICT_PASS ? LCM_TONE_GOOD
           : verdict == LCM_VERDICT_NG ? LCM_TONE_BAD
                                       : LCM_TONE_WARNING;
}

LcmTone lcm_tone_of_lot(LcmLotVerdict verdict)
{
    return verdict == LCM_LOT_ACCEPT   ? LCM_TONE_GOOD
           : verdict == LCM_LOT_REJECT ? LCM_TONE_BAD
                                       : LCM_TONE_PLAIN;
}

LcmTone lcm_tone_of_reading(LcmReadingOutcome outcome)
{
    static const LcmTone tones[] = {
        [LCM_READING_PASS] = LCM_TONE_GOOD,
        [LCM_READING_WARNING] = LCM_TONE_WARNING,
        [LCM_READING_NG] = LCM_TONE_BAD,
    };

    return tones[outcome];
}

LcmTone lcm_tone_of_outcome(LcmOutcome outcome)
{
    static const LcmTone tones[LCM_OUTCOME_RUNNING + 1] = {
        [LCM_OUTCOME_PASS] = LCM_TONE_GOOD,
        [LCM_OUTCOME_NG] = LCM_TONE_BAD,
        [LCM_OUTCOME_ERROR] = LCM_TONE_WARNING,
        [LCM_OUTCOME_ABORTED] = LCM_TONE_WARNING,
    };

    return tones[outcome];
}

LcmTone lcm_tone_of_judged(LcmJudged judged)
{
    return judged == LCM_JUDGED_WITHIN ? LCM_TONE_GOOD
           : judged == LCM_JUDGED_NG   ? LCM_TONE_BAD
                                       : LCM_TONE_WARNING;
}
