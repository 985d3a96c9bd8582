/* March C- over all of RAM, and the summing up of what failed. */
#include <string.h>

#include "patterns/march.h"
#include "station/controllers/nt7108/steps.h"

enum {
    N_ADDRESSES = LCM_NT_PAGES * LCM_NT_COLUMNS,
    MAX_LISTED_BYTES = 4,
    MAX_LISTED_BITS = 2,
};

void lcm_nt_make_distinct(LcmNtMemory *memory, uint8_t salt)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        for (unsigned page = 0; page < LCM_NT_PAGES; page++)
            for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
                memory->bytes[chip][page][column] =
                    (uint8_t)((column * 37 + page * 91) ^ salt ^ (chip * UINT8_MAX));
}

bool lcm_nt_compare(const LcmNtMemory *expected, const LcmNtMemory *read, LcmNtErrors *errors)
{
    const uint8_t *wanted = (const uint8_t *)expected;
    const uint8_t *got = (const uint8_t *)read;

    for (size_t i = 0; i < sizeof *expected; i++) {
        ((uint8_t *)&errors->low)[i] |= wanted[i] & (uint8_t)~got[i];
        ((uint8_t *)&errors->high)[i] |= got[i] & (uint8_t)~wanted[i];
    }
    return memcmp(expected, read, sizeof *expected) != 0;
}

/* The second chip holds the inverse, so that neither can pass on the other's answer. */
static void fill(LcmNtMemory *memory, LcmMarchData data, uint8_t background)
{
    const uint8_t byte = lcm_march_get_byte(data, background);

    memset(memory->bytes[0], byte, sizeof memory->bytes[0]);
    memset(memory->bytes[1], (uint8_t)~byte, sizeof memory->bytes[1]);
}

/* Going up, the write leaves Y at the next address, which saves setting it for the read. */
static void queue_element(LcmNt7108 *nt, const LcmMarchElement *element, const LcmNtMemory *data,
                          LcmNtMemory *read)
{
    for (unsigned i = 0; i < N_ADDRESSES; i++) {
        const unsigned address = element->descending ? N_ADDRESSES - 1 - i : i;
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

static bool march(LcmNt7108 *nt, uint8_t background, LcmNtErrors *errors)
{
    LcmNtMemory read[LCM_MARCH_N_ELEMENTS];
    LcmNtMemory data;
    bool failed = false;

    for (unsigned i = 0; i < LCM_MARCH_N_ELEMENTS; i++) {
        const LcmMarchElement *element = &lcm_march_elements[i];

        fill(&data, element->write, background);
        if (element->read == LCM_MARCH_NOTHING)
            lcm_nt_write_memory(nt, &data);
        else if (element->write == LCM_MARCH_NOTHING)
            lcm_nt_read_memory(nt, &read[i]);
        else
            queue_element(nt, element, &data, &read[i]);
    }
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned i = 0; i < LCM_MARCH_N_ELEMENTS; i++) {
        fill(&data, lcm_march_elements[i].read, background);
        if (lcm_march_elements[i].read != LCM_MARCH_NOTHING)
            failed |= lcm_nt_compare(&data, &read[i], errors);
    }
    return failed;
}

/* One background maps every stuck cell, so the rest are left out once one has failed. */
void lcm_nt_test_ram(LcmTest *test)
{
    LcmNtErrors errors = {0};

    for (unsigned i = 0; i < LCM_MARCH_N_BACKGROUNDS; i++) {
        if (march(test->driver, lcm_march_backgrounds[i], &errors)) {
            lcm_nt_blame_cells(test, &errors);
            return;
        }
    }
}

typedef struct {
    unsigned chip;
    unsigned page;
    unsigned column;
    uint8_t low;
    uint8_t high;
} BadByte;

static unsigned get_address(const BadByte *byte)
{
    return byte->page * LCM_NT_COLUMNS + byte->column;
}

static void blame_bit(LcmTest *test, const BadByte *byte, unsigned bit)
{
    const char *name = lcm_nt_get_chip_name(byte->chip);
    const bool low = byte->low & 1U << bit;
    const bool high = byte->high & 1U << bit;

    if (low && high)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-cell-disturbed", FACT("chip", name), FACT("page", byte->page),
                               FACT("column", byte->column), FACT("bit", bit),
                               FACT("address", get_address(byte))));
    else if (low || high)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-cell-stuck", FACT("chip", name), FACT("page", byte->page),
                               FACT("column", byte->column), FACT("bit", bit), FACT("value", high),
                               FACT("address", get_address(byte))));
}

static void blame_byte(LcmTest *test, const BadByte *byte)
{
    if (__builtin_popcount(byte->low | byte->high) > MAX_LISTED_BITS)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-byte-lost", FACT("chip", lcm_nt_get_chip_name(byte->chip)),
                               FACT("page", byte->page), FACT("column", byte->column),
                               FACT("address", get_address(byte))));
    else
        for (unsigned bit = 0; bit < LCM_NT_PAGE_ROWS; bit++)
            blame_bit(test, byte, bit);
}

static void blame_many_bytes(LcmTest *test, const BadByte *bytes, unsigned n_bytes)
{
    const char *name = lcm_nt_get_chip_name(bytes[0].chip);
    bool one_page = true;
    bool one_column = true;
    unsigned bits = 0;

    for (unsigned i = 0; i < n_bytes; i++) {
        one_page &= bytes[i].page == bytes[0].page;
        one_column &= bytes[i].column == bytes[0].column;
        bits |= bytes[i].low | bytes[i].high;
    }
    if (one_page && __builtin_popcount(bits) == 1)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-row-fails", FACT("chip", name), FACT("page", bytes[0].page),
                               FACT("bit", g_bit_nth_lsf(bits, -1)), FACT("count", n_bytes)));
    else if (one_column)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-column-fails", FACT("chip", name),
                               FACT("column", bytes[0].column), FACT("count", n_bytes)));
    else
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("ram-bytes-fail", FACT("chip", name), FACT("count", n_bytes),
                               FACT("page", bytes[0].page), FACT("column", bytes[0].column),
                               FACT("address", get_address(bytes))));
}

static void mark_dots(LcmTest *test, const BadByte *byte)
{
    for (unsigned bit = 0; bit < LCM_NT_PAGE_ROWS; bit++)
        if ((byte->low | byte->high) & 1U << bit)
            lcm_test_mark_cell(test, byte->chip * LCM_NT_COLUMNS + byte->column,
                               byte->page * LCM_NT_PAGE_ROWS + bit);
}

void lcm_nt_blame_cells(LcmTest *test, const LcmNtErrors *errors)
{
    if (lcm_nt_blame_silent_chip(test))
        return;
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        BadByte bytes[N_ADDRESSES];
        unsigned n_bytes = 0;

        for (unsigned address = 0; address < N_ADDRESSES; address++) {
            BadByte byte = {chip, address / LCM_NT_COLUMNS, address % LCM_NT_COLUMNS, 0, 0};
            byte.low = errors->low.bytes[chip][byte.page][byte.column];
            byte.high = errors->high.bytes[chip][byte.page][byte.column];
            if (byte.low | byte.high)
                bytes[n_bytes++] = byte;
            mark_dots(test, &byte);
        }
        if (n_bytes > MAX_LISTED_BYTES)
            blame_many_bytes(test, bytes, n_bytes);
        else
            for (unsigned i = 0; i < n_bytes; i++)
                blame_byte(test, &bytes[i]);
    }
}
