/* Tests seeded simulated modules of every kind, and counts how often the station is wrong.
 * Usage: campaign [RUNS [SEED [REGEX]]]
 * The runs are shared out by weight. REGEX keeps the kinds whose "FAMILY: FAULTS" it matches. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/campaign/report.h"
#include "tests/support/sim-rig.h"

enum {
    DEFAULT_RUNS = 20000,
    SWEEP_WEIGHT = 4, /* a kind that sweeps its rate needs runs at each */
};

typedef struct {
    unsigned n_runs;
    uint32_t seed;
    GRegex *wanted;
} Options;

static unsigned get_weight(const Options *options, const Family *family, const Kind *kind)
{
    g_autofree char *title = g_strconcat(family->name, ": ", kind->faults, NULL);
    g_auto(GStrv) rates = draw_list_rates(kind->faults);

    if (!g_regex_match(options->wanted, title, 0, NULL))
        return 0;
    return family->weight * (rates != NULL ? SWEEP_WEIGHT : 1);
}

static unsigned weigh_family(const Options *options, const Family *family)
{
    unsigned weight = 0;

    for (size_t i = 0; i < family->n_kinds; i++)
        weight += get_weight(options, family, &family->kinds[i]);
    return weight;
}

static GArray *plan(const Options *options)
{
    g_autoptr(GRand) seeds = g_rand_new_with_seed(options->seed);
    GArray *trials = g_array_new(FALSE, FALSE, sizeof(Trial));
    uint64_t whole = 0;
    uint64_t so_far = 0;

    for (size_t i = 0; i < n_families; i++)
        whole += weigh_family(options, &families[i]);
    for (const Family *family = families; whole > 0 && family < families + n_families; family++) {
        if (weigh_family(options, family) == 0)
            continue;

        Trial trial = {.family = family, .extent = trial_measure_extent(family)};
        for (trial.kind = family->kinds; trial.kind < family->kinds + family->n_kinds;
             trial.kind++) {
            so_far += get_weight(options, family, trial.kind);
            trial.round = g_rand_int(seeds) % 100;
            while (trials->len < options->n_runs * so_far / whole) {
                trial.round++;
                trial.seed = g_rand_int(seeds);
                g_array_append_val(trials, trial);
            }
        }
    }
    return trials;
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

static bool is_complete(void)
{
    bool complete = uses_every_spec(NULL, families, n_families) &&
                    uses_every_spec(LCM_SIM_INSTRUMENTED, families, n_families);

    for (const Family *family = families; family < families + n_families; family++)
        complete &= family->models == NULL || uses_every_spec(family->models, family, 1);
    return complete;
}

static void run_one(void *trial, void *unused G_GNUC_UNUSED)
{
    trial_run(trial);
}

static void run_all(GArray *trials)
{
    GThreadPool *pool = g_thread_pool_new(run_one, NULL, (int)g_get_num_processors(), TRUE, NULL);

    for (unsigned i = 0; i < trials->len; i++)
        g_thread_pool_push(pool, &g_array_index(trials, Trial, i), NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
}

static bool read_number(const char *text, uint32_t *number, GError **error)
{
    guint64 value = 0;

    if (!g_ascii_string_to_unsigned(text, 10, 0, UINT32_MAX, &value, error))
        return false;
    *number = (uint32_t)value;
    return true;
}

static bool read_options(int argc, char **argv, Options *options, GError **error)
{
    if ((argc > 1 && !read_number(argv[1], &options->n_runs, error)) ||
        (argc > 2 && !read_number(argv[2], &options->seed, error)))
        return false;
    options->wanted = g_regex_new(argc > 3 ? argv[3] : "", 0, 0, error);
    return options->wanted != NULL;
}

int main(int argc, char **argv)
{
    Options options = {.n_runs = DEFAULT_RUNS, .seed = 1};
    g_autoptr(GError) error = NULL;

    if (!read_options(argc, argv, &options, &error)) {
        g_printerr("%s\nUsage: campaign [RUNS [SEED [REGEX]]]\n", error->message);
        return EXIT_FAILURE;
    }

    g_autoptr(GArray) trials = plan(&options);
    g_regex_unref(options.wanted);
    if (trials->len == 0) {
        g_printerr("There is nothing to run.\n");
        return EXIT_FAILURE;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    run_all(trials);
    return report_print(trials) && is_complete() ? EXIT_SUCCESS : EXIT_FAILURE;
}
