#include "station/bench/blame/hammer.h"

#include <math.h>

#define MAX_CHANCE 1e-5 /* that noise alone puts so many of its line's errors on one cell */

enum {
    SUSPECT_WORDS = 3, /* with a neighbour on each side */
    SUSPECT_BURSTS_PER_SWEEP = 4,
    SWEEP_WORDS = 16,
    BROKEN_SHARE = 4,    /* a lane is wrong all over if one read in this many is, in every batch */
    MIN_CELL_EXCESS = 4, /* a cell's share of its line's errors, over its share of the reads */
    MIN_STRAYS = 3,
    NEAR_WORDS = 2,
};

static const LcmMisread *get(const GArray *misreads, unsigned index)
{
    return &g_array_index(misreads, LcmMisread, index);
}

bool lcm_misreads_have(const GArray *misreads, const LcmMisread *misread)
{
    for (unsigned i = 0; i < misreads->len; i++)
        if (lcm_misread_is_at(get(misreads, i), misread))
            return true;
    return false;
}

static bool is_worse_nearby(const LcmMisread *misread, const LcmMisread *other)
{
    return lcm_misread_get_bit(other) < 0 &&
           MAX(misread->address, other->address) - MIN(misread->address, other->address) <=
               NEAR_WORDS;
}

/* Some of what a garbled command or a lost contact brings is wrong in just one bit, too. */
static bool is_lone_bit(const GArray *misreads, unsigned index)
{
    const LcmMisread *misread = get(misreads, index);

    return lcm_misread_get_bit(misread) >= 0 &&
           !(index > 0 && is_worse_nearby(misread, misread - 1)) &&
           !(index + 1 < misreads->len && is_worse_nearby(misread, misread + 1));
}

static LcmSuspect *find_suspect(LcmHammer *hammer, const LcmMisread *misread)
{
    for (unsigned i = 0; i < hammer->n_suspects; i++)
        if (lcm_misread_is_at(&hammer->suspects[i].first, misread))
            return &hammer->suspects[i];
    return NULL;
}

LcmHammer lcm_hammer_make(const LcmTest *trial)
{
    const GArray *misreads = trial->seen.misreads;
    LcmHammer hammer = {0};

    for (unsigned i = 0; i < misreads->len && hammer.n_suspects < LCM_HAMMER_SUSPECTS; i++)
        if (is_lone_bit(misreads, i) && find_suspect(&hammer, get(misreads, i)) == NULL)
            hammer.suspects[hammer.n_suspects++].first = *get(misreads, i);
    return hammer;
}

typedef struct {
    uint32_t address;
    unsigned n_words;
} Burst;

/* Every byte that a batch writes and reads back, in order. */
typedef struct {
    GArray *bursts;
    GArray *bytes; /* of LcmMisread, with nothing found */
} Batch;

static void plan_burst(Batch *batch, Burst burst, unsigned n_lanes, GRand *random)
{
    g_array_append_val(batch->bursts, burst);
    for (unsigned i = 0; i < burst.n_words * n_lanes; i++) {
        const LcmMisread byte = {burst.address + i / n_lanes, (uint8_t)(i % n_lanes),
                                 (uint8_t)g_rand_int(random), 0};
        g_array_append_val(batch->bytes, byte);
    }
}

static Batch plan_batch(const LcmHammer *hammer, const LcmTest *test)
{
    const LcmMemory *memory = test->controller->memory;
    const uint32_t n_words = memory->count_words(test->driver);
    g_autoptr(GRand) random = g_rand_new_with_seed(hammer->n_reads);
    Batch batch = {g_array_new(FALSE, FALSE, sizeof(Burst)),
                   g_array_new(FALSE, FALSE, sizeof(LcmMisread))};

    for (unsigned sweep = 0; sweep < memory->n_sweeps; sweep++) {
        const Burst burst = {g_rand_int(random) % (n_words - SWEEP_WORDS), SWEEP_WORDS};

        plan_burst(&batch, burst, memory->n_lanes, random);
        for (unsigned i = 0; hammer->n_suspects > 0 && i < SUSPECT_BURSTS_PER_SWEEP; i++) {
            const uint32_t cell = hammer->suspects[i % hammer->n_suspects].first.address;
            const uint32_t first = MIN(MAX(cell, 1) - 1, n_words - SUSPECT_WORDS);

            plan_burst(&batch, (Burst){first, SUSPECT_WORDS}, memory->n_lanes, random);
        }
    }
    return batch;
}

static void run_batch(const Batch *batch, const LcmTest *test, uint8_t *found)
{
    const LcmMemory *memory = test->controller->memory;
    unsigned next = 0;

    if (memory->open != NULL)
        memory->open(test->driver);
    for (unsigned i = 0; i < batch->bursts->len; i++) {
        const Burst *burst = &g_array_index(batch->bursts, Burst, i);
        uint8_t bytes[SWEEP_WORDS * LCM_MAX_LANES];

        for (unsigned n = 0; n < burst->n_words * memory->n_lanes; n++)
            bytes[n] = get(batch->bytes, next + n)->expected;
        memory->write(test->driver, burst->address, bytes, burst->n_words);
        memory->read(test->driver, burst->address, &found[next], burst->n_words);
        next += burst->n_words * memory->n_lanes;
    }
    lcm_mpsse_flush(test->fixture->mpsse);
}

/* Sets which of the batch's bytes are wrong every time, and returns the lanes that are so all over,
 * a bit for each. */
static unsigned find_steady(const GArray *bytes, const uint8_t *found, unsigned n_batches,
                            unsigned n_lanes, bool *is_steady)
{
    unsigned n_steady[LCM_MAX_LANES] = {0};
    unsigned broken_lanes = 0;

    for (unsigned i = 0; i < bytes->len; i++) {
        is_steady[i] = true;
        for (size_t batch = 0; batch < n_batches; batch++)
            is_steady[i] &= found[batch * bytes->len + i] != get(bytes, i)->expected;
        n_steady[get(bytes, i)->lane] += is_steady[i];
    }
    for (unsigned lane = 0; lane < n_lanes; lane++)
        if (n_steady[lane] * n_lanes * BROKEN_SHARE > bytes->len)
            broken_lanes |= 1U << lane;
    return broken_lanes;
}

static void count_read(LcmHammer *hammer, const LcmMisread *read, bool is_steady)
{
    LcmSuspect *suspect = find_suspect(hammer, read);
    const int bit = lcm_misread_get_bit(read);

    hammer->n_reads++;
    if (bit >= 0)
        hammer->n_wrong[bit]++;
    if (suspect == NULL)
        return;
    suspect->n_reads++;
    if (bit == lcm_misread_get_bit(&suspect->first)) {
        suspect->n_wrong++;
        suspect->n_steady += is_steady;
    }
}

void lcm_hammer_add_strays(LcmHammer *hammer, const GArray *misreads, const GArray *others)
{
    for (unsigned i = 0; i < misreads->len; i++)
        if (is_lone_bit(misreads, i) && find_suspect(hammer, get(misreads, i)) == NULL &&
            (others == NULL || !lcm_misreads_have(others, get(misreads, i))))
            hammer->n_strays[lcm_misread_get_bit(get(misreads, i))]++;
}

unsigned lcm_hammer_run(LcmHammer *hammer, LcmTest *test, unsigned n_batches)
{
    const Batch batch = plan_batch(hammer, test);
    g_autoptr(GArray) bursts = batch.bursts;
    g_autoptr(GArray) bytes = batch.bytes;
    g_autofree uint8_t *found = g_malloc0_n(n_batches, bytes->len);
    g_autofree bool *is_steady = g_new(bool, bytes->len);
    unsigned n_unsteady = 0;

    for (size_t i = 0; i < n_batches; i++)
        run_batch(&batch, test, &found[i * bytes->len]);

    const unsigned broken_lanes =
        find_steady(bytes, found, n_batches, test->controller->memory->n_lanes, is_steady);
    for (size_t n = 0; n < n_batches; n++) {
        g_autoptr(GArray) chance = g_array_new(FALSE, FALSE, sizeof(LcmMisread));

        for (unsigned i = 0; i < bytes->len; i++) {
            LcmMisread read = *get(bytes, i);

            if (broken_lanes & 1U << read.lane)
                continue;
            read.found = found[n * bytes->len + i];
            count_read(hammer, &read, is_steady[i]);
            if (read.found != read.expected && !is_steady[i]) {
                g_array_append_val(chance, read);
                hammer->chance_lanes |= 1U << read.lane;
            }
        }
        lcm_hammer_add_strays(hammer, chance, NULL);
        hammer->n_chance += chance->len;
        n_unsteady += chance->len > 0;
    }
    return n_unsteady;
}

/* Noise spreads a line's errors evenly over the reads. This is Chernoff's bound on the chance that
 * `share` of `n_errors` fall on a cell that has `fair_share` of the reads. */
static double bound_chance(unsigned n_errors, double share, double fair_share)
{
    const double rest = share < 1 ? (1 - share) * log((1 - share) / (1 - fair_share)) : 0;

    return exp(-(share * log(share / fair_share) + rest) * n_errors);
}

const LcmSuspect *lcm_hammer_find_cell(const LcmHammer *hammer)
{
    for (unsigned i = 0; i < hammer->n_suspects; i++) {
        const LcmSuspect *suspect = &hammer->suspects[i];
        const unsigned n_errors = hammer->n_wrong[lcm_misread_get_bit(&suspect->first)];

        if (suspect->n_wrong == 0)
            continue;

        const double share = (double)suspect->n_wrong / n_errors;
        const double fair_share = (double)suspect->n_reads / hammer->n_reads;
        if (share > MIN_CELL_EXCESS * fair_share &&
            bound_chance(n_errors, share, fair_share) < MAX_CHANCE)
            return suspect;
    }
    return NULL;
}

int lcm_hammer_find_line(const LcmHammer *hammer)
{
    unsigned n_strays = 0;

    for (int line = 0; line < LCM_DATA_LINES; line++)
        n_strays += hammer->n_strays[line];
    for (int line = 0; line < LCM_DATA_LINES; line++)
        if (hammer->n_strays[line] >= MIN_STRAYS && 2 * hammer->n_strays[line] > n_strays)
            return line;
    return -1;
}
