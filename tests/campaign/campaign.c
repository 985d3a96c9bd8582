/* Tests seeded simulated modules of every kind, and counts how often the station is wrong.
 * Usage: campaign [MODULES_OF_EACH_KIND [SEED]] */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "station/bench/touch-targets.h"
#include "tests/campaign/kinds.h"
#include "tests/support/sim-rig.h"

enum {
    DEFAULT_ROUNDS = 32,
    MIN_NAMED_PERCENT = 95,
    MAX_TOUCH_POLLS = 1000,
};

typedef struct {
    const Family *family;
    const Kind *kind;
    uint32_t seed;
    bool wrong;
    bool unnamed;
    LcmOutcome outcome;
    const char *pattern; /* that showed it */
} Trial;

static bool names_only_pins(const LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_run_get_diagnosis(run, i)->kind == LCM_DIAGNOSIS_DEFECT)
            return false;
    return true;
}

/* The simulator's finger presses. ERROR if the test does not come to an end. */
static LcmOutcome press_targets(const SimRig *top)
{
    LcmTouchTest test = {0};

    for (unsigned i = 0; i < MAX_TOUCH_POLLS && test.phase != LCM_TOUCH_DONE; i++)
        if (!lcm_touch_poll(&test, top->rig, NULL))
            break;
    if (test.phase != LCM_TOUCH_DONE)
        return LCM_OUTCOME_ERROR;
    return test.record.passed ? LCM_OUTCOME_PASS : LCM_OUTCOME_NG;
}

static bool is_right(Trial *trial, const SimRig *top, const LcmRun *run)
{
    switch (trial->kind->class) {
    case CLASS_GOOD:
        return run->outcome == LCM_OUTCOME_PASS &&
               (!trial->family->is_pressed || press_targets(top) == LCM_OUTCOME_PASS) &&
               lcm_sim_get_stats(top->rig->simulator).first_violation == NULL;
    case CLASS_DEFECT:
        return run->outcome == LCM_OUTCOME_NG;
    case CLASS_SILENT:
        return run->outcome != LCM_OUTCOME_PASS;
    case CLASS_GLASS:
        trial->pattern = run->outcome == LCM_OUTCOME_PASS ? sim_rig_find_wrong_pattern(top) : NULL;
        return trial->pattern != NULL;
    case CLASS_PRESSED:
        return run->outcome == LCM_OUTCOME_NG || press_targets(top) == LCM_OUTCOME_NG;
    case CLASS_STATION:
        return run->outcome != LCM_OUTCOME_NG;
    default:
        return names_only_pins(run);
    }
}

/* Only unplugging can cut the power behind a stalled adapter or a lost expander. */
static bool is_left_on(const Trial *trial, const SimRig *top)
{
    const LcmSimStats stats = lcm_sim_get_stats(top->rig->simulator);

    return (stats.powered || stats.backlight_on || stats.connected) &&
           !g_regex_match_simple("stall|after=expander|switch-stuck", trial->kind->faults, 0, 0);
}

static void run_trial(void *data, void *unused G_GNUC_UNUSED)
{
    Trial *trial = data;
    g_autoptr(GRand) rand = g_rand_new_with_seed(trial->seed);
    Draw draw = {.rand = rand};
    g_autofree char *part = draw_expand(&draw, trial->family->part);
    g_autofree char *template = g_strjoin(" ", trial->family->corner, trial->kind->faults, NULL);
    g_autofree char *faults = draw_expand(&draw, template);
    g_autofree char *named = draw_expand(&draw, trial->kind->named ? trial->kind->named : "");
    g_auto(SimRig) top = sim_rig_make(part, trial->family->fixture, faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *diagnosis = sim_rig_sum_up(run, LCM_DIAGNOSIS_STATION);

    trial->outcome = run->outcome;
    trial->wrong = is_left_on(trial, &top) || !is_right(trial, &top, run);
    trial->unnamed = strstr(diagnosis, named) == NULL;
    if (trial->wrong || trial->unnamed)
        printf("%s %s, %s: %s %s\n", trial->wrong ? "WRONG" : "Not named:", part, faults,
               lcm_outcome_names[run->outcome], diagnosis);
}

typedef struct {
    unsigned n_modules[N_CLASSES];
    unsigned n_wrong[N_CLASSES];
    unsigned n_ng[N_CLASSES];
    unsigned n_to_name;
    unsigned n_named;
} Tally;

static Tally count(const GArray *trials, const Family *family)
{
    Tally tally = {0};

    for (unsigned i = 0; i < trials->len; i++) {
        const Trial *trial = &g_array_index(trials, Trial, i);
        if (family != NULL && trial->family != family)
            continue;
        tally.n_modules[trial->kind->class]++;
        tally.n_wrong[trial->kind->class] += trial->wrong;
        tally.n_ng[trial->kind->class] += trial->outcome == LCM_OUTCOME_NG;
        tally.n_to_name += trial->kind->named != NULL;
        tally.n_named += trial->kind->named != NULL && !trial->unnamed;
    }
    return tally;
}

static void print_row(const char *name, Tally tally)
{
    printf("| %s | %u of %u | %u of %u | %u of %u | %u of %u (%.1f%%) | %u of %u | %u of %u |\n",
           name,
           tally.n_wrong[CLASS_DEFECT] + tally.n_wrong[CLASS_SILENT] + tally.n_wrong[CLASS_PRESSED],
           tally.n_modules[CLASS_DEFECT] + tally.n_modules[CLASS_SILENT] +
               tally.n_modules[CLASS_PRESSED],
           tally.n_wrong[CLASS_GOOD], tally.n_modules[CLASS_GOOD], tally.n_wrong[CLASS_STATION],
           tally.n_modules[CLASS_STATION], tally.n_named, tally.n_to_name,
           100.0 * tally.n_named / MAX(tally.n_to_name, 1),
           tally.n_modules[CLASS_GLASS] - tally.n_wrong[CLASS_GLASS], tally.n_modules[CLASS_GLASS],
           tally.n_ng[CLASS_FIXTURE], tally.n_modules[CLASS_FIXTURE]);
}

static void print_patterns(const Trial *trials, unsigned n_rounds)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    printf("  %s %s:", trials->family->name, trials->kind->faults);
    for (unsigned i = 0; i < n_rounds; i++)
        if (trials[i].pattern != NULL && g_hash_table_add(seen, (void *)trials[i].pattern))
            printf(" %s", trials[i].pattern);
    printf("\n");
}

static bool report(const GArray *trials, unsigned n_rounds)
{
    const Tally all = count(trials, NULL);
    unsigned n_wrong = 0;

    printf("\nFaults that no read-back can show, and the first pattern that does:\n");
    for (unsigned i = 0; i < trials->len; i += n_rounds)
        if (g_array_index(trials, Trial, i).kind->class == CLASS_GLASS)
            print_patterns(&g_array_index(trials, Trial, i), n_rounds);
    printf("\n%u simulated modules of %u kinds.\n\n| Family | Escapes | False rejects | Station "
           "faults taken for NG | Named | Shown by a pattern | Fixture faults that are NG until "
           "the reference |\n|---|---|---|---|---|---|---|\n",
           trials->len, trials->len / n_rounds);
    for (size_t i = 0; i < n_families; i++)
        print_row(families[i].name, count(trials, &families[i]));
    print_row("All", all);
    for (unsigned class = 0; class < N_CLASSES; class ++)
        n_wrong += all.n_wrong[class];
    printf("\ncampaign: %u passed, %u failed\n", trials->len - n_wrong, n_wrong);
    return n_wrong == 0 && 100 * all.n_named >= MIN_NAMED_PERCENT * all.n_to_name;
}

static bool uses_every_spec(const char *model, const Family *first, size_t n_used)
{
    g_autoptr(GString) all = g_string_new(NULL);

    for (const Family *family = first; family < first + n_used; family++)
        for (size_t i = 0; i < family->n_kinds; i++)
            g_string_append_printf(all, " %s %s", family->corner, family->kinds[i].faults);
    g_strdelimit(all->str, ":|}", ' ');

    g_autofree char *untried = sim_rig_find_untried_fault(model, all->str);
    if (untried != NULL)
        printf("The campaign has no kind for the simulator's fault %s.\n", untried);
    return untried == NULL;
}

int main(int argc, char **argv)
{
    const unsigned n_rounds =
        argc > 1 ? (unsigned)MAX(1, strtol(argv[1], NULL, 10)) : DEFAULT_ROUNDS;
    g_autoptr(GRand) seeds =
        g_rand_new_with_seed(argc > 2 ? (uint32_t)strtoul(argv[2], NULL, 10) : 1);
    g_autoptr(GArray) trials = g_array_new(FALSE, FALSE, sizeof(Trial));
    bool complete = uses_every_spec(NULL, families, n_families) &&
                    uses_every_spec(LCM_SIM_INSTRUMENTED, families, n_families);

    for (const Family *family = families; family < families + n_families; family++) {
        complete &= family->models == NULL || uses_every_spec(family->models, family, 1);
        for (size_t i = 0; i < family->n_kinds * n_rounds; i++) {
            const Trial trial = {
                .family = family, .kind = &family->kinds[i / n_rounds], .seed = g_rand_int(seeds)};
            g_array_append_val(trials, trial);
        }
    }

    GThreadPool *pool = g_thread_pool_new(run_trial, NULL, (int)g_get_num_processors(), TRUE, NULL);
    for (unsigned i = 0; i < trials->len; i++)
        g_thread_pool_push(pool, &g_array_index(trials, Trial, i), NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
    return report(trials, n_rounds) && complete ? EXIT_SUCCESS : EXIT_FAILURE;
}
