/* What a unit's records come to. */
#include <stddef.h>

#include "tests/model/rules/model.h"

enum {
    BUBBLES_ALLOWED = 2
};

/* The records of one unit that are judged together: all of them, or one inspection. */
typedef struct {
    const Model *model;
    unsigned lot;
    unsigned unit;
    const Record *first;
    const Record *end;
} Span;

#define FOR_EACH(record, span, of_kind)                                                            \
    for (const Record *(record) = (span)->first; (record) < (span)->end; (record)++)               \
        if ((record)->kind == (of_kind) && !(record)->is_void &&                                   \
            record_is_of(record, (span)->lot, (span)->unit))

bool record_is_of(const Record *record, unsigned lot, unsigned unit)
{
    return record->step->verb < REFERENCE && record->step->lot == lot && record->unit == unit;
}

bool clauses_are_of(unsigned clauses, Class class)
{
    return (clauses & (class == MINOR ? MINOR_CLAUSES : ~(unsigned)MINOR_CLAUSES)) != 0;
}

static bool run_counts(const Record *run)
{
    return run->step->module == SOUND || run_is_ng(run);
}

static Span get_all(const Model *model, unsigned lot, unsigned unit)
{
    return (Span){model, lot, unit, model->records, model->records + model->n_records};
}

/* An inspection lasts from a run that counts to the next. The first also has what came before. */
static Span get_inspection(const Span *all, const Record *first)
{
    Span span = *all;
    bool has_run = false;

    span.first = first;
    FOR_EACH (run, &span, RUN) {
        if (run_counts(run) && has_run)
            span.end = run;
        has_run |= run_counts(run);
    }
    return span;
}

static Span get_in_force(const Model *model, unsigned lot, unsigned unit)
{
    const Span all = get_all(model, lot, unit);

    if (!model->lots[lot].opening->is_production)
        return all;

    Span latest = get_inspection(&all, all.first);
    while (latest.end != all.end)
        latest = get_inspection(&all, latest.end);
    return latest;
}

/* A file goes out of force with the retest that it came after, but not with a first test. */
static bool has_fallen(const Span *span, const Record *record)
{
    FOR_EACH (run, span, RUN) {
        if (record->has_lost_run && run < record && run_counts(run))
            return true;
    }
    return false;
}

static bool is_replaced(const Span *span, const Record *finding)
{
    FOR_EACH (listing, span, LISTING) {
        const Step *later = listing->step;

        if (listing > finding && !has_fallen(span, listing) && later->scope != ADD &&
            (later->scope != REPLACE_OWN || later->person == finding->step->person))
            return true;
    }
    return false;
}

static bool stands(const Span *span, const Record *finding)
{
    return finding->step->verb != IMPORT ||
           !(has_fallen(span, finding) || is_replaced(span, finding));
}

bool unit_has_in_force(const Model *model, const Record *record)
{
    const Span span = get_in_force(model, record->step->lot, record->unit);

    return record >= span.first && !record->is_void && stands(&span, record);
}

static bool reading_fails(const Model *model, const Record *reading)
{
    const Step *step = reading->step;

    return step->level == LOW ||
           (step->level == MIDDLING && model->lots[step->lot].opening->by_path);
}

/* Returns whether one waits for a ruling. */
static bool judge_findings(const Span *span, Unit *unit)
{
    static const unsigned clauses[] = {[DARK] = BACKLIGHT_DARK,
                                       [MARKED] = BEZEL_MARKED,
                                       [CHIP] = EDGE_CHIPS,
                                       [WRONG_LABEL] = MIXED_TYPES};
    unsigned n_bubbles = 0;
    bool is_open = false;

    FOR_EACH (finding, span, FINDING) {
        if (!stands(span, finding))
            continue;
        if (finding->step->verb != IMPORT)
            unit->facts.clauses |= clauses[finding->defect];
        else if (finding->defect == BUBBLE)
            n_bubbles++;
        else if (finding->defect != CHIP || finding->ruling == NG)
            unit->listed_clauses |= clauses[finding->defect];
        else
            is_open |= finding->ruling == INCOMPLETE;
    }
    if (n_bubbles > BUBBLES_ALLOWED)
        unit->listed_clauses |= BUBBLES;
    unit->facts.clauses |= unit->listed_clauses;
    return is_open;
}

static unsigned get_clause(const Record *run)
{
    return run->step->module == BROKEN ? MALFUNCTION : NO_FUNCTION;
}

static bool is_confirmed_by_another(const Span *span, const Record *run)
{
    FOR_EACH (other, span, RUN) {
        if (run_is_ng(other) && get_clause(other) == get_clause(run) &&
            run_was_on_proved_fixture(span->model, other) &&
            run_get_suspicion(span->model, other) == CONFIRMED)
            return true;
    }
    return false;
}

static void judge_suspicions(const Span *span, Unit *unit)
{

    FOR_EACH (run, span, RUN) {
        if (!run_is_ng(run))
            continue;

        const Suspicion own =
            is_confirmed_by_another(span, run) ? CONFIRMED : run_get_suspicion(span->model, run);
        if (own > unit->facts.suspicion)
            unit->facts.suspicion = own;
        unit->is_disputed |= own == REFUTED && !run->is_upheld;
    }
}

/* A quantity that failed in an earlier inspection has to be read again. */
static bool owes_reading(const Span *span)
{
    Span earlier = get_all(span->model, span->lot, span->unit);
    bool owes = false;

    earlier.end = span->first;
    FOR_EACH (reading, &earlier, READING) {
        owes |= reading_fails(span->model, reading);
    }
    return owes;
}

/* Whether a module that had passed has since given no answer. */
static bool has_gone_silent(const Span *span)
{
    bool is_silent = false;

    FOR_EACH (run, span, RUN) {
        if (run_counts(run) || run->step->module == SILENT)
            is_silent = !run_counts(run);
    }
    return is_silent;
}

static Unit judge(const Span *span, bool is_silent)
{
    Unit unit = {0};
    bool has_passed = false;
    bool is_answered = false;
    const bool is_open = judge_findings(span, &unit);

    FOR_EACH (run, span, RUN) {
        has_passed |= run->step->module == SOUND;
        unit.has_run |= run_counts(run);
        if (run_is_ng(run))
            unit.facts.clauses |= get_clause(run);
    }
    FOR_EACH (listing, span, LISTING) {
        is_answered |= !has_fallen(span, listing);
    }
    FOR_EACH (reading, span, READING) {
        unit.reading = reading;
        unit.n_readings++;
        if (reading_fails(span->model, reading))
            unit.facts.clauses |= WRONG_LEVEL;
    }

    const unsigned clauses = unit.facts.clauses;
    const bool is_inspected =
        has_passed && !is_silent && is_answered && (unit.reading != NULL || !owes_reading(span));

    unit.facts.verdict = clauses != 0 ? NG : is_inspected && !is_open ? PASS : INCOMPLETE;
    unit.awaits_ruling = is_open;
    unit.is_silent = is_silent;
    judge_suspicions(span, &unit);
    unit.is_settled[MINOR] = unit.facts.verdict != INCOMPLETE;
    unit.is_settled[MAJOR] =
        clauses_are_of(clauses, MAJOR) || (is_inspected && unit.is_settled[MINOR]);
    return unit;
}

/* That of the first inspection, if it came to one. Rework does not take it back. */
static Verdict find_first_verdict(const Span *all, Verdict present)
{
    const Span first = get_inspection(all, all->first);
    const Verdict verdict = judge(&first, false).facts.verdict;

    FOR_EACH (listing, &first, LISTING) {
        if (listing->is_rework && !has_fallen(&first, listing))
            return NG;
    }
    return verdict == INCOMPLETE ? present : verdict;
}

Unit unit_judge(const Model *model, unsigned lot, unsigned index)
{
    const Span all = get_all(model, lot, index);
    const Span in_force = get_in_force(model, lot, index);
    Unit unit = judge(&in_force, has_gone_silent(&all));

    for (const Record *record = all.first; record < all.end; record++)
        unit.is_in_lot |= !record->is_void && record_is_of(record, lot, index);
    if (model->lots[lot].opening->is_production)
        unit.facts.first_verdict = find_first_verdict(&all, unit.facts.verdict);
    return unit;
}
