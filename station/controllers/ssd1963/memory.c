/* The visible frame buffer. Each pixel gets a colour made from its address, then the inverse, then
 * the first again: every bit is read as 0 and as 1, and seen to change both ways. */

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

LcmColour lcm_ssd_colour_address(unsigned x, unsigned y)
{
    /* Both steps can be undone, so no two addresses share a colour. */
    const uint32_t spread = ((y << ADDRESS_BITS | x) * 0x9E3779U + 0x5BD1E9U) & LCM_DOT_ON;

    return spread ^ spread >> 12;
}

static void note_error(Errors *errors, unsigned x, unsigned y, LcmColour found, LcmColour inversion)
{
    const size_t index = (size_t)y * errors->low->width + x;
    const LcmColour expected = lcm_ssd_colour_address(x, y) ^ inversion;

    errors->n_wrong++;
    errors->low->dots[index] |= expected & ~found;
    errors->high->dots[index] |= found & ~expected;
    for (unsigned bit = 0; bit < ADDRESS_BITS; bit++) {
        errors->n_by_column_bit[bit] +=
            (found ^ inversion) == lcm_ssd_colour_address(x ^ 1U << bit, y);
        errors->n_by_row_bit[bit] +=
            (found ^ inversion) == lcm_ssd_colour_address(x, y ^ 1U << bit);
    }
}

static void run_pass(LcmSsd1963 *ssd, LcmColour inversion, Errors *errors)
{
    const LcmWindow panel = lcm_ssd_get_panel(ssd);
    const size_t n_pixels = (size_t)panel.width * panel.height;
    g_autoptr(LcmPicture) picture = lcm_picture_new(panel.width, panel.height);

    for (unsigned y = 0; y < panel.height; y++)
        for (unsigned x = 0; x < panel.width; x++)
            lcm_picture_set(picture, x, y, lcm_ssd_colour_address(x, y) ^ inversion);
    lcm_ssd_set_window(ssd, panel);
    lcm_ssd_write_pixels(ssd, LCM_SSD_WRITE_START, picture->dots, n_pixels);
    lcm_ssd_read_pixels(ssd, LCM_SSD_READ_START, picture->dots, n_pixels);
    for (unsigned y = 0; y < panel.height; y++)
        for (unsigned x = 0; x < panel.width; x++)
            if (lcm_picture_get(picture, x, y) != (lcm_ssd_colour_address(x, y) ^ inversion))
                note_error(errors, x, y, lcm_picture_get(picture, x, y), inversion);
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
    static const char *const colours[] = {"B", "G", "R"};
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
                                   FACT("colour", colours[bit / 8]), FACT("bit", bit % 8),
                                   FACT("value", high >> bit & 1),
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
    const LcmWindow panel = lcm_ssd_get_panel(test->driver);
    g_autoptr(LcmPicture) low = lcm_picture_new(panel.width, panel.height);
    g_autoptr(LcmPicture) high = lcm_picture_new(panel.width, panel.height);
    Errors errors = {.low = low, .high = high};

    /* Two passes map every stuck bit, and one is enough for a fault of many pixels. */
    for (unsigned pass = 0; pass < N_PASSES && errors.n_wrong <= (pass < 2 ? panel.height : 0);
         pass++)
        run_pass(test->driver, pass % 2 ? LCM_DOT_ON : 0, &errors);
    if (errors.n_wrong > 0 && !blame_address_bits(test, &errors))
        blame_pixels(test, &errors);
}
