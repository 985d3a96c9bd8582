/* The data lines and the selects, tested at the slowest pace and before any instruction is trusted:
 * a faulty data line garbles instructions too. */

#include "station/controllers/nt7108/steps.h"

enum {
    DATA_LINES = 8,
    TOLERATED_WORDS = 2, /* a few bad cells are not a bad line */
    MAX_NAMED_LINES = 4,
    MARKER = 0x4A, /* no status looks like it */
};

typedef struct {
    uint16_t written[LCM_NT_COLUMNS];
    uint16_t read[LCM_NT_COLUMNS];
    LcmLineFaults faults;
} Trial;

/* Y wraps after 64 bytes, so they come back in order even if the address never arrives. */
static void try_page(LcmTest *test, unsigned chip, unsigned page, Trial *trial)
{
    LcmNt7108 *nt = test->driver;
    const LcmSelect select = lcm_nt_select(chip);
    uint8_t bytes[LCM_NT_COLUMNS] = {0};

    lcm_nt_instruct(nt, select, LCM_NT_SET_PAGE | page);
    lcm_nt_instruct(nt, select, LCM_NT_SET_Y);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++) {
        trial->written[column] = lcm_lines_get_word(DATA_LINES, column);
        lcm_nt_write(nt, select, (uint8_t)trial->written[column]);
    }
    lcm_nt_instruct(nt, select, LCM_NT_SET_Y);
    lcm_nt_read(nt, select, NULL);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_read(nt, select, &bytes[column]);
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++) {
        trial->read[column] = bytes[column];
        lcm_nt_compare_byte(test, chip, page, column, (uint8_t)trial->written[column],
                            bytes[column]);
    }
    trial->faults =
        lcm_lines_explain(trial->written, trial->read, LCM_NT_COLUMNS, DATA_LINES, TOLERATED_WORDS);
}

/* A dead row of RAM looks like a stuck line, but only on its own page. */
static LcmLineFaults try_chip(LcmTest *test, unsigned chip)
{
    Trial trial;

    try_page(test, chip, 0, &trial);
    if (trial.faults.n_faults > 0)
        try_page(test, chip, LCM_NT_PAGES - 1, &trial);
    return trial.faults;
}

/* Whether the bytes came back in their places, but for a few lines with a clear fault. */
static bool names_lines(const LcmLineFaults *faults)
{
    unsigned n_erratic = 0;

    for (unsigned i = 0; i < faults->n_faults; i++)
        n_erratic += faults->faults[i].kind == LCM_LINE_ERRATIC;
    return faults->n_faults > 0 && faults->n_bad_lines <= MAX_NAMED_LINES && n_erratic <= 1;
}

typedef struct {
    uint8_t status;
    uint8_t data;
} Echo;

/* What status and data read as, after a page was filled with one byte. That takes no address. */
static Echo try_marker(LcmNt7108 *nt, unsigned chip)
{
    const LcmSelect select = lcm_nt_select(chip);
    Echo echo = {0};

    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_write(nt, select, MARKER);
    lcm_nt_read(nt, select, NULL);
    lcm_nt_read(nt, select, &echo.data);
    lcm_nt_read_status(nt, select, nt->pace_ns, &echo.status);
    lcm_mpsse_flush(nt->mpsse);
    return echo;
}

/* Most lines are wrong, so the cause is not among them. A chip that does store a byte is left to
 * the addressing step. */
static void explain_garbage(LcmTest *test, unsigned chip, bool both_chips)
{
    const Echo echo = try_marker(test->driver, chip);
    const char *name = lcm_nt_get_chip_name(chip);
    const bool in_reset = !(echo.status & LCM_NT_STATUS_ZEROS) && echo.status & LCM_NT_STATUS_RESET;

    if (echo.status == MARKER)
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("line-stuck-high", FACT("line", "D/I")));
    else if (in_reset && both_chips)
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("reset-never-ends", FACT("line", "RST")));
    else if (in_reset)
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION,
                      LCM_CODE("chip-stays-in-reset", FACT("chip", name)));
    else if (lcm_nt_blame_busy(test) || echo.data == MARKER)
        return;
    else if (both_chips && (echo.data & ~LCM_NT_STATUS_BUSY) == echo.status)
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("line-stuck-low", FACT("line", "D/I")));
    else if (both_chips)
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("chips-store-nothing"));
    else if (!lcm_nt_blame_silent_chip(test))
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION,
                      LCM_CODE("chip-stores-nothing", FACT("chip", name)));
}

void lcm_nt_test_data_lines(LcmTest *test)
{
    LcmLineFaults faults[LCM_NT_CHIPS];

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        faults[chip] = try_chip(test, chip);

    const bool both_chips = faults[0].n_faults > 0 && faults[1].n_faults > 0;
    for (unsigned chip = 0; chip < LCM_NT_CHIPS && !lcm_test_has_failed(test); chip++)
        if (names_lines(&faults[chip]))
            lcm_test_fail_data_lines(test, &faults[chip],
                                     both_chips ? NULL : lcm_nt_get_chip_name(chip));
    for (unsigned chip = 0; chip < LCM_NT_CHIPS && !lcm_test_has_failed(test); chip++)
        if (faults[chip].n_faults > 0)
            explain_garbage(test, chip, both_chips);
}

static void write_column(LcmNt7108 *nt, LcmSelect select, unsigned column, uint8_t byte)
{
    lcm_nt_instruct(nt, select, LCM_NT_SET_Y | column);
    lcm_nt_write(nt, select, byte);
}

/* Whether what is written to `source` turns up in the other chip, in every column tried. */
static bool leaks(LcmTest *test, unsigned source)
{
    LcmNt7108 *nt = test->driver;
    static const uint8_t sent[] = {0x96, 0x3C, 0xE1};
    const LcmSelect other = lcm_nt_select(1 - source);
    uint8_t found[sizeof sent] = {0};

    for (unsigned i = 0; i < sizeof sent; i++) {
        write_column(nt, other, 9 * i, (uint8_t)~sent[i]);
        lcm_mpsse_rest(nt->fixture->mpsse, nt->pace_ns);
        write_column(nt, lcm_nt_select(source), 9 * i, sent[i]);
        lcm_mpsse_rest(nt->fixture->mpsse, nt->pace_ns);
        lcm_nt_instruct(nt, other, LCM_NT_SET_Y | 9 * i);
        lcm_nt_read(nt, other, NULL);
        lcm_nt_read(nt, other, &found[i]);
    }
    lcm_mpsse_flush(nt->mpsse);

    unsigned n_leaked = 0;
    for (unsigned i = 0; i < sizeof sent; i++) {
        n_leaked += found[i] == sent[i];
        lcm_nt_compare_byte(test, 1 - source, 0, 9 * i, (uint8_t)~sent[i], found[i]);
    }
    return n_leaked >= 2;
}

void lcm_nt_test_selects(LcmTest *test)
{
    lcm_nt_instruct(test->driver, LCM_SELECT_BOTH, LCM_NT_SET_PAGE);
    if (!leaks(test, 0) && !leaks(test, 1))
        return;
    /* No noise and no loose contact carries bytes from chip to chip, and twice over. */
    test->seen.is_certain = leaks(test, 0) || leaks(test, 1);
    lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                      LCM_CODE("lines-shorted", FACT("line", "CS1"), FACT("other_line", "CS2")));
}
