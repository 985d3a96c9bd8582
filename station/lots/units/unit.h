/* What a unit's records come to. Once its lot is loaded it never changes, so threads may share it.
 */
#pragma once

#include "db/records/unit.h"
#include "station/judging/judge.h"
#include "station/lots/units/terms.h"

enum {
    LCM_MAX_MISCOUNTS = 2, /* after so many, the operator has to rule */
};

/* What a unit still lacks. Any one keeps it from PASS. */
typedef enum {
    LCM_LACKS_RUN = 1 << 0,
    LCM_LACKS_MODULE = 1 << 1, /* nothing answered from the socket */
    LCM_LACKS_ANSWERS = 1 << 2,
    LCM_LACKS_COUNT_RULING = 1 << 3,
    LCM_LACKS_RULING = 1 << 4,
    LCM_LACKS_READINGS = 1 << 5,
    LCM_LACKS_TOUCH = 1 << 6, /* nobody has pressed the targets of its touch panel */
} LcmLack;

typedef struct {
    const LcmClause *clause;
    char *text;        /* translated */
    const LcmRun *run; /* NULL unless the automatic test found it */
} LcmFailure;

/* What stands for one quantity of a unit. */
typedef struct {
    LcmMeasurement measurement;
    const char *instrument;         /* that somebody read it off; NULL if the station measured it */
    const LcmLoggedReading *logged; /* NULL if it is of a run */
    int64_t run_id;                 /* that it is of, or came after */
} LcmReading;

typedef struct {
    LcmUnitRecord *record;
    bool in_lot;       /* false if it has no records, or all of them are voided */
    const LcmRun *run; /* the latest that counts; may be NULL */
    LcmVerdict verdict;
    LcmVerdict first_verdict;     /* of its first inspection, for the first-pass yield */
    LcmSuspicion suspicion;       /* the worst on a run that makes it NG */
    bool is_judged_otherwise_now; /* than its lot's closing stored, which is what it holds */
    GArray *failures;             /* of LcmFailure */
    unsigned lacks;               /* of LcmLack */
    unsigned failed_classes;      /* in these two, a bit for each class's index */
    unsigned settled_classes;     /* its place in that class's sample is complete */

    GPtrArray *listings;    /* of LcmListing: the imports in force */
    GArray *findings;       /* of LcmFinding: those in force */
    GPtrArray *reasons;     /* of LcmReason, about those */
    LcmAnswerKind *answers; /* by the index of the check; an import passes those left open */
    unsigned n_miscounts;
    GArray *readings; /* of LcmReading: of each quantity the latest, or an NG that stands */
    GPtrArray *logged_readings;  /* of LcmLoggedReading: those in force */
    GPtrArray *missing;          /* of LcmLimit: those that it needs a reading of */
    const LcmTouchRecord *touch; /* the latest that stands; may be NULL */
} LcmUnit;

/* Takes over the record. The terms must outlive the unit. */
LcmUnit *lcm_unit_new(LcmUnitRecord *record, const LcmTerms *terms);
LcmUnit *lcm_unit_ref(LcmUnit *unit);
void lcm_unit_unref(LcmUnit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmUnit, lcm_unit_unref)

static inline const LcmFailure *lcm_unit_get_failure(const LcmUnit *unit, unsigned index)
{
    return &g_array_index(unit->failures, LcmFailure, index);
}

static inline const LcmFinding *lcm_unit_get_finding(const LcmUnit *unit, unsigned index)
{
    return &g_array_index(unit->findings, LcmFinding, index);
}

static inline const LcmReading *lcm_unit_get_reading(const LcmUnit *unit, unsigned index)
{
    return &g_array_index(unit->readings, LcmReading, index);
}

/* NULL if none of this name stands. */
const LcmReading *lcm_unit_find_reading(const LcmUnit *unit, const char *name);

/* Whether the finding with this index waits for a ruling. */
bool lcm_unit_is_finding_open(const LcmUnit *unit, unsigned index);

/* Whether an answer to this check could still make a difference to the unit or its lot. */
bool lcm_unit_needs_check(const LcmUnit *unit, const LcmTerms *terms, unsigned index);
/* The first such check; the number of checks if there is none. */
unsigned lcm_unit_find_next_check(const LcmUnit *unit, const LcmTerms *terms);

/* Whether its touch panel's targets are due, and could still make a difference. */
bool lcm_unit_needs_touch(const LcmUnit *unit, const LcmTerms *terms);

/* Whether another process has a run of it under way. */
bool lcm_unit_is_under_test(const LcmUnit *unit);

/* Whether it has its automatic test, and now waits for answers or rulings. */
bool lcm_unit_awaits_operator(const LcmUnit *unit, const LcmTerms *terms);

/* "3.1: three spots …". The caller frees it. */
char *lcm_failure_describe(const LcmFailure *failure);
bool lcm_unit_fails(const LcmUnit *unit, const LcmClause *clause);
/* The numbers of the clauses that it fails, each once, in the datasheet's order. */
GStrv lcm_unit_list_clauses(const LcmUnit *unit, const LcmTerms *terms);
/* What it lacks, as translated texts in an array that frees them. */
GPtrArray *lcm_unit_describe_lacks(const LcmUnit *unit, const LcmTerms *terms);
/* Of LcmDiagnosis: the warnings of its runs that are not voided. They stay the runs'. */
GPtrArray *lcm_unit_list_warnings(const LcmUnit *unit);
/* Works `suspicion` out from its failures. */
LcmSuspicion lcm_unit_find_suspicion(const LcmUnit *unit);
/* Whether it is NG by a run that the reference module has refuted, and nobody has upheld. */
bool lcm_unit_is_disputed(const LcmUnit *unit);
/* A line on a suspicion; translated, and NULL for none. */
const char *lcm_suspicion_describe(LcmSuspicion suspicion);

/* Of a module outside any lot. A passed run alone has not seen the glass. */
static inline LcmVerdict lcm_run_get_verdict(const LcmRun *run)
{
    const bool failed = run->outcome == LCM_OUTCOME_NG || lcm_run_has_failed_targets(run);

    return failed && lcm_run_counts(run) ? LCM_VERDICT_NG : LCM_VERDICT_INCOMPLETE;
}
