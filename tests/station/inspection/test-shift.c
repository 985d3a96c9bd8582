/* The engine, driven by events alone. */
#include "station/admin/known-settings.h"
#include "station/inspection/shift.h"
#include "tests/support/plant.h"

enum {
    N_PATTERNS = 20,
    N_CHECKS = 30,
};

static LcmShift *shift;
static const LcmSocketState *state;
static unsigned n_steps_seen;

static void watch(const LcmShiftState *shown, void *unused G_GNUC_UNUSED)
{
    n_steps_seen += shown->socket->stage == LCM_STAGE_TESTING && shown->socket->steps->len > 0;
}

#define SEND(...) send_event((LcmEvent){.kind = __VA_ARGS__})
#define REFUSE(code, cause, ...) refuse(code, cause, (LcmEvent){.kind = __VA_ARGS__})

static void send_event(LcmEvent event)
{
    g_autoptr(GError) error = NULL;

    lcm_shift_take(shift, &event, &error);
    ck_assert_no_error(error);
}

static void refuse(LcmError code, const char *cause, LcmEvent event)
{
    g_autoptr(GError) error = NULL;

    ck_assert(!lcm_shift_take(shift, &event, &error));
    ck_assert_int_eq(error->code, code);
    ck_assert_contains(error->message, cause);
}

static void tick(unsigned n_ticks)
{
    for (unsigned i = 0; i < n_ticks; i++)
        ck_assert(lcm_shift_tick(shift, NULL));
}

static void end_shift(void)
{
    g_clear_pointer(&shift, lcm_shift_free);
}

static void start_shift(LcmManner manner)
{
    g_autofree char *path = g_build_filename(plant.folder, "settings.ini", NULL);

    end_shift();
    shift = lcm_shift_new(plant.records, lcm_settings_load(path, NULL), &manner, watch, NULL);
    state = lcm_shift_get_state(shift)->socket;
    SEND(LCM_EVENT_SIGN_IN, .text = PLANT_ACTOR);
}

static void start_lot(LcmManner manner)
{
    plant_open_lot("L", 8);
    start_shift(manner);
    SEND(LCM_EVENT_CHOOSE_LOT, .text = "L");
}

static void pass(unsigned n_checks)
{
    for (unsigned i = 0; i < n_checks; i++)
        SEND(LCM_EVENT_PASS, .turn = state->turn);
}

static void pass_from(unsigned first)
{
    pass(N_PATTERNS - first);
    SEND(LCM_EVENT_COUNT, .n_counted = state->n_marks);
    pass(N_CHECKS - N_PATTERNS - 1);
}

static const char *sum_up_stored(const char *serial)
{
    plant_load_lot("L");
    return plant_sum_up(serial);
}

static unsigned count_answers(const char *serial)
{
    plant_load_lot("L");
    return plant_get_unit(serial)->record->answers->len;
}

static void log_open_finding(void)
{
    LcmFinding finding = lcm_finding_make("chip-edge");

    finding.length_nm = 1000000;
    finding.width_nm = 200000;
    SEND(LCM_EVENT_FINDING, .finding = finding);
}

START_TEST(unit_passes_only_with_its_last_answer)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = " A\r");
    ck_assert_uint_eq(n_steps_seen, 2 * (uintmax_t)state->run->steps->len);
    pass(N_PATTERNS);
    ck_assert(lcm_socket_state_is_counting(state));
    REFUSE(LCM_ERROR_INPUT, "needs no ruling", LCM_EVENT_PASS);
    SEND(LCM_EVENT_COUNT, .n_counted = state->n_marks);
    pass(N_CHECKS - N_PATTERNS - 2);
    ck_assert_str_eq(sum_up_stored("A"), "INCOMPLETE");
    pass(1);
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    ck_assert_str_eq(sum_up_stored("A"), "PASS");
    REFUSE(LCM_ERROR_INPUT, "Nothing is being asked", LCM_EVENT_FAIL, .text = "1.1");
}
END_TEST

START_TEST(reference_is_offered_once_in_each_shift_and_takes_one_scan)
{
    start_lot((LcmManner){.asks = LCM_ASKS_NOTHING});
    ck_assert_int_eq(state->reference_need, LCM_REFERENCE_OFFERED);
    SEND(LCM_EVENT_SCAN, .text = "REFERENCE");
    ck_assert_int_eq(state->run->purpose, LCM_PURPOSE_REFERENCE);
    ck_assert_int_eq(state->reference_need, LCM_REFERENCE_NOT_DUE);

    SEND(LCM_EVENT_SIGN_IN, .text = "Lin");
    ck_assert_int_eq(state->reference_need, LCM_REFERENCE_OFFERED);
    SEND(LCM_EVENT_SCAN, .text = "A");
    ck_assert_int_eq(state->run->outcome, LCM_OUTCOME_PASS);
    ck_assert_int_eq(state->reference_need, LCM_REFERENCE_NOT_DUE);
}
END_TEST

START_TEST(required_reference_keeps_units_off_a_fixture_in_doubt)
{
    start_lot((LcmManner){.asks = LCM_ASKS_NOTHING});
    SEND(LCM_EVENT_SET, .text = LCM_SETTING_REQUIRE_REFERENCE, .value = "yes");
    REFUSE(LCM_ERROR_STATION, "No reference module has passed", LCM_EVENT_SCAN, .text = "A");
    SEND(LCM_EVENT_REFERENCE);
    for (const char *const *serial = (const char *const[]){"A", "B", "C", NULL}; *serial;
         serial++) {
        SEND(LCM_EVENT_NEXT_FAULTS, .text = BROKEN);
        SEND(LCM_EVENT_SCAN, .text = *serial);
    }
    ck_assert_int_eq(state->lot->standing.n_by_suspicion[LCM_SUSPICION_UNCONFIRMED], 3);
    ck_assert_int_eq(state->reference_need, LCM_REFERENCE_REQUIRED);
    REFUSE(LCM_ERROR_STATION, "failed alike", LCM_EVENT_NEXT_NUMBER);
}
END_TEST

START_TEST(key_pressed_twice_answers_one_pattern)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");

    const unsigned turn = state->turn;
    SEND(LCM_EVENT_PASS, .turn = turn);
    SEND(LCM_EVENT_PASS, .turn = turn);
    ck_assert_uint_eq(state->check, 1);
    ck_assert_uint_eq(count_answers("A"), 1);
}
END_TEST

START_TEST(scan_starts_nothing_without_a_lot_or_while_a_unit_is_in_hand)
{
    plant_open_lot("L", 8);
    start_shift((LcmManner){0});
    REFUSE(LCM_ERROR_INPUT, "Choose a lot", LCM_EVENT_SCAN, .text = "A");
    SEND(LCM_EVENT_CHOOSE_LOT, .text = "L");
    REFUSE(LCM_ERROR_PART_NUMBER, "not a serial", LCM_EVENT_SCAN, .text = PLANT_PART);
    SEND(LCM_EVENT_SCAN, .text = "A");
    REFUSE(LCM_ERROR_INPUT, "The scan B started nothing", LCM_EVENT_SCAN, .text = "B");
    ck_assert_str_eq(state->serial, "A");
    ck_assert_uint_eq(state->lot->places->len, 1);
}
END_TEST

START_TEST(last_answer_can_be_taken_back_by_its_own_operator_only)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    SEND(LCM_EVENT_FAIL, .text = "1.1");
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    SEND(LCM_EVENT_BACK);
    pass(1);
    ck_assert_str_eq(sum_up_stored("A"), "INCOMPLETE");
    SEND(LCM_EVENT_FAIL, .text = "1.1");
    SEND(LCM_EVENT_SIGN_IN, .text = "Lin");
    SEND(LCM_EVENT_BACK);
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    ck_assert_str_eq(sum_up_stored("A"), "NG 1.1");
}
END_TEST

START_TEST(two_wrong_counts_call_for_a_ruling)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    pass(N_PATTERNS);
    SEND(LCM_EVENT_COUNT, .n_counted = 0);
    ck_assert(lcm_socket_state_is_counting(state));
    SEND(LCM_EVENT_COUNT, .n_counted = 0);
    ck_assert(!lcm_socket_state_is_counting(state));
    REFUSE(LCM_ERROR_INPUT, "needs a ruling", LCM_EVENT_COUNT, .n_counted = state->n_marks);
    pass(1);
    ck_assert_uint_eq(state->check, N_PATTERNS + 1);
}
END_TEST

START_TEST(ruling_that_is_skipped_keeps_the_unit_incomplete)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    log_open_finding();
    log_open_finding();
    pass_from(0);

    const int64_t first = lcm_socket_state_get_finding(state)->id;
    SEND(LCM_EVENT_SKIP);
    ck_assert_int_gt(lcm_socket_state_get_finding(state)->id, first);
    pass(1);
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    ck_assert_str_eq(sum_up_stored("A"), "INCOMPLETE");
    SEND(LCM_EVENT_RESUME);
    ck_assert_int_eq(lcm_socket_state_get_finding(state)->id, first);
    pass(1);
    ck_assert_str_eq(sum_up_stored("A"), "PASS");
}
END_TEST

START_TEST(patterns_that_are_skipped_are_never_passed)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    SEND(LCM_EVENT_SKIP);
    ck_assert(!lcm_socket_state_find_earlier_check(state, NULL));
    pass(N_CHECKS - N_PATTERNS - 1);
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    ck_assert_str_eq(sum_up_stored("A"), "INCOMPLETE");
    SEND(LCM_EVENT_RESUME);
    ck_assert_uint_eq(state->check, 0);
}
END_TEST

START_TEST(new_shift_takes_up_the_unit_that_was_left)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    pass(3);
    start_shift((LcmManner){0});
    ck_assert_int_eq(state->stage, LCM_STAGE_SEEN);
    SEND(LCM_EVENT_RESUME);
    pass_from(3);
    ck_assert_str_eq(sum_up_stored("A"), "PASS");
    ck_assert_uint_eq(plant_get_unit("A")->record->runs->len, 1);
}
END_TEST

START_TEST(answers_from_before_a_retest_are_asked_again_in_a_new_shift_too)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    pass(5);
    SEND(LCM_EVENT_PUT_ASIDE);
    SEND(LCM_EVENT_RETEST);
    pass(2);
    start_shift((LcmManner){0});
    SEND(LCM_EVENT_RESUME);
    ck_assert_uint_eq(state->check, 2);
    pass_from(2);
    ck_assert_str_eq(sum_up_stored("A"), "PASS");
}
END_TEST

START_TEST(lost_adapter_is_waited_for_and_the_test_starts_again)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_NEXT_FAULTS, .text = "unplug");
    SEND(LCM_EVENT_NEXT_NUMBER);
    ck_assert_int_eq(state->stage, LCM_STAGE_CHANGE);
    ck_assert_int_eq(state->run->outcome, LCM_OUTCOME_ERROR);
    ck_assert_ptr_null(state->adapter);
    tick(40);
    ck_assert_int_eq(state->stage, LCM_STAGE_CHECK);
    ck_assert_str_eq(state->run->serial, "L-001");
}
END_TEST

START_TEST(empty_socket_is_ng_only_on_somebodys_word)
{
    start_lot((LcmManner){.faults = (const char *const[]){"A@" ABSENT, NULL}});
    SEND(LCM_EVENT_SCAN, .text = "A");
    ck_assert_str_eq(sum_up_stored("A"), "INCOMPLETE");
    SEND(LCM_EVENT_CONFIRM_NO_ANSWER);
    ck_assert_str_eq(sum_up_stored("A"), "NG 1.4");
    SEND(LCM_EVENT_SCAN, .text = "B");
    ck_assert_int_eq(state->run->outcome, LCM_OUTCOME_PASS);
}
END_TEST

START_TEST(failed_reference_lets_the_runs_before_it_be_voided)
{
    start_lot((LcmManner){.faults = (const char *const[]){BROKEN, NULL}});
    SEND(LCM_EVENT_SCAN, .text = "A");
    SEND(LCM_EVENT_REFERENCE);
    ck_assert_uint_eq(state->n_refuted, 1);
    ck_assert_int_eq(state->lot->standing.verdict, LCM_LOT_REJECT);
    SEND(LCM_EVENT_VOID_REFUTED);
    ck_assert_uint_eq(state->n_refuted, 0);
    ck_assert_int_eq(state->lot->standing.verdict, LCM_LOT_OPEN);
}
END_TEST

START_TEST(questions_end_when_the_unit_is_voided_elsewhere)
{
    start_lot((LcmManner){0});
    SEND(LCM_EVENT_SCAN, .text = "A");
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "A", .reason = "wrong label");
    REFUSE(LCM_ERROR_INPUT, "", LCM_EVENT_PASS);
    tick(5);
    ck_assert_int_eq(state->stage, LCM_STAGE_VERDICT);
    ck_assert_uint_eq(count_answers("A"), 0);
}
END_TEST

START_TEST(script_tests_once_and_asks_nothing)
{
    start_lot((LcmManner){LCM_ASKS_NOTHING, .is_batch = true});
    SEND(LCM_EVENT_SERIAL, .text = "A");
    ck_assert(state->stage == LCM_STAGE_VERDICT && !state->tested_before);
    SEND(LCM_EVENT_SERIAL, .text = "A");
    ck_assert(state->stage == LCM_STAGE_VERDICT && state->tested_before && state->run == NULL);
    start_shift((LcmManner){.is_batch = true});
    SEND(LCM_EVENT_SERIAL, .text = "A");
    ck_assert(state->stage == LCM_STAGE_CHECK && state->run == NULL);
}
END_TEST

START_TEST(copy_of_an_event_has_texts_of_its_own)
{
    char text[] = "spot";
    LcmEvent *copy = lcm_event_copy(
        &(LcmEvent){LCM_EVENT_FINDING, .text = text, .finding = lcm_finding_make(text)});

    text[0] = 'x';
    ck_assert_str_eq(plant_keep(lcm_event_describe(copy)), "finding \"spot\" \"spot\"");
    lcm_event_free(copy);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_checked_fixture(tests, NULL, end_shift);
    tcase_add_test(tests, unit_passes_only_with_its_last_answer);
    tcase_add_test(tests, reference_is_offered_once_in_each_shift_and_takes_one_scan);
    tcase_add_test(tests, required_reference_keeps_units_off_a_fixture_in_doubt);
    tcase_add_test(tests, key_pressed_twice_answers_one_pattern);
    tcase_add_test(tests, scan_starts_nothing_without_a_lot_or_while_a_unit_is_in_hand);
    tcase_add_test(tests, last_answer_can_be_taken_back_by_its_own_operator_only);
    tcase_add_test(tests, two_wrong_counts_call_for_a_ruling);
    tcase_add_test(tests, ruling_that_is_skipped_keeps_the_unit_incomplete);
    tcase_add_test(tests, patterns_that_are_skipped_are_never_passed);
    tcase_add_test(tests, new_shift_takes_up_the_unit_that_was_left);
    tcase_add_test(tests, answers_from_before_a_retest_are_asked_again_in_a_new_shift_too);
    tcase_add_test(tests, lost_adapter_is_waited_for_and_the_test_starts_again);
    tcase_add_test(tests, empty_socket_is_ng_only_on_somebodys_word);
    tcase_add_test(tests, failed_reference_lets_the_runs_before_it_be_voided);
    tcase_add_test(tests, questions_end_when_the_unit_is_voided_elsewhere);
    tcase_add_test(tests, script_tests_once_and_asks_nothing);
    tcase_add_test(tests, copy_of_an_event_has_texts_of_its_own);
}
