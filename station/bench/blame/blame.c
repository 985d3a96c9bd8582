#include "station/bench/blame/blame.h"

#include "fixtures/base/log.h"
#include "station/bench/blame/hammer.h"
#include "station/bench/blame/repeats.h"
#include "station/bench/electrical/electrical.h"

enum {
    RETURN_POLL_NS = 20000000,
    RETURN_LIMIT_NS = 600000000, /* for a module that has lost contact */
    N_BATCHES = 6,
    N_SLOW_BATCHES = 2,
    N_FURTHER_BATCHES = 18, /* where there are errors by chance, but too few to place them */
    MIN_ALIKE = 2,          /* repeats, for a fault that comes and goes */
    MAX_FEW_CELLS = 4,
};

/* One failure, and what has been found out about it. Each `explain_` function returns true once it
 * has reported the cause. */
typedef struct {
    LcmBlame *blame;
    LcmTest *test;
    const LcmStepProgram *step;
    const LcmTest *first;
    unsigned pace; /* of the first try */
    unsigned slowest_pace;
    LcmHammer hammer;
    bool is_unsteady; /* the latest batches at that pace had errors by chance */
} Inquiry;

static bool blame_station(const Inquiry *inquiry, LcmCoded cause)
{
    lcm_test_blame_station(inquiry->test, cause);
    lcm_test_remember(inquiry->test, inquiry->first);
    return true;
}

/* Every chip has answered in the first step, so one that is silent later has lost its contact. */
static bool explain_by_silence(const Inquiry *inquiry)
{
    const LcmController *controller = inquiry->test->controller;

    if (controller->find_silent_chip == NULL || inquiry->step == &controller->steps[0])
        return false;

    const char *chip = controller->find_silent_chip(inquiry->test->driver);
    return chip != NULL && blame_station(inquiry, LCM_CODE("contact-lost", FACT("chip", chip)));
}

static bool blame_module(const Inquiry *inquiry)
{
    if (explain_by_silence(inquiry))
        return true;
    lcm_test_adopt(inquiry->test, inquiry->first);
    if (!lcm_test_has_failed(inquiry->test))
        lcm_test_fail(inquiry->test, LCM_DEFECT_MALFUNCTION,
                      LCM_CODE("wrong-answers", FACT("step", inquiry->step->name)));
    return true;
}

/* Where nothing can be read back, the one bit that comes is the acknowledge. */
static const char *name_line(const Inquiry *inquiry, int bit)
{
    static const char *const names[] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"};

    return inquiry->test->controller->pinout.bus == LCM_BUS_I2C
               ? "SDA"
               : names[(unsigned)bit % G_N_ELEMENTS(names)];
}

static LcmCellPlace locate(const Inquiry *inquiry, const LcmMisread *misread, int bit)
{
    const LcmMemory *memory = inquiry->test->controller->memory;

    return memory ? memory->locate(inquiry->test->driver, misread, (unsigned)bit)
                  : (LcmCellPlace){0};
}

/* The lanes, a bit for each, in which the first try read whole bytes wrong. */
static unsigned find_garbled_lanes(const LcmTest *trial)
{
    const GArray *misreads = trial->seen.misreads;
    unsigned lanes = 0;

    for (unsigned i = 0; i < misreads->len; i++)
        if (lcm_misread_get_bit(&g_array_index(misreads, LcmMisread, i)) < 0)
            lanes |= 1U << g_array_index(misreads, LcmMisread, i).lane;
    return lanes;
}

/* For errors that come and go, and keep to no cell. */
static bool blame_bench(const Inquiry *inquiry)
{
    const int line = lcm_hammer_find_line(&inquiry->hammer);
    const unsigned lanes = find_garbled_lanes(inquiry->first) | inquiry->hammer.chance_lanes;
    const char *chip = NULL;

    if (line >= 0 && !inquiry->first->seen.lapsed)
        return blame_station(inquiry,
                             LCM_CODE("line-noise", FACT("line", name_line(inquiry, line))));
    if (lanes == 0 && !inquiry->first->seen.lapsed)
        return blame_station(inquiry,
                             LCM_CODE("failure-not-repeated", FACT("step", inquiry->step->name)));
    if (__builtin_popcount(lanes) == 1)
        chip = locate(inquiry, &(LcmMisread){.lane = (uint8_t)__builtin_ctz(lanes)}, 0).chip;
    return blame_station(inquiry, LCM_CODE("contact-lost", FACT("chip", chip)));
}

/* Nothing is tried while the supply is shorted, or the adapter lost. The sequence reports those. */
static bool is_fixture_sound(LcmTest *test)
{
    const bool was_connected = test->fixture->connected;
    double short_ma = 0;

    if (lcm_electrical_find_short(test, &short_ma)) {
        lcm_electrical_report_short(test, short_ma);
        return false;
    }
    if (was_connected && !test->fixture->connected)
        lcm_fixture_connect(test->fixture, true);
    return lcm_mpsse_synchronise(test->fixture->mpsse);
}

/* Where only acknowledges are read, the first step has seen no module yet, and silence is the fault
 * if a reset ends it. If none does, only a second test can tell the module from its contact. */
static bool explain_by_absence(const Inquiry *inquiry)
{
    LcmTest *test = inquiry->test;
    const bool only_acknowledges = test->controller->traits.falling_silent_is_ng;
    LcmMpsse *mpsse = test->fixture->mpsse;
    const uint64_t began_ns = lcm_mpsse_get_time_ns(mpsse);

    if ((only_acknowledges && inquiry->step == &test->controller->steps[0]) ||
        test->controller->probe(test->driver))
        return false;
    if (only_acknowledges)
        return blame_station(inquiry, LCM_CODE("contact-lost"));
    while (lcm_mpsse_get_time_ns(mpsse) - began_ns < RETURN_LIMIT_NS) {
        lcm_mpsse_rest(mpsse, RETURN_POLL_NS);
        if (test->controller->probe(test->driver))
            return blame_station(inquiry, LCM_CODE("contact-lost"));
    }
    lcm_test_find_no_module(test);
    return true;
}

static bool obeys(const LcmTest *test, int line, int other)
{
    return test->controller->obeys(test->driver, (LcmLinePair){(unsigned)line, (unsigned)other});
}

/* Data passes through exchanged lines twice, and comes back right. Only commands show them. */
static bool explain_by_exchange(const Inquiry *inquiry)
{
    const LcmTest *test = inquiry->test;

    if (test->controller->obeys == NULL || obeys(test, 0, 0))
        return false;
    for (int line = 0; line < LCM_DATA_LINES; line++)
        for (int other = line + 1; other < LCM_DATA_LINES; other++)
            if (obeys(test, line, other) && !obeys(test, 0, 0) && obeys(test, line, other))
                return blame_station(
                    inquiry, LCM_CODE("lines-exchanged", FACT("line", name_line(inquiry, line)),
                                      FACT("other_line", name_line(inquiry, other))));
    return false;
}

static bool blame_cell(const Inquiry *inquiry, const LcmSuspect *cell)
{
    const int bit = lcm_misread_get_bit(&cell->first);
    const LcmCellPlace place = locate(inquiry, &cell->first, bit);

    if (2 * cell->n_steady > cell->n_wrong)
        return blame_module(inquiry);
    lcm_test_fail(inquiry->test, LCM_DEFECT_MEMORY,
                  LCM_CODE("cell-intermittent", FACT("x", place.dot.x), FACT("y", place.dot.y),
                           FACT("address", cell->first.address), FACT("bit", bit),
                           FACT("chip", place.chip), FACT("colour", place.colour)));
    lcm_test_mark_cell(inquiry->test, place.dot.x, place.dot.y);
    return true;
}

static unsigned hammer_at(Inquiry *inquiry, unsigned pace, unsigned n_batches)
{
    lcm_test_set_pace(inquiry->test, pace);

    const unsigned n_unsteady = lcm_hammer_run(&inquiry->hammer, inquiry->test, n_batches);
    lcm_log(LCM_LOG_RETRY, "hammered the memory at pace %u: errors by chance in %u of %u batches",
            pace, n_unsteady, n_batches);
    if (pace == inquiry->pace)
        inquiry->is_unsteady = n_unsteady > 0;
    return n_unsteady;
}

/* Errors in every batch at the step's own pace, and in none at the slowest, may follow the pace.
 * That is left to the repeats, and so are errors that have stopped coming. */
static bool explain_by_hammering(Inquiry *inquiry)
{
    const LcmHammer *hammer = &inquiry->hammer;

    if (inquiry->test->controller->memory == NULL)
        return false;

    const unsigned n_fast = hammer_at(inquiry, inquiry->pace, N_BATCHES);
    if (lcm_hammer_find_cell(hammer) != NULL)
        return blame_cell(inquiry, lcm_hammer_find_cell(hammer));
    if (hammer_at(inquiry, inquiry->slowest_pace, N_SLOW_BATCHES) == 0 &&
        (n_fast == 0 || n_fast == N_BATCHES))
        return false;
    if (lcm_hammer_find_cell(hammer) == NULL && lcm_hammer_find_line(hammer) < 0)
        hammer_at(inquiry, inquiry->pace, N_FURTHER_BATCHES);
    if (lcm_hammer_find_cell(hammer) != NULL)
        return blame_cell(inquiry, lcm_hammer_find_cell(hammer));
    return (inquiry->is_unsteady || lcm_hammer_find_line(hammer) >= 0) && blame_bench(inquiry);
}

/* The one failure that may pass: a single bit, once in the run, that nothing brings back. */
static bool forgive_one_bit(const Inquiry *inquiry, const LcmRepeats *repeats)
{
    const LcmSeen *seen = &inquiry->first->seen;
    const LcmSuspect *cell = inquiry->hammer.suspects;

    if (seen->n_wrong != 1 || seen->lapsed || inquiry->hammer.n_suspects == 0 ||
        inquiry->hammer.n_chance > 0 || inquiry->blame->has_forgiven)
        return false;
    inquiry->blame->has_forgiven = true;
    if (inquiry->first != inquiry->blame->unexplained)
        lcm_test_adopt(inquiry->test, lcm_repeats_get_last(repeats));

    const int bit = lcm_misread_get_bit(&cell->first);
    const LcmCellPlace place = locate(inquiry, &cell->first, bit);
    lcm_test_warn(inquiry->test, LCM_CODE("wrong-bit-once", FACT("line", name_line(inquiry, bit)),
                                          FACT("address", cell->first.address), FACT("bit", bit),
                                          FACT("chip", place.chip), FACT("colour", place.colour)));
    return true;
}

/* How many of the first try's misreads came again in every repeat. */
static unsigned count_lasting_misreads(const Inquiry *inquiry, const LcmRepeats *repeats)
{
    const GArray *misreads = inquiry->first->seen.misreads;
    unsigned n_lasting = 0;

    for (unsigned i = 0; i < misreads->len && n_lasting <= MAX_FEW_CELLS; i++) {
        bool lasts = true;

        for (unsigned n = 0; lasts && n < repeats->trials->len; n++)
            lasts = lcm_misreads_have(((const LcmTest *)repeats->trials->pdata[n])->seen.misreads,
                                      &g_array_index(misreads, LcmMisread, i));
        n_lasting += lasts;
    }
    return n_lasting;
}

/* The step has failed every time at its own pace. It must pass many times at a slower one, and then
 * fail again, or a fault that comes and goes would get through. */
static bool explain_by_pace(const Inquiry *inquiry)
{
    LcmTest *test = inquiry->test;
    const LcmStepProgram *step = inquiry->step;

    if (inquiry->pace == inquiry->slowest_pace)
        return false;

    g_auto(LcmRepeats) slowest =
        lcm_repeats_run(test, step, inquiry->first, inquiry->slowest_pace, LCM_REPEAT_ONCE);
    if (slowest.n_failed > 0)
        return false;

    g_auto(LcmRepeats) own =
        lcm_repeats_run(test, step, inquiry->first, inquiry->pace, LCM_REPEAT_ONCE);
    if (own.n_failed == 0)
        return blame_bench(inquiry);
    for (unsigned pace = inquiry->pace + 1; pace < test->controller->n_module_paces; pace++) {
        g_auto(LcmRepeats) slower =
            lcm_repeats_run(test, step, inquiry->first, pace, LCM_REPEAT_LONG);

        if (slower.n_failed == 0) {
            lcm_test_adopt(test, lcm_repeats_get_last(&slower));
            lcm_test_warn(test, LCM_CODE("passed-only-slowly", FACT("step", step->name)));
            return true;
        }
        if (pace == inquiry->slowest_pace)
            return blame_bench(inquiry);
    }
    return blame_station(inquiry, LCM_CODE("errors-follow-pace", FACT("step", step->name)));
}

static void count_strays(Inquiry *inquiry, const LcmRepeats *repeats)
{
    const GArray *first = inquiry->first->seen.misreads;

    lcm_hammer_add_strays(&inquiry->hammer, first, lcm_repeats_get_last(repeats)->seen.misreads);
    for (unsigned i = 0; i < repeats->trials->len; i++)
        lcm_hammer_add_strays(&inquiry->hammer,
                              ((const LcmTest *)repeats->trials->pdata[i])->seen.misreads, first);
}

static bool explain_by_repeating(Inquiry *inquiry)
{
    const LcmSeen *seen = &inquiry->first->seen;
    g_auto(LcmRepeats) own = lcm_repeats_run(inquiry->test, inquiry->step, inquiry->first,
                                             inquiry->pace, LCM_REPEAT_WHILE_FAILING);
    const bool is_quiet = !inquiry->is_unsteady && own.n_lapsed == 0 && !seen->lapsed;
    const unsigned n_lasting = count_lasting_misreads(inquiry, &own);

    for (unsigned i = 0; i < own.trials->len; i++) {
        const LcmTest *trial = own.trials->pdata[i];

        if (trial->outcome == LCM_OUTCOME_ERROR && !trial->run->no_module) {
            lcm_test_adopt(inquiry->test, trial);
            return true;
        }
    }
    count_strays(inquiry, &own);
    if (own.n_failed == 0)
        return forgive_one_bit(inquiry, &own) || blame_bench(inquiry);
    if (own.n_failed < own.trials->len) {
        if (!is_quiet || own.n_alike < MIN_ALIKE || own.n_alike < own.n_failed)
            return blame_bench(inquiry);
        blame_module(inquiry);
        if (inquiry->test->outcome == LCM_OUTCOME_NG)
            lcm_test_note(inquiry->test, LCM_CODE("comes-and-goes", FACT("count", own.n_failed + 1),
                                                  FACT("tries", own.trials->len + 1)));
        return true;
    }
    if (n_lasting > 0 && n_lasting == seen->n_wrong && n_lasting <= MAX_FEW_CELLS && is_quiet &&
        inquiry->hammer.n_suspects > 0 && inquiry->test->controller->memory != NULL)
        return blame_module(inquiry);
    if (explain_by_pace(inquiry))
        return true;

    const bool wanders = n_lasting < MIN(seen->misreads->len, MAX_FEW_CELLS) &&
                         !lcm_repeats_get_last(&own)->seen.is_no_noise;
    if (!is_quiet || wanders)
        return blame_bench(inquiry);
    return blame_module(inquiry);
}

static void inquire(LcmBlame *blame, LcmTest *test, const LcmStepProgram *step,
                    const LcmTest *first)
{
    const LcmDiagnosis *cause = lcm_run_get_cause(first->run);
    Inquiry inquiry = {
        .blame = blame,
        .test = test,
        .step = step,
        .first = first,
        .pace = test->pace,
        .slowest_pace = test->controller->n_paces - 1,
        .hammer = lcm_hammer_make(first),
    };

    lcm_log(LCM_LOG_RETRY, "\"%s\" saw %s %s; finding whom to blame", step->name,
            cause ? cause->code : "a wrong answer", cause ? cause->facts : "");
    if (!is_fixture_sound(test) || explain_by_absence(&inquiry) || explain_by_silence(&inquiry))
        return;
    if (first->seen.is_certain)
        blame_module(&inquiry);
    else if (!explain_by_exchange(&inquiry) && !explain_by_hammering(&inquiry))
        explain_by_repeating(&inquiry);
    if (lcm_test_has_failed(test))
        lcm_test_set_pace(test, inquiry.pace);
}

/* What only warns must be what the module really does, and not a contact that was lost. */
static void check_guesses(LcmTest *test, const LcmStepProgram *step, LcmTest *trial)
{
    g_auto(LcmRepeats) again = lcm_repeats_run(test, step, trial, test->pace, LCM_REPEAT_ONCE);

    if (again.n_failed > 0 || !lcm_trials_agree(trial, lcm_repeats_get_last(&again)))
        lcm_test_see_wrong(trial);
}

void lcm_blame_run_step(LcmBlame *blame, LcmTest *test, const LcmStepProgram *step)
{
    const LcmController *controller = test->controller;
    g_autoptr(LcmTest) trial = lcm_trial_run(test, step);

    test->pace = trial->pace;
    if (trial->seen.n_guesses > 0 && !lcm_trial_went_wrong(trial))
        check_guesses(test, step, trial);
    if (trial->outcome == LCM_OUTCOME_NG) {
        inquire(blame, test, step, trial);
    } else {
        lcm_test_adopt(test, trial);
        if (trial->seen.n_wrong > 0 && blame->unexplained != NULL) {
            lcm_test_see_wrong(blame->unexplained);
        } else if (trial->seen.n_wrong > 0) {
            blame->unexplained_step = step;
            blame->unexplained = g_steal_pointer(&trial);
        }
    }
    if (blame->unexplained == NULL || lcm_test_has_failed(test) ||
        step != &controller->steps[controller->n_steps - 1])
        return;
    g_array_set_size(blame->unexplained->run->diagnoses, 0); /* the run has them already */
    g_array_set_size(blame->unexplained->run->measurements, 0);
    inquire(blame, test, blame->unexplained_step, blame->unexplained);
    if (!lcm_test_has_failed(test))
        controller->start(test->driver);
}

void lcm_blame_run_measuring_step(LcmTest *test, const LcmStepProgram *step)
{
    g_autoptr(LcmTest) trial = lcm_trial_run(test, step);

    if (trial->outcome == LCM_OUTCOME_NG && test->fixture->connected) {
        g_auto(LcmRepeats) again =
            lcm_repeats_run(test, step, trial, test->pace, LCM_REPEAT_WHILE_FAILING);

        if (test->fixture->connected && (again.n_failed < again.trials->len ||
                                         lcm_repeats_get_last(&again)->outcome != LCM_OUTCOME_NG)) {
            blame_bench(&(Inquiry){.test = test, .step = step, .first = trial});
            return;
        }
    }
    lcm_test_adopt(test, trial);
}

void lcm_blame_clear(LcmBlame *blame)
{
    g_clear_pointer(&blame->unexplained, lcm_trial_free);
}
