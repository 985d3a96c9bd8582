/* What a step of the automatic test works with, and how it reports. What it found is an LCM_CODE(),
 * whose sentence is in the sentences.c of its own folder, or of this one. */
#pragma once

#include "db/records/run.h"
#include "patterns/lines.h"
#include "station/controllers/controller.h"
#include "station/spec/criteria.h"

/* What one try of a step saw, beside what it concluded. */
typedef struct {
    GArray *misreads;   /* of LcmMisread: the first few thousand */
    unsigned n_wrong;   /* answers, those included */
    unsigned n_guesses; /* that turned out otherwise */
    bool lapsed;        /* the module fell silent, and came back by itself */
    bool is_no_noise;   /* though its misreads may wander */
    bool is_certain;    /* it has shown that neither noise nor a loose contact is the cause */
} LcmSeen;

struct LcmTest {
    LcmFixture *fixture;
    const LcmController *controller;
    const LcmProfile *profile;
    const LcmCriteria *criteria;
    void *driver;
    LcmRun *run;
    const char *step;
    LcmOutcome outcome; /* of the step so far */
    unsigned pace;      /* that the driver is at */
    LcmSeen seen;       /* only of a trial */
};

/* A trial is one try of a controller's step. It reports into a run of its own. */
LcmTest *lcm_trial_run(const LcmTest *test, const LcmStepProgram *step);
void lcm_trial_free(LcmTest *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmTest, lcm_trial_free)
/* Makes the trial's findings the test's. */
void lcm_test_adopt(LcmTest *test, const LcmTest *trial);
/* Keeps only why it failed, as notes, where something else has turned out to be the cause. */
void lcm_test_remember(LcmTest *test, const LcmTest *trial);

/* Of the codes that any controller may report. */
extern const LcmSentence lcm_step_sentences[];

/* NG, under the clause that the criteria give to `defect`. */
void lcm_test_fail(LcmTest *test, LcmDefect defect, LcmCoded found);
/* NG in a way that a broken wire of the fixture would look just the same. */
void lcm_test_fail_pin(LcmTest *test, LcmDefect defect, LcmCoded found);
/* NG for each faulty data line. `chip` is NULL unless only one chip of several sees them. */
void lcm_test_fail_data_lines(LcmTest *test, const LcmLineFaults *faults, const char *chip);

/* For a check that rests on a guess: a warning, unless the profile has confirmed the guess. The
 * code must be among the controller's `guesses`. */
void lcm_test_fail_guess(LcmTest *test, LcmDefect defect, LcmCoded found);
/* NG for cells that were right at once, and wrong after they had been left alone. */
void lcm_test_fail_retention(LcmTest *test);

/* Every wrong answer goes to one of these two, also one that the step lets pass: the run then
 * cannot pass until it is explained. The first returns whether the bytes agree. */
bool lcm_test_compare(LcmTest *test, LcmMisread read);
void lcm_test_see_wrong(LcmTest *test);

/* ERROR: the station's fault. */
void lcm_test_blame_station(LcmTest *test, LcmCoded found);
/* ERROR: nothing answers from the socket. */
void lcm_test_find_no_module(LcmTest *test);

void lcm_test_warn(LcmTest *test, LcmCoded found);
void lcm_test_note(LcmTest *test, LcmCoded found);

/* An error of the station, under its own code if it has one. */
void lcm_test_report_error(LcmTest *test, LcmDiagnosisKind kind, const GError *error);

/* Records a reading, or NAN for one that could not be taken, and judges it by `limit`. */
void lcm_test_measure(LcmTest *test, const LcmLimit *limit, double value);

/* The same with an outcome that the caller has found, and has to report. */
void lcm_test_record(LcmTest *test, const LcmLimit *limit, double value, LcmReadingOutcome outcome);
/* NG under the limit's clause, or as a malfunction if it has none, in a way that a fault of the
 * fixture would look just the same. */
void lcm_test_fail_limit(LcmTest *test, const LcmLimit *limit, LcmCoded found);

/* Adds a dot to the map of failing memory. */
void lcm_test_mark_cell(LcmTest *test, unsigned x, unsigned y);

static inline bool lcm_test_has_failed(const LcmTest *test)
{
    return test->outcome != LCM_OUTCOME_PASS;
}
