/* A supplier's severity, from its lots in the order in which they were decided. */
#include <stddef.h>

#include "tests/model/rules/model.h"

enum {
    TIGHTENING_WINDOW = 5,
    ACCEPTED_TO_RELAX = 5,
    REJECTED_TO_DISCONTINUE = 5,
    ACCEPTED_TO_REDUCE = 10,
    SCORE_TO_REDUCE = 30,
};

Supplier supplier_identify(const Model *model, Supplier name)
{
    Supplier supplier = name <= ACME_WITH_STOP ? ACME : name;

    return model->is_merged[supplier] ? supplier_identify(model, model->merged_into[supplier])
                                      : supplier;
}

bool switching_allows(const SwitchFacts *state, Decision decision)
{
    if (decision == APPROVE)
        return state->may_reduce;
    return state->severity == (decision == RESUME ? DISCONTINUED : REDUCED);
}

static SwitchFacts reject(SwitchFacts state)
{
    const bool is_second_soon =
        state.n_rejected > 0 && state.n_accepted_in_a_row + 2 <= TIGHTENING_WINDOW;

    if (state.severity == DISCONTINUED)
        return state;
    if (state.severity == REDUCED)
        return (SwitchFacts){.severity = NORMAL};
    if (state.severity == NORMAL && is_second_soon)
        return (SwitchFacts){.severity = TIGHTENED};
    if (state.severity == TIGHTENED && state.n_rejected + 1 == REJECTED_TO_DISCONTINUE)
        return (SwitchFacts){.severity = DISCONTINUED};
    return (SwitchFacts){.severity = state.severity, .n_rejected = state.n_rejected + 1};
}

static unsigned add_to_score(unsigned score, const ClassFacts *class)
{
    /* No plan here has an Ac above 2, whose tighter step is 1. */
    if (class->plan.accept < 2)
        return score + 2;
    return class->n_defectives < class->plan.accept ? score + 3 : 0;
}

static SwitchFacts accept(SwitchFacts state, const ClassFacts *class, Standard standard)
{
    if (class->plan.severity != state.severity)
        return state;
    state.n_accepted_in_a_row++;
    if (class->result == MARGINAL ||
        (state.severity == TIGHTENED && state.n_accepted_in_a_row == ACCEPTED_TO_RELAX))
        return (SwitchFacts){.severity = NORMAL};
    if (state.severity == NORMAL) {
        state.score = add_to_score(state.score, class);
        state.may_reduce = standard == ISO_2859 ? state.score >= SCORE_TO_REDUCE
                                                : state.n_accepted_in_a_row >= ACCEPTED_TO_REDUCE;
    }
    return state;
}

static bool counts(const Lot *lot)
{
    return (lot->facts.verdict == ACCEPT || lot->facts.verdict == REJECT) &&
           !lot->opening->is_production && lot->opening->standard != ZERO_ACCEPTANCE &&
           lot->n_earlier_submissions == 0 && !lot->is_disputed;
}

SwitchFacts switching_replay(const Model *model, Supplier supplier, Class class)
{
    static const Severity ordered[] = {
        [APPROVE] = REDUCED, [ORDER_NORMAL] = NORMAL, [RESUME] = TIGHTENED};
    const Supplier same = supplier_identify(model, supplier);
    SwitchFacts state = {.severity = NORMAL};

    for (unsigned time = 1; time <= model->time; time++) {
        for (const Lot *lot = model->lots; lot < model->lots + MAX_LOTS; lot++) {
            const ClassFacts *facts = &lot->facts.classes[class];

            if (lot->decided_at != time || !counts(lot) || facts->result == UNFINISHED ||
                supplier_identify(model, lot->opening->supplier) != same)
                continue;
            state = facts->result == REJECTED ? reject(state)
                                              : accept(state, facts, lot->opening->standard);
        }
        for (const Order *order = model->orders; order < model->orders + model->n_orders; order++)
            if (order->time == time && order->class == class &&
                supplier_identify(model, order->step->supplier) == same &&
                switching_allows(&state, order->step->decision))
                state = (SwitchFacts){.severity = ordered[order->step->decision]};
    }
    return state;
}

bool switching_is_discontinued(const Model *model, Supplier supplier)
{
    return switching_replay(model, supplier, MAJOR).severity == DISCONTINUED ||
           switching_replay(model, supplier, MINOR).severity == DISCONTINUED;
}
