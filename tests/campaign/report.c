#include "tests/campaign/report.h"

#include <stdio.h>
#include <string.h>

enum {
    MIN_NAMED_PERCENT = 95,
};

typedef struct {
    unsigned n_runs[N_CLASSES];
    unsigned n_wrong[N_CLASSES];
    unsigned n_hidden; /* bad modules that rightly passed */
    unsigned n_to_name;
    unsigned n_named;
} Tally;

static Tally count(const GArray *trials, const Family *family)
{
    Tally tally = {0};

    for (unsigned i = 0; i < trials->len; i++) {
        const Trial *trial = &g_array_index(trials, Trial, i);
        const Class class = trial->kind->class == PRESSED ? BAD : trial->kind->class;
        if (family != NULL && trial->family != family)
            continue;
        tally.n_runs[class]++;
        tally.n_wrong[class] += trial->is_wrong;
        tally.n_hidden += trial->kind->class == BAD && !trial->is_wrong && (trial->outcomes & PASS);
        tally.n_to_name += trial->is_to_name;
        tally.n_named += trial->is_named;
    }
    return tally;
}

static void print_row(const char *name, Tally tally)
{
    static const Class columns[] = {BAD, GOOD, BENCH, WIRE, GLASS};

    printf("| %s |", name);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        printf(" %u of %u |", tally.n_wrong[columns[i]], tally.n_runs[columns[i]]);
    printf(" %u | %u of %u |\n", tally.n_hidden, tally.n_named, tally.n_to_name);
}

static void print_patterns(const Trial *trials, unsigned n_trials)
{
    if (trials->kind->class != GLASS)
        return;

    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    printf("  %s %s:", trials->family->name, trials->kind->faults);
    for (unsigned i = 0; i < n_trials; i++)
        if (trials[i].pattern != NULL && g_hash_table_add(seen, (void *)trials[i].pattern))
            printf(" %s", trials[i].pattern);
    printf("\n");
}

static void print_rates(const Trial *trials, unsigned n_trials)
{
    g_auto(GStrv) rates = draw_list_rates(trials->kind->faults);
    if (rates == NULL)
        return;

    const unsigned n_rates = g_strv_length(rates);
    printf("| %s | `%.*s` |", trials->family->name, (int)strcspn(trials->kind->faults, "="),
           trials->kind->faults);
    for (unsigned rate = 0; rate < n_rates; rate++) {
        unsigned n_runs = 0;
        unsigned n_caught = 0;
        for (const Trial *trial = trials; trial < trials + n_trials; trial++) {
            n_runs += trial->round % n_rates == rate;
            n_caught += trial->round % n_rates == rate && !trial_is_quiet(trial);
        }
        if (n_runs > 0)
            printf(" %s: %u%% of %u;", rates[rate], 100 * n_caught / n_runs, n_runs);
    }
    printf(" |\n");
}

static void for_each_kind(const GArray *trials, void (*print)(const Trial *, unsigned))
{
    const Trial *all = (const Trial *)trials->data;
    unsigned first = 0;

    for (unsigned end = 1; end <= trials->len; end++) {
        if (end < trials->len && all[end].kind == all[first].kind)
            continue;
        print(&all[first], end - first);
        first = end;
    }
}

bool report_print(const GArray *trials)
{
    const Tally all = count(trials, NULL);
    unsigned n_wrong = 0;

    printf("\nFaults that no read-back can show, and the first pattern that does:\n");
    for_each_kind(trials, print_patterns);
    printf("\n| Family | Fault | Caught, by its last argument |\n|---|---|---|\n");
    for_each_kind(trials, print_rates);
    printf(
        "\nWrong results:\n\n| Family | Bad modules | Good modules | Bench faults | Broken wires "
        "| Faults of the glass | Hidden | Named |\n|---|---|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < n_families; i++)
        print_row(families[i].name, count(trials, &families[i]));
    print_row("All", all);
    for (size_t i = 0; i < N_CLASSES; i++)
        n_wrong += all.n_wrong[i];
    printf("\ncampaign: %u passed, %u failed\n", trials->len - n_wrong, n_wrong);
    return n_wrong == 0 && 100 * all.n_named >= MIN_NAMED_PERCENT * all.n_to_name;
}
