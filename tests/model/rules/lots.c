/* The plans, the order of the sample, and what a lot's units come to. */
#include <stddef.h>

#include "tests/model/rules/model.h"

enum {
    N_LETTERS = 4
};

typedef struct {
    unsigned n, accept, reject;
} Cell;

/* Level II, letters A to D, with the arrows followed: at AQL 6.5, and then at 10. */
static const unsigned largest_lots[N_LETTERS] = {8, 15, 25, 50};
static const Cell mil_std_105e[][N_CLASSES][N_LETTERS] = {
    [NORMAL] = {{{2, 0, 1}, {2, 0, 1}, {8, 1, 2}, {8, 1, 2}},
                {{5, 1, 2}, {5, 1, 2}, {5, 1, 2}, {8, 2, 3}}},
    [TIGHTENED] = {{{3, 0, 1}, {3, 0, 1}, {13, 1, 2}, {13, 1, 2}},
                   {{8, 1, 2}, {8, 1, 2}, {8, 1, 2}, {8, 1, 2}}},
    [REDUCED] = {{{2, 0, 1}, {2, 0, 1}, {3, 0, 2}, {3, 0, 2}},
                 {{2, 0, 2}, {2, 0, 2}, {2, 0, 2}, {3, 1, 3}}},
};
static const Cell iso_reduced[N_CLASSES][N_LETTERS] = {
    {{2, 0, 1}, {2, 0, 1}, {5, 1, 2}, {5, 1, 2}},
    {{3, 1, 2}, {3, 1, 2}, {3, 1, 2}, {3, 1, 2}},
};
static const unsigned zero_acceptance[N_CLASSES][N_LETTERS] = {{2, 2, 3, 5}, {2, 2, 2, 3}};

Plan plan_find(Standard standard, unsigned size, Class class, Severity severity)
{
    unsigned letter = 0;

    while (size > largest_lots[letter])
        letter++;

    Cell cell = mil_std_105e[severity][class][letter];
    if (size == 1)
        cell = (Cell){1, 0, 1};
    else if (standard == ZERO_ACCEPTANCE)
        cell = (Cell){zero_acceptance[class][letter], 0, 1};
    else if (standard == ISO_2859 && severity == REDUCED)
        cell = iso_reduced[class][letter];
    else if (standard == ISO_2859 && severity == TIGHTENED && class == MINOR && letter == 0)
        cell = (Cell){2, 0, 1};
    return (Plan){severity, cell.n < size ? cell.n : size, cell.accept, cell.reject};
}

/* Units that have left make room. One that is new, or has come back, takes the last place. */
static void put_in_order(Lot *lot, const Unit *units)
{
    unsigned n_kept = 0;

    for (unsigned i = 0; i < lot->n_units; i++)
        if (units[lot->order[i]].is_in_lot)
            lot->order[n_kept++] = lot->order[i];
    for (unsigned i = 0; i < MAX_UNITS; i++)
        if (units[i].is_in_lot && lot->facts.units[i].position == 0)
            lot->order[n_kept++] = i;
    lot->n_units = n_kept;
}

/* The graver class comes first, as a unit counts only once. */
static void count_class(Lot *lot, const Unit *units, Class class)
{
    ClassFacts *facts = &lot->facts.classes[class];
    const Plan *plan = &facts->plan;
    unsigned n_failing = 0;
    unsigned n_settled = 0;

    facts->n_defectives = 0;
    for (unsigned i = 0; i < lot->n_units; i++) {
        UnitFacts *unit = &lot->facts.units[lot->order[i]];
        const bool fails = clauses_are_of(unit->clauses, class);
        const bool is_counted = class == MINOR && unit->counts_as[MAJOR];

        if (i >= plan->sample_size) {
            unit->is_outside_sample |= fails;
            continue;
        }
        unit->counts_as[class] = fails && !is_counted;
        facts->n_defectives += unit->counts_as[class];
        n_failing += fails;
        n_settled += units[lot->order[i]].is_settled[class];
    }
    if ((facts->result == REJECTED ? n_failing : facts->n_defectives) >= plan->reject)
        facts->result = REJECTED;
    else if (n_settled < plan->sample_size)
        facts->result = UNFINISHED;
    else
        facts->result = facts->n_defectives <= plan->accept ? ACCEPTED : MARGINAL;
}

static LotVerdict judge_sample(Lot *lot, const Unit *units)
{
    const ClassFacts *classes = lot->facts.classes;

    count_class(lot, units, MAJOR);
    count_class(lot, units, MINOR);
    if (classes[MAJOR].result == REJECTED || classes[MINOR].result == REJECTED)
        return REJECT;
    if (classes[MAJOR].result == UNFINISHED || classes[MINOR].result == UNFINISHED)
        return UNDECIDED;
    return ACCEPT;
}

static LotVerdict judge_order(LotFacts *facts)
{
    for (UnitFacts *unit = facts->units; unit < facts->units + MAX_UNITS; unit++)
        if (unit->verdict == NG)
            unit->counts_as[clauses_are_of(unit->clauses, MAJOR) ? MAJOR : MINOR] = true;
    return facts->n_by_verdict[PASS] + facts->n_by_verdict[NG] == facts->size ? ACCEPT : UNDECIDED;
}

void lot_decide(Model *model, unsigned index)
{
    Lot *lot = &model->lots[index];
    LotFacts *facts = &lot->facts;
    const LotVerdict was = facts->verdict;
    Unit units[MAX_UNITS];

    if (lot->opening == NULL || facts->is_closed)
        return;
    for (unsigned i = 0; i < MAX_UNITS; i++)
        units[i] = unit_judge(model, index, i);
    put_in_order(lot, units);
    lot->is_disputed = false;
    for (unsigned i = 0; i < MAX_UNITS; i++)
        facts->units[i] = (UnitFacts){0};
    facts->n_by_verdict[INCOMPLETE] = facts->n_by_verdict[PASS] = facts->n_by_verdict[NG] = 0;
    for (unsigned i = 0; i < lot->n_units; i++) {
        UnitFacts *unit = &facts->units[lot->order[i]];

        *unit = units[lot->order[i]].facts;
        unit->position = i + 1;
        facts->n_by_verdict[unit->verdict]++;
        lot->is_disputed |= units[lot->order[i]].is_disputed;
    }
    facts->verdict = lot->opening->is_production ? judge_order(facts) : judge_sample(lot, units);
    if (facts->verdict == was)
        return;
    lot->decided_at = ++model->time;
    lot->is_accepted_while_discontinued =
        facts->verdict == ACCEPT && switching_is_discontinued(model, lot->opening->supplier);
}

bool lot_must_warn(const Model *model, const Lot *lot, Warning warning)
{
    if (lot->opening->is_production || lot->opening->standard == ZERO_ACCEPTANCE)
        return false;
    switch (warning) {
    case WHILE_DISCONTINUED:
        return lot->is_accepted_while_discontinued && lot->facts.verdict == ACCEPT;
    case NO_SUPPLIER:
        return lot->may_evade && lot->opening->supplier == NOBODY;
    case LIKE_SUPPLIER:
        return lot->may_evade && lot->opening->supplier == ACME_LTD &&
               supplier_identify(model, ACME_LTD) != supplier_identify(model, ACME);
    case HAS_GROWN:
        return lot->n_earlier_submissions > 0 && lot->facts.size > lot->rejected_size;
    default:
        return lot->n_earlier_submissions > 1;
    }
}
