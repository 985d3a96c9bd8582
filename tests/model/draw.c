/* Each history has a theme, which weighs its moves. A move looks at the model, so that most steps
 * meet something that they can change. */
#include "tests/model/draw.h"

#include <glib.h>

#include "tests/model/rules/model.h"

#define PICK(draw, ...)                                                                            \
    ((const unsigned[]){__VA_ARGS__})[below(draw, G_N_ELEMENTS(((const unsigned[]){__VA_ARGS__})))]

typedef enum {
    SAMPLE,
    PRODUCTION,
    FIXTURE,
    BAD_SUPPLIER,
    GOOD_SUPPLIER,
    N_THEMES
} Theme;

typedef struct {
    GRand *random;
    History *history;
    Model model;
    Theme theme;
    Standard standard;
    unsigned n_writers;
    unsigned close_percent; /* of deliveries that are closed at once */
    unsigned misspelt_percent;
    unsigned bad_percent; /* of a bad supplier's lots, which all have this defect */
    Defect bad_habit;
    unsigned n_lots;
    unsigned lot; /* in hand */
} Draw;

static unsigned below(Draw *draw, size_t end)
{
    return (unsigned)g_rand_int_range(draw->random, 0, (int)end);
}

static bool by_chance(Draw *draw, unsigned percent)
{
    return below(draw, 100) < percent;
}

static bool is_about_suppliers(const Draw *draw)
{
    return draw->theme >= BAD_SUPPLIER;
}

static const Lot *get_lot(const Draw *draw)
{
    return &draw->model.lots[draw->lot];
}

static bool add(Draw *draw, Step step)
{
    History *history = draw->history;

    if (history->n_steps == MAX_STEPS)
        return false;
    step.tag = history->n_steps + 1;
    step.writer = below(draw, draw->n_writers);
    step.person = by_chance(draw, 60) ? 0 : below(draw, N_PEOPLE);
    history->steps[history->n_steps] = step;

    const Answer answer = model_do(&draw->model, &history->steps[history->n_steps]);
    /* A refusal is worth a try now and then. */
    history->n_steps += answer == DONE || (answer == REFUSED && by_chance(draw, 60));
    return answer == DONE;
}

static unsigned find_new_unit(const Draw *draw)
{
    unsigned unit = 0;

    while (unit + 1 < MAX_UNITS && get_lot(draw)->facts.units[unit].position != 0)
        unit++;
    return unit;
}

/* On a unit of the lot in hand, more likely an NG one, or else on the first that is not in it. */
static Step aim(Draw *draw, Verb verb)
{
    const Lot *lot = get_lot(draw);
    Step step = {verb, .lot = draw->lot, .unit = find_new_unit(draw)};

    if (lot->n_units == 0 || by_chance(draw, 15))
        return step;
    step.unit = lot->order[below(draw, lot->n_units)];
    if (lot->facts.units[step.unit].verdict != NG)
        step.unit = lot->order[below(draw, lot->n_units)];
    return step;
}

static Step aim_and_spell(Draw *draw, Verb verb)
{
    Step step = aim(draw, verb);

    if (by_chance(draw, 6))
        step.spelling = PICK(draw, LOWER_CASE, NO_ZEROS);
    return step;
}

/* Gives the step a random record of the lot in hand as its target, if there is one. */
static void add_on_record(Draw *draw, Step step, RecordKind kind)
{
    unsigned n_seen = 0;

    for (unsigned i = 0; i < draw->model.n_records; i++) {
        const Record *record = &draw->model.records[i];
        const bool is_likely = step.verb != RULE || record->defect == CHIP || by_chance(draw, 10);

        if (record->kind == kind && record_is_of(record, draw->lot, record->unit) && is_likely &&
            below(draw, ++n_seen) == 0) {
            step.target = kind == READING ? 0 : record->step->tag;
            step.unit = record->unit;
        }
    }
    step.lot = draw->lot;
    if (n_seen > 0)
        add(draw, step);
}

static Supplier pick_supplier(Draw *draw)
{
    const bool is_barred = switching_is_discontinued(&draw->model, ACME);

    if (by_chance(draw, is_barred ? 40 : draw->theme == BAD_SUPPLIER ? 12 : 4))
        return PICK(draw, ACME_LTD, ACME_LTD, BOLT, NOBODY);
    return by_chance(draw, is_barred ? 50 : draw->misspelt_percent)
               ? PICK(draw, ACME_IN_CAPITALS, ACME_WITH_STOP)
               : ACME;
}

static unsigned pick_size(Draw *draw)
{
    if (draw->theme == PRODUCTION)
        return PICK(draw, 1, 2, 3);
    /* Only a sample of more than one can fall between Ac and Re. */
    if (switching_replay(&draw->model, ACME, MINOR).severity == REDUCED)
        return PICK(draw, 2, 16, 26);
    if (is_about_suppliers(draw) && by_chance(draw, 88))
        return 1;
    return PICK(draw, 1, 2, 3, 4, 6, 9, 16, 16, 26);
}

static bool add_lot(Draw *draw, Step step)
{
    step.lot = draw->n_lots;
    if (draw->n_lots == MAX_LOTS || !add(draw, step))
        return false;
    draw->lot = draw->n_lots++;
    return true;
}

static bool try_opening(Draw *draw)
{
    Step step = {OPEN, .size = pick_size(draw)};

    step.supplier = pick_supplier(draw);
    step.standard = by_chance(draw, 6) ? ZERO_ACCEPTANCE : draw->standard;
    step.is_production = draw->theme == PRODUCTION || by_chance(draw, 3);
    step.by_path = by_chance(draw, 12);
    return add_lot(draw, step);
}

static void open_lot(Draw *draw)
{
    try_opening(draw);
}

static void take_other_lot(Draw *draw)
{
    draw->lot = below(draw, MAX(draw->n_lots, 1));
}

/* Takes some new units through the test and a file. The first may have a defect. */
static void inspect(Draw *draw, unsigned n_units, unsigned defect_percent)
{
    Step file = {IMPORT, .lot = draw->lot, .unit = find_new_unit(draw)};
    unsigned n_tested = 0;

    while (n_tested < n_units && find_new_unit(draw) == file.unit + n_tested &&
           get_lot(draw)->n_units < get_lot(draw)->facts.size &&
           add(draw, (Step){TEST, .lot = draw->lot, .unit = file.unit + n_tested}))
        n_tested++;
    file.n_rows = by_chance(draw, defect_percent);
    file.rows[0] = PICK(draw, DARK, MARKED, MARKED);
    file.n_clean = n_tested - 1;
    if (n_tested > 0)
        add(draw, file);
}

static void go_on(Draw *draw)
{
    inspect(draw, PICK(draw, 1, 1, 2, 3), 35);
}

static void close_lot(Draw *draw)
{
    add(draw, (Step){CLOSE, .lot = draw->lot});
}

static void deliver(Draw *draw)
{
    const LotFacts *facts;

    if (!try_opening(draw))
        return;
    facts = &get_lot(draw)->facts;
    if (draw->theme == BAD_SUPPLIER && by_chance(draw, draw->bad_percent))
        add(draw, (Step){IMPORT, .lot = draw->lot, .n_rows = 1, .rows = {draw->bad_habit}});
    else if (by_chance(draw, 90))
        inspect(draw,
                MAX(facts->classes[MAJOR].plan.sample_size, facts->classes[MINOR].plan.sample_size),
                facts->size == 1                                 ? 2
                : facts->classes[MINOR].plan.severity == REDUCED ? 70
                                                                 : 30);
    if (by_chance(draw, draw->close_percent))
        close_lot(draw);
}

/* Goes back to a lot that was left undecided. */
static void finish_old_lot(Draw *draw)
{
    for (draw->lot = 0; draw->lot + 1 < draw->n_lots; draw->lot++)
        if (get_lot(draw)->facts.verdict == UNDECIDED && by_chance(draw, 60))
            break;
    inspect(draw, MAX_UNITS, 20);
}

/* Where that brings a rare state within reach, it goes on to it. */
static void deliver_and_follow_up(Draw *draw)
{
    deliver(draw);
    if (switching_is_discontinued(&draw->model, ACME) && by_chance(draw, 40))
        finish_old_lot(draw);
    if (switching_replay(&draw->model, ACME, MINOR).may_reduce && by_chance(draw, 60))
        add(draw, (Step){SWITCH, .decision = APPROVE, .only_class = PICK(draw, MINOR, N_CLASSES)});
}

static void resubmit(Draw *draw)
{
    if (get_lot(draw)->facts.verdict == REJECT && by_chance(draw, 80))
        close_lot(draw);
    if (add_lot(draw, (Step){RESUBMIT, .old_lot = draw->lot,
                             .size = by_chance(draw, 50) ? 0 : pick_size(draw)}) &&
        by_chance(draw, 30) &&
        add(draw, (Step){IMPORT, .lot = draw->lot, .n_rows = 1, .rows = {DARK}}))
        resubmit(draw);
}

static void cancel(Draw *draw)
{
    if (add(draw, (Step){CANCEL, .lot = draw->lot}))
        open_lot(draw);
}

static void resize(Draw *draw)
{
    add(draw, (Step){RESIZE, .lot = draw->lot, .size = PICK(draw, 1, 2, 3, 4, 6, 9, 16, 26)});
}

static void dispose(Draw *draw)
{
    if (get_lot(draw)->facts.verdict == REJECT)
        close_lot(draw);
    add(draw, (Step){DISPOSE, .lot = draw->lot,
                     .disposition = PICK(draw, RETURN, SORT, REWORK, USE_AS_IS, SCRAP)});
}

static Module pick_module(Draw *draw)
{
    return by_chance(draw, 80) ? PICK(draw, SOUND, BROKEN)
                               : PICK(draw, SILENT, SILENT, UNPLUGGED, NOISY);
}

static void test(Draw *draw)
{
    Step step = aim(draw, TEST);

    step.module = pick_module(draw);
    if (add(draw, step) && step.module == SILENT && by_chance(draw, 50))
        add(draw, (Step){CONFIRM, .lot = step.lot, .unit = step.unit});
}

static void import(Draw *draw)
{
    Step step = aim_and_spell(draw, IMPORT);
    const bool are_bubbles = by_chance(draw, 30);

    step.scope = PICK(draw, REPLACE_OWN, REPLACE_OWN, REPLACE_OWN, ADD, REPLACE_ALL);

    if (step.scope == REPLACE_ALL && draw->theme == PRODUCTION && by_chance(draw, 40))
        step.scope = MEND_MISTAKE;
    step.n_rows = PICK(draw, 0, 0, 1, 1, 1, 2, 2, 3);
    for (unsigned i = 0; i < step.n_rows; i++)
        step.rows[i] = are_bubbles ? BUBBLE : PICK(draw, DARK, MARKED, MARKED, CHIP, CHIP, BUBBLE);
    if (step.n_rows > 0 && by_chance(draw, 2))
        step.rows[0] = OFF_MODULE;
    step.n_clean = step.unit + 1 < MAX_UNITS && by_chance(draw, 15);
    add(draw, step);
}

static void label(Draw *draw)
{
    add(draw, aim_and_spell(draw, LABEL));
}

static void log_finding(Draw *draw)
{
    Step step = aim(draw, LOG);

    step.rows[0] = PICK(draw, DARK, MARKED);
    add(draw, step);
}

static void read_level(Draw *draw)
{
    Step step = aim_and_spell(draw, READ);

    step.level = by_chance(draw, 4) ? MILLIVOLTS : PICK(draw, LOW, MIDDLING, HIGH);
    step.has_reason = by_chance(draw, 40);
    add(draw, step);
}

static void rule(Draw *draw)
{
    Step step = {RULE, .passes = by_chance(draw, 50)};

    step.has_reason = by_chance(draw, 40);
    add_on_record(draw, step, FINDING);
}

static void correct(Draw *draw)
{
    const Verb verb = PICK(draw, VOID_RUN, VOID_RUN, VOID_FAILED, VOID_FAILED, VOID_UNIT, VOID_UNIT,
                           WITHDRAW_FINDING, WITHDRAW_READING, CONFIRM);

    if (verb == VOID_RUN || verb == WITHDRAW_FINDING)
        add_on_record(draw, (Step){.verb = verb}, verb == VOID_RUN ? RUN : FINDING);
    else if (verb == WITHDRAW_READING)
        add_on_record(draw, (Step){.verb = verb}, READING);
    else
        add(draw, aim(draw, verb));
}

static void uphold(Draw *draw)
{
    for (unsigned lot = 0; lot < draw->n_lots; lot++)
        for (unsigned unit = 0; unit < MAX_UNITS; unit++)
            if (draw->model.lots[lot].facts.units[unit].suspicion == REFUTED) {
                draw->lot = lot;
                add(draw, (Step){UPHOLD, .lot = lot, .unit = unit});
                return;
            }
    if (by_chance(draw, 10))
        add(draw, aim(draw, UPHOLD));
}

static void test_reference(Draw *draw)
{
    if (add(draw, (Step){REFERENCE, .module = pick_module(draw)}) && by_chance(draw, 40))
        add(draw, (Step){VOID_REFUTED, .target = draw->history->n_steps});
    if (get_lot(draw)->is_disputed && by_chance(draw, 30))
        close_lot(draw);
}

static void order_switch(Draw *draw)
{
    Step step = {SWITCH, .supplier = PICK(draw, ACME, ACME_IN_CAPITALS, ACME_WITH_STOP)};

    step.decision =
        draw->theme == BAD_SUPPLIER ? RESUME : PICK(draw, APPROVE, APPROVE, ORDER_NORMAL);
    step.only_class = PICK(draw, MAJOR, MINOR, N_CLASSES, N_CLASSES);
    add(draw, step);
}

static void merge(Draw *draw)
{
    Step step = {MERGE, .supplier = PICK(draw, ACME_WITH_STOP, ACME_LTD, ACME_LTD, BOLT)};

    step.into =
        step.supplier == ACME_WITH_STOP ? PICK(draw, ACME_LTD, BOLT) : PICK(draw, ACME, ACME, BOLT);
    add(draw, step);
}

static void qualify(Draw *draw)
{
    add(draw, (Step){.verb = EXPOSE});
    if (by_chance(draw, 25))
        add(draw, (Step){.verb = END_AGAIN});
    add(draw, (Step){TEST_SAMPLE, .module = PICK(draw, SOUND, SOUND, BROKEN)});
    if (by_chance(draw, 60))
        add(draw, (Step){.verb = INSPECT_SAMPLE});
}

static const struct {
    void (*make)(Draw *draw);
    unsigned weights[N_THEMES];
} moves[] = {
    {open_lot, {1, 1, 3, 2, 1}},
    {take_other_lot, {1, 1, 6, 10, 5}},
    {deliver_and_follow_up, {0, 0, 2, 45, 80}},
    {go_on, {22, 10, 8, 2, 1}},
    {finish_old_lot, {0, 0, 1, 6, 5}},
    {close_lot, {2, 2, 6, 5, 2}},
    {resubmit, {2, 0, 1, 3, 0}},
    {cancel, {1, 1, 1, 1, 1}},
    {resize, {5, 3, 1, 1, 0}},
    {dispose, {1, 0, 1, 2, 0}},
    {test, {12, 20, 30, 4, 2}},
    {import, {22, 24, 4, 4, 2}},
    {label, {3, 3, 2, 0, 0}},
    {log_finding, {4, 4, 3, 0, 0}},
    {qualify, {0, 0, 8, 0, 0}},
    {read_level, {6, 10, 1, 1, 0}},
    {rule, {6, 6, 0, 0, 0}},
    {correct, {16, 14, 12, 6, 2}},
    {uphold, {3, 3, 16, 2, 0}},
    {test_reference, {3, 3, 22, 3, 1}},
    {order_switch, {0, 0, 0, 5, 10}},
    {merge, {0, 0, 1, 6, 3}},
};

static void make_move(Draw *draw)
{
    unsigned total = 0;
    size_t chosen = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
        const unsigned weight = moves[i].weights[draw->theme];

        total += weight;
        if (weight > 0 && below(draw, total) < weight)
            chosen = i;
    }
    moves[chosen].make(draw);
}

void draw_history(History *history, uint32_t seed)
{
    static const unsigned n_moves[N_THEMES] = {26, 20, 24, 30, 32};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Draw draw = {.random = random, .history = history};

    history->n_steps = 0;
    draw.theme = PICK(&draw, SAMPLE, SAMPLE, SAMPLE, SAMPLE, PRODUCTION, PRODUCTION, FIXTURE,
                      FIXTURE, BAD_SUPPLIER, GOOD_SUPPLIER);
    draw.standard = PICK(&draw, MIL_STD_105E, MIL_STD_105E, ISO_2859);
    draw.n_writers = PICK(&draw, 1, 1, 2, MAX_WRITERS);
    draw.close_percent = PICK(&draw, 10, 40, 95);
    draw.misspelt_percent = PICK(&draw, 0, 50);
    draw.bad_percent = PICK(&draw, 30, 80, 90);
    draw.bad_habit = PICK(&draw, DARK, MARKED);
    open_lot(&draw);
    for (unsigned i = 0; i < n_moves[draw.theme]; i++) {
        if (get_lot(&draw)->facts.is_closed && !is_about_suppliers(&draw) && by_chance(&draw, 50))
            open_lot(&draw);
        make_move(&draw);
    }
}
