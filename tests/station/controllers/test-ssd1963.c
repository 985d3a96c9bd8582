#include "tests/support/fault-cases.h"

#define PART "RFC570B-EIW-DAN"

static const FaultCase cases[] = {
    {"lock-time=100", PASS, ""},
    {"revision=2", PASS, "the controller's revision is 02, not 01"},
    {"crystal=8", PASS, "Frame rate is 43.8 Hz; expected 52 to 57.6 Hz"},
    {"empty", ERROR, NO_MODULE},
    {"empty bus-hold=1000000", ERROR, NO_MODULE},
    {"pull-out=1000000", ERROR, NO_MODULE},
    {"supplier=1", NG, "M5: wrong controller: the supplier reads 0001, not 0157"},
    {"product=98", NG, "M5: wrong controller: the product reads 62, not 61"},
    {"no-lock", NG, "E1: the PLL does not lock"},
    {"no-reset", NG, "E2: RES has no effect: it is open or stuck high"},
    {"no-soft-reset", NG, "E2: soft_reset (01) has no effect"},
    {"no-wake", NG, "E2: the chip does not wake from deep sleep with its settings"},
    {"ignore=E5", NG, "E2: set_deep_sleep (E5) has no effect"},
    {"ignore=39", NG, "E2: enter_idle_mode (39) has no effect: status 0A reads 1C"},
    {"ignore=C4", NG, "E2: set_lcd_gen2 (C4) does not read back through C5"},
    {"ignore=3C", NG, "E2: write_memory_continue (3C) does not go on where the write stopped"},
    {"register-bit=B4:3:6:0", NG, "E2: set_hori_period (B4), byte 4, bit 6 reads 0"},
    {"scan-stopped", NG, "E1: the scan line does not advance"},
    {"cell=319:239:23:0", NG, "E2: frame buffer: column 319, row 239, bit R7 reads 0"},
    {"transition=0:0:9:1", NG, "E2: frame buffer: column 0, row 0, bit G1 reads 0"},
    {"transition=0:0:9:0", NG, "E2: frame buffer: column 0, row 0, bit G1 reads 1"},
    {"leaky-cell=0:0:0:0:100 command-time=50", NG,
     "E2: retention: the memory of the dot at x 0, y 0 falls to 0 within 100 ms (address 0, bit "
     "0)"},
    {"leaky-cell=319:239:0:1:100 command-time=50", NG,
     "E2: retention: the memory of the dot at x 319, y 239 falls to 1 within 100 ms (address "
     "76799, bit 0)"},
    {"long-bursts=100 setup=10", PASS, ""},
    {"short-divider", PASS,
     "set_pll_mn (E2), byte 2, bit 4 does not read back; sources differ on whether it should"},
    {"register-bit=E2:1:3:0", NG, "E2: set_pll_mn (E2), byte 2, bit 3 reads 0"},
    {"window-wraps", PASS, "pixels beyond a window (2A, 2B) start it anew, and are not dropped"},
    {"row-bit=7:0", NG, "E2: frame buffer: row address bit 7 is stuck"},
    {"column-bit=8:1", NG, "E2: frame buffer: column address bit 8 is stuck"},
    {"fill-order=6", NG, "E2: set_address_mode (36): the fill order 40 has no effect"},
};

static const char *const glass_faults[][2] = {
    {"bright-dot=959:239", "black"},   {"dark-dot=1:0", "white"},
    {"missing-row=100", "white"},      {"missing-column=7", "white"},
    {"effect-stuck=scroll", "scroll"}, {"effect-stuck=partial", "partial"},
    {"effect-stuck=invert", "invert"}, {"effect-stuck=idle", "idle"},
    {"stuck=RL:1", "mirror-rl"},       {"stuck=UD:0", "mirror-ud"},
};

START_TEST(each_fault_gives_its_outcome_and_diagnosis)
{
    assert_case(PART, NULL, &cases[_i]);
}
END_TEST

START_TEST(every_fault_of_the_simulator_is_tried)
{
    assert_all_faults_tried("ssd1963", cases, G_N_ELEMENTS(cases),
                            "odd-defaults other-readings bright-dot dark-dot missing-row "
                            "missing-column effect-stuck " UNSTEADY);
}
END_TEST

START_TEST(good_module_passes_at_each_command_time)
{
    assert_good_module_passes(PART, NULL,
                              (const char *[]){"command-time=50", "", "command-time=550"}[_i]);
}
END_TEST

START_TEST(what_is_only_inferred_warns_and_does_not_fail)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, _i ? "odd-defaults" : "other-readings");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *warnings = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);

    ck_assert_int_eq(run->outcome, PASS);
    ck_assert_contains(warnings, _i ? "after a reset" : "otherwise than was inferred");
    assert_no_violation(&top);
}
END_TEST

START_TEST(guess_that_a_profile_has_confirmed_fails_the_module)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "short-divider");

    top.profile->confirmed = (const char *const[]){"disputed-bit-stuck", NULL};

    g_autoptr(LcmRun) run = sim_rig_run(&top);
    ck_assert_int_eq(run->outcome, NG);
    ck_assert_str_eq(lcm_run_get_cause(run)->code, "disputed-bit-stuck");
}
END_TEST

START_TEST(each_data_line_stuck_or_shorted_is_named)
{
    assert_data_line_is_named(PART, "E2", _i);
}
END_TEST

START_TEST(each_of_the_75_commands_is_sent_and_no_other)
{
    static const char commands[] =
        "00 01 0A 0B 0D 0E 10 11 12 13 20 21 26 28 29 2A 2B 2C 2E 30 33 34 35 36 37 38 39 3C 3E 44 "
        "45 A1 B0 B1 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD "
        "CE CF D0 D1 D4 D5 E0 E2 E3 E4 E5 E6 E7 F0 F1 ";
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "");
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autoptr(GString) sent = g_string_new(NULL);

    ck_assert_int_eq(run->outcome, PASS);
    for (unsigned opcode = 0; opcode <= UINT8_MAX; opcode++)
        if (lcm_sim_get_usage(top.rig->simulator, (uint8_t)opcode).n_sent > 0)
            g_string_append_printf(sent, "%02X ", opcode);
    ck_assert_uint_eq(strlen(commands), 75 * 3);
    ck_assert_str_eq(sent->str, commands);
}
END_TEST

START_TEST(every_safe_bit_of_a_twin_is_read_as_0_and_as_1)
{
    static const struct {
        const char *getters;
        uint8_t mask[9];
    } twins[] = {
        {"\x0B", {0xFC}},
        {"\xB1", {0x3F, 0x60, 0x07, 0xFF, 0x07, 0xFF, 0x3F}},
        {"\xB5", {0x07, 0xFF, 0x07, 0xFF, 0x7F, 0x07, 0xFF, 0x03}},
        {"\xB7", {0x07, 0xFF, 0x07, 0xFF, 0x7F, 0x07, 0xFF}},
        {"\xB9", {0xF0, 0x01}},
        {"\xBD", {0xFF, 0xFF, 0xFF, 0x01}},
        {"\xBF", {0xFF, 0xFF, 0x09, 0xFF, 0xFF, 0x0F}},
        {"\xC1\xC3\xC5\xC7", {0x80, 0x07, 0xFF, 0x07, 0xFF, 0xFF, 0xFF}},
        {"\xC9\xCB\xCD\xCF", {0x6F, 0xFF}},
        {"\xD1", {0x6D}},
        {"\xD5", {0x01, 0xFF, 0xFF, 0x01, 0xFF, 0xFF, 0x01, 0xFF, 0xFF}},
        {"\xE3", {0xFF, 0x1F, 0x04}},
        {"\xE7", {0x0F, 0xFF, 0xFF}},
        {"\xF1", {0x07}},
    };
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "");
    g_autoptr(LcmRun) run = sim_rig_run(&top);

    ck_assert_int_eq(run->outcome, PASS);
    for (size_t i = 0; i < G_N_ELEMENTS(twins); i++) {
        for (const char *getter = twins[i].getters; *getter != '\0'; getter++) {
            for (unsigned n = 0; n < sizeof twins[i].mask && twins[i].mask[n] != 0; n++) {
                const LcmSimUsage usage = lcm_sim_get_usage(top.rig->simulator, (uint8_t)*getter);
                ck_assert_uint_eq(usage.read_low[n] & usage.read_high[n] & twins[i].mask[n],
                                  twins[i].mask[n]);
            }
        }
    }
}
END_TEST

START_TEST(glass_shows_what_each_pattern_promises)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, "command-time=50");

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), NULL);
    assert_no_violation(&top);
}
END_TEST

START_TEST(fault_of_the_glass_shows_in_a_pattern)
{
    g_auto(SimRig) top = sim_rig_make(PART, NULL, glass_faults[_i][0]);

    ck_assert_pstr_eq(sim_rig_find_wrong_pattern(&top), glass_faults[_i][1]);
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_fault_gives_its_outcome_and_diagnosis, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tests, every_fault_of_the_simulator_is_tried);
    tcase_add_loop_test(tests, good_module_passes_at_each_command_time, 0, 3);
    tcase_add_loop_test(tests, what_is_only_inferred_warns_and_does_not_fail, 0, 2);
    tcase_add_test(tests, guess_that_a_profile_has_confirmed_fails_the_module);
    tcase_add_loop_test(tests, each_data_line_stuck_or_shorted_is_named, 0, 8);
    tcase_add_test(tests, each_of_the_75_commands_is_sent_and_no_other);
    tcase_add_test(tests, every_safe_bit_of_a_twin_is_read_as_0_and_as_1);
    tcase_add_test(tests, glass_shows_what_each_pattern_promises);
    tcase_add_loop_test(tests, fault_of_the_glass_shows_in_a_pattern, 0,
                        G_N_ELEMENTS(glass_faults));
}
