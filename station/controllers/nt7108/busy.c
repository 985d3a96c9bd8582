/* Measures how long the chips stay busy, and sets the pace from it.
 *
 * Counting polls would measure in pin commands, whose length is known only within a factor of
 * eleven. So each probe is one access, one clocked delay and one look at the status. */
#include <math.h>

#include "station/controllers/nt7108/steps.h"
#include "station/spec/measurement.h"

enum {
    SHORTEST_DELAY_NS = 1000,
    PROBES_PER_CHIP = 64,
    MAX_RUNGS = 64,
    /* A probe looks up to seven pin commands and one E pulse later than its delay. */
    PROBE_LATENESS_NS = 7 * LCM_MPSSE_SLOWEST_COMMAND_NS + 600,
    STUCK_NS = 4000000,
    N_IDLE_READS = 1024,
};

/* Delays that grow by a tenth, up to the limit itself. */
typedef struct {
    uint32_t delays_ns[MAX_RUNGS];
    unsigned n_rungs;
} Ladder;

static Ladder make_ladder(uint32_t limit_ns)
{
    Ladder ladder = {0};

    for (uint32_t delay_ns = SHORTEST_DELAY_NS;
         delay_ns < limit_ns && ladder.n_rungs < MAX_RUNGS - 1; delay_ns += MAX(delay_ns / 10, 500))
        ladder.delays_ns[ladder.n_rungs++] = delay_ns;
    ladder.delays_ns[ladder.n_rungs++] = limit_ns;
    return ladder;
}

/* Instructions, writes and reads take turns, in case one kind keeps a chip busy for longer. */
static void queue_probe(LcmNt7108 *nt, unsigned chip, unsigned turn, uint32_t delay_ns,
                        uint8_t *status)
{
    const LcmSelect select = lcm_nt_select(chip);

    if (turn % 3 == 0)
        lcm_nt_write(nt, select, (uint8_t)turn);
    else if (turn % 3 == 1)
        lcm_nt_instruct(nt, select, LCM_NT_SET_Y | turn % LCM_NT_COLUMNS);
    else
        lcm_nt_read(nt, select, NULL);
    lcm_nt_read_status(nt, select, delay_ns, status);
}

/* The chips that were ever busy at this delay, as an LcmSelect. */
static unsigned find_busy_chips(LcmNt7108 *nt, uint32_t delay_ns)
{
    uint8_t status[PROBES_PER_CHIP][LCM_NT_CHIPS] = {{0}};
    unsigned chips = 0;

    for (unsigned turn = 0; turn < PROBES_PER_CHIP; turn++)
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            queue_probe(nt, chip, turn, delay_ns, &status[turn][chip]);
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned turn = 0; turn < PROBES_PER_CHIP; turn++)
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            if (status[turn][chip] & LCM_NT_STATUS_BUSY)
                chips |= lcm_nt_select(chip);
    return chips;
}

/* A first guess for each chip: one above the highest rung at which it was busy, or 0. */
static void survey(LcmNt7108 *nt, const Ladder *ladder, unsigned rungs[LCM_NT_CHIPS])
{
    uint8_t status[MAX_RUNGS][2 * LCM_NT_CHIPS] = {{0}};

    for (unsigned rung = 0; rung < ladder->n_rungs; rung++)
        for (unsigned i = 0; i < 2 * LCM_NT_CHIPS; i++)
            queue_probe(nt, i % LCM_NT_CHIPS, rung + i / LCM_NT_CHIPS, ladder->delays_ns[rung],
                        &status[rung][i]);
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned rung = 0; rung < ladder->n_rungs; rung++)
        for (unsigned i = 0; i < 2 * LCM_NT_CHIPS; i++)
            if (status[rung][i] & LCM_NT_STATUS_BUSY)
                rungs[i % LCM_NT_CHIPS] = rung + 1;
}

/* Whether the chips' status is sound and never busy while they are left alone. */
static bool are_steady_at_rest(LcmNt7108 *nt)
{
    uint8_t status[N_IDLE_READS][LCM_NT_CHIPS] = {{0}};
    unsigned bits = 0;

    for (unsigned i = 0; i < N_IDLE_READS; i++)
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            lcm_nt_read_status(nt, lcm_nt_select(chip), STUCK_NS, &status[i][chip]);
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned i = 0; i < N_IDLE_READS; i++)
        bits |= status[i][0] | status[i][1];
    return (bits & (LCM_NT_STATUS_BUSY | LCM_NT_STATUS_ZEROS)) == 0;
}

/* A slow chip loses accesses by chance, just as a loose contact does. So this must tell them apart
 * itself: busy comes twice more, and never while the chips are left alone. */
static bool is_surely_slow(LcmNt7108 *nt)
{
    for (unsigned round = 0; round < 2; round++)
        if (!are_steady_at_rest(nt) || find_busy_chips(nt, nt->settings->busy_limit_ns) == 0)
            return false;
    return are_steady_at_rest(nt);
}

bool lcm_nt_blame_busy(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    const unsigned slow_chips = find_busy_chips(nt, nt->settings->busy_limit_ns);

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        uint8_t status = 0;

        if (!(slow_chips & lcm_nt_select(chip)))
            continue;
        lcm_nt_read_status(nt, lcm_nt_select(chip), STUCK_NS, &status);
        lcm_mpsse_flush(nt->mpsse);
        if (status == UINT8_MAX)
            return lcm_nt_blame_silent_chip(test);
        if (status & LCM_NT_STATUS_BUSY)
            lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("chip-stuck-busy", FACT("chip", lcm_nt_get_chip_name(chip))));
        else
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("chip-busy-too-long", FACT("chip", lcm_nt_get_chip_name(chip)),
                                   FACT("limit_us", nt->settings->busy_limit_ns / 1000.0)));
    }
    test->seen.is_certain = slow_chips != 0 && is_surely_slow(nt);
    return slow_chips != 0;
}

static void record(LcmTest *test, double busy_us)
{
    const LcmNt7108 *nt = test->driver;
    LcmLimit limit = lcm_measurement_get_open_limit(LCM_BUSY_TIME);

    limit.max = (LcmDecimal)nt->settings->busy_limit_ns * 1000;
    lcm_test_measure(test, &limit, busy_us);
}

void lcm_nt_test_busy_time(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    const Ladder ladder = make_ladder(nt->settings->busy_limit_ns);
    unsigned guesses[LCM_NT_CHIPS] = {0};

    survey(nt, &ladder, guesses);

    unsigned rung = MIN(MAX(guesses[0], guesses[1]), ladder.n_rungs - 1);
    while (rung < ladder.n_rungs && find_busy_chips(nt, ladder.delays_ns[rung]) != 0)
        rung++;
    if (rung == ladder.n_rungs) {
        if (!lcm_nt_blame_busy(test))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("busy-erratic", FACT("limit_us", nt->settings->busy_limit_ns / 1000.0)));
        return;
    }
    if (guesses[0] == 0 || guesses[1] == 0) {
        record(test, NAN);
        lcm_test_note(test, LCM_CODE("busy-not-seen"));
        return;
    }

    const uint32_t busy_ns = ladder.delays_ns[rung];
    record(test, round(busy_ns / 100.0) / 10);
    nt->fastest_pace_ns = MAX(busy_ns / 4 * 5, busy_ns + PROBE_LATENESS_NS);
    lcm_nt_set_pace(nt, nt->pace);
}
