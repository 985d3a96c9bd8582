/* How a lot's verdict follows from its units. */
#include "tests/support/plant.h"

#define assert_defectives(major, minor)                                                            \
    do {                                                                                           \
        ck_assert_int_eq(plant.lot->standing.classes[0].n_defectives, major);                      \
        ck_assert_int_eq(plant.lot->standing.classes[1].n_defectives, minor);                      \
    } while (0)

enum {
    N_HISTORY_UNITS = 4,
    N_HISTORY_STEPS = 30,
};

static void open_production(int64_t size)
{
    LcmLotRequest request = plant_request("L", size);

    request.mode = LCM_MODE_PRODUCTION;
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
}

START_TEST(a_unit_needs_both_its_run_and_its_answers)
{
    plant_open_lot("L", 8);
    plant_test("run", SOUND);
    plant_import("answered," GOOD "\n");
    ck_assert_uint_eq(plant_get_unit("run")->lacks, LCM_LACKS_ANSWERS);
    ck_assert_uint_eq(plant_get_unit("answered")->lacks, LCM_LACKS_RUN);
    ck_assert_int_eq(plant.lot->standing.n_by_verdict[LCM_VERDICT_INCOMPLETE], 2);
}
END_TEST

static const char *const station_faults[] = {ABSENT, "unplug"};

START_TEST(an_error_never_counts_against_a_lot)
{
    plant_open_lot("L", 1);
    plant_test("1", station_faults[_i]);
    ck_assert_int_eq(lcm_lot_find_last_run(plant.lot)->outcome, LCM_OUTCOME_ERROR);
    ck_assert_str_eq(plant_sum_up("1"), "INCOMPLETE");
    assert_defectives(0, 0);
    plant_pass(1, 1);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(a_lot_is_accepted_only_with_the_last_unit_of_its_largest_sample)
{
    plant_open_lot("L", 8);
    plant_pass(1, 7);
    ck_assert_int_eq(plant.lot->standing.classes[1].kind, LCM_SWITCH_ACCEPTED);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_OPEN);
    plant_pass(8, 8);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(each_class_is_judged_on_its_first_units)
{
    plant_open_lot("L", 8); /* 8 for the major class, and 5 for the minor */
    plant_pass(1, 8);
    plant_import("6," MINOR "\n");
    ck_assert(plant_get_place("6")->outside_sample);
    assert_defectives(0, 0);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);

    plant_import("5," MINOR "\n");
    assert_defectives(0, 1);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_REJECT);
}
END_TEST

START_TEST(the_order_is_that_of_inspection)
{
    plant_open_lot("L", 8);
    plant_test("C", SOUND);
    plant_test("A", SOUND);
    plant_import("B," GOOD "\nA," GOOD "\n");
    plant_test("C", SOUND);
    ck_assert_int_eq(plant_get_place("C")->position, 1);
    ck_assert_int_eq(plant_get_place("A")->position, 2);
    ck_assert_int_eq(plant_get_place("B")->position, 3);
}
END_TEST

START_TEST(units_are_counted_and_not_their_defects)
{
    plant_open_lot("L", 60); /* the minor class accepts 1 */
    plant_import("1," MINOR "\n1,cold-solder\n1,spot,0.5\n");
    ck_assert_str_eq(plant_sum_up("1"), "NG 3.1 9.1 11.2");
    assert_defectives(0, 1);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_OPEN);

    plant_import("2,cracked-glass\n");
    assert_defectives(0, 2);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_REJECT);
}
END_TEST

START_TEST(a_unit_counts_once_in_its_most_severe_class)
{
    plant_open_lot("L", 60);
    plant_import("1," MINOR "\n1," MAJOR "\n");
    assert_defectives(1, 0);
    ck_assert_str_eq(lcm_lot_get_counted_class(plant.lot, plant_get_place("1")), "major");
}
END_TEST

START_TEST(a_minor_defective_is_still_owed_to_the_major_sample)
{
    plant_open_lot("L", 60);
    plant_import("1," MINOR "\n");
    ck_assert_int_eq(plant.lot->standing.classes[0].n_inspected, 0);
    ck_assert_int_eq(plant.lot->standing.classes[1].n_inspected, 1);
    plant_test("1", SOUND);
    ck_assert_int_eq(plant.lot->standing.classes[0].n_inspected, 1);
}
END_TEST

START_TEST(a_lot_takes_no_more_units_than_its_size)
{
    g_autoptr(GError) error = NULL;

    plant_open_lot("L", 1);
    plant_test("1", SOUND);
    ck_assert_ptr_null(plant_try_test("2", SOUND, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_LOT_FULL));
    plant_refuse(LCM_ERROR_LOT_FULL, "more units than its size", LCM_ACTION_LOG_FINDING,
                 .serial = "2", .finding = lcm_finding_make(MAJOR));
}
END_TEST

START_TEST(production_judges_a_unit_by_its_latest_inspection)
{
    open_production(2);
    plant_test("1", BROKEN);
    plant_pass(2, 2);
    ck_assert_double_eq(lcm_standing_get_yield(&plant.lot->standing), 50);

    plant_test("1", SOUND);
    ck_assert_str_eq(plant_sum_up("1"), "INCOMPLETE");
    plant_import("1," GOOD "\n");
    ck_assert_str_eq(plant_sum_up("1"), "PASS");
    ck_assert_double_eq(lcm_standing_get_yield(&plant.lot->standing), 100);
    ck_assert_double_eq(lcm_standing_get_first_pass_yield(&plant.lot->standing), 50);
}
END_TEST

/* The actions are given the lot in memory, as whoever works through a lot gives it. */
static void take_random_step(GRand *random, const char *serial)
{
    static const char *const faults[] = {SOUND, SOUND, SOUND, BROKEN, ABSENT};
    static const char *const defects[] = {GOOD, GOOD, MINOR, MAJOR, UNDECIDED};
    const unsigned pick = (unsigned)g_rand_int_range(random, 0, G_N_ELEMENTS(faults));
    LcmAction action = {.actor = PLANT_ACTOR, .loaded_lot = plant.lot, .serial = serial};
    g_autoptr(GError) error = NULL;

    switch (g_rand_int_range(random, 0, 4)) {
    case 0:
        action.kind = LCM_ACTION_IMPORT_FINDINGS;
        action.file.path =
            plant_write_findings(plant_keep(g_strdup_printf("%s,%s\n", serial, defects[pick])));
        break;
    case 1:
        action.kind = pick == 0 ? LCM_ACTION_LOG_FINDING : LCM_ACTION_ANSWER_CHECK;
        action.finding = lcm_finding_make(MINOR);
        break;
    default:
        lcm_run_unref(plant_try_test(serial, faults[pick], &error));
        ck_assert_no_error(error);
        return;
    }
    if (!lcm_action_do(plant.records, &action, NULL, &error))
        ck_assert_msg(lcm_error_is_refusal(error), "%s", error->message);
}

static void assert_no_better(const LcmLot *before, const LcmLot *after)
{
    for (unsigned i = 0; i < before->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(before, i)->unit;
        if (unit->verdict == LCM_VERDICT_NG)
            ck_assert_int_eq(lcm_lot_find_unit(after, unit->record->serial)->verdict,
                             LCM_VERDICT_NG);
    }
    if (before->standing.verdict == LCM_LOT_REJECT)
        ck_assert_int_eq(after->standing.verdict, LCM_LOT_REJECT);
}

static const uint32_t seeds[] = {1, 2, 3, 4, 5, 6};

START_TEST(no_order_of_ordinary_actions_lifts_an_ng)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seeds[_i]);

    plant_open_lot("L", N_HISTORY_UNITS);
    for (unsigned step = 0; step < N_HISTORY_STEPS; step++) {
        g_autoptr(LcmLot) before = lcm_lot_copy(plant.lot);
        const char serial[] = {(char)('A' + g_rand_int_range(random, 0, N_HISTORY_UNITS)), '\0'};

        take_random_step(random, serial);

        g_autoptr(LcmLot) stored = lcm_lot_load(plant.reader, "L", NULL);
        assert_no_better(before, stored);
        ck_assert_int_eq(plant.lot->standing.verdict, stored->standing.verdict);
        ck_assert_mem_eq(plant.lot->standing.n_by_verdict, stored->standing.n_by_verdict,
                         sizeof stored->standing.n_by_verdict);
    }
    ck_assert_int_gt(plant.lot->standing.n_by_verdict[LCM_VERDICT_NG], 0);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, a_unit_needs_both_its_run_and_its_answers);
    tcase_add_loop_test(tests, an_error_never_counts_against_a_lot, 0,
                        G_N_ELEMENTS(station_faults));
    tcase_add_test(tests, a_lot_is_accepted_only_with_the_last_unit_of_its_largest_sample);
    tcase_add_test(tests, each_class_is_judged_on_its_first_units);
    tcase_add_test(tests, the_order_is_that_of_inspection);
    tcase_add_test(tests, units_are_counted_and_not_their_defects);
    tcase_add_test(tests, a_unit_counts_once_in_its_most_severe_class);
    tcase_add_test(tests, a_minor_defective_is_still_owed_to_the_major_sample);
    tcase_add_test(tests, a_lot_takes_no_more_units_than_its_size);
    tcase_add_test(tests, production_judges_a_unit_by_its_latest_inspection);
    tcase_add_loop_test(tests, no_order_of_ordinary_actions_lifts_an_ng, 0, G_N_ELEMENTS(seeds));
}
