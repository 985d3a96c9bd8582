/* Whether a chip answers, and which data line is at fault.
 *
 * A faulty line garbles the commands too, so a walking bit may never reach a register. Then every
 * register is read just after a reset, and each possible fault is scored by how well it predicts
 * the answers: which command would have arrived, and how its usual value would have come back. */

#include "station/controllers/ssd1963/steps.h"

enum {
    DATA_LINES = 8,
    N_WORDS = 2 + 2 * DATA_LINES,
    MIN_ZERO_BITS = 4,
    MAX_REGISTERS = 32,
    MAX_NAMED_LINES = 4,
};

typedef enum {
    ANSWER_NONE,
    ANSWER_ALL_LOW,
    ANSWER_SOME,
} Answer;

static Answer listen(LcmSsd1963 *ssd)
{
    /* Whichever line is stuck or shorted, one of these arrives whole. */
    static const uint8_t getters[] = {0xA1, 0x0A, 0x0D, 0x0B, 0xB1, 0xBD, 0xC1, 0xF1};
    uint8_t bytes[sizeof getters][LCM_SSD_MAX_BYTES] = {{0}};
    bool any_high = false;
    bool any_driven = false;

    lcm_ssd_reset(ssd);
    for (size_t i = 0; i < sizeof getters; i++)
        lcm_ssd_query(ssd, getters[i], bytes[i], lcm_ssd_find_register(getters[i])->n_read);
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < sizeof getters; i++) {
        any_high |= bytes[i][0] != 0;
        any_driven |= __builtin_popcount((uint8_t)~bytes[i][0]) >= MIN_ZERO_BITS;
    }
    return !any_driven ? ANSWER_NONE : any_high ? ANSWER_SOME : ANSWER_ALL_LOW;
}

bool lcm_ssd_probe(void *driver)
{
    LcmSsd1963 *ssd = driver;

    ssd->n_unwoken = MIN(ssd->n_unwoken, 1);
    return listen(ssd) == ANSWER_SOME;
}

void lcm_ssd_test_presence(LcmTest *test)
{
    const Answer answer = listen(test->driver);

    if (answer != ANSWER_SOME)
        lcm_test_find_no_module(test);
    if (answer == ANSWER_ALL_LOW)
        lcm_test_note(test, LCM_CODE("data-lines-held-low"));
}

/* Walks a bit through the second byte of a register that no panel pin depends on. */
static LcmLineFaults walk(LcmSsd1963 *ssd, unsigned setter)
{
    const LcmSsdRegister *twin = lcm_ssd_find_register(setter);
    uint8_t bytes[N_WORDS][LCM_SSD_MAX_BYTES] = {{0}};
    uint16_t written[N_WORDS];
    uint16_t read[N_WORDS];

    for (size_t i = 0; i < N_WORDS; i++) {
        written[i] = lcm_lines_get_word(DATA_LINES, i);
        lcm_ssd_send(ssd, twin->set, (const uint8_t[LCM_SSD_MAX_BYTES]){0, (uint8_t)written[i]},
                     twin->n_written);
        lcm_ssd_query(ssd, twin->get, bytes[i], twin->n_read);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < N_WORDS; i++)
        read[i] = bytes[i][1];
    return lcm_lines_explain(written, read, N_WORDS, DATA_LINES, 0);
}

typedef struct {
    LcmLineFault fault;
    bool reads_or; /* of a short */
} Suspect;

static uint8_t garble(const Suspect *suspect, unsigned byte)
{
    const unsigned lines = 1U << suspect->fault.line | 1U << suspect->fault.other;
    bool high = suspect->fault.kind == LCM_LINE_STUCK_HIGH;

    if (suspect->fault.kind == LCM_LINE_SHORTED)
        high = suspect->reads_or ? (byte & lines) != 0 : (byte & lines) == lines;
    return (uint8_t)(high ? byte | lines : byte & ~lines);
}

typedef struct {
    uint8_t bytes[MAX_REGISTERS][LCM_SSD_MAX_BYTES];
} Survey;

/* A garbled command may be any other, so each one meets a chip that was just reset. */
static void survey_registers(LcmSsd1963 *ssd, Survey *survey)
{
    for (size_t i = 0; i < lcm_ssd_n_registers; i++) {
        lcm_ssd_reset_blindly(ssd);
        lcm_ssd_query(ssd, lcm_ssd_registers[i].get, survey->bytes[i], lcm_ssd_registers[i].n_read);
    }
    lcm_mpsse_flush(ssd->mpsse);
}

/* With NULL for `suspect`, scores sound lines. */
static int score(const Suspect *suspect, const Survey *survey)
{
    int total = 0;

    for (size_t i = 0; i < lcm_ssd_n_registers; i++) {
        const LcmSsdRegister *asked = &lcm_ssd_registers[i];
        const unsigned arrived = suspect ? garble(suspect, asked->get) : asked->get;
        const LcmSsdRegister *heard = lcm_ssd_find_register(arrived);
        bool matches = true;
        bool telling = false; /* all zeros or all ones could be no answer at all */

        if (heard == NULL || heard->get != arrived)
            continue;
        for (unsigned n = 0; n < MIN(asked->n_read, heard->n_read); n++) {
            const uint8_t usual = suspect ? garble(suspect, heard->usual[n]) : heard->usual[n];
            matches &= ((usual ^ survey->bytes[i][n]) & heard->mask[n]) == 0;
            telling |= heard->usual[n] != 0;
        }
        total += !matches ? -2 : telling ? 3 : 1;
    }
    return total;
}

/* The one fault that explains the answers best, if it does so better than no fault. */
static LcmLineFaults find_suspect(const Survey *survey)
{
    LcmLineFaults best = {0};
    int best_score = MAX(score(NULL, survey), 0);

    for (unsigned line = 0; line < DATA_LINES; line++) {
        for (unsigned other = line; other < DATA_LINES; other++) {
            for (unsigned high = 0; high < 2; high++) {
                const LcmLineFaultKind stuck = high ? LCM_LINE_STUCK_HIGH : LCM_LINE_STUCK_LOW;
                const Suspect suspect = {{other == line ? stuck : LCM_LINE_SHORTED, line, other},
                                         high};
                const int points = score(&suspect, survey);
                if (points > best_score) {
                    best_score = points;
                    best = (LcmLineFaults){{suspect.fault}, 1, 1};
                }
            }
        }
    }
    return best;
}

static bool is_clear(const LcmLineFaults *faults)
{
    for (unsigned i = 0; i < faults->n_faults; i++)
        if (faults->faults[i].kind == LCM_LINE_ERRATIC)
            return false;
    return faults->n_bad_lines <= MAX_NAMED_LINES;
}

/* If one of the two registers is sound, so are the lines, and the other is the register step's. */
void lcm_ssd_test_data_lines(LcmTest *test)
{
    const LcmLineFaults first = walk(test->driver, LCM_SSD_SET_POST_PROC);
    const LcmLineFaults second = walk(test->driver, LCM_SSD_SET_DBC_THRESHOLDS);
    Survey survey = {0};

    if (first.n_faults > 0 || second.n_faults > 0)
        lcm_test_see_wrong(test);
    if (first.n_faults == 0 || second.n_faults == 0)
        return;
    if (is_clear(&first) || is_clear(&second)) {
        lcm_test_fail_data_lines(test, is_clear(&first) ? &first : &second, NULL);
        return;
    }
    survey_registers(test->driver, &survey);

    const LcmLineFaults found = find_suspect(&survey);
    if (found.n_faults > 0)
        lcm_test_fail_data_lines(test, &found, NULL);
    else
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("registers-unreachable"));
}

/* `index` is of a byte whose bits all read back. */
static bool keeps_byte(LcmSsd1963 *ssd, unsigned setter, unsigned index, LcmLinePair exchanged)
{
    const LcmSsdRegister *twin = lcm_ssd_find_register(setter);
    uint8_t written[LCM_SSD_MAX_BYTES] = {0};
    uint8_t read[LCM_SSD_MAX_BYTES] = {0};

    written[index] = 0x6A;
    lcm_ssd_send(ssd, lcm_lines_exchange(twin->set, exchanged), written, twin->n_written);
    lcm_ssd_query(ssd, lcm_lines_exchange(twin->get, exchanged), read, twin->n_read);
    lcm_mpsse_flush(ssd->mpsse);
    return read[index] == written[index];
}

/* No two lines are alike in all of these commands and the identity. */
bool lcm_ssd_obeys(void *driver, LcmLinePair exchanged)
{
    LcmSsd1963 *ssd = driver;
    uint8_t found[sizeof ssd->settings->identity] = {0};

    lcm_ssd_query(ssd, lcm_lines_exchange(LCM_SSD_READ_DDB, exchanged), found, sizeof found);
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < 3; i++)
        if (lcm_lines_exchange(found[i], exchanged) != ssd->settings->identity[i])
            return false;
    return keeps_byte(ssd, LCM_SSD_SET_LCD_MODE, 3, exchanged) &&
           keeps_byte(ssd, LCM_SSD_SET_POST_PROC, 1, exchanged);
}
