/* The visible frame buffer. Each pixel gets a colour made from its address, then the inverse, then
 * the first again: every bit is read as 0 and as 1, and seen to change both ways. A row gets its
 * next data as soon as it has been read, and holds that while the other rows have their turn. */
#include "station/controllers/ssd1963/steps.h"

enum {
    N_PASSES = 3,
    ADDRESS_BITS = 10,
    COLOUR_BITS = 24,
    MAX_LISTED_PIXELS = 4,
    MAX_LISTED_BITS = 2,
};

typedef struct {
    LcmPicture *low;  /* the bits that read 0 in place of 1 */
    LcmPicture *high; /* and 1 in place of 0 */
    unsigned n_wrong; /* reads */
    /* How many of those gave the pixel whose address differs in this bit. */
    unsigned n_by_column_bit[ADDRESS_BITS];
    unsigned n_by_row_bit[ADDRESS_BITS];
} Errors;

static const char *const colours[] = {"R", "G", "B"};

LcmColour lcm_ssd_colour_address(unsigned x, unsigned y)
{
    /* Both steps can be undone, so no two addresses share a colour. */
    const uint32_t spread = ((y << ADDRESS_BITS | x) * 0x9E3779U + 0x5BD1E9U) & LCM_DOT_ON;

    return spread ^ spread >> 12;
}

static uint8_t get_lane(LcmColour colour, unsigned lane)
{
    return (uint8_t)(colour >> 8 * (LCM_SSD_PIXEL_BYTES - 1 - lane));
}

/* A row that shares its cells with another may have been written since, with the next data. */
static bool is_colour_of(LcmColour found, unsigned x, unsigned y)
{
    const LcmColour colour = lcm_ssd_colour_address(x, y);

    return found == colour || found == (colour ^ LCM_DOT_ON);
}

static void note_error(Errors *errors, unsigned x, unsigned y, LcmColour found, LcmColour inversion)
{
    const size_t index = (size_t)y * errors->low->width + x;
    const LcmColour expected = lcm_ssd_colour_address(x, y) ^ inversion;

    errors->n_wrong++;
    errors->low->dots[index] |= expected & ~found;
    errors->high->dots[index] |= found & ~expected;
    for (unsigned bit = 0; bit < ADDRESS_BITS; bit++) {
        errors->n_by_column_bit[bit] += is_colour_of(found, x ^ 1U << bit, y);
        errors->n_by_row_bit[bit] += is_colour_of(found, x, y ^ 1U << bit);
    }
}

static LcmColour get_inversion(unsigned pass)
{
    return pass % 2 ? LCM_DOT_ON : 0;
}

static void write_row(LcmSsd1963 *ssd, unsigned y, unsigned pass)
{
    const unsigned width = ssd->settings->width;
    g_autofree uint8_t *bytes = g_malloc_n(width, LCM_SSD_PIXEL_BYTES);

    for (unsigned x = 0; x < width; x++)
        for (unsigned lane = 0; lane < LCM_SSD_PIXEL_BYTES; lane++)
            bytes[x * LCM_SSD_PIXEL_BYTES + lane] =
                get_lane(lcm_ssd_colour_address(x, y) ^ get_inversion(pass), lane);
    lcm_ssd_write_words(ssd, y * width, bytes, width);
    ssd->filled_ns[y] = lcm_mpsse_get_time_ns(ssd->mpsse);
}

void lcm_ssd_fill_frame(LcmSsd1963 *ssd)
{
    for (unsigned y = 0; y < ssd->settings->height; y++)
        write_row(ssd, y, 0);
}

void lcm_ssd_compare_pixel(LcmTest *test, unsigned x, unsigned y, LcmColour expected,
                           LcmColour found)
{
    const uint32_t address = y * lcm_ssd_get_panel(test->driver).width + x;

    for (unsigned lane = 0; lane < LCM_SSD_PIXEL_BYTES; lane++)
        lcm_test_compare(test, (LcmMisread){address, (uint8_t)lane, get_lane(expected, lane),
                                            get_lane(found, lane)});
}

static void compare_frame(LcmTest *test, const uint8_t *bytes, LcmColour inversion, Errors *errors)
{
    const unsigned width = errors->low->width;

    for (uint32_t address = 0; address < width * errors->low->height; address++) {
        const uint8_t *rgb = &bytes[(size_t)address * LCM_SSD_PIXEL_BYTES];
        const LcmColour found = lcm_ssd_pack_colour(rgb);
        const LcmColour expected =
            lcm_ssd_colour_address(address % width, address / width) ^ inversion;

        if (found == expected)
            continue;
        note_error(errors, address % width, address / width, found, inversion);
        lcm_ssd_compare_pixel(test, address % width, address / width, expected, found);
    }
}

/* The last pass repeats the first level, which need not be held again. */
static void run_pass(LcmTest *test, unsigned pass, Errors *errors)
{
    LcmSsd1963 *ssd = test->driver;
    const LcmWindow panel = lcm_ssd_get_panel(ssd);
    const size_t row_size = (size_t)panel.width * LCM_SSD_PIXEL_BYTES;
    const bool is_last = pass + 1 == N_PASSES;
    g_autofree uint8_t *bytes = g_malloc_n(panel.height, row_size);

    for (unsigned y = 0; y < panel.height; y++) {
        if (!is_last)
            lcm_mpsse_rest_until(ssd->mpsse, ssd->filled_ns[y] + LCM_RETENTION_MS * 1000000ULL);
        lcm_ssd_read_words(ssd, y * panel.width, &bytes[y * row_size], panel.width);
        if (!is_last)
            write_row(ssd, y, pass + 1);
    }
    lcm_mpsse_flush(ssd->mpsse);
    compare_frame(test, bytes, get_inversion(pass), errors);
}

/* Whether the few bytes that were misread are right if they are read as soon as they are written.
 */
static bool are_right_at_once(LcmTest *test)
{
    const GArray *misreads = test->seen.misreads;

    for (unsigned i = 0; i < misreads->len; i++) {
        const LcmMisread *misread = &g_array_index(misreads, LcmMisread, i);
        uint8_t bytes[LCM_SSD_PIXEL_BYTES] = {0};

        bytes[misread->lane] = (uint8_t)~misread->expected;
        lcm_ssd_write_words(test->driver, misread->address, bytes, 1);
        bytes[misread->lane] = misread->expected;
        lcm_ssd_write_words(test->driver, misread->address, bytes, 1);
        lcm_ssd_read_words(test->driver, misread->address, bytes, 1);
        lcm_mpsse_flush(test->fixture->mpsse);
        if (lcm_misread_get_bit(misread) < 0 || bytes[misread->lane] != misread->expected)
            return false;
    }
    return true;
}

static bool blame_address_bits(LcmTest *test, const Errors *errors)
{
    for (unsigned bit = 0; errors->n_wrong > 2 * MAX_LISTED_PIXELS && bit < ADDRESS_BITS; bit++) {
        if (errors->n_by_column_bit[bit] > errors->n_wrong / 2)
            lcm_test_fail(test, LCM_DEFECT_MEMORY,
                          LCM_CODE("frame-column-bit-stuck", FACT("bit", bit)));
        if (errors->n_by_row_bit[bit] > errors->n_wrong / 2)
            lcm_test_fail(test, LCM_DEFECT_MEMORY,
                          LCM_CODE("frame-row-bit-stuck", FACT("bit", bit)));
    }
    return lcm_test_has_failed(test);
}

static unsigned get_address(const Errors *errors, LcmCell pixel)
{
    return pixel.y * errors->low->width + pixel.x;
}

static void blame_pixel(LcmTest *test, const Errors *errors, LcmCell pixel)
{
    const LcmColour high = lcm_picture_get(errors->high, pixel.x, pixel.y);
    const LcmColour wrong = high | lcm_picture_get(errors->low, pixel.x, pixel.y);

    if (__builtin_popcount(wrong) > MAX_LISTED_BITS) {
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("pixel-lost", FACT("column", pixel.x), FACT("row", pixel.y),
                               FACT("address", get_address(errors, pixel))));
        return;
    }
    for (unsigned bit = 0; bit < COLOUR_BITS; bit++)
        if (wrong & 1U << bit)
            lcm_test_fail(test, LCM_DEFECT_MEMORY,
                          LCM_CODE("pixel-bit-stuck", FACT("column", pixel.x), FACT("row", pixel.y),
                                   FACT("colour", colours[LCM_SSD_PIXEL_BYTES - 1 - bit / 8]),
                                   FACT("bit", bit % 8), FACT("value", high >> bit & 1),
                                   FACT("address", get_address(errors, pixel))));
}

static void blame_pixels(LcmTest *test, const Errors *errors)
{
    const unsigned n_pixels = errors->low->width * errors->low->height;
    g_autoptr(GArray) bad = g_array_new(FALSE, FALSE, sizeof(LcmCell));

    for (unsigned i = 0; i < n_pixels; i++) {
        const LcmCell pixel = {i % errors->low->width, i / errors->low->width};
        if (errors->low->dots[i] | errors->high->dots[i]) {
            g_array_append_val(bad, pixel);
            lcm_test_mark_cell(test, pixel.x, pixel.y);
        }
    }

    const LcmCell *pixels = &g_array_index(bad, LcmCell, 0);
    if (bad->len > n_pixels / 10 * 9)
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("frame-buffer-dead"));
    else if (bad->len > MAX_LISTED_PIXELS)
        lcm_test_fail(test, LCM_DEFECT_MEMORY,
                      LCM_CODE("pixels-fail", FACT("count", bad->len), FACT("column", pixels[0].x),
                               FACT("row", pixels[0].y),
                               FACT("address", get_address(errors, pixels[0]))));
    else
        for (unsigned i = 0; i < bad->len; i++)
            blame_pixel(test, errors, pixels[i]);
}

void lcm_ssd_test_frame_buffer(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const LcmWindow panel = lcm_ssd_get_panel(ssd);
    g_autoptr(LcmPicture) low = lcm_picture_new(panel.width, panel.height);
    g_autoptr(LcmPicture) high = lcm_picture_new(panel.width, panel.height);
    Errors errors = {.low = low, .high = high};

    if (ssd->filled_ns[0] == 0)
        lcm_ssd_fill_frame(ssd);
    /* Two passes map every stuck bit, and one is enough for a fault of many pixels. */
    for (unsigned pass = 0; pass < N_PASSES && errors.n_wrong <= (pass < 2 ? panel.height : 0);
         pass++)
        run_pass(test, pass, &errors);
    ssd->filled_ns[0] = 0;
    if (errors.n_wrong == 0 || blame_address_bits(test, &errors))
        return;
    if (errors.n_wrong <= MAX_LISTED_PIXELS && are_right_at_once(test))
        lcm_test_fail_retention(test);
    else
        blame_pixels(test, &errors);
}

static uint32_t count_words(const void *driver)
{
    const LcmWindow panel = lcm_ssd_get_panel(driver);

    return panel.width * panel.height;
}

static LcmCellPlace locate(const void *driver, const LcmMisread *misread,
                           unsigned bit G_GNUC_UNUSED)
{
    const unsigned width = lcm_ssd_get_panel(driver).width;

    return (LcmCellPlace){.colour = colours[misread->lane],
                          .dot = {misread->address % width, misread->address / width}};
}

const LcmMemory lcm_ssd_memory = {
    .n_lanes = LCM_SSD_PIXEL_BYTES,
    .n_sweeps = 100,
    .count_words = count_words,
    .open = lcm_ssd_start,
    .write = lcm_ssd_write_words,
    .read = lcm_ssd_read_words,
    .locate = locate,
};
