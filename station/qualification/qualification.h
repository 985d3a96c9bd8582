/* Samples that go through one reliability test, and what its record comes to. No verdict is stored.
 * The texts are in the language that was in force when it was loaded. */
#pragma once

#include "db/queries/qualification-queries.h"
#include "db/records/unit.h"
#include "station/common/moments.h"
#include "station/judging/judge.h"

/* When a run or an inspection was made. It follows from the times, not from the order of entry. */
typedef enum {
    LCM_PHASE_BEFORE,
    LCM_PHASE_EXPOSURE,
    LCM_PHASE_RECOVERY,
    LCM_PHASE_AFTER,
} LcmPhase;

/* Marked for translation. */
extern const char *const lcm_phase_names[];

/* A sample before the exposure, or after it. */
typedef struct {
    const LcmRun *run; /* the first that failed, else the latest that passed; NULL if none counts */
    const LcmEntry *run_entry;
    const LcmEntry *inspection; /* may be NULL */
    GArray *findings;           /* of LcmFinding */
    GPtrArray *reasons;         /* of LcmReason, on those */
} LcmSide;

typedef struct {
    const LcmEntry *entry;
    const char *serial;
    LcmSide before;
    LcmSide after;
    bool is_fit; /* it was shown to be good before the exposure */
    LcmVerdict verdict;
    GPtrArray *failures; /* these three are texts */
    GPtrArray *lacks;    /* what else stands between it and a PASS */
    GPtrArray *notes;    /* on what was passed over */
    /* The LcmEntry of each run or inspection that has failed it after an exposure began, as the
     * record stands or ever stood. It cannot pass until all of them are voided. */
    GPtrArray *culprits;
} LcmSample;

typedef struct {
    const LcmEntry *start; /* these two are NULL, and the times LCM_NEVER, until they are entered */
    const LcmEntry *end;
    int64_t start_us;
    int64_t end_us;
    int64_t recovered_us;
    LcmDecimal applied[LCM_N_CONDITIONS];
    LcmMatch duration; /* once it has ended */
    bool can_pass;
    bool can_fail;
    GPtrArray *remarks; /* texts: how it differs from what was asked */
} LcmExposure;

typedef struct {
    LcmQualificationRecord *record;
    LcmSpec *spec; /* as it was at the opening */
    const LcmReliabilityTest *test;
    const LcmEntry *opening;
    LcmExposure exposure;
    GPtrArray *samples; /* of LcmSample: those that are not voided */
    LcmVerdict verdict;
    GPtrArray *reasons; /* texts: all that keeps it from PASS */
} LcmQualification;

LcmQualification *lcm_qualification_load(LcmDb *db, const char *name, GError **error);
void lcm_qualification_free(LcmQualification *qualification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmQualification, lcm_qualification_free)

/* A lot's, or with 0 all, oldest first, in an array that frees them. */
GPtrArray *lcm_qualifications_load(LcmDb *db, int64_t lot_id, GError **error);

const LcmSample *lcm_qualification_find_sample(const LcmQualification *qualification,
                                               const char *serial, GError **error);
unsigned lcm_qualification_count(const LcmQualification *qualification, LcmVerdict verdict);
/* Whether it has a verdict, and so has each sample. */
bool lcm_qualification_is_final(const LcmQualification *qualification);

static inline bool lcm_qualification_is_voided(const LcmQualification *qualification)
{
    return lcm_signoff_is_given(&qualification->opening->voided);
}

/* Refuses one that is voided. */
bool lcm_qualification_check_standing(const LcmQualification *qualification, GError **error);

/* Its times alone, by these entries, which may be NULL. */
LcmExposure lcm_exposure_make(const LcmReliabilityTest *test, const LcmEntry *start,
                              const LcmEntry *end);

LcmPhase lcm_exposure_get_phase(const LcmExposure *exposure, int64_t moment_us);
/* A run that is still going when the exposure starts was not made before it. */
LcmPhase lcm_exposure_get_run_phase(const LcmExposure *exposure, const LcmRun *run);

/* Whether a run that comes to PASS or NG in this phase bears on the verdict. */
bool lcm_qualification_heeds(const LcmQualification *qualification, LcmPhase phase);

/* "Run 12: PASS, before", "A1: findings: 2". The caller frees it. */
char *lcm_entry_describe(const LcmQualification *qualification, const LcmEntry *entry);

/* NULL if the run, which may be NULL, has no such measurement. */
const LcmMeasurement *lcm_run_find_twin(const LcmRun *run, const char *name);
