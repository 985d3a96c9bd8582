/* The RAM cell by cell: for the experiments, and to sum up what failed. */
#include "station/controllers/nt7108/steps.h"

enum {
    MAX_LISTED_BYTES = 4,
    MAX_LISTED_BITS = 2,
};

static uint32_t count_words(const void *driver G_GNUC_UNUSED)
{
    return LCM_NT_ADDRESSES;
}

/* Returns whether it has set the address. */
static bool seek(LcmNt7108 *nt, uint32_t address, bool is_first)
{
    if (!is_first && address % LCM_NT_COLUMNS != 0)
        return false;
    lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | address / LCM_NT_COLUMNS);
    lcm_nt_instruct_each(nt, LCM_NT_SET_Y | address % LCM_NT_COLUMNS);
    return true;
}

static void write_words(void *driver, uint32_t address, const uint8_t *bytes, size_t n_words)
{
    for (uint32_t i = 0; i < n_words; i++) {
        seek(driver, address + i, i == 0);
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            lcm_nt_write(driver, lcm_nt_select(chip), *bytes++);
    }
}

static void read_words(void *driver, uint32_t address, uint8_t *bytes, size_t n_words)
{
    for (uint32_t i = 0; i < n_words; i++) {
        if (seek(driver, address + i, i == 0))
            lcm_nt_read_each(driver, NULL, 0, 0);
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
            lcm_nt_read(driver, lcm_nt_select(chip), bytes++);
    }
}

static LcmCellPlace locate(const void *driver G_GNUC_UNUSED, const LcmMisread *misread,
                           unsigned bit)
{
    return (LcmCellPlace){
        .chip = lcm_nt_get_chip_name(misread->lane),
        .dot = {misread->lane * LCM_NT_COLUMNS + misread->address % LCM_NT_COLUMNS,
                misread->address / LCM_NT_COLUMNS * LCM_NT_PAGE_ROWS + bit},
    };
}

const LcmMemory lcm_nt_memory = {
    .n_lanes = LCM_NT_CHIPS,
    .n_sweeps = 40,
    .count_words = count_words,
    .write = write_words,
    .read = read_words,
    .locate = locate,
};

bool lcm_nt_compare_byte(LcmTest *test, unsigned chip, unsigned page, unsigned column,
                         uint8_t expected, uint8_t found)
{
    return lcm_test_compare(
        test, (LcmMisread){page * LCM_NT_COLUMNS + column, (uint8_t)chip, expected, found});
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

static void blame_chip(LcmTest *test, unsigned chip)
{
    BadByte bytes[LCM_NT_ADDRESSES] = {{0}};
    unsigned n_bytes = 0;

    for (unsigned i = 0; i < test->seen.misreads->len; i++) {
        const LcmMisread *misread = &g_array_index(test->seen.misreads, LcmMisread, i);

        if (misread->lane == chip) {
            bytes[misread->address].low |= misread->expected & (uint8_t)~misread->found;
            bytes[misread->address].high |= misread->found & (uint8_t)~misread->expected;
        }
    }
    for (unsigned address = 0; address < LCM_NT_ADDRESSES; address++) {
        const BadByte byte = {chip, address / LCM_NT_COLUMNS, address % LCM_NT_COLUMNS,
                              bytes[address].low, bytes[address].high};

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

void lcm_nt_blame_cells(LcmTest *test)
{
    if (lcm_nt_blame_silent_chip(test))
        return;
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        blame_chip(test, chip);
}
