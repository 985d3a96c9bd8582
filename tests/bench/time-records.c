/* Times everyday work on a database, and prints the milliseconds of each try as JSON.
 * Usage: time-records DATABASE OPEN_LOT N_COPIED_LOTS; tests/bench/scale.py names the lots. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "station/actions/work.h"
#include "tests/support/sim-rig.h"
#include "ui/gtk/history/search.h"

enum {
    N_TRIES = 21,
};

typedef struct {
    LcmRecords *records;
    LcmLot *open_lot;
    clockid_t clock;
    unsigned number;    /* of this try */
    char lot[32];       /* one drawn at random */
    int64_t testing_us; /* spent on the simulated module, which is left out */
    int64_t step_us;
} Work;

static int64_t get_us(const Work *work)
{
    struct timespec now;

    clock_gettime(work->clock, &now);
    return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

static void time_step(const LcmRun *run, unsigned index, void *data)
{
    Work *work = data;

    if (lcm_run_get_step(run, index)->outcome == LCM_OUTCOME_RUNNING)
        work->step_us = get_us(work);
    else
        work->testing_us += get_us(work) - work->step_us;
}

/* Every third is an NG that a wire could explain, which has the most to look up. */
static bool save_run(Work *work)
{
    const int64_t start_us = get_us(work);
    g_auto(SimRig) top = sim_rig_make(work->open_lot->record->part, NULL,
                                      work->number % 3 == 2 ? "stuck=DB6:0" : "");
    const LcmRunRequest request = {.operator_name = "bench", .lot = work->open_lot};

    work->testing_us = get_us(work) - start_us;

    g_autoptr(LcmRun) run = lcm_records_test(work->records, top.rig, &request,
                                             &(LcmWatch){time_step, .user_data = work}, NULL);
    return run != NULL;
}

static bool search(const Work *work, const char *text, bool takes_first)
{
    LcmSearch *found = lcm_search_new(text, NULL, takes_first);
    const bool done =
        lcm_search_run(lcm_records_get_reader(work->records), found, NULL) && found->lots->len > 0;

    lcm_search_free(found);
    return done;
}

static bool find_serial(Work *work)
{
    g_autofree char *serial = g_strconcat(work->lot, "-007", NULL);

    return search(work, serial, true);
}

static bool show_lot(Work *work)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(lcm_records_get_reader(work->records), work->lot, NULL);

    return lot != NULL && lot->standing.verdict != LCM_LOT_OPEN;
}

static bool open_history(Work *work)
{
    return search(work, "", true);
}

typedef struct {
    const char *name;
    bool (*run)(Work *work);
} Job;

static void print_tries(const Job *job, Work *work, GRand *random, int n_lots)
{
    for (work->number = 0; work->number < N_TRIES; work->number++) {
        g_snprintf(work->lot, sizeof work->lot, "L%d", g_rand_int_range(random, 1, n_lots + 1));
        work->testing_us = 0;

        const int64_t start_us = get_us(work);
        if (!job->run(work))
            g_error("%s failed, with the lot %s", job->name, work->lot);
        printf("%s%.2f", work->number == 0 ? "[" : ", ",
               (double)(get_us(work) - start_us - work->testing_us) / 1000);
    }
    printf("]");
}

int main(int argc, char **argv)
{
    static const Job jobs[] = {{"Saving a run", save_run},
                               {"Finding a serial", find_serial},
                               {"Showing a lot", show_lot},
                               {"Opening the history", open_history}};
    g_autoptr(LcmRecords) records =
        argc == 4 ? lcm_records_open(argv[1], LCM_DB_EXISTING, NULL) : NULL;
    g_autoptr(LcmLot) lot =
        records ? lcm_lot_load(lcm_records_get_reader(records), argv[2], NULL) : NULL;

    if (lot == NULL)
        return EXIT_FAILURE;

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const int n_lots = (int)strtol(argv[3], NULL, 10);
    Work work = {records, .open_lot = lot};
    for (size_t i = 0; i < G_N_ELEMENTS(jobs); i++) {
        printf("%s\"%s\": ", i == 0 ? "{" : ", ", jobs[i].name);
        work.clock = CLOCK_MONOTONIC;
        print_tries(&jobs[i], &work, random, n_lots);
        printf(", \"%s, CPU time\": ", jobs[i].name);
        work.clock = CLOCK_PROCESS_CPUTIME_ID;
        print_tries(&jobs[i], &work, random, n_lots);
    }
    printf("}\n");
    return EXIT_SUCCESS;
}
