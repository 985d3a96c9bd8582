#include "station/lots/standing.h"

#include <math.h>

/* A unit counts once, in the most severe of its classes whose sample holds it. */
static void place_unit(const LcmLotRecord *record, LcmPlace *place, LcmUnit *unit, int64_t position)
{
    *place = (LcmPlace){unit, unit->in_lot ? position : 0, LCM_NO_CLASS, false};
    for (unsigned i = record->plans->len; unit->in_lot && i-- > 0;) {
        if ((unit->failed_classes >> i & 1U) == 0)
            continue;
        if (position <= lcm_lot_record_get_plan(record, i)->plan.sample_size)
            place->counted_class = (int)i;
        else
            place->outside_sample = true;
    }
}

/* In these two, `step` is 1 to count it, and -1 to take that back. */
static void tally(LcmStanding *standing, const LcmPlace *place, int64_t step)
{
    const LcmUnit *unit = place->unit;

    standing->n_units += step;
    standing->n_by_verdict[unit->verdict] += step;
    standing->n_by_suspicion[unit->suspicion] += step;
    standing->n_first_judged += step * (unit->first_verdict != LCM_VERDICT_INCOMPLETE);
    standing->n_first_passed += step * (unit->first_verdict == LCM_VERDICT_PASS);
    standing->n_outside_sample += step * place->outside_sample;
    standing->n_disputed += step * lcm_unit_is_disputed(unit);
}

static void count(LcmStanding *standing, const LcmLotRecord *record, const LcmPlace *place,
                  int64_t step)
{
    if (!place->unit->in_lot)
        return;
    tally(standing, place, step);
    for (unsigned i = 0; i < record->plans->len; i++) {
        if (place->position > lcm_lot_record_get_plan(record, i)->plan.sample_size)
            continue;
        standing->classes[i].n_inspected += step * (place->unit->settled_classes >> i & 1U);
        standing->classes[i].n_defectives += step * (place->counted_class == (int)i);
        standing->n_failing[i] += step * (place->unit->failed_classes >> i & 1U);
    }
}

void lcm_standing_tally(LcmStanding *standing, const LcmPlace *place)
{
    tally(standing, place, 1);
}

/* Once rejected it stays so when one of its defectives turns out to be a graver one as well:
 * finding more must never accept a lot. */
static LcmSwitchKind decide_class(const LcmClassPlan *class, const LcmSwitchEvent *counts,
                                  int64_t n_failing)
{
    const LcmPlan *plan = &class->plan;

    if ((class->decided.kind == LCM_SWITCH_REJECTED ? n_failing : counts->n_defectives) >=
        plan->reject)
        return LCM_SWITCH_REJECTED;
    if (counts->n_inspected < plan->sample_size)
        return LCM_SWITCH_UNFINISHED;
    return counts->n_defectives > plan->accept ? LCM_SWITCH_MARGINAL : LCM_SWITCH_ACCEPTED;
}

static void decide(LcmStanding *standing, const LcmLotRecord *record)
{
    standing->verdict = LCM_LOT_ACCEPT;
    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(record, i);
        LcmSwitchEvent *result = &standing->classes[i];

        standing->sample_size = MAX(standing->sample_size, class->plan.sample_size);
        result->severity = class->plan.severity;
        result->kind = decide_class(class, result, standing->n_failing[i]);
        if (result->kind == LCM_SWITCH_REJECTED)
            standing->verdict = LCM_LOT_REJECT;
        if (result->kind == LCM_SWITCH_UNFINISHED && standing->verdict == LCM_LOT_ACCEPT)
            standing->verdict = LCM_LOT_OPEN;
    }
}

void lcm_standing_append(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place)
{
    place_unit(record, place, place->unit, standing->n_units + 1);
    count(standing, record, place, 1);
    decide(standing, record);
}

void lcm_standing_replace(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place,
                          LcmUnit *unit)
{
    count(standing, record, place, -1);
    place_unit(record, place, unit, place->position);
    count(standing, record, place, 1);
    decide(standing, record);
}

LcmStanding lcm_standing_work_out(const LcmLotRecord *record, GArray *places)
{
    LcmStanding standing = {0};

    decide(&standing, record);
    for (unsigned i = 0; i < places->len; i++)
        lcm_standing_append(&standing, record, &g_array_index(places, LcmPlace, i));
    return standing;
}

static double get_percentage(int64_t part, int64_t whole)
{
    return whole > 0 ? 100.0 * (double)part / (double)whole : NAN;
}

double lcm_standing_get_yield(const LcmStanding *standing)
{
    const int64_t n_passed = standing->n_by_verdict[LCM_VERDICT_PASS];

    return get_percentage(n_passed, n_passed + standing->n_by_verdict[LCM_VERDICT_NG]);
}

double lcm_standing_get_first_pass_yield(const LcmStanding *standing)
{
    return get_percentage(standing->n_first_passed, standing->n_first_judged);
}
