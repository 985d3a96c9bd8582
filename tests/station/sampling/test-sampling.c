#include "station/sampling/plans.h"
#include "tests/support/suite.h"

#include "fixtures/base/decimal.h"
#include "fixtures/base/error.h"

static const struct {
    int64_t lot_size;
    LcmLevel level;
    const char *aql;
    LcmSeverity severity;
    const char *plan; /* letter, n, Ac/Re */
} plans[] = {
    {1200, LCM_LEVEL_II, "2.5", LCM_SEVERITY_NORMAL, "J 80 5/6"},
    {1201, LCM_LEVEL_II, "2.5", LCM_SEVERITY_NORMAL, "K 125 7/8"},
    {1201, LCM_LEVEL_II, "2.5", LCM_SEVERITY_TIGHTENED, "K 125 5/6"},
    {1201, LCM_LEVEL_II, "2.5", LCM_SEVERITY_REDUCED, "K 50 3/6"},
    {1201, LCM_LEVEL_S3, "2.5", LCM_SEVERITY_NORMAL, "E 20 1/2"},
    /* Down one column: an arrow down, 0/1, an arrow up, an arrow down, 1/2. */
    {90, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "E 20 0/1"},
    {150, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "F 20 0/1"},
    {280, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "G 20 0/1"},
    {500, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "H 80 1/2"},
    {1200, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "J 80 1/2"},
    {280, LCM_LEVEL_II, "0.65", LCM_SEVERITY_TIGHTENED, "G 32 0/1"},
    {500, LCM_LEVEL_II, "0.65", LCM_SEVERITY_TIGHTENED, "H 125 1/2"},
    {280, LCM_LEVEL_II, "0.65", LCM_SEVERITY_REDUCED, "G 8 0/1"},
    {500, LCM_LEVEL_II, "0.65", LCM_SEVERITY_REDUCED, "H 32 0/2"},
    /* The edges of the tables. */
    {50, LCM_LEVEL_S1, "10", LCM_SEVERITY_NORMAL, "A 5 1/2"},
    {50, LCM_LEVEL_S1, "10", LCM_SEVERITY_TIGHTENED, "A 8 1/2"},
    {50, LCM_LEVEL_S1, "6.5", LCM_SEVERITY_TIGHTENED, "A 3 0/1"},
    {50, LCM_LEVEL_S1, "10", LCM_SEVERITY_REDUCED, "A 2 0/2"},
    {500001, LCM_LEVEL_III, "0.015", LCM_SEVERITY_NORMAL, "R 800 0/1"},
    {500001, LCM_LEVEL_III, "0.015", LCM_SEVERITY_TIGHTENED, "R 1250 0/1"},
    {500001, LCM_LEVEL_III, "0.015", LCM_SEVERITY_REDUCED, "R 315 0/1"},
    {500000, LCM_LEVEL_III, "0.025", LCM_SEVERITY_TIGHTENED, "Q 3150 1/2"},
    {500001, LCM_LEVEL_III, "0.025", LCM_SEVERITY_TIGHTENED, "R 3150 1/2"},
    {LCM_MAX_LOT_SIZE, LCM_LEVEL_III, "10", LCM_SEVERITY_NORMAL, "R 125 21/22"},
    {LCM_MAX_LOT_SIZE, LCM_LEVEL_III, "10", LCM_SEVERITY_TIGHTENED, "R 125 18/19"},
    {LCM_MAX_LOT_SIZE, LCM_LEVEL_III, "10", LCM_SEVERITY_REDUCED, "R 50 10/13"},
    /* Lots smaller than the sample. */
    {19, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "C 19 0/1"},
    {21, LCM_LEVEL_II, "0.65", LCM_SEVERITY_NORMAL, "C 20 0/1"},
    {2, LCM_LEVEL_II, "10", LCM_SEVERITY_NORMAL, "A 2 1/2"},
    {1, LCM_LEVEL_II, "10", LCM_SEVERITY_NORMAL, "A 1 0/1"},
    {1, LCM_LEVEL_III, "10", LCM_SEVERITY_REDUCED, "B 1 0/1"},
};

START_TEST(plan_is_the_standards)
{
    LcmDecimal aql = 0;

    ck_assert(lcm_decimal_parse(plans[_i].aql, &aql) &&
              lcm_aql_check(LCM_STANDARD_105E, aql, NULL));

    const LcmPlan plan = lcm_plan_find(LCM_STANDARD_105E, plans[_i].lot_size, plans[_i].level, aql,
                                       plans[_i].severity);
    g_autofree char *text = g_strdup_printf("%c %d %d/%d", plan.code_letter, (int)plan.sample_size,
                                            (int)plan.accept, (int)plan.reject);
    ck_assert_str_eq(text, plans[_i].plan);
    ck_assert_int_eq(plan.aql, aql);
    ck_assert_int_eq(plan.severity, plans[_i].severity);
}
END_TEST

START_TEST(aql_between_the_standards_is_refused)
{
    g_autoptr(GError) error = NULL;

    ck_assert(!lcm_aql_check(LCM_STANDARD_105E, 0, NULL));
    ck_assert(!lcm_aql_check(LCM_STANDARD_105E, 650001, NULL));
    ck_assert(!lcm_aql_check(LCM_STANDARD_105E, 15 * LCM_DECIMAL_ONE, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_INPUT));
    ck_assert_contains(error->message, "0.4, 0.65, 1, 1.5");
}
END_TEST

START_TEST(level_is_read_as_people_write_it)
{
    g_autoptr(GError) error = NULL;
    LcmLevel level = LCM_LEVEL_II;

    ck_assert(lcm_level_parse("iii", &level, NULL));
    ck_assert_int_eq(level, LCM_LEVEL_III);
    ck_assert(lcm_level_parse("s-1", &level, NULL));
    ck_assert_int_eq(level, LCM_LEVEL_S1);
    ck_assert(!lcm_level_parse("S-", &level, NULL));
    ck_assert(!lcm_level_parse("IV", &level, &error));
    ck_assert_contains(error->message, "S4, I, II, III");
}
END_TEST

static double get_acceptance(int64_t n, int64_t accept, int64_t reject, double percent)
{
    const LcmPlan plan = {.sample_size = n, .accept = accept, .reject = reject};

    return lcm_plan_get_acceptance(&plan, percent / 100);
}

/* The standard gives the percentages to one decimal, so the curve must cross within that rounding.
 */
START_TEST(acceptance_meets_the_published_points)
{
    static const struct {
        int64_t n;
        int64_t accept;
        double percent;
        double chance;
    } points[] = {{13, 3, 11.3, 0.95}, {80, 3, 8.2, 0.10}, {500, 14, 4.0, 0.10}};
    const int64_t n = points[_i].n;
    const int64_t accept = points[_i].accept;

    ck_assert_double_gt(get_acceptance(n, accept, accept + 1, points[_i].percent - 0.05),
                        points[_i].chance);
    ck_assert_double_lt(get_acceptance(n, accept, accept + 1, points[_i].percent + 0.05),
                        points[_i].chance);
}
END_TEST

START_TEST(acceptance_holds_at_the_extremes)
{
    ck_assert_double_eq(get_acceptance(2000, 21, 22, 0), 1);
    ck_assert_double_eq(get_acceptance(2000, 21, 22, 100), 0);
    ck_assert_double_eq_tol(get_acceptance(2000, 21, 22, 50), 0, 1e-12);
    ck_assert_double_eq(get_acceptance(2, 2, 3, 100), 1);
}
END_TEST

START_TEST(count_between_ac_and_re_is_an_acceptance)
{
    ck_assert_double_eq_tol(get_acceptance(2, 0, 1, 50), 0.25, 1e-12);
    ck_assert_double_eq_tol(get_acceptance(2, 0, 2, 50), 0.75, 1e-12);
}
END_TEST

START_TEST(draw_has_different_positions_within_the_lot)
{
    static const struct {
        int64_t lot_size;
        int64_t n_asked;
        unsigned n_drawn;
    } cases[] = {{1, 1, 1}, {50, 0, 0}, {50, 50, 50}, {50, 80, 50}, {LCM_MAX_LOT_SIZE, 3150, 3150}};
    g_autoptr(GArray) draw = lcm_draw_sample(cases[_i].lot_size, cases[_i].n_asked, 7);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int64_hash, g_int64_equal);

    ck_assert_uint_eq(draw->len, cases[_i].n_drawn);
    for (unsigned i = 0; i < draw->len; i++) {
        int64_t *position = &g_array_index(draw, int64_t, i);

        ck_assert(*position >= 1 && *position <= cases[_i].lot_size);
        ck_assert(g_hash_table_add(seen, position));
    }
}
END_TEST

START_TEST(seed_decides_the_draw)
{
    g_autoptr(GArray) first = lcm_draw_sample(1000, 20, 1);
    g_autoptr(GArray) again = lcm_draw_sample(1000, 20, 1);
    g_autoptr(GArray) other = lcm_draw_sample(1000, 20, 2);

    ck_assert_mem_eq(first->data, again->data, 20 * sizeof(int64_t));
    ck_assert_mem_ne(first->data, other->data, 20 * sizeof(int64_t));
}
END_TEST

/* A class is judged on the start of the draw, so each place in it must be fair by itself. */
START_TEST(every_unit_is_as_likely_in_every_place)
{
    enum {
        LOT_SIZE = 5,
        N_PLACES = 3,
        N_EACH = 1000,
        TOLERANCE = 120
    };
    int counts[N_PLACES][LOT_SIZE] = {{0}};

    for (uint32_t seed = 0; seed < LOT_SIZE * N_EACH; seed++) {
        g_autoptr(GArray) draw = lcm_draw_sample(LOT_SIZE, N_PLACES, seed);

        for (int place = 0; place < N_PLACES; place++)
            counts[place][g_array_index(draw, int64_t, place) - 1]++;
    }
    for (int place = 0; place < N_PLACES; place++)
        for (int unit = 0; unit < LOT_SIZE; unit++)
            ck_assert_int_lt(ABS(counts[place][unit] - N_EACH), TOLERANCE);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, plan_is_the_standards, 0, G_N_ELEMENTS(plans));
    tcase_add_test(tests, aql_between_the_standards_is_refused);
    tcase_add_test(tests, level_is_read_as_people_write_it);
    tcase_add_loop_test(tests, acceptance_meets_the_published_points, 0, 3);
    tcase_add_test(tests, acceptance_holds_at_the_extremes);
    tcase_add_test(tests, count_between_ac_and_re_is_an_acceptance);
    tcase_add_loop_test(tests, draw_has_different_positions_within_the_lot, 0, 5);
    tcase_add_test(tests, seed_decides_the_draw);
    tcase_add_test(tests, every_unit_is_as_likely_in_every_place);
}
