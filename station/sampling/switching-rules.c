#include "station/sampling/switching-rules.h"

#define TIGHTEN_WITHIN_LOTS 5
#define ACCEPTANCES_TO_LEAVE_TIGHTENED 5
#define REJECTIONS_TO_DISCONTINUE 5
#define ACCEPTANCES_TO_REDUCE 10
#define SCORE_TO_REDUCE 30

/* The time at one severity. Nothing carries over to the next. */
typedef struct {
    LcmSwitchState state;
    LcmSwitchEvent recent[ACCEPTANCES_TO_REDUCE]; /* a ring of the lots accepted in a row */
} Spell;

static void begin(Spell *spell, LcmSeverity severity)
{
    *spell = (Spell){.state.severity = severity, .state.standard = spell->state.standard};
}

static void count_acceptance(Spell *spell, const LcmSwitchEvent *lot)
{
    LcmSwitchState *state = &spell->state;
    LcmSwitchEvent *oldest = &spell->recent[state->n_accepted_in_a_row % ACCEPTANCES_TO_REDUCE];

    state->n_recent_inspected += lot->n_inspected - oldest->n_inspected;
    state->n_recent_defectives += lot->n_defectives - oldest->n_defectives;
    *oldest = *lot;
    state->n_accepted_in_a_row++;
    if (state->severity != LCM_SEVERITY_NORMAL)
        return;
    state->score = lot->score > 0 ? state->score + lot->score : 0;
    state->may_reduce = lot->standard == LCM_STANDARD_ISO
                            ? state->score >= SCORE_TO_REDUCE
                            : state->n_accepted_in_a_row >= ACCEPTANCES_TO_REDUCE;
}

static void apply_acceptance(Spell *spell, const LcmSwitchEvent *lot)
{
    const LcmSwitchState *state = &spell->state;

    if (lot->severity != state->severity)
        return;
    count_acceptance(spell, lot);

    const bool has_recovered = state->severity == LCM_SEVERITY_TIGHTENED &&
                               state->n_accepted_in_a_row >= ACCEPTANCES_TO_LEAVE_TIGHTENED;
    const bool has_slipped =
        state->severity == LCM_SEVERITY_REDUCED && lot->kind == LCM_SWITCH_MARGINAL;
    if (has_recovered || has_slipped)
        begin(spell, LCM_SEVERITY_NORMAL);
}

static LcmSeverity get_severity_after_rejection(const LcmSwitchState *state)
{
    /* The previous rejection, the acceptances since, and this one. */
    const unsigned n_lots_spanned = state->n_accepted_in_a_row + 2;

    if (state->severity == LCM_SEVERITY_REDUCED)
        return LCM_SEVERITY_NORMAL;
    if (state->severity == LCM_SEVERITY_NORMAL && state->n_rejected > 0 &&
        n_lots_spanned <= TIGHTEN_WITHIN_LOTS)
        return LCM_SEVERITY_TIGHTENED;
    if (state->severity == LCM_SEVERITY_TIGHTENED &&
        state->n_rejected + 1 >= REJECTIONS_TO_DISCONTINUE)
        return LCM_SEVERITY_DISCONTINUED;
    return state->severity;
}

static void apply_rejection(Spell *spell)
{
    const LcmSwitchState before = spell->state;

    begin(spell, get_severity_after_rejection(&before));
    if (spell->state.severity == before.severity)
        spell->state.n_rejected = before.n_rejected + 1;
}

static void apply(Spell *spell, const LcmSwitchEvent *event)
{
    static const LcmSeverity decided[] = {
        [LCM_SWITCH_APPROVE_REDUCED] = LCM_SEVERITY_REDUCED,
        [LCM_SWITCH_ORDER_NORMAL] = LCM_SEVERITY_NORMAL,
        [LCM_SWITCH_RESUME] = LCM_SEVERITY_TIGHTENED,
    };

    if (event->n_inspected > 0)
        spell->state.standard = event->standard;
    if (event->kind == LCM_SWITCH_ACCEPTED || event->kind == LCM_SWITCH_MARGINAL)
        apply_acceptance(spell, event);
    else if (event->kind == LCM_SWITCH_REJECTED)
        apply_rejection(spell);
    else if (lcm_switch_allows(&spell->state, event->kind))
        begin(spell, decided[event->kind]);
}

LcmSwitchState lcm_switch_trace(const LcmSwitchEvent *events, size_t n_events, LcmSeverity *after)
{
    Spell spell = {.state.severity = LCM_SEVERITY_NORMAL};

    for (size_t i = 0; i < n_events; i++) {
        apply(&spell, &events[i]);
        if (after != NULL)
            after[i] = spell.state.severity;
    }
    return spell.state;
}

LcmSwitchState lcm_switch_replay(const LcmSwitchEvent *events, size_t n_events)
{
    return lcm_switch_trace(events, n_events, NULL);
}

unsigned lcm_switch_score(const LcmPlan *plan, const LcmSwitchEvent *result)
{
    /* Along a row of the table. One AQL step tighter is the number before. */
    static const int64_t accepts[] = {1, 2, 3, 5, 7, 10, 14, 21};
    int64_t tighter = 0;

    if (result->kind != LCM_SWITCH_ACCEPTED)
        return 0;
    if (plan->accept < 2)
        return 2;
    for (size_t i = 0; i < sizeof accepts / sizeof *accepts && accepts[i] < plan->accept; i++)
        tighter = accepts[i];
    return result->n_defectives <= tighter ? 3 : 0;
}

bool lcm_switch_allows(const LcmSwitchState *state, LcmSwitchKind decision)
{
    switch (decision) {
    case LCM_SWITCH_APPROVE_REDUCED:
        return state->may_reduce;
    case LCM_SWITCH_ORDER_NORMAL:
        return state->severity == LCM_SEVERITY_REDUCED;
    case LCM_SWITCH_RESUME:
        return state->severity == LCM_SEVERITY_DISCONTINUED;
    default:
        return false;
    }
}
