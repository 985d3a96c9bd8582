#include "tests/support/fault-cases.h"

#define PART "RX2402A-FHW"
#define ONE_BIT                                                                                    \
    "one bit on SDA was wrong once, and thousands of further cycles could not bring it back"

static const FaultCase cases[] = {
    {"address=3F", PASS, ""},
    {"nack-once=1", PASS, "it did not answer 40 ms after a reset, but later"},
    {"nack-once=400", PASS, ONE_BIT},
    {"ack-limit=100", PASS, ""},
    {"empty", ERROR, NO_MODULE},
    {"stuck=SDA:0", ERROR, "SDA stuck low"},
    {"stuck=SDA:1", ERROR, "SDA stuck high"},
    {"stuck=SCL:0", ERROR, "SCL stuck low"},
    {"stuck=SCL:1", ERROR, "SCL stuck high"},
    {"short=SDA:SCL", ERROR, "SDA shorted to SCL"},
    {"nack-after=300", NG, "1.3: it stopped acknowledging its address in mid-test"},
    {"nack-after=1650", NG, "1.3: it stopped acknowledging its address in mid-test"},
    {"nack-once=100 nack-after=1400", NG, ONE_BIT "; 1.3: no acknowledge for the data byte 00"},
    {"jam-sda=1400", NG, "1.3: SDA stuck low in mid-test"},
    {"nack-data", NG, "1.3: no acknowledge for the instruction 30"},
    {"nack-op=1C", NG, "1.3: no acknowledge for the instruction 1C"},
    {"jam-sda=300", NG, "1.3: SDA stuck low in mid-test"},
};

static const char *const glass_faults[][2] = {
    {"ignore=power", "all-on"},
    {"ignore=clear", "clear"},
    {"ignore=cursor", "cursor"},
    {"ignore=blink", "blink"},
    {"ignore=cursor-shift", "cursor-shift"},
    {"ignore=display-shift", "shift-left"},
    {"ignore=entry-mode", "entry-backwards"},
    {"ignore=display-off", "display-off"},
    {"no-reset", "reset"},
    {"cgram-bit=3F:4:0", "all-on"},
    {"ddram-bit=57:6:0", "characters"},
    {"missing-row=15", "all-on"},
    {"missing-column=119", "all-on"},
    {"missing-dot=0:0", "all-on"},
};

START_TEST(each_fault_gives_its_outcome_and_diagnosis)
{
    assert_case(PART, NULL, &cases[_i]);
}
END_TEST

START_TEST(every_fault_of_the_simulator_is_tried)
{
    g_autoptr(GString) others = g_string_new(UNSTEADY);

    for (size_t i = 0; i < G_N_ELEMENTS(glass_faults); i++)
        g_string_append_printf(others, " %s", glass_faults[i][0]);
    assert_all_faults_tried("rw1062", cases, G_N_ELEMENTS(cases), others->str);
}
END_TEST

START_TEST(good_module_passes_at_each_command_time)
{
    assert_good_module_passes(PART, NULL,
                              (const char *[]){"command-time=50", "", "command-time=550"}[_i]);
}
END_TEST

START_TEST(result_says_that_nothing_can_be_read_back)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "address=3D");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *notes = sim_rig_sum_up(run, LCM_DIAGNOSIS_NOTE);

    ck_assert_contains(notes, "I2C address 3D");
    ck_assert_contains(notes, "nothing can be read back");
}
END_TEST

START_TEST(glass_shows_what_each_pattern_promises)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "command-time=50");

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), NULL);
    assert_no_violation(&top);
}
END_TEST

START_TEST(fault_that_is_acknowledged_passes_the_run_and_shows_in_a_pattern)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, glass_faults[_i][0]);
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_int_eq(run->outcome, PASS);
    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), glass_faults[_i][1]);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_fault_gives_its_outcome_and_diagnosis, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tests, every_fault_of_the_simulator_is_tried);
    tcase_add_loop_test(tests, good_module_passes_at_each_command_time, 0, 3);
    tcase_add_test(tests, result_says_that_nothing_can_be_read_back);
    tcase_add_test(tests, glass_shows_what_each_pattern_promises);
    tcase_add_loop_test(tests, fault_that_is_acknowledged_passes_the_run_and_shows_in_a_pattern, 0,
                        G_N_ELEMENTS(glass_faults));
}
