#include "station/lots/standing.h"

#include <math.h>

/* A unit counts once, in the most severe of its classes whose sample holds it. */
static void count_in_classes(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place)
{
    for (unsigned i = 0; i < record->plans->len; i++) {
        const bool held = place->position <= lcm_lot_record_get_plan(record, i)->plan.sample_size;
        const bool fails = place->unit->failed_classes >> i & 1U;

        place->outside_sample |= fails && !held;
        if (held && fails && place->counted_class == LCM_NO_CLASS) {
            place->counted_class = (int)i;
            standing->classes[i].n_defectives++;
        }
        standing->classes[i].n_inspected += held && (place->unit->settled_classes >> i & 1U);
    }
}

void lcm_standing_tally(LcmStanding *standing, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;

    standing->n_units++;
    standing->n_by_verdict[unit->verdict]++;
    standing->n_by_suspicion[unit->suspicion]++;
    standing->n_first_judged += unit->first_verdict != LCM_VERDICT_INCOMPLETE;
    standing->n_first_passed += unit->first_verdict == LCM_VERDICT_PASS;
    standing->n_outside_sample += place->outside_sample;
}

static void count_unit(LcmStanding *standing, const LcmLotRecord *record, LcmPlace *place)
{
    *place = (LcmPlace){.unit = place->unit, .counted_class = LCM_NO_CLASS};
    if (!place->unit->in_lot)
        return;
    place->position = standing->n_units + 1;
    count_in_classes(standing, record, place);
    lcm_standing_tally(standing, place);
}

static LcmSwitchKind decide_class(const LcmPlan *plan, const LcmSwitchEvent *counts)
{
    if (counts->n_defectives >= plan->reject)
        return LCM_SWITCH_REJECTED;
    if (counts->n_inspected < plan->sample_size)
        return LCM_SWITCH_UNFINISHED;
    return counts->n_defectives > plan->accept ? LCM_SWITCH_MARGINAL : LCM_SWITCH_ACCEPTED;
}

LcmStanding lcm_standing_work_out(const LcmLotRecord *record, GArray *places)
{
    LcmStanding standing = {.verdict = LCM_LOT_ACCEPT};

    for (unsigned i = 0; i < places->len; i++)
        count_unit(&standing, record, &g_array_index(places, LcmPlace, i));
    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmPlan *plan = &lcm_lot_record_get_plan(record, i)->plan;
        LcmSwitchEvent *result = &standing.classes[i];

        standing.sample_size = MAX(standing.sample_size, plan->sample_size);
        result->severity = plan->severity;
        result->kind = decide_class(plan, result);
        if (result->kind == LCM_SWITCH_REJECTED)
            standing.verdict = LCM_LOT_REJECT;
        if (result->kind == LCM_SWITCH_UNFINISHED && standing.verdict == LCM_LOT_ACCEPT)
            standing.verdict = LCM_LOT_OPEN;
    }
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
