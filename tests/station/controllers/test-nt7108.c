#include "tests/support/fault-cases.h"

#define STALLED                                                                                    \
    "the adapter has stopped answering. Unplug it, plug it in again, and repeat the test."

static const char *const parts[] = {"RG12864B-BIW-V", "AGM-12864A-201-T"};

static const FaultCase cases[] = {
    {"busy-hidden", PASS, ""},
    {"reset-time=50000", PASS, ""},
    {"reset-clears-ram", PASS, ""},
    {"missing-row=3", PASS, ""},
    {"missing-column=100", PASS, ""},
    {"missing-dot=5:5", PASS, ""},
    {"start-line-stuck=CS2", PASS, ""},
    {"empty", ERROR, NO_MODULE},
    {"empty bus-hold=1000000", ERROR, NO_MODULE},
    {"empty fixture-stuck=DB2:0", ERROR, NO_MODULE},
    {"empty fixture-short=DB0:DB1", ERROR, NO_MODULE},
    {"pull-out=200000", ERROR, NO_MODULE},
    {"unplug=100000", ERROR, "the adapter was unplugged. Plug it in again, and repeat the test."},
    {"stall=100000", ERROR, STALLED},
    {"lose-reply=5000", ERROR, STALLED},
    {"extra-reply=5000", ERROR,
     "the adapter's replies are out of step. Check its USB cable, plug it in again, and repeat the "
     "test."},
    {"dead=CS1", NG, "1.4: no answer from the CS1 chip"},
    {"dead=CS2 bus-hold=1000000", NG, "1.4: no answer from the CS2 chip"},
    {"short=CS1:CS2:and", NG, "1.3: CS1 shorted to CS2"},
    {"short=CS1:CS2:or", NG, "1.3: CS1 shorted to CS2"},
    {"stuck-busy=CS2", NG, "1.4: the CS2 chip is stuck busy"},
    {"clock=22", NG,
     "1.3: the CS1 chip stays busy for more than 60 us; "
     "1.3: the CS2 chip stays busy for more than 60 us"},
    {"open=DB3", NG, "1.3: DB3 stuck high"},
    {"stuck=DB1:0 stuck=DB6:1", NG, "1.3: DB1 stuck low; 1.3: DB6 stuck high"},
    {"stuck=DI:0", NG, "1.4: D/I stuck low"},
    {"stuck=DI:1", NG, "1.4: D/I stuck high"},
    {"stuck=RST:0", NG, "1.4: RST stuck low: the reset never ends"},
    {"no-reset", NG, "1.3: RST has no effect: it is open or stuck high"},
    {"no-reset=CS1", NG, "1.3: RST has no effect on the CS1 chip"},
    {"display-stuck=CS1:off", NG, "1.4: CS1 chip: the display does not turn on"},
    {"display-stuck=CS2:on", NG, "1.3: CS2 chip: status reads 10 during reset, not 30"},
    {"display-off-clears-ram=CS2", NG,
     "1.3: CS2 chip: RAM changes when the display is turned off and on"},
    {"start-line-corrupts-ram=CS1", NG, "1.3: CS1 chip: setting the start line changes RAM"},
    {"no-write-increment=CS1", NG, "1.3: CS1 chip: Y does not advance after a write"},
    {"no-read-increment=CS2", NG, "1.3: CS2 chip: Y does not advance after a read"},
    {"no-wrap=CS2", NG, "1.3: CS2 chip: Y does not wrap from 63 to 0 within its page"},
    {"no-dummy-read=CS1", NG, "1.3: CS1 chip: data comes one read early, without the dummy read"},
    {"page-bit=CS1:2:0", NG, "1.3: CS1 chip: page address bit 2 is stuck"},
    {"column-bit=CS2:4:1", NG, "1.3: CS2 chip: column address bit 4 is stuck"},
    {"cell=CS1:3:17:5:0", NG, "1.2: CS1 chip, page 3, column 17, bit 5 reads 0"},
    {"cell=CS2:0:0:7:1", NG, "1.2: CS2 chip, page 0, column 0, bit 7 reads 1"},
    {"transition=CS2:7:63:0:1", NG, "1.2: CS2 chip, page 7, column 63, bit 0 reads 0"},
    {"coupling=CS1:2:3:4:5:6:7", NG,
     "1.2: CS1 chip, page 5, column 6, bit 7 is disturbed by other cells"},
    {"coupling=CS1:2:3:4:2:3:7", NG, "1.2: CS1 chip, page 2, column 3, bit 7 reads 0"},
    {"leaky-cell=CS2:7:63:0:0:100 command-time=50", NG,
     "1.2: retention: the memory of the dot at x 127, y 56 falls to 0 within 100 ms (address 511, "
     "bit 0)"},
    {"leaky-cell=CS1:0:0:3:1:100 command-time=50 clock=2.5", NG,
     "1.2: retention: the memory of the dot at x 0, y 3 falls to 1 within 100 ms (address 0, bit "
     "3)"},
    {"clock=26", NG,
     "1.3: the CS1 chip stays busy for more than 60 us; "
     "1.3: the CS2 chip stays busy for more than 60 us"},
    {"setup=300", PASS, ""},
    {"alias=CS1:0:1:4:40", NG,
     "1.2: CS1 chip, page 0, column 1 does not keep its own data; "
     "1.2: CS1 chip, page 4, column 40 does not keep its own data"},
};

START_TEST(each_fault_gives_its_outcome_and_diagnosis)
{
    assert_case(parts[_i % 2], NULL, &cases[_i / 2]);
}
END_TEST

START_TEST(every_fault_of_the_simulator_is_tried)
{
    assert_all_faults_tried(NULL, cases, G_N_ELEMENTS(cases), "seed command-time " UNSTEADY);
    assert_all_faults_tried("nt7108", cases, G_N_ELEMENTS(cases), "opposite-polarity " UNSTEADY);
}
END_TEST

START_TEST(good_module_passes_at_each_timing_corner_without_a_violation)
{
    static const char *const clocks[] = {"2.5", "5", "11", "20"};
    static const char *const commands[] = {"50", "150", "550"};
    g_autofree char *corner = g_strdup_printf("clock=%s command-time=%s seed=%d",
                                              clocks[_i / 2 % 4], commands[_i / 8], _i);

    assert_good_module_passes(parts[_i % 2], NULL, corner);
}
END_TEST

START_TEST(each_data_line_stuck_or_shorted_is_named)
{
    assert_data_line_is_named(parts[_i % 2], "1.3", _i);
}
END_TEST

START_TEST(opposite_polarity_is_mixed_product_types)
{
    g_autofree char *text = g_strdup_printf(
        "1.7: opposite select polarity: CS1 and CS2 are active %s (mixed product types)",
        _i == 0 ? "high" : "low");

    assert_case(parts[_i], NULL, &(FaultCase){"opposite-polarity", NG, text});
}
END_TEST

START_TEST(dead_row_of_ram_is_one_diagnosis_and_not_a_data_line)
{
    g_autoptr(GString) faults = g_string_new("seed=1");

    for (int column = 0; column < 64; column++)
        g_string_append_printf(faults, " cell=CS1:0:%d:5:0", column);
    assert_case(parts[0], NULL,
                &(FaultCase){faults->str, NG, "1.2: CS1 chip, page 0, bit 5 fails in 64 columns"});
}
END_TEST

START_TEST(failing_cell_is_mapped_to_its_dot)
{
    g_auto(SimRig) top = sim_rig_make(parts[0], NULL, "cell=CS2:3:17:5:0");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_uint_eq(run->cells->len, 1);
    ck_assert_uint_eq(g_array_index(run->cells, LcmCell, 0).x, 64 + 17);
    ck_assert_uint_eq(g_array_index(run->cells, LcmCell, 0).y, 3 * 8 + 5);
}
END_TEST

START_TEST(busy_time_is_measured_near_three_clock_periods)
{
    g_auto(SimRig) top = sim_rig_make(parts[0], NULL, "clock=10");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    const LcmMeasurement *busy = lcm_run_get_measurement(run, 0);

    ck_assert_str_eq(busy->name, "busy-time");
    ck_assert_double_eq_tol(busy->value, 30, 3.5);
    ck_assert_double_eq(busy->max, 60);
}
END_TEST

static void abort_in_ram(const LcmRun *run, unsigned index, void *cancellable)
{
    if (g_str_equal(lcm_run_get_step(run, index)->name, "RAM"))
        g_cancellable_cancel(cancellable);
}

START_TEST(abort_blames_nobody_and_releases_the_pins)
{
    g_auto(SimRig) top = sim_rig_make(parts[0], NULL, "");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(LcmRun) run = lcm_run_new();

    lcm_sequence_run(top.rig, run, &(LcmWatch){abort_in_ram, cancellable, cancellable, true});
    ck_assert_int_eq(run->outcome, LCM_OUTCOME_ABORTED);
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).driven_pins, 0);
    assert_no_violation(&top);
}
END_TEST

START_TEST(opening_and_closing_move_neither_e_nor_rst)
{
    g_auto(SimRig) top = sim_rig_make(parts[_i], NULL, "");

    ck_assert(lcm_rig_engage(top.rig, NULL, NULL));
    ck_assert(lcm_rig_release(top.rig, NULL));
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).n_strobes, 0);
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).n_resets, 0);
}
END_TEST

START_TEST(glass_shows_what_each_pattern_promises)
{
    g_auto(SimRig) top = sim_rig_make(parts[_i], NULL, "");

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), NULL);
    assert_no_violation(&top);
}
END_TEST

START_TEST(fault_of_the_glass_shows_in_a_pattern)
{
    static const char *const faults[][2] = {{"missing-row=3", "all-on"},
                                            {"missing-column=127", "all-on"},
                                            {"missing-dot=64:0", "all-on"},
                                            {"start-line-stuck=CS1", "scroll-21"}};
    g_auto(SimRig) top = sim_rig_make(parts[0], NULL, faults[_i][0]);

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), faults[_i][1]);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_fault_gives_its_outcome_and_diagnosis, 0,
                        2 * G_N_ELEMENTS(cases));
    tcase_add_test(tests, every_fault_of_the_simulator_is_tried);
    tcase_add_loop_test(tests, good_module_passes_at_each_timing_corner_without_a_violation, 0, 24);
    tcase_add_loop_test(tests, each_data_line_stuck_or_shorted_is_named, 0, 8);
    tcase_add_loop_test(tests, opposite_polarity_is_mixed_product_types, 0, 2);
    tcase_add_test(tests, dead_row_of_ram_is_one_diagnosis_and_not_a_data_line);
    tcase_add_test(tests, failing_cell_is_mapped_to_its_dot);
    tcase_add_test(tests, busy_time_is_measured_near_three_clock_periods);
    tcase_add_test(tests, abort_blames_nobody_and_releases_the_pins);
    tcase_add_loop_test(tests, opening_and_closing_move_neither_e_nor_rst, 0, 2);
    tcase_add_loop_test(tests, glass_shows_what_each_pattern_promises, 0, 2);
    tcase_add_loop_test(tests, fault_of_the_glass_shows_in_a_pattern, 0, 4);
}
