/* Plays random histories, and prints the shortest that it can find for each kind of difference.
 * Usage: histories [COUNT [FIRST-SEED]]. docs/develop/histories.md says more. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/model/draw.h"
#include "tests/model/play.h"
#include "tests/model/rules/model.h"
#include "tests/model/words.h"

enum {
    DEFAULT_COUNT = 250
};

/* If `trial` still shows the difference, it takes the history's place, up to that step. */
static bool try_instead(Product *product, History *history, const History *trial, const char *kind)
{
    g_autoptr(GArray) differences = play_history(product, trial, NULL);
    const Difference *same = differences_find(differences, kind);

    if (same == NULL)
        return false;
    *history = *trial;
    history->n_steps = same->n_steps;
    return true;
}

/* Tries it without the step at `index`, or without all that are on that step's lot. */
static bool try_without(Product *product, History *history, unsigned index, bool whole_lot,
                        const char *kind)
{
    History trial = {0};

    for (unsigned i = 0; i < history->n_steps; i++) {
        const Step *step = &history->steps[i];

        if (whole_lot ? step->verb >= REFERENCE || step->lot != history->steps[index].lot
                      : i != index)
            trial.steps[trial.n_steps++] = *step;
    }
    return try_instead(product, history, &trial, kind);
}

static void shrink(Product *product, History *history, const char *kind)
{
    History trial = *history;
    unsigned n_before;

    try_instead(product, history, &trial, kind);
    for (unsigned i = 0; i < trial.n_steps; i++)
        trial.steps[i].writer = 0;
    try_instead(product, history, &trial, kind);
    do {
        n_before = history->n_steps;
        for (unsigned i = n_before; i-- > 0;)
            if (i < history->n_steps && history->steps[i].verb <= RESUBMIT)
                try_without(product, history, i, true, kind);
        for (unsigned i = history->n_steps; i-- > 0;)
            if (i < history->n_steps)
                try_without(product, history, i, false, kind);
    } while (history->n_steps < n_before);
}

static void report(Product *product, History history, uint32_t seed, const char *kind)
{
    Model model = {0};

    shrink(product, &history, kind);

    g_autoptr(GArray) differences = play_history(product, &history, NULL);
    const Difference *difference = differences_find(differences, kind);

    printf("\nSeed %u: %s (%s)\n", seed, kind, difference ? difference->detail : "not repeated");
    for (const Step *step = history.steps; step < history.steps + history.n_steps; step++) {
        const Record *target = model_find_target(&model, step);

        if (model_do(&model, step) != SKIPPED)
            step_print(step, target ? target->id : 0);
    }
    fflush(stdout);
}

/* Returns whether each was seen. */
static bool print_sights(const unsigned *n_sights)
{
    static const char *const names[N_SIGHTS] = {
        "tightened inspection",
        "reduced inspection",
        "a discontinued supplier",
        "a count between Ac and Re",
        "a refuted NG",
        "a REJECT that a correction lifts",
        "a lot accepted while its supplier is discontinued",
    };
    bool has_all = true;

    printf("\n");
    for (Sight sight = 0; sight < N_SIGHTS; sight++) {
        printf("%6u come to %s\n", n_sights[sight], names[sight]);
        has_all &= n_sights[sight] > 0;
    }
    return has_all;
}

int main(int argc, char **argv)
{
    const unsigned count = argc > 1 ? (unsigned)strtoul(argv[1], NULL, 10) : DEFAULT_COUNT;
    const uint32_t first_seed = argc > 2 ? (uint32_t)strtoul(argv[2], NULL, 10) : 1;
    g_autoptr(GHashTable) kinds = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(Product) product = product_new();
    unsigned n_failed = 0;
    unsigned n_steps = 0;
    unsigned n_sights[N_SIGHTS] = {0};

    for (uint32_t seed = first_seed; seed - first_seed < count; seed++) {
        History history;
        bool sights[N_SIGHTS];

        draw_history(&history, seed);
        n_steps += history.n_steps;

        g_autoptr(GArray) differences = play_history(product, &history, sights);
        n_failed += differences->len > 0;
        for (Sight sight = 0; sight < N_SIGHTS; sight++)
            n_sights[sight] += sights[sight];
        for (unsigned i = 0; i < differences->len; i++) {
            const char *kind = g_array_index(differences, Difference, i).kind;

            if (g_hash_table_add(kinds, g_strdup(kind)))
                report(product, history, seed, kind);
        }
    }

    const bool is_thorough = print_sights(n_sights) || count < DEFAULT_COUNT;
    printf("\n%u steps, %u kinds of difference\nhistories: %u passed, %u failed\n", n_steps,
           g_hash_table_size(kinds), count - n_failed, n_failed);
    return count > 0 && n_failed == 0 && is_thorough ? EXIT_SUCCESS : EXIT_FAILURE;
}
