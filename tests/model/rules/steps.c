/* What each step adds to the records, and when it must be refused. */
#include <assert.h>
#include <stddef.h>

#include "tests/model/rules/model.h"

#define FOR_EACH_STANDING(record, model, step)                                                     \
    for (Record * (record) = (model)->records; (record) < (model)->records + (model)->n_records;   \
         (record)++)                                                                               \
        if (!(record)->is_void && record_is_of(record, (step)->lot, (step)->unit))

static Record *add_record(Model *model, RecordKind kind, const Step *step, unsigned unit)
{
    Record record = {.kind = kind, .step = step, .unit = unit, .id = 1};

    assert(model->n_records < MAX_RECORDS);
    for (unsigned i = 0; i < model->n_records; i++)
        record.id += model->records[i].kind == kind;
    model->records[model->n_records] = record;
    return &model->records[model->n_records++];
}

Record *model_find_target(Model *model, const Step *step)
{
    const RecordKind kind = step->verb == RULE || step->verb == WITHDRAW_FINDING ? FINDING : RUN;

    for (Record *record = model->records; record < model->records + model->n_records; record++)
        if (record->kind == kind && record->step->tag == step->target)
            return record;
    return NULL;
}

static Answer start_lot(Model *model, Lot *lot, const Step *opening, unsigned size)
{
    lot->opening = opening;
    lot->facts.size = size;
    for (Class class = MAJOR; class < N_CLASSES && !opening->is_production; class ++) {
        Severity severity = switching_replay(model, opening->supplier, class).severity;

        if (severity == DISCONTINUED)
            return REFUSED;
        if (opening->standard == ZERO_ACCEPTANCE)
            severity = NORMAL;
        lot->facts.classes[class].plan = plan_find(opening->standard, size, class, severity);
    }
    return DONE;
}

static Answer open_lot(Model *model, const Step *step)
{
    Lot *lot = &model->lots[step->lot];

    lot->may_evade = switching_is_discontinued(model, ACME);
    return start_lot(model, lot, step, step->size);
}

static Answer resubmit(Model *model, const Step *step)
{
    Lot *old = &model->lots[step->old_lot];
    Lot *lot = &model->lots[step->lot];

    if (old->opening == NULL || old->is_resubmitted)
        return SKIPPED;
    if (old->facts.verdict != REJECT || !old->facts.is_closed)
        return REFUSED;
    old->is_resubmitted = true;
    lot->n_earlier_submissions = old->n_earlier_submissions + 1;
    lot->rejected_size = old->facts.size;
    return start_lot(model, lot, old->opening, step->size ? step->size : old->facts.size);
}

static Answer close_lot(Model *model, const Step *step)
{
    Lot *lot = &model->lots[step->lot];

    if (lot->facts.verdict == UNDECIDED || lot->is_disputed)
        return REFUSED;
    lot->facts.is_closed = true;
    return DONE;
}

static Answer cancel(Model *model, const Step *step)
{
    LotFacts *facts = &model->lots[step->lot].facts;

    for (unsigned i = 0; i < MAX_UNITS; i++) {
        const Unit unit = unit_judge(model, step->lot, i);

        if (unit.facts.verdict == NG || unit.facts.first_verdict == NG || unit.awaits_ruling)
            return REFUSED;
    }
    facts->verdict = CANCELLED;
    facts->is_closed = true;
    return DONE;
}

static bool is_eased(const LotFacts *before, const LotFacts *after, Class class)
{
    for (unsigned i = 0; i < MAX_UNITS; i++)
        if (before->units[i].counts_as[class] && !after->units[i].counts_as[class] &&
            !after->units[i].counts_as[MAJOR])
            return true;
    return before->classes[class].result == REJECTED && after->classes[class].result != REJECTED;
}

static Answer resize(Model *model, const Step *step)
{
    Lot *lot = &model->lots[step->lot];
    const LotFacts before = lot->facts;

    if (step->size == before.size)
        return SKIPPED;
    if (step->size < lot->n_units)
        return REFUSED;
    lot->facts.size = step->size;
    for (Class class = MAJOR; class < N_CLASSES && !lot->opening->is_production; class ++) {
        Plan *plan = &lot->facts.classes[class].plan;

        *plan = plan_find(lot->opening->standard, step->size, class, plan->severity);
        for (unsigned i = plan->sample_size;
             i < before.classes[class].plan.sample_size && i < lot->n_units; i++) {
            const Unit unit = unit_judge(model, step->lot, lot->order[i]);

            if (unit.awaits_ruling || unit.is_silent)
                return REFUSED;
        }
    }
    lot_decide(model, step->lot);
    return is_eased(&before, &lot->facts, MAJOR) || is_eased(&before, &lot->facts, MINOR) ? REFUSED
                                                                                          : DONE;
}

static Answer dispose(Model *model, const Step *step)
{
    const LotFacts *facts = &model->lots[step->lot].facts;

    if (facts->verdict != REJECT)
        return REFUSED;
    return facts->is_closed ? DONE : SKIPPED;
}

static Answer test(Model *model, const Step *step)
{
    add_record(model, RUN, step, step->unit);
    return DONE;
}

static Answer list_unit(Model *model, const Step *step, unsigned unit)
{
    const unsigned before = unit_judge(model, step->lot, unit).listed_clauses;
    Record *listing = add_record(model, LISTING, step, unit);

    for (unsigned i = 0; i < step->n_rows && unit == step->unit; i++) {
        if (step->rows[i] == OFF_MODULE)
            return REFUSED;
        add_record(model, FINDING, step, unit)->defect = step->rows[i];
    }

    const unsigned after = unit_judge(model, step->lot, unit).listed_clauses;
    const unsigned lifted = before & ~after;

    listing->is_rework =
        lifted != 0 && step->scope != MEND_MISTAKE && model->lots[step->lot].opening->is_production;
    if (lifted == 0 || step->scope != REPLACE_OWN)
        return DONE;
    /* One minor clause in place of another lifts nothing. */
    return clauses_are_of(lifted, MAJOR) || !clauses_are_of(after, MINOR) ? REFUSED : SKIPPED;
}

static Answer import(Model *model, const Step *step)
{
    Answer answer = DONE;

    for (unsigned i = 0; i <= step->n_clean && answer == DONE; i++)
        answer = list_unit(model, step, step->unit + i);
    return answer;
}

static Answer label(Model *model, const Step *step)
{
    if (unit_judge(model, step->lot, step->unit).facts.clauses & MIXED_TYPES)
        return SKIPPED;
    add_record(model, FINDING, step, step->unit)->defect = WRONG_LABEL;
    return DONE;
}

static Answer log_finding(Model *model, const Step *step)
{
    const Unit unit = unit_judge(model, step->lot, step->unit);

    if (!unit.has_run || (unit.facts.clauses & (BACKLIGHT_DARK | BEZEL_MARKED)) != 0)
        return SKIPPED;
    add_record(model, FINDING, step, step->unit)->defect = step->rows[0];
    return DONE;
}

static Answer withdraw_reading(Model *model, const Step *step)
{
    const Unit unit = unit_judge(model, step->lot, step->unit);

    if (unit.n_readings != 1)
        return unit.n_readings == 0 ? REFUSED : SKIPPED;
    model->records[unit.reading - model->records].is_void = true;
    return DONE;
}

static Answer read_level(Model *model, const Step *step)
{
    const Record *earlier = unit_judge(model, step->lot, step->unit).reading;

    if (step->level == MILLIVOLTS)
        return REFUSED;
    if (earlier != NULL && earlier->step->level == step->level)
        return SKIPPED;
    if (withdraw_reading(model, step) == SKIPPED)
        return SKIPPED;
    if (earlier != NULL && !step->has_reason)
        return REFUSED;
    add_record(model, READING, step, step->unit);
    return DONE;
}

static Answer rule(Model *model, const Step *step)
{
    Record *finding = model_find_target(model, step);
    const Verdict ruling = step->passes ? PASS : NG;

    if (finding == NULL || finding->ruling == ruling || !unit_has_in_force(model, finding))
        return SKIPPED;
    if (finding->defect != CHIP || (finding->ruling == NG && !step->has_reason))
        return REFUSED;
    finding->ruling = ruling;
    return DONE;
}

static Answer withdraw_finding(Model *model, const Step *step)
{
    Record *finding = model_find_target(model, step);

    if (finding == NULL || !unit_has_in_force(model, finding))
        return SKIPPED;
    finding->is_void = true;
    return DONE;
}

/* What was logged at the station falls with the run before it. In production, so does a label. */
static void strike_run(Model *model, Record *run)
{
    const bool has_result = run->step->module == SOUND || run_is_ng(run);

    run->is_void = true;
    if (!has_result)
        return;

    const bool is_production = model->lots[run->step->lot].opening->is_production;
    FOR_EACH_STANDING (later, model, run->step) {
        if (later < run)
            continue;
        if (later->kind == RUN && (later->step->module == SOUND || run_is_ng(later)))
            return;
        later->is_void |= later->step->verb == LOG || (is_production && later->step->verb == LABEL);
        later->has_lost_run |= is_production && later->step->verb == IMPORT;
    }
}

static Answer void_run(Model *model, const Step *step)
{
    Record *run = model_find_target(model, step);

    if (run == NULL)
        return SKIPPED;
    if (run->is_void)
        return REFUSED;
    strike_run(model, run);
    return DONE;
}

static Answer void_failed(Model *model, const Step *step)
{
    Answer answer = REFUSED;

    FOR_EACH_STANDING (run, model, step)
        if (run->kind == RUN && run->step->module != SOUND) {
            strike_run(model, run);
            answer = DONE;
        }
    return answer;
}

static Answer void_unit(Model *model, const Step *step)
{
    Answer answer = SKIPPED;

    FOR_EACH_STANDING (record, model, step) {
        record->is_void = true;
        answer = DONE;
    }
    return answer;
}

static Answer confirm(Model *model, const Step *step)
{
    Record *latest = NULL;
    bool has_silent = false;

    FOR_EACH_STANDING (record, model, step) {
        latest = record;
        has_silent |= record->kind == RUN && record->step->module == SILENT && !record->is_declared;
    }
    if (!has_silent)
        return REFUSED;
    if (latest->kind != RUN || latest->step->module != SILENT || latest->is_declared)
        return SKIPPED;
    latest->is_declared = true;
    latest->declared_at = model->n_records;
    return DONE;
}

static Answer uphold(Model *model, const Step *step)
{
    if (!unit_judge(model, step->lot, step->unit).is_disputed)
        return REFUSED;
    FOR_EACH_STANDING (run, model, step)
        if (run_is_ng(run) && unit_has_in_force(model, run) &&
            run_get_suspicion(model, run) == REFUTED)
            run->is_upheld = true;
    return DONE;
}

static Answer void_refuted(Model *model, const Step *step)
{
    const Record *reference = model_find_target(model, step);

    /* The command does it at once, and so does the window or never. */
    if (reference != &model->records[model->n_records - 1] || !run_refutes(reference))
        return SKIPPED;
    for (Record *run = model->records; run < reference; run++) {
        if (run->step->verb != TEST || !run_is_ng(run) || !run_is_refuted_by(run, reference) ||
            model->lots[run->step->lot].facts.is_closed)
            continue;
        if (!run->is_upheld)
            strike_run(model, run);
    }
    return DONE;
}

static Answer order_switch(Model *model, const Step *step)
{
    Answer answer = REFUSED;

    for (const Lot *lot = model->lots; step->decision == APPROVE && lot < model->lots + MAX_LOTS;
         lot++)
        if (lot->opening != NULL && lot->facts.verdict == REJECT && !lot->facts.is_closed &&
            supplier_identify(model, lot->opening->supplier) ==
                supplier_identify(model, step->supplier))
            return REFUSED;
    for (Class class = MAJOR; class < N_CLASSES; class ++) {
        const SwitchFacts state = switching_replay(model, step->supplier, class);

        if ((step->only_class == class || step->only_class == N_CLASSES) &&
            switching_allows(&state, step->decision)) {
            model->orders[model->n_orders++] = (Order){step, class, ++model->time};
            answer = DONE;
        }
    }
    return answer;
}

static bool has_delivered(const Model *model, Supplier supplier)
{
    for (const Lot *lot = model->lots; lot < model->lots + MAX_LOTS; lot++)
        if (lot->opening != NULL && supplier_identify(model, lot->opening->supplier) == supplier)
            return true;
    return false;
}

static Answer merge(Model *model, const Step *step)
{
    const Supplier from = supplier_identify(model, step->supplier);
    const Supplier into = supplier_identify(model, step->into);

    if (from == into || !has_delivered(model, from) || !has_delivered(model, into))
        return SKIPPED;

    bool is_stopped[N_CLASSES] = {0};
    for (Class class = MAJOR; class < N_CLASSES; class ++)
        is_stopped[class] = switching_replay(model, from, class).severity == DISCONTINUED ||
                            switching_replay(model, into, class).severity == DISCONTINUED;
    model->is_merged[from] = true;
    model->merged_into[from] = into;
    for (Class class = MAJOR; class < N_CLASSES; class ++)
        if (is_stopped[class] && switching_replay(model, into, class).severity != DISCONTINUED)
            return REFUSED;
    return DONE;
}

static Answer expose(Model *model, const Step *step)
{
    if (model->is_qualifying)
        return SKIPPED;
    model->is_qualifying = true;
    return test(model, step);
}

static Answer go_on_qualifying(Model *model, const Step *step)
{
    if (!model->is_qualifying || (step->verb == INSPECT_SAMPLE && model->is_sample_inspected))
        return SKIPPED;
    model->is_sample_inspected |= step->verb == INSPECT_SAMPLE;
    return step->verb == TEST_SAMPLE ? test(model, step) : DONE;
}

bool model_has_failed_sample(const Model *model)
{
    for (const Record *run = model->records; run < model->records + model->n_records; run++)
        if (run->step->verb == TEST_SAMPLE && run_is_ng(run))
            return true;
    return false;
}

typedef enum {
    NOTHING,
    NEW_LOT,
    ANY_LOT,
    OPEN_LOT
} Need;

static const struct {
    Answer (*apply)(Model *model, const Step *step);
    Need need;
} verbs[N_VERBS] = {
    [OPEN] = {open_lot, NEW_LOT},
    [RESUBMIT] = {resubmit, NEW_LOT},
    [CLOSE] = {close_lot, OPEN_LOT},
    [CANCEL] = {cancel, OPEN_LOT},
    [RESIZE] = {resize, OPEN_LOT},
    [DISPOSE] = {dispose, ANY_LOT},
    [TEST] = {test, OPEN_LOT},
    [IMPORT] = {import, OPEN_LOT},
    [LABEL] = {label, OPEN_LOT},
    [LOG] = {log_finding, OPEN_LOT},
    [READ] = {read_level, OPEN_LOT},
    [WITHDRAW_READING] = {withdraw_reading, OPEN_LOT},
    [RULE] = {rule, OPEN_LOT},
    [WITHDRAW_FINDING] = {withdraw_finding, OPEN_LOT},
    [VOID_RUN] = {void_run, OPEN_LOT},
    [VOID_FAILED] = {void_failed, OPEN_LOT},
    [VOID_UNIT] = {void_unit, OPEN_LOT},
    [CONFIRM] = {confirm, OPEN_LOT},
    [UPHOLD] = {uphold, OPEN_LOT},
    [REFERENCE] = {test, NOTHING},
    [VOID_REFUTED] = {void_refuted, NOTHING},
    [SWITCH] = {order_switch, NOTHING},
    [MERGE] = {merge, NOTHING},
    [EXPOSE] = {expose, NOTHING},
    [TEST_SAMPLE] = {go_on_qualifying, NOTHING},
    [INSPECT_SAMPLE] = {go_on_qualifying, NOTHING},
    [END_AGAIN] = {go_on_qualifying, NOTHING},
};

static Answer check(Model *model, const Step *step)
{
    const Lot *lot = &model->lots[step->lot];
    const Need need = verbs[step->verb].need;

    if (need == NOTHING)
        return DONE;
    if ((need == NEW_LOT) != (lot->opening == NULL) ||
        (step->target != 0 && model_find_target(model, step) == NULL))
        return SKIPPED;
    if (need == OPEN_LOT && lot->facts.is_closed)
        return step->verb == CLOSE ? SKIPPED : REFUSED;
    if (step->spelling != AS_LABELLED)
        return lot->facts.units[step->unit].position != 0 ? REFUSED : SKIPPED;
    return DONE;
}

Answer model_do(Model *model, const Step *step)
{
    Model next = *model;
    Answer answer = check(&next, step);

    if (answer == DONE)
        answer = verbs[step->verb].apply(&next, step);
    if (answer != DONE)
        return answer;
    for (unsigned i = 0; i < MAX_LOTS; i++)
        if (i == step->lot || verbs[step->verb].need == NOTHING)
            lot_decide(&next, i);
    if (next.lots[step->lot].n_units > next.lots[step->lot].facts.size)
        return REFUSED;
    *model = next;
    return DONE;
}
