/* How a lot stands by its units: each class against its plan, and the yield. */
#pragma once

#include "db/records/lot.h"
#include "station/lots/units/unit.h"

enum {
    LCM_NO_CLASS = -1,
};

/* A unit in the order of inspection. */
typedef struct {
    LcmUnit *unit;
    int64_t position;    /* from 1; 0 if all its records are voided */
    int counted_class;   /* the index of the class that it is a defective of, or LCM_NO_CLASS */
    bool outside_sample; /* it fails a class whose sample ends before it */
} LcmPlace;

typedef struct {
    LcmLotVerdict verdict;
    LcmSwitchEvent classes[LCM_MAX_CLASSES]; /* by the index of the plan */
    /* The units of its sample that fail it, even those that are counted in a graver class. */
    int64_t n_failing[LCM_MAX_CLASSES];
    int64_t sample_size; /* the largest */
    int64_t n_units;
    int64_t n_by_verdict[LCM_VERDICT_NG + 1];
    int64_t n_first_judged;
    int64_t n_first_passed;
    int64_t n_outside_sample;
    int64_t n_disputed;
    int64_t n_by_suspicion[LCM_SUSPICION_REFUTED + 1];
} LcmStanding;

/* Also fills in the places, of which only `unit` is read. */
LcmStanding lcm_standing_work_out(const LcmLotRecord *record, GArray *places);

/* These two take the same time in a lot of any size. The first counts a place that follows all
 * others. The second swaps a place's unit for its later state, which must be in the lot as that
 * was.
 */
void lcm_standing_append(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place);
void lcm_standing_replace(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place,
                          LcmUnit *unit);

/* Adds a unit of the lot to the totals, but to no class. */
void lcm_standing_tally(LcmStanding *standing, const LcmPlace *place);

/* In percent of the units with a verdict; NAN if there is none. */
double lcm_standing_get_yield(const LcmStanding *standing);
double lcm_standing_get_first_pass_yield(const LcmStanding *standing);
