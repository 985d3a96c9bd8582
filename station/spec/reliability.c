#include "station/spec/reliability.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"

#define GROUP_PREFIX "reliability "

const char *const lcm_stress_names[] = {
    "storage", "operation", "humidity", "thermal-shock", "vibration", "esd", NULL,
};

static bool read_conditions(LcmKeys *keys, const char *group, LcmDecimal *asked)
{
    bool has_any = false;

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++) {
        const char *key = lcm_condition_get_key(i);
        const char *text = lcm_keys_get_text_or(keys, group, key, NULL);

        asked[i] = LCM_DECIMAL_NONE;
        const char *expected = text ? lcm_condition_parse(i, text, &asked[i]) : NULL;
        if (expected != NULL)
            lcm_keys_reject(keys, group, key, "%s", expected);
        has_any |= text != NULL && !lcm_condition_is_flag(i);
    }
    return has_any;
}

static LcmDecimal read_optional(LcmKeys *keys, const char *group, const char *key)
{
    return lcm_keys_has(keys, group, key) ? lcm_keys_get_positive(keys, group, key)
                                          : LCM_DECIMAL_NONE;
}

static LcmReliabilityTest read_test(LcmKeys *keys, const char *group)
{
    LcmReliabilityTest test = {.name = group + strlen(GROUP_PREFIX)};

    test.title = lcm_keys_get_text(keys, group, "title");
    test.stress = lcm_keys_get_choice(keys, group, "kind", lcm_stress_names);
    test.hours = read_optional(keys, group, "hours");
    test.recovery_hours = read_optional(keys, group, "recovery_hours");
    test.max_current_change_percent = read_optional(keys, group, "max_current_change_percent");
    test.no_new_findings = lcm_keys_get_flag(keys, group, "no_new_findings");
    test.text = lcm_keys_get_text_or(keys, group, "text", NULL);
    test.assumed = lcm_keys_get_text_or(keys, group, "assumed", NULL);
    if (!read_conditions(keys, group, test.asked))
        lcm_keys_reject(keys, group, "kind", _("a condition to go with it, such as hot_c"));
    if (test.stress <= LCM_STRESS_HUMIDITY && test.hours == LCM_DECIMAL_NONE)
        lcm_keys_reject(keys, group, "hours", _("how long the exposure lasts"));
    return test;
}

GArray *lcm_reliability_read(LcmKeys *keys)
{
    GArray *tests = g_array_new(FALSE, FALSE, sizeof(LcmReliabilityTest));

    for (const char *const *group = lcm_keys_list_groups(keys, GROUP_PREFIX); *group != NULL;
         group++) {
        const LcmReliabilityTest test = read_test(keys, *group);
        g_array_append_val(tests, test);
    }
    return tests;
}

const LcmReliabilityTest *lcm_reliability_find(const GArray *tests, const char *name,
                                               GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (unsigned i = 0; i < tests->len; i++) {
        const LcmReliabilityTest *test = &g_array_index(tests, LcmReliabilityTest, i);

        if (g_ascii_strcasecmp(test->name, name) == 0)
            return test;
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", test->name);
    }
    if (tests->len == 0)
        lcm_fail(error, LCM_ERROR_INPUT, _("the module's profile has no reliability tests"));
    else
        lcm_fail(error, LCM_ERROR_INPUT, _("the module has no reliability test \"%s\"; it has: %s"),
                 name, names->str);
    return NULL;
}

static double or_zero(LcmDecimal value)
{
    return value == LCM_DECIMAL_NONE ? 0 : lcm_decimal_to_double(value);
}

static GTimeSpan from_minutes(double minutes)
{
    return (GTimeSpan)(minutes * 60 + 0.5) * G_TIME_SPAN_SECOND;
}

GTimeSpan lcm_reliability_get_duration(const LcmReliabilityTest *test, const LcmDecimal *values)
{
    const double cycle_min =
        2 * or_zero(values[LCM_CONDITION_DWELL]) + or_zero(values[LCM_CONDITION_TRANSFER]);
    const double steps_min =
        or_zero(values[LCM_CONDITION_CYCLES]) * cycle_min +
        or_zero(values[LCM_CONDITION_AXES]) * or_zero(values[LCM_CONDITION_AXIS_TIME]);

    return from_minutes(MAX(steps_min, 60 * or_zero(test->hours)));
}

GTimeSpan lcm_reliability_get_recovery(const LcmReliabilityTest *test)
{
    return from_minutes(60 * or_zero(test->recovery_hours));
}

char *lcm_reliability_describe_acceptance(const LcmReliabilityTest *test)
{
    GString *text = g_string_new(
        _("Afterwards each sample passes the automatic test and the inspection criteria."));

    if (test->no_new_findings)
        g_string_append_printf(text, " %s",
                               _("Its appearance is without defect: no finding is new."));
    if (test->max_current_change_percent != LCM_DECIMAL_NONE) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text, _("Its logic current changes by %s%% at most."),
                               lcm_decimal_format(test->max_current_change_percent, 0).text);
    }
    return g_string_free(text, FALSE);
}
