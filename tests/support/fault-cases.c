#include "tests/support/fault-cases.h"

void assert_case(const char *part, const char *fixture, const FaultCase *expected)
{
    g_auto(SimRig) top = sim_rig_make(part, fixture, expected->faults);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *diagnosis = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);

    ck_assert_msg(run->outcome == expected->outcome && g_str_equal(diagnosis, expected->diagnosis),
                  "%s gave %s \"%s\", not %s \"%s\"", expected->faults,
                  lcm_outcome_names[run->outcome], diagnosis, lcm_outcome_names[expected->outcome],
                  expected->diagnosis);
}

void assert_no_violation(const SimRig *top)
{
    const LcmSimStats stats = lcm_sim_get_stats(top->rig->simulator);

    ck_assert_msg(stats.first_violation == NULL, "%s: %s", top->rig->faults, stats.first_violation);
}

void assert_good_module_passes(const char *part, const char *fixture, const char *conditions)
{
    g_auto(SimRig) top = sim_rig_make(part, fixture, conditions);
    g_autoptr(LcmRun) run = sim_rig_run(&top);
    g_autofree char *diagnosis = sim_rig_sum_up(run, LCM_DIAGNOSIS_WARNING);

    ck_assert_str_eq(diagnosis, "");
    ck_assert_int_eq(run->outcome, PASS);
    assert_no_violation(&top);
    ck_assert_uint_eq(lcm_sim_get_stats(top.rig->simulator).driven_pins, 0);
}

void assert_all_faults_tried(const char *controller, const FaultCase *cases, size_t n_cases,
                             const char *others)
{
    g_autoptr(GString) all = g_string_new(others);

    for (size_t i = 0; i < n_cases; i++)
        g_string_append_printf(all, " %s", cases[i].faults);

    g_autofree char *untried = sim_rig_find_untried_fault(controller, all->str);
    ck_assert_pstr_eq(untried, NULL);
}

void assert_data_line_is_named(const char *part, const char *clause, int line)
{
    for (int high = 0; high < 2; high++) {
        g_autofree char *stuck = g_strdup_printf("stuck=DB%d:%d", line, high);
        g_autofree char *level =
            g_strdup_printf("%s: DB%d stuck %s", clause, line, high ? "high" : "low");

        assert_case(part, NULL, &(FaultCase){stuck, NG, level});
        for (int other = line + 1; other < 8; other++) {
            g_autofree char *fault =
                g_strdup_printf("short=DB%d:DB%d:%s", line, other, high ? "or" : "and");
            g_autofree char *text =
                g_strdup_printf("%s: DB%d shorted to DB%d", clause, line, other);

            assert_case(part, NULL, &(FaultCase){fault, NG, text});
        }
    }
}
