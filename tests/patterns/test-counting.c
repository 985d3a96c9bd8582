#include "patterns/counting.h"
#include "tests/support/suite.h"

enum {
    N_SEEDS = 120,
    SEED_STEP = 139801, /* shares no factor with the number of counts, and spans the range */
};

static const struct {
    LcmPattern (*make)(uint32_t seed);
    unsigned width;
    unsigned height;
} glasses[] = {
    {lcm_counting_make_dots, 128, 64},
    {lcm_counting_make_dots, 320, 240},
    {lcm_counting_make_characters, 120, 16},
};

/* Erases all that touches this dot, by a side or a corner, and returns how many dots that was. */
static unsigned erase_mark(LcmPicture *picture, unsigned x, unsigned y)
{
    g_autoptr(GArray) dots = g_array_new(FALSE, FALSE, sizeof(unsigned[2]));
    unsigned n_erased = 0;

    g_array_append_vals(dots, (unsigned[]){x, y}, 1);
    for (unsigned i = 0; i < dots->len; i++) {
        x = g_array_index(dots, unsigned, 2 * i);
        y = g_array_index(dots, unsigned, 2 * i + 1);
        if (x >= picture->width || y >= picture->height ||
            lcm_picture_get(picture, x, y) == LCM_DOT_OFF)
            continue;
        lcm_picture_set(picture, x, y, LCM_DOT_OFF);
        n_erased++;
        for (unsigned near = 0; near < 9; near++)
            g_array_append_vals(dots, (unsigned[]){x + near % 3 - 1, y + near / 3 - 1}, 1);
    }
    return n_erased;
}

/* Two marks that touch would count as one, and one cut by the edge would be smaller. */
static unsigned count_equal_marks(LcmPicture *picture)
{
    unsigned n_marks = 0;
    unsigned first_size = 0;

    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        if (picture->dots[i] == LCM_DOT_OFF)
            continue;

        const unsigned size = erase_mark(picture, i % picture->width, i / picture->width);
        if (n_marks++ == 0)
            first_size = size;
        ck_assert_uint_eq(size, first_size);
    }
    return n_marks;
}

START_TEST(the_stated_number_of_marks_is_drawn_whole_and_apart)
{
    for (uint32_t seed = 0; seed < N_SEEDS * SEED_STEP; seed += SEED_STEP) {
        const LcmPattern pattern = glasses[_i].make(seed);
        g_autoptr(LcmPicture) picture =
            lcm_pattern_expect(&pattern, glasses[_i].width, glasses[_i].height);

        ck_assert_uint_eq(count_equal_marks(picture), lcm_counting_get_number(seed));
    }
}
END_TEST

START_TEST(every_number_comes_up_and_no_other)
{
    unsigned seen = 0;

    for (uint32_t seed = 0; seed < N_SEEDS * SEED_STEP; seed += SEED_STEP)
        seen |= 1U << lcm_counting_get_number(seed);
    ck_assert_uint_eq(seen, (2U << LCM_MAX_MARKS) - (1U << LCM_MIN_MARKS));
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_stated_number_of_marks_is_drawn_whole_and_apart, 0,
                        G_N_ELEMENTS(glasses));
    tcase_add_test(tests, every_number_comes_up_and_no_other);
}
