/* March C- over all of RAM, the backgrounds for faults within a byte, and retention. */
#include <string.h>

#include "patterns/march.h"
#include "station/controllers/nt7108/steps.h"

enum {
    RETENTION_NS = LCM_RETENTION_MS * 1000000,
    /* A page is left alone while each of the others has its turn. */
    TURN_NS = RETENTION_NS / (LCM_NT_PAGES - 1),
    MAX_READS = 16, /* of a page in its turn */
};

void lcm_nt_make_distinct(LcmNtMemory *memory, uint8_t salt)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        for (unsigned page = 0; page < LCM_NT_PAGES; page++)
            for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
                memory->bytes[chip][page][column] =
                    (uint8_t)((column * 37 + page * 91) ^ salt ^ (chip * UINT8_MAX));
}

bool lcm_nt_compare_page(LcmTest *test, const LcmNtMemory *expected, const LcmNtMemory *read,
                         unsigned page)
{
    bool agree = true;

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
            agree &=
                lcm_nt_compare_byte(test, chip, page, column, expected->bytes[chip][page][column],
                                    read->bytes[chip][page][column]);
    return agree;
}

bool lcm_nt_compare(LcmTest *test, const LcmNtMemory *expected, const LcmNtMemory *read)
{
    bool agree = true;

    for (unsigned page = 0; page < LCM_NT_PAGES; page++)
        agree &= lcm_nt_compare_page(test, expected, read, page);
    return agree;
}

/* The second chip holds the inverse, so that neither can pass on the other's answer. */
static void fill(LcmNtMemory *memory, uint8_t byte)
{
    memset(memory->bytes[0], byte, sizeof memory->bytes[0]);
    memset(memory->bytes[1], (uint8_t)~byte, sizeof memory->bytes[1]);
}

/* Going up, the write leaves Y at the next address, which saves setting it for the read. */
static void queue_element(LcmNt7108 *nt, const LcmMarchElement *element, const LcmNtMemory *data,
                          LcmNtMemory *read)
{
    for (unsigned i = 0; i < LCM_NT_ADDRESSES; i++) {
        const unsigned address = element->descending ? LCM_NT_ADDRESSES - 1 - i : i;
        const unsigned page = address / LCM_NT_COLUMNS;
        const unsigned column = address % LCM_NT_COLUMNS;

        if (i % LCM_NT_COLUMNS == 0)
            lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | page);
        if (element->descending || column == 0)
            lcm_nt_instruct_each(nt, LCM_NT_SET_Y | column);
        lcm_nt_read_each(nt, NULL, 0, 0);
        lcm_nt_read_each(nt, read, page, column);
        lcm_nt_instruct_each(nt, LCM_NT_SET_Y | column);
        lcm_nt_write_each(nt, data, page, column);
    }
}

void lcm_nt_test_ram(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    LcmNtMemory read[LCM_MARCH_N_ELEMENTS];
    LcmNtMemory data;

    for (unsigned i = 0; i < LCM_MARCH_N_ELEMENTS; i++) {
        const LcmMarchElement *element = &lcm_march_elements[i];

        fill(&data, lcm_march_get_byte(element->write));
        if (element->read == LCM_MARCH_NOTHING)
            lcm_nt_write_memory(nt, &data);
        else if (element->write == LCM_MARCH_NOTHING)
            lcm_nt_read_memory(nt, &read[i]);
        else
            queue_element(nt, element, &data, &read[i]);
    }
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned i = 0; i < LCM_MARCH_N_ELEMENTS; i++) {
        fill(&data, lcm_march_get_byte(lcm_march_elements[i].read));
        if (lcm_march_elements[i].read != LCM_MARCH_NOTHING)
            lcm_nt_compare(test, &data, &read[i]);
    }
    if (test->seen.n_wrong > 0)
        lcm_nt_blame_cells(test);
}

/* One round of the pages. In its turn a page is read as the last lap left it, is given a background
 * and its inverse, and is left with the next data to hold. */
typedef struct {
    LcmNtMemory held;
    LcmNtMemory inverse;
    LcmNtMemory again[MAX_READS]; /* the background */
    unsigned n_reads[LCM_NT_PAGES];
} Lap;

/* Time that is left of a turn goes into more reads, each a chance to catch a weak cell. */
static void queue_turn(LcmNt7108 *nt, unsigned page, uint8_t background, uint64_t until_ns,
                       Lap *lap)
{
    LcmNtMemory data;
    LcmNtMemory inverse;
    uint64_t read_ns = 0;

    fill(&data, background);
    fill(&inverse, (uint8_t)~background);
    lcm_nt_write_page(nt, &data, page);
    lcm_nt_write_page(nt, &inverse, page);
    lcm_nt_read_page(nt, &lap->inverse, page);
    lcm_nt_write_page(nt, &data, page);
    do {
        const uint64_t began_ns = lcm_mpsse_get_time_ns(nt->mpsse);

        lcm_nt_read_page(nt, &lap->again[lap->n_reads[page]++], page);
        read_ns = lcm_mpsse_get_time_ns(nt->mpsse) - began_ns;
    } while (lap->n_reads[page] < MAX_READS &&
             lcm_mpsse_get_time_ns(nt->mpsse) + 2 * read_ns <= until_ns);
}

static void judge_turns(LcmTest *test, const Lap *lap, uint8_t background)
{
    LcmNtMemory expected;

    fill(&expected, (uint8_t)~background);
    lcm_nt_compare(test, &expected, &lap->inverse);
    fill(&expected, background);
    for (unsigned page = 0; page < LCM_NT_PAGES; page++)
        for (unsigned i = 0; i < lap->n_reads[page]; i++)
            lcm_nt_compare_page(test, &expected, &lap->again[i], page);
}

/* Three laps, between which every cell holds one level and then the other. */
void lcm_nt_test_retention(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    LcmNtMemory holds[LCM_MARCH_N_BACKGROUNDS];
    uint64_t due_ns[LCM_NT_PAGES] = {0};

    for (unsigned n = 0; n < LCM_MARCH_N_BACKGROUNDS && !lcm_test_has_failed(test); n++) {
        g_autofree Lap *lap = g_new0(Lap, 1);

        lcm_nt_make_distinct(&holds[n], n % 2 ? UINT8_MAX : 0);
        for (unsigned page = 0; page < LCM_NT_PAGES; page++) {
            lcm_mpsse_rest_until(nt->mpsse, due_ns[page]);

            const uint64_t until_ns = lcm_mpsse_get_time_ns(nt->mpsse) + TURN_NS;
            if (n > 0)
                lcm_nt_read_page(nt, &lap->held, page);
            queue_turn(nt, page, lcm_march_backgrounds[n], until_ns, lap);
            if (n + 1 < LCM_MARCH_N_BACKGROUNDS)
                lcm_nt_write_page(nt, &holds[n], page);
            due_ns[page] = lcm_mpsse_get_time_ns(nt->mpsse) + RETENTION_NS;
        }
        lcm_mpsse_flush(nt->mpsse);
        judge_turns(test, lap, lcm_march_backgrounds[n]);

        const bool right_at_once = test->seen.n_wrong == 0;
        if (n > 0 && !lcm_nt_compare(test, &holds[n - 1], &lap->held) && right_at_once)
            lcm_test_fail_retention(test);
        else if (!right_at_once)
            lcm_nt_blame_cells(test);
    }
}
