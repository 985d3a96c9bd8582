#include "tests/model/play.h"

#include "tests/model/reading.h"
#include "tests/model/rules/model.h"
#include "tests/model/words.h"

typedef struct {
    Product *product;
    Model model;
    const Step *step;
    unsigned n_played;
    LotFacts shown[MAX_LOTS]; /* by the product, last */
    bool lot_differs[MAX_LOTS];
    bool severity_differs[N_NAMES];
    bool tally_differs[N_NAMES];
    const Step *corrections[MAX_STEPS];
    unsigned n_corrections;
    bool sights[N_SIGHTS];
    GArray *differences;
} Play;

/* Takes over `kind`. */
static void note(Play *play, char *kind, const char *detail)
{
    Difference difference = {NULL, g_strdup(detail), play->n_played};

    difference.kind = kind;
    g_array_append_val(play->differences, difference);
}

/* `names` is NULL for a number. */
static bool agree(Play *play, const char *subject, const char *aspect, const char *const *names,
                  unsigned model, unsigned product)
{
    if (model == product)
        return true;

    const char *verb = verb_names[play->step->verb];
    g_autofree char *detail =
        names ? g_strdup(subject) : g_strdup_printf("%s: %u, not %u", subject, product, model);

    note(play,
         names ? g_strdup_printf("after %s, %s is %s, not %s", verb, aspect, names[product],
                                 names[model])
               : g_strdup_printf("after %s, %s differs", verb, aspect),
         detail);
    return false;
}

static const char *const truths[] = {"false", "true"};

#define AGREE(aspect, names, field)                                                                \
    agree(play, subject, aspect, names, model->field, product->field)

static bool units_agree(Play *play, const char *subject, const UnitFacts *model,
                        const UnitFacts *product)
{
    return AGREE("a unit's verdict", verdict_names, verdict) &&
           AGREE("a unit's set of failed clauses", NULL, clauses) &&
           AGREE("a unit's position", NULL, position) &&
           AGREE("a unit's first verdict", verdict_names, first_verdict) &&
           AGREE("an NG", suspicion_names, suspicion) &&
           AGREE("counted as major", truths, counts_as[MAJOR]) &&
           AGREE("counted as minor", truths, counts_as[MINOR]) &&
           AGREE("outside the sample", truths, is_outside_sample);
}

static bool classes_agree(Play *play, const char *subject, const ClassFacts *model,
                          const ClassFacts *product)
{
    return AGREE("a plan", severity_names, plan.severity) &&
           AGREE("a sample's size", NULL, plan.sample_size) && AGREE("Ac", NULL, plan.accept) &&
           AGREE("Re", NULL, plan.reject) && AGREE("a class", result_names, result) &&
           AGREE("the number of defectives", NULL, n_defectives);
}

static bool lots_agree(Play *play, const char *subject, const LotFacts *model,
                       const LotFacts *product)
{
    char part[32];

    for (unsigned i = 0; i < MAX_UNITS; i++) {
        g_snprintf(part, sizeof part, "%s %s", subject, word_for_serial(i, AS_LABELLED).text);
        if (!units_agree(play, part, &model->units[i], &product->units[i]))
            return false;
    }
    for (Class class = MAJOR; class < N_CLASSES; class ++) {
        g_snprintf(part, sizeof part, "%s %s", subject, class_names[class]);
        if (!classes_agree(play, part, &model->classes[class], &product->classes[class]))
            return false;
    }
    return AGREE("a lot", lot_verdict_names, verdict) && AGREE("closed", truths, is_closed) &&
           AGREE("a lot's size", NULL, size) &&
           AGREE("the number passed", NULL, n_by_verdict[PASS]) &&
           AGREE("the number NG", NULL, n_by_verdict[NG]) &&
           AGREE("the number incomplete", NULL, n_by_verdict[INCOMPLETE]);
}

static void note_broken(Play *play, const char *rule, const char *subject)
{
    note(play, g_strdup_printf("%s %s", verb_names[play->step->verb], rule), subject);
}

static bool names_unit(const Step *step, unsigned lot, unsigned unit)
{
    return step->verb == VOID_REFUTED ||
           (step->lot == lot && unit >= step->unit && unit <= step->unit + step->n_clean);
}

static bool is_counted(const UnitFacts *unit)
{
    return unit->counts_as[MAJOR] || unit->counts_as[MINOR];
}

/* Rules 7 and 11, which need no model: they hold what the product shows against what it showed. */
static void check_rules(Play *play, unsigned index, const LotFacts *now)
{
    const LotFacts *was = &play->shown[index];
    const Word lot = word_for_lot(index);
    const bool is_correction = step_is_correction(play->step);

    if (was->is_closed)
        lots_agree(play, "a closed lot has changed", was, now);
    if (play->model.lots[index].opening->is_production)
        return;
    if (was->verdict == REJECT && now->verdict != REJECT && !is_correction)
        note_broken(play, "lifts a REJECT with no correction", lot.text);
    for (unsigned i = 0; i < MAX_UNITS; i++) {
        if (is_correction && names_unit(play->step, index, i))
            continue;
        if (was->units[i].verdict == NG && now->units[i].verdict != NG)
            note_broken(play, "lifts an NG that no correction names", lot.text);
        else if (is_counted(&was->units[i]) && !is_counted(&now->units[i]))
            note_broken(play, "takes a defective out of the sample", lot.text);
    }
}

static bool has_warnings(Play *play, unsigned index, const LotFacts *shown)
{
    static const char *const unsaid[N_WARNINGS] = {
        "leaves unsaid that a lot was accepted while its supplier was discontinued",
        "leaves unsaid that a lot has no supplier",
        "leaves unsaid that a supplier's name is like another's",
        "leaves unsaid that a resubmission has grown",
        "leaves unsaid that a resubmission is not the first",
    };

    for (Warning warning = 0; warning < N_WARNINGS; warning++)
        if (!shown->warns[warning] &&
            lot_must_warn(&play->model, &play->model.lots[index], warning)) {
            note_broken(play, unsaid[warning], word_for_lot(index).text);
            return false;
        }
    return true;
}

static void compare_lot(Play *play, unsigned index, LotFacts shown)
{
    const Lot *lot = &play->model.lots[index];

    play->sights[SEES_MARGINAL] |= lot->facts.classes[MINOR].result == MARGINAL;
    play->sights[SEES_REFUTED] |= lot->is_disputed;
    play->sights[SEES_LIFTED_REJECT] |=
        play->shown[index].verdict == REJECT && lot->facts.verdict != REJECT;
    play->sights[SEES_ACCEPTED_WHILE_DISCONTINUED] |=
        lot_must_warn(&play->model, lot, WHILE_DISCONTINUED);
    check_rules(play, index, &shown);
    play->shown[index] = shown;
    if (!play->lot_differs[index])
        play->lot_differs[index] =
            !lots_agree(play, word_for_lot(index).text, &lot->facts, &shown) ||
            !has_warnings(play, index, &shown);
}

static bool does_any_lot_differ(const Play *play)
{
    return memchr(play->lot_differs, true, sizeof play->lot_differs) != NULL;
}

static void compare_switching(Play *play, Supplier name)
{
    const Supplier supplier = supplier_identify(&play->model, name);

    for (Class class = MAJOR; class < N_CLASSES && !play->severity_differs[supplier]; class ++) {
        const SwitchFacts expected = switching_replay(&play->model, name, class);
        const SwitchFacts shown = product_read_switching(play->product, name, class);
        const SwitchFacts *model = &expected;
        const SwitchFacts *product = &shown;
        const char *subject = class_names[class];

        play->sights[SEES_TIGHTENED] |= expected.severity == TIGHTENED;
        play->sights[SEES_REDUCED] |= expected.severity == REDUCED;
        play->sights[SEES_DISCONTINUED] |= expected.severity == DISCONTINUED;
        play->severity_differs[supplier] =
            !AGREE("a supplier", severity_names, severity) ||
            !AGREE("whether reduced may be approved", truths, may_reduce);
        if (!play->tally_differs[supplier] && !play->severity_differs[supplier] &&
            expected.severity != DISCONTINUED)
            play->tally_differs[supplier] =
                !AGREE("a supplier's count of rejections", NULL, n_rejected) ||
                !AGREE("a supplier's row of acceptances", NULL, n_accepted_in_a_row) ||
                !AGREE("the switching score", NULL, score);
    }
}

/* The lot of the step, or every lot if it has none, and their suppliers. */
static void compare(Play *play, bool is_afresh)
{
    const Step *step = play->step;
    const bool is_all = is_afresh || step->verb == REFERENCE || step->verb == VOID_REFUTED;
    bool is_touched[N_NAMES] = {false};

    is_touched[step->supplier] = step->verb == SWITCH || step->verb == MERGE;
    for (unsigned i = 0; i < MAX_LOTS; i++) {
        const Step *opening = play->model.lots[i].opening;

        if (opening == NULL || !(is_all || (i == step->lot && step->verb < REFERENCE)))
            continue;
        compare_lot(play, i,
                    is_afresh ? product_read_lot_afresh(play->product, i)
                              : product_read_lot(play->product, step->writer, i));
        is_touched[opening->supplier] = true;
    }
    for (Supplier name = ACME; name < N_NAMES && !does_any_lot_differ(play); name++)
        if (is_touched[name])
            compare_switching(play, name);
}

static const char *describe_peculiarity(const Step *step)
{
    if (step->spelling != AS_LABELLED)
        return " of a mistyped serial";
    if (step->verb == IMPORT && step->n_rows > 0 && step->rows[0] == OFF_MODULE)
        return " of a finding off the module";
    return step->verb == READ && step->level == MILLIVOLTS ? " in millivolts" : "";
}

/* A reason that is given with a file, a reading or a ruling may have corrected nothing. */
static bool must_be_reported(const Step *step, const LotFacts *before, const LotFacts *after)
{
    if (!step_is_correction(step) || !step_has_reason(step))
        return false;
    if (step->verb != IMPORT && step->verb != READ && step->verb != RULE)
        return true;
    for (unsigned i = 0; i < MAX_UNITS; i++)
        if (before->units[i].clauses & ~after->units[i].clauses)
            return true;
    return false;
}

/* Rule 7 again: the report has this correction, and has lost none of the earlier ones. */
static void check_corrections(Play *play)
{
    for (unsigned i = 0; i < play->n_corrections; i++) {
        Step earlier = *play->corrections[i];

        earlier.writer = play->step->writer;
        if (earlier.lot == play->step->lot && play->step->verb < REFERENCE &&
            !product_reports_correction(play->product, &earlier)) {
            g_autofree char *rule =
                g_strdup_printf("leaves a report without a `%s`", verb_names[earlier.verb]);

            note_broken(play, rule, word_for_reason(&earlier).text);
            play->corrections[i--] = play->corrections[--play->n_corrections];
        }
    }
}

/* Returns whether the two sides still have the same records. */
static bool play_step(Play *play, const Step *step)
{
    const Record *target = model_find_target(&play->model, step);
    const LotFacts before = play->shown[step->lot];
    const Answer answer = model_do(&play->model, step);
    g_autoptr(GError) error = NULL;

    if (answer == SKIPPED)
        return true;
    play->step = step;

    const bool is_done = product_do(play->product, step, target ? target->id : 0, &error);
    if (is_done != (answer == DONE)) {
        if (!play->lot_differs[step->lot])
            note(play,
                 g_strdup_printf("%s%s is %s", verb_names[step->verb], describe_peculiarity(step),
                                 is_done ? "not refused" : "refused"),
                 is_done ? "" : error->message);
        return false;
    }
    compare(play, false);
    if (step->verb >= REFERENCE && model_has_failed_sample(&play->model) &&
        product_has_qualified(play->product, step->writer))
        note_broken(play, "lets a qualification pass whose sample has failed", "");
    if (is_done && must_be_reported(step, &before, &play->shown[step->lot]))
        play->corrections[play->n_corrections++] = step;
    if (is_done && step_is_correction(step))
        check_corrections(play);
    return true;
}

static void clear_difference(void *data)
{
    Difference *difference = data;

    g_free(difference->kind);
    g_free(difference->detail);
}

GArray *play_history(Product *product, const History *history, bool sights[N_SIGHTS])
{
    bool is_in_step = true;
    Play play = {.product = product, .differences = g_array_new(FALSE, FALSE, sizeof(Difference))};

    g_array_set_clear_func(play.differences, clear_difference);
    product_reset(product);
    while (is_in_step && play.n_played < history->n_steps)
        is_in_step = play_step(&play, &history->steps[play.n_played++]);
    if (is_in_step && play.step != NULL)
        compare(&play, true);
    if (sights != NULL)
        memcpy(sights, play.sights, sizeof play.sights);
    return play.differences;
}

const Difference *differences_find(const GArray *differences, const char *kind)
{
    for (unsigned i = 0; i < differences->len; i++)
        if (strcmp(g_array_index(differences, Difference, i).kind, kind) == 0)
            return &g_array_index(differences, Difference, i);
    return NULL;
}
