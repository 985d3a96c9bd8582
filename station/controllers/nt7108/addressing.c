/* Page and column addresses, the dummy read, and Y's increment and wrap. Each trial adds one thing
 * to what is known to work. Bad cells are left to the RAM step, which maps them all. */

#include "station/controllers/nt7108/steps.h"

typedef enum {
    BY_ADDRESS,   /* Y is set before each byte */
    BY_INCREMENT, /* Y is set once */
} Method;

/* A run of columns on one page, which may wrap. */
typedef struct {
    unsigned page;
    unsigned first;
    unsigned length;
} Span;

typedef struct {
    LcmNtMemory written;
    LcmNtMemory read;
} Trial;

enum {
    COLUMN_BITS = 6,
    PAGE_BITS = 3,
    SAMPLE_COLUMNS = 4,
    WRAP_COLUMNS = 4,
};

static const Span whole_page = {0, 0, LCM_NT_COLUMNS};

static void write_span(LcmNt7108 *nt, Span span, Method method, const LcmNtMemory *memory)
{
    lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | span.page);
    for (unsigned i = 0; i < span.length; i++) {
        const unsigned column = (span.first + i) % LCM_NT_COLUMNS;
        if (i == 0 || method == BY_ADDRESS)
            lcm_nt_instruct_each(nt, LCM_NT_SET_Y | column);
        lcm_nt_write_each(nt, memory, span.page, column);
    }
}

static void read_span(LcmNt7108 *nt, Span span, Method method, LcmNtMemory *memory)
{
    lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | span.page);
    for (unsigned i = 0; i < span.length; i++) {
        const unsigned column = (span.first + i) % LCM_NT_COLUMNS;
        if (i == 0 || method == BY_ADDRESS) {
            lcm_nt_instruct_each(nt, LCM_NT_SET_Y | column);
            lcm_nt_read_each(nt, NULL, 0, 0);
        }
        lcm_nt_read_each(nt, memory, span.page, column);
    }
}

static void compare_span(LcmTest *test, Span span, const Trial *trial)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        for (unsigned i = 0; i < span.length; i++) {
            const unsigned column = (span.first + i) % LCM_NT_COLUMNS;

            lcm_nt_compare_byte(test, chip, span.page, column,
                                trial->written.bytes[chip][span.page][column],
                                trial->read.bytes[chip][span.page][column]);
        }
    }
}

static void try_span(LcmTest *test, Span span, Method writing, Method reading, uint8_t salt,
                     Trial *trial)
{
    LcmNt7108 *nt = test->driver;

    lcm_nt_make_distinct(&trial->written, salt);
    write_span(nt, span, writing, &trial->written);
    read_span(nt, span, reading, &trial->read);
    lcm_mpsse_flush(nt->mpsse);
    compare_span(test, span, trial);
}

/* Whether most bytes of the span came from where the address, moved on by `step` and with the bits
 * of `column_bits` and `page_bits` set, points. */
static bool came_from(const Trial *trial, unsigned chip, Span span, unsigned step,
                      unsigned column_bits, unsigned page_bits)
{
    unsigned n_matches = 0;

    for (unsigned i = 0; i < span.length; i++) {
        const unsigned column = (span.first + i) % LCM_NT_COLUMNS;
        const unsigned source = ((column + step) % LCM_NT_COLUMNS) | column_bits;
        n_matches += trial->read.bytes[chip][span.page][column] ==
                     trial->written.bytes[chip][span.page | page_bits][source];
    }
    return 4 * n_matches >= 3 * span.length;
}

/* Whether most bytes of the span are wrong in more than the one bit that a dead row would spoil. */
static bool is_lost(const Trial *trial, unsigned chip, Span span)
{
    unsigned n_wrong = 0;
    unsigned wrong_bits = 0;

    for (unsigned i = 0; i < span.length; i++) {
        const unsigned column = (span.first + i) % LCM_NT_COLUMNS;
        const unsigned difference = trial->read.bytes[chip][span.page][column] ^
                                    trial->written.bytes[chip][span.page][column];
        n_wrong += difference != 0;
        wrong_bits |= difference;
    }
    return 4 * n_wrong >= 3 * span.length && __builtin_popcount(wrong_bits) > 1;
}

static void check_columns(LcmTest *test)
{
    Trial trial;

    try_span(test, whole_page, BY_ADDRESS, BY_ADDRESS, 0x00, &trial);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        const char *name = lcm_nt_get_chip_name(chip);

        for (unsigned bit = 0; bit < COLUMN_BITS; bit++)
            if (came_from(&trial, chip, whole_page, 0, 1U << bit, 0))
                lcm_test_fail(
                    test, LCM_DEFECT_MALFUNCTION,
                    LCM_CODE("chip-column-bit-stuck", FACT("chip", name), FACT("bit", bit)));
        if (came_from(&trial, chip, whole_page, 1, 0, 0))
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("dummy-read-missing", FACT("chip", name)));
        if (!lcm_test_has_failed(test) && is_lost(&trial, chip, whole_page) &&
            !lcm_nt_blame_silent_chip(test))
            lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("column-address-dead", FACT("chip", name)));
    }
}

static void check_pages(LcmTest *test)
{
    LcmNt7108 *nt = test->driver;
    const Span first = {0, 0, SAMPLE_COLUMNS};
    Trial trial;

    lcm_nt_make_distinct(&trial.written, 0xFF);
    for (unsigned page = 0; page < LCM_NT_PAGES; page++)
        write_span(nt, (Span){page, 0, SAMPLE_COLUMNS}, BY_ADDRESS, &trial.written);
    read_span(nt, first, BY_ADDRESS, &trial.read);
    lcm_mpsse_flush(nt->mpsse);
    compare_span(test, first, &trial);

    /* Page 0 now holds what was last written to any page that it cannot be told from. */
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        for (unsigned bits = 1; bits < LCM_NT_PAGES; bits++)
            for (unsigned bit = 0; bit < PAGE_BITS; bit++)
                if ((bits & 1U << bit) && came_from(&trial, chip, first, 0, 0, bits))
                    lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                                  LCM_CODE("chip-page-bit-stuck",
                                           FACT("chip", lcm_nt_get_chip_name(chip)),
                                           FACT("bit", bit)));
}

static void check_increment(LcmTest *test)
{
    Trial writing;
    Trial reading;

    try_span(test, whole_page, BY_INCREMENT, BY_ADDRESS, 0x69, &writing);
    try_span(test, whole_page, BY_ADDRESS, BY_INCREMENT, 0x96, &reading);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        if (is_lost(&writing, chip, whole_page))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("no-advance-after-write", FACT("chip", lcm_nt_get_chip_name(chip))));
        if (is_lost(&reading, chip, whole_page))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("no-advance-after-read", FACT("chip", lcm_nt_get_chip_name(chip))));
    }
}

static void check_wrap(LcmTest *test)
{
    const Span across = {0, LCM_NT_COLUMNS - 2, 2 + WRAP_COLUMNS};
    const Span beyond = {0, 0, WRAP_COLUMNS};
    Trial writing;
    Trial reading;

    try_span(test, across, BY_INCREMENT, BY_ADDRESS, 0x33, &writing);
    try_span(test, across, BY_ADDRESS, BY_INCREMENT, 0xCC, &reading);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (is_lost(&writing, chip, beyond) || is_lost(&reading, chip, beyond))
            lcm_test_fail(
                test, LCM_DEFECT_MALFUNCTION,
                LCM_CODE("column-does-not-wrap", FACT("chip", lcm_nt_get_chip_name(chip))));
}

void lcm_nt_test_addressing(LcmTest *test)
{
    static void (*const checks[])(LcmTest *) = {check_columns, check_pages, check_increment,
                                                check_wrap};

    for (size_t i = 0; i < G_N_ELEMENTS(checks) && !lcm_test_has_failed(test); i++)
        checks[i](test);
}

/* Y is set with each of its bits alone. That, and the two bits that make it a Y, place every line.
 */
bool lcm_nt_obeys(void *driver, LcmLinePair exchanged)
{
    LcmNt7108 *nt = driver;
    LcmNtMemory written;
    LcmNtMemory read;
    bool obeys = true;

    lcm_nt_make_distinct(&written, 0);
    lcm_nt_instruct_each(nt, lcm_lines_exchange(LCM_NT_SET_Y, exchanged));
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_write_each(nt, &written, 0, column);
    for (unsigned column = LCM_NT_COLUMNS / 2; column > 0; column /= 2) {
        lcm_nt_instruct_each(nt, lcm_lines_exchange(LCM_NT_SET_Y | column, exchanged));
        lcm_nt_read_each(nt, NULL, 0, 0);
        lcm_nt_read_each(nt, &read, 0, column);
    }
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        for (unsigned column = 1; column < LCM_NT_COLUMNS; column *= 2)
            obeys &= read.bytes[chip][0][column] == written.bytes[chip][0][column];
    return obeys;
}
