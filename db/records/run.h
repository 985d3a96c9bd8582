/* The record of one automatic test. A run owns all of its strings. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#include "db/core/signoff.h"
#include "db/records/touch.h"

typedef enum {
    LCM_OUTCOME_ABORTED,
    LCM_OUTCOME_PASS,
    LCM_OUTCOME_NG,      /* blames the module */
    LCM_OUTCOME_ERROR,   /* blames the station */
    LCM_OUTCOME_SKIPPED, /* of a step only */
    LCM_OUTCOME_RUNNING, /* never stored */
} LcmOutcome;

typedef enum {
    LCM_READING_NOT_MEASURED,
    LCM_READING_RECORDED, /* there is no limit to judge it by */
    LCM_READING_PASS,
    LCM_READING_WARNING, /* outside a limit that cannot fail a module */
    LCM_READING_NG,
} LcmReadingOutcome;

typedef enum {
    LCM_DIAGNOSIS_NOTE,
    LCM_DIAGNOSIS_WARNING,
    LCM_DIAGNOSIS_STATION, /* the cause of an ERROR or an abort */
    LCM_DIAGNOSIS_DEFECT,
    LCM_DIAGNOSIS_PIN, /* a defect that a broken wire in the fixture would mimic */
} LcmDiagnosisKind;

typedef enum {
    LCM_PURPOSE_UNIT,
    LCM_PURPOSE_REFERENCE, /* of a known-good module, to test the fixture */
    LCM_PURPOSE_SOAK,
    LCM_PURPOSE_QUALIFICATION,
} LcmPurpose;

/* Whether a reference module has ruled the fixture out as the cause of an NG. */
typedef enum {
    LCM_SUSPICION_NONE,        /* it is no automatic NG, or one of release 1 that asked for none */
    LCM_SUSPICION_CONFIRMED,   /* it passed, before or after: the NG is the module's */
    LCM_SUSPICION_UNCONFIRMED, /* none has proved the fixture for this run */
    LCM_SUSPICION_REFUTED,     /* the reference module failed too */
} LcmSuspicion;

/* By the enums above, as stored and as shown in JSON. Each ends with NULL. */
extern const char *const lcm_outcome_names[];
extern const char *const lcm_reading_outcome_names[];
extern const char *const lcm_diagnosis_kind_names[];
extern const char *const lcm_purpose_names[];
extern const char *const lcm_suspicion_names[];

/* The one step of a run whose adapter could not be opened. */
#define LCM_ADAPTER_STEP "Adapter"

typedef struct {
    const char *name;
    LcmOutcome outcome;
} LcmStep;

typedef struct {
    const char *step;
    const char *name;
    double value; /* these three are NAN where there is none */
    double min;
    double max;
    const char *unit;
    LcmReadingOutcome outcome;
} LcmMeasurement;

typedef struct {
    const char *step;
    LcmDiagnosisKind kind;
    const char *clause; /* NULL unless it is a defect */
    const char *text; /* in the English of its day; station/bench/diagnosis.h gives what to show */
    const char *format; /* only release 1 stored one */
    const char *code;   /* NULL from release 1 */
    const char *facts;  /* a JSON object; NULL from release 1 */
} LcmDiagnosis;

typedef struct {
    unsigned x;
    unsigned y;
} LcmCell;

typedef struct {
    int64_t id;
    int64_t place; /* in the journal, which gives the order of runs */
    const char *uuid;
    const char *station;
    const char *started_at;
    const char *finished_at; /* NULL if it never finished */
    const char *operator_name;
    const char *part;
    const char *serial;
    bool simulated;
    const char *adapter;
    const char *faults;
    const char *program_version;
    int64_t profile_id;
    int64_t criteria_id;
    int64_t wiring_id;
    LcmPurpose purpose;
    int64_t unit_id; /* 0 if it is of no lot */
    const char *lot; /* its name, or NULL */

    LcmOutcome outcome;
    bool no_module;
    int64_t bench_us;
    int64_t n_turnarounds;
    GArray *steps;        /* of LcmStep */
    GArray *measurements; /* of LcmMeasurement */
    GArray *diagnoses;    /* of LcmDiagnosis */
    GArray *cells;        /* of LcmCell: the dots whose memory failed */
    GArray *touches;      /* of LcmTouchRecord: the targets that were pressed after it */

    LcmSignoff voided;
    int64_t refuted_by_id; /* the failed reference run that it was voided for, or 0 */
    LcmSignoff confirmed;  /* an empty answer, as NG */
    LcmSignoff upheld;     /* although it was refuted */
    LcmSuspicion suspicion;
    int64_t proof_id; /* of an NG, the reference run that had proved its fixture by then, or 0 */
    int64_t reference_id; /* the run that settled the suspicion, or 0 */

    GStringChunk *strings;
} LcmRun;

LcmRun *lcm_run_new(void);
LcmRun *lcm_run_ref(LcmRun *run);
void lcm_run_unref(LcmRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmRun, lcm_run_unref)

/* An empty array that frees the runs put into it. */
GPtrArray *lcm_runs_new(void);

/* A copy of `text` that lives as long as the run; NULL for NULL. */
const char *lcm_run_keep(LcmRun *run, const char *text);

/* The first diagnosis that says why it did not pass; NULL if there is none. */
const LcmDiagnosis *lcm_run_get_cause(const LcmRun *run);

/* The first with this code; NULL if there is none. */
const LcmDiagnosis *lcm_run_find_diagnosis(const LcmRun *run, const char *code);

static inline LcmStep *lcm_run_get_step(const LcmRun *run, unsigned index)
{
    return &g_array_index(run->steps, LcmStep, index);
}

static inline const LcmMeasurement *lcm_run_get_measurement(const LcmRun *run, unsigned index)
{
    return &g_array_index(run->measurements, LcmMeasurement, index);
}

static inline const LcmDiagnosis *lcm_run_get_diagnosis(const LcmRun *run, unsigned index)
{
    return &g_array_index(run->diagnoses, LcmDiagnosis, index);
}

static inline const LcmTouchRecord *lcm_run_get_touch(const LcmRun *run, unsigned index)
{
    return &g_array_index(run->touches, LcmTouchRecord, index);
}

static inline bool lcm_run_has_failed_targets(const LcmRun *run)
{
    for (unsigned i = 0; i < run->touches->len; i++)
        if (!lcm_run_get_touch(run, i)->passed)
            return true;
    return false;
}

static inline bool lcm_diagnosis_is_defect(const LcmDiagnosis *diagnosis)
{
    return diagnosis->kind >= LCM_DIAGNOSIS_DEFECT;
}

/* Whether it says why the run did not pass. */
static inline bool lcm_diagnosis_is_cause(const LcmDiagnosis *diagnosis)
{
    return diagnosis->kind >= LCM_DIAGNOSIS_STATION;
}

/* Whether it came to PASS or NG, an empty answer that was confirmed included, and is not voided. */
static inline bool lcm_run_counts(const LcmRun *run)
{
    return !lcm_signoff_is_given(&run->voided) &&
           (run->outcome == LCM_OUTCOME_PASS || run->outcome == LCM_OUTCOME_NG ||
            lcm_signoff_is_given(&run->confirmed));
}

/* Whether nothing answered from the socket, and nobody has voided or confirmed that. */
static inline bool lcm_run_is_unanswered(const LcmRun *run)
{
    return run->no_module && !lcm_signoff_is_given(&run->voided) &&
           !lcm_signoff_is_given(&run->confirmed);
}
