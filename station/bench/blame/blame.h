/* Whom a failed step blames. A failure that was seen is never forgotten: all that is repeated here
 * is an experiment, and no second chance. docs/reference/blame.md has the reasoning. */
#pragma once

#include "station/controllers/step.h"

/* What is carried from step to step of one run. Start it as {0}. */
typedef struct {
    /* A step that saw something wrong, and left it to the later ones to name. */
    const LcmStepProgram *unexplained_step;
    LcmTest *unexplained;
    bool has_forgiven; /* a wrong bit */
} LcmBlame;

void lcm_blame_clear(LcmBlame *blame);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmBlame, lcm_blame_clear)

/* Runs one of the controller's steps, and reports into `test` what it comes to. */
void lcm_blame_run_step(LcmBlame *blame, LcmTest *test, const LcmStepProgram *step);

/* The same for a step that measures. An NG stands if it comes again. */
void lcm_blame_run_measuring_step(LcmTest *test, const LcmStepProgram *step);

extern const LcmSentence lcm_blame_sentences[];
