/* Runs one good module's test on the simulator, and prints what it cost as JSON.
 * Usage: time-test PART FIXTURE queued|baseline */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "fixtures/sim/sim.h"
#include "station/bench/sequence.h"
#include "station/bench/specs.h"

/* Sits between the queue and the simulator, to take the simulator's CPU time out. */
typedef struct {
    LcmTransport transport;
    LcmTransport *inner;
    LcmSim *sim;
    int64_t inner_cpu_us;
} Stopwatch;

static int64_t get_cpu_us(void)
{
    struct timespec now;

    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

static bool exchange(LcmTransport *transport, const uint8_t *commands, size_t n_commands,
                     uint8_t *replies, size_t n_replies, GError **error)
{
    Stopwatch *stopwatch = (Stopwatch *)transport;
    const int64_t start_us = get_cpu_us();
    const bool done = stopwatch->inner->exchange(stopwatch->inner, commands, n_commands, replies,
                                                 n_replies, error);

    /* A chip stops being busy during a turnaround, which spares the baseline further polls. */
    if (n_replies > 0)
        lcm_sim_idle(stopwatch->sim, LCM_MPSSE_TURNAROUND_NS);
    stopwatch->inner_cpu_us += get_cpu_us() - start_us;
    return done;
}

static void free_inner(LcmTransport *transport)
{
    lcm_transport_free(((Stopwatch *)transport)->inner);
}

static uint64_t get_bench_ns(const LcmRig *rig)
{
    const LcmTraffic traffic = lcm_mpsse_get_traffic(rig->fixture->mpsse);

    return lcm_traffic_get_bench_ns(&traffic);
}

static uint64_t time_slowest_pattern_us(LcmRig *rig)
{
    const LcmPatternSet *set = rig->profile->controller->patterns;
    uint64_t slowest_ns = 0;

    for (size_t i = 0; i < set->n_patterns; i++) {
        const uint64_t before_ns = get_bench_ns(rig);
        if (!lcm_rig_show(rig, &set->patterns[i], false, NULL))
            abort();
        slowest_ns = MAX(slowest_ns, get_bench_ns(rig) - before_ns);
    }
    return slowest_ns / 1000;
}

/* Adds up the bench time of the steps that are the controller's own. */
typedef struct {
    const LcmRig *rig;
    uint64_t own_ns;
} StepWatch;

static void time_step(const LcmRun *run, unsigned index, void *data)
{
    StepWatch *watch = data;
    const LcmController *controller = watch->rig->controller;
    const LcmStep *step = lcm_run_get_step(run, index);

    for (size_t i = 0; i < controller->n_steps; i++)
        if (g_str_equal(step->name, controller->steps[i].name))
            watch->own_ns += step->outcome == LCM_OUTCOME_RUNNING ? -get_bench_ns(watch->rig)
                                                                  : get_bench_ns(watch->rig);
}

static uint64_t time_release_ns(LcmRig *rig)
{
    const uint64_t before_ns = get_bench_ns(rig);

    if (!lcm_rig_release(rig, NULL))
        abort();
    return get_bench_ns(rig) - before_ns;
}

static bool measure(LcmRig *rig, Stopwatch *stopwatch)
{
    g_autoptr(LcmRun) run = lcm_run_new();
    const int64_t start_us = get_cpu_us();
    StepWatch watch = {rig, 0};

    lcm_sequence_run(rig, run, &(LcmWatch){time_step, &watch, .keep_engaged = true});
    if (run->outcome != LCM_OUTCOME_PASS)
        return false;

    const int64_t cpu_us = get_cpu_us() - start_us - stopwatch->inner_cpu_us;
    const LcmTraffic traffic = lcm_mpsse_get_traffic(rig->fixture->mpsse);
    const uint64_t n_strobes = lcm_sim_get_stats(stopwatch->sim).n_strobes;
    const uint64_t pattern_us = time_slowest_pattern_us(rig);
    const uint64_t added_ns =
        lcm_traffic_get_bench_ns(&traffic) - watch.own_ns + time_release_ns(rig);
    printf("{\"bench_us\": %" PRIu64 ", \"turnarounds\": %" PRIu64 ", \"bytes_out\": %" PRIu64
           ", \"bytes_in\": %" PRIu64 ", \"cpu_us\": %" PRId64 ", \"pattern_us\": %" PRIu64
           ", \"added_us\": %" PRIu64 ", \"strobes\": %" PRIu64 ", \"clocked_us\": %" PRIu64 "}\n",
           lcm_traffic_get_bench_ns(&traffic) / 1000, traffic.n_turnarounds, traffic.bytes_out,
           traffic.bytes_in, cpu_us, pattern_us, added_ns / 1000, n_strobes,
           traffic.clocked_ns / 1000);
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return EXIT_FAILURE;

    const LcmRigOptions options = {.fixture = argv[2], .adapter = "sim"};
    Stopwatch stopwatch = {.transport = {exchange, free_inner, NULL}};
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmProfile) profile = lcm_profile_load(argv[1], &error);
    g_autoptr(LcmCriteria) criteria = profile ? lcm_criteria_load(profile->criteria, &error) : NULL;
    g_autoptr(LcmRig) rig = criteria ? lcm_rig_new(profile, criteria, &options, &error) : NULL;

    if (rig == NULL) {
        fprintf(stderr, "%s\n", error->message);
        return EXIT_FAILURE;
    }
    stopwatch.sim = rig->simulator;
    stopwatch.inner = lcm_simulator_open_transport(rig->simulator);
    rig->fixture = lcm_fixture_new(&stopwatch.transport, rig->wiring, NULL);
    lcm_mpsse_set_unqueued(rig->fixture->mpsse, g_str_equal(argv[3], "baseline"));
    return measure(rig, &stopwatch) ? EXIT_SUCCESS : EXIT_FAILURE;
}
