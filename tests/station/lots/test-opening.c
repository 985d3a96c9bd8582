#include <glib/gstdio.h>

#include "station/lots/warnings.h"
#include "tests/support/plant.h"

/* "20 0/1, 32 2/3": the sample, Ac and Re of the major class, and of the minor. */
static const char *sum_up_plans(void)
{
    const LcmPlan *major = &lcm_lot_record_get_plan(plant.lot->record, 0)->plan;
    const LcmPlan *minor = &lcm_lot_record_get_plan(plant.lot->record, 1)->plan;

    return plant_keep(g_strdup_printf(
        "%d %d/%d, %d %d/%d", (int)major->sample_size, (int)major->accept, (int)major->reject,
        (int)minor->sample_size, (int)minor->accept, (int)minor->reject));
}

static const struct {
    int64_t size;
    const char *plans;
} sizes[] = {
    {1, "1 0/1, 1 0/1"},     {8, "8 0/1, 5 0/1"},      {60, "20 0/1, 20 1/2"},
    {200, "20 0/1, 32 2/3"}, {1000, "80 1/2, 80 5/6"},
};

START_TEST(each_class_gets_the_plan_of_its_aql)
{
    plant_open_lot("L", sizes[_i].size);
    ck_assert_str_eq(sum_up_plans(), sizes[_i].plans);
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_OPEN);
}
END_TEST

START_TEST(the_record_says_who_opened_what)
{
    LcmLotRequest request = plant_request(" L 7 ", 8);

    request.order_number = "PO 7'); --";
    request.arrived = "2024-01-31";
    plant_do(LCM_ACTION_OPEN_LOT, .actor = "Lin", .opening = request);

    const LcmLotRecord *record = plant.lot->record;
    ck_assert_str_eq(record->name, "L 7");
    ck_assert_str_eq(record->opened.by, "Lin");
    ck_assert_str_eq(record->part, PLANT_PART);
    ck_assert_str_eq(record->supplier, "Acme");
    ck_assert_str_eq(record->order_number, "PO 7'); --");
    ck_assert_str_eq(record->arrived, "2024-01-31");
    ck_assert(record->simulated);
}
END_TEST

static const struct {
    LcmLotRequest request;
    const char *cause;
} mistakes[] = {
    {{"M", PLANT_PART, .size = 0}, "from 1 to 1000000000 units"},
    {{"M", PLANT_PART, LCM_MAX_LOT_SIZE + 1, .supplier = "Acme"}, "from 1 to 1000000000 units"},
    {{"M", "NO-SUCH-PART", .size = 5}, "NO-SUCH-PART"},
    {{"M", PLANT_PART, 5, .arrived = "2026-02-30"}, "expected a day"},
    {{"M", PLANT_PART, 5, .supplier = "a\x1b[2Jb"}, "printable"},
    {{"M", PLANT_PART, 5, .order_number = "a\nb"}, "one line"},
    {{"L", PLANT_PART, .size = 5}, "already"},
};

START_TEST(a_bad_request_is_refused)
{
    plant_open_lot("L", 8);
    plant_refuse(LCM_ERROR_INPUT, mistakes[_i].cause, LCM_ACTION_OPEN_LOT,
                 .opening = mistakes[_i].request);
}
END_TEST

START_TEST(a_lot_keeps_the_files_of_its_opening)
{
    const char *profile = plant_write("modules/OURS.module", "[file]\nextends = " PLANT_PART
                                                             "\n[module]\ncriteria = ours\n");
    LcmLotRequest request = plant_request("old", 60);

    request.part = "OURS";
    plant_write("criteria/ours.criteria", "[file]\nextends = monochrome-rx2402a\n");
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_write("criteria/ours.criteria", "[file]\nextends = monochrome-rx2402a\n"
                                          "[class minor]\naql = 10\n[clause 9.1]\nclass = major\n");
    request.name = "new";
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    ck_assert_int_eq(g_remove(profile), 0);

    plant_import("1," MINOR "\n");
    ck_assert_str_eq(sum_up_plans(), "20 0/1, 13 3/4");
    ck_assert_str_eq(lcm_lot_get_counted_class(plant.lot, plant_get_place("1")), "major");
    plant_load_lot("old");
    plant_import("1," MINOR "\n");
    ck_assert_str_eq(sum_up_plans(), "20 0/1, 20 1/2");
    ck_assert_str_eq(lcm_lot_get_counted_class(plant.lot, plant_get_place("1")), "minor");
}
END_TEST

START_TEST(the_draw_is_of_the_largest_sample_and_stays_the_same)
{
    plant_open_lot("L", 200);
    g_autoptr(GArray) first = lcm_lot_draw(plant.lot);
    plant_load_lot("L");
    g_autoptr(GArray) again = lcm_lot_draw(plant.lot);

    ck_assert_uint_eq(first->len, 32);
    ck_assert_uint_eq(again->len, 32);
    ck_assert_mem_eq(first->data, again->data, 32 * sizeof(int64_t));
}
END_TEST

START_TEST(only_a_lot_closed_as_rejected_is_resubmitted)
{
    plant_open_lot("L", 8);
    plant_import("1," MAJOR "\n");
    plant_refuse(LCM_ERROR_INPUT, "REJECT", LCM_ACTION_RESUBMIT_LOT, .opening.name = "L2");
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_RESUBMIT_LOT, .opening = {.name = "L2", .size = 7});

    ck_assert_str_eq(plant.lot->record->name, "L2");
    ck_assert_str_eq(plant.lot->record->resubmits, "L");
    ck_assert_str_eq(plant.lot->record->supplier, "Acme");
    ck_assert_int_eq(plant.lot->record->size, 7);
    ck_assert_uint_eq(plant.lot->places->len, 0);
}
END_TEST

START_TEST(a_real_lot_takes_no_simulated_run)
{
    LcmLotRequest request = plant_request("L", 8);
    g_autoptr(GError) error = NULL;

    request.simulated = false;
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    ck_assert_ptr_null(plant_try_test("1", SOUND, &error));
    ck_assert_contains(error->message, "is real");
    plant_load_lot("L");
    ck_assert_uint_eq(plant.lot->places->len, 0);
}
END_TEST

START_TEST(a_tft_lot_has_a_month_for_acceptance)
{
    LcmLotRequest request = plant_request("L", 5);

    request.part = "RFC570B-EIW-DAN";
    request.arrived = "2024-01-31";
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);

    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(plant.lot);
    ck_assert_str_eq(plant_keep(lcm_lot_get_last_day(plant.lot)), "2024-02-29");
    ck_assert_contains(plant_join(warnings), "2024-02-29");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_loop_test(tests, each_class_gets_the_plan_of_its_aql, 0, G_N_ELEMENTS(sizes));
    tcase_add_test(tests, the_record_says_who_opened_what);
    tcase_add_loop_test(tests, a_bad_request_is_refused, 0, G_N_ELEMENTS(mistakes));
    tcase_add_test(tests, a_lot_keeps_the_files_of_its_opening);
    tcase_add_test(tests, the_draw_is_of_the_largest_sample_and_stays_the_same);
    tcase_add_test(tests, only_a_lot_closed_as_rejected_is_resubmitted);
    tcase_add_test(tests, a_real_lot_takes_no_simulated_run);
    tcase_add_test(tests, a_tft_lot_has_a_month_for_acceptance);
}
