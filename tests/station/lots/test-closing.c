#include "station/lots/warnings.h"
#include "tests/support/plant.h"

START_TEST(an_undecided_lot_stays_open)
{
    plant_open_lot("L", 2);
    plant_pass(1, 1);
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert(!lcm_lot_record_is_closed(plant.lot->record));
}
END_TEST

START_TEST(closing_stores_the_verdict_and_who_closed)
{
    plant_open_lot("L", 2);
    plant_pass(1, 2);
    plant_do(LCM_ACTION_CLOSE_LOT, .actor = "Lin");
    plant_do(LCM_ACTION_CLOSE_LOT, .actor = "somebody later");

    const LcmClosing *closing = &plant.lot->record->closing;
    ck_assert_int_eq(closing->verdict, LCM_LOT_ACCEPT);
    ck_assert_str_eq(closing->signoff.by, "Lin");
    ck_assert_int_eq(closing->n_units, 2);
    ck_assert_int_eq(closing->n_ng, 0);
}
END_TEST

START_TEST(a_lot_is_rejected_as_soon_as_one_class_reaches_re)
{
    plant_open_lot("L", 60);
    plant_test("1", SOUND);
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_int_eq(plant.lot->record->closing.verdict, LCM_LOT_REJECT);
    ck_assert_int_eq(lcm_lot_record_get_plan(plant.lot->record, 0)->result.kind,
                     LCM_SWITCH_REJECTED);
    ck_assert_int_eq(lcm_lot_record_get_plan(plant.lot->record, 1)->result.kind,
                     LCM_SWITCH_UNFINISHED);
}
END_TEST

START_TEST(a_lot_is_not_closed_on_another_verdict_than_the_person_saw)
{
    plant_open_lot("L", 1);
    plant_pass(1, 1);
    plant_import("1," MAJOR "\n");
    plant_refuse(LCM_ERROR_CHANGED, "stays open", LCM_ACTION_CLOSE_LOT,
                 .verdict_seen = LCM_LOT_ACCEPT);
    plant_do(LCM_ACTION_CLOSE_LOT, .verdict_seen = LCM_LOT_REJECT);
    ck_assert_int_eq(plant.lot->record->closing.verdict, LCM_LOT_REJECT);
}
END_TEST

START_TEST(a_stale_lot_is_closed_by_the_records)
{
    plant_open_lot("L", 1);
    plant_pass(1, 1);
    g_autoptr(LcmLot) stale = lcm_lot_copy(plant.lot);
    plant_import("1," MAJOR "\n");

    plant_do(LCM_ACTION_CLOSE_LOT, .loaded_lot = stale);
    ck_assert_int_eq(stale->standing.verdict, LCM_LOT_REJECT);
    ck_assert_int_eq(plant.lot->record->closing.verdict, LCM_LOT_REJECT);
}
END_TEST

static const LcmActionKind changes[] = {
    LCM_ACTION_IMPORT_FINDINGS, LCM_ACTION_ANSWER_CHECK,     LCM_ACTION_LOG_FINDING,
    LCM_ACTION_LOG_LABEL,       LCM_ACTION_RULE_FINDING,     LCM_ACTION_WITHDRAW_FINDING,
    LCM_ACTION_VOID_RUN,        LCM_ACTION_VOID_UNIT,        LCM_ACTION_CONFIRM_NO_ANSWER,
    LCM_ACTION_ADD_READING,     LCM_ACTION_WITHDRAW_READING,
};

START_TEST(a_closed_lot_refuses_every_change_to_its_units)
{
    g_autoptr(GError) error = NULL;

    plant_open_lot("L", 3);
    plant_test("1", SOUND);
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);

    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++)
        plant_refuse(LCM_ERROR_LOT_CLOSED, "is closed", changes[i], .reason = "too late",
                     .serial = "1", .id = 1, .ruling = LCM_RULING_PASS, .label = "RX2402A-FHY",
                     .finding = lcm_finding_make(MINOR),
                     .reading = {"luminance", 585 * LCM_DECIMAL_ONE, "LS-100"},
                     .file.path = plant_write_findings("1," GOOD "\n"));
    ck_assert_ptr_null(plant_try_test("2", SOUND, &error));
    ck_assert(g_error_matches(error, LCM_ERROR, LCM_ERROR_LOT_CLOSED));
}
END_TEST

START_TEST(rohs_papers_may_come_after_the_closing_and_only_warn)
{
    const char *const values[] = {"pb=1001", NULL};

    plant_open_lot("L", 1);
    plant_pass(1, 1);
    plant_do(LCM_ACTION_CLOSE_LOT);
    plant_do(LCM_ACTION_RECORD_ROHS, .rohs = {LCM_ROHS_MEASURED, "XRF", values});

    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(plant.lot);
    ck_assert_contains(plant_join(warnings), "Lead (Pb)");
    ck_assert_int_eq(plant.lot->standing.verdict, LCM_LOT_ACCEPT);
}
END_TEST

START_TEST(a_production_lot_closes_when_every_unit_has_a_verdict)
{
    LcmLotRequest request = plant_request("L", 3);

    request.mode = LCM_MODE_PRODUCTION;
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_pass(1, 2);
    plant_import("2," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert(!lcm_lot_record_is_closed(plant.lot->record));

    plant_pass(3, 3);
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_int_eq(plant.lot->record->closing.n_units, 3);
    ck_assert_int_eq(plant.lot->record->closing.n_ng, 1);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, an_undecided_lot_stays_open);
    tcase_add_test(tests, closing_stores_the_verdict_and_who_closed);
    tcase_add_test(tests, a_lot_is_rejected_as_soon_as_one_class_reaches_re);
    tcase_add_test(tests, a_lot_is_not_closed_on_another_verdict_than_the_person_saw);
    tcase_add_test(tests, a_stale_lot_is_closed_by_the_records);
    tcase_add_test(tests, a_closed_lot_refuses_every_change_to_its_units);
    tcase_add_test(tests, rohs_papers_may_come_after_the_closing_and_only_warn);
    tcase_add_test(tests, a_production_lot_closes_when_every_unit_has_a_verdict);
}
