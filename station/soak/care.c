#include "station/soak/care.h"

#include "fixtures/base/error.h"
#include "fixtures/instruments/tca9534.h"
#include "station/bench/diagnosis.h"
#include "station/bench/electrical/supplies.h"

#define OPEN_SHARE 0.5 /* of the typical current; a supply that limits a short still gives more */

/* Of any type of module. Those that test an instruction can look alike, or turn the display off. */
static const char *const plain_patterns[] = {"all-on",
                                             "all-off",
                                             "blank",
                                             "checker",
                                             "checker-inverse",
                                             "rows",
                                             "rows-inverse",
                                             "columns",
                                             "columns-inverse",
                                             "characters",
                                             "black",
                                             "white",
                                             "red",
                                             "green",
                                             "blue",
                                             "bars",
                                             NULL};

static const char *const blank_patterns[] = {
    [LCM_GLASS_DOTS] = "all-off", [LCM_GLASS_CHARACTERS] = "blank", [LCM_GLASS_COLOUR] = "black"};

const LcmPattern *lcm_soak_choose_pattern(const LcmRig *rig, const LcmPattern *last)
{
    const LcmPatternSet *set = rig->profile->controller->patterns;
    size_t index = last ? (size_t)(last - set->patterns) : set->n_patterns - 1;

    do
        index = (index + 1) % set->n_patterns;
    while (!g_strv_contains(plain_patterns, set->patterns[index].name));
    return &set->patterns[index];
}

static bool check_supplies(LcmRig *rig, GError **error)
{
    g_autoptr(LcmRun) run = lcm_run_new();
    LcmTest test = {
        .fixture = rig->fixture,
        .controller = rig->controller,
        .profile = rig->profile,
        .criteria = rig->criteria,
        .run = run,
        .step = lcm_readings_step.name,
        .outcome = LCM_OUTCOME_PASS,
    };
    LcmSupplyReading reading;

    lcm_tca9534_verify(&rig->fixture->pins);
    if (lcm_supplies_read_logic(&test, LCM_PACE_QUICK, &reading) &&
        lcm_supplies_have_backlight(rig->profile))
        lcm_supplies_read_backlight(&test, LCM_PACE_QUICK, &reading);
    if (!lcm_test_has_failed(&test))
        return true;

    g_autofree char *cause = lcm_run_describe_cause(run);
    return lcm_rig_release(rig, error) && lcm_fail(error, LCM_ERROR_STATION, "%s", cause);
}

bool lcm_soak_check_rig(LcmRig *rig, GError **error)
{
    return (!rig->wiring->is_instrumented || check_supplies(rig, error)) &&
           lcm_rig_check(rig, error);
}

bool lcm_soak_forbids_power(const LcmProfile *profile, const LcmRun *run)
{
    for (unsigned i = 0; run->outcome == LCM_OUTCOME_NG && i < run->measurements->len; i++) {
        const LcmMeasurement *reading = lcm_run_get_measurement(run, i);
        const bool is_current = g_str_equal(reading->name, LCM_LOGIC_CURRENT) ||
                                g_str_equal(reading->name, LCM_BACKLIGHT_CURRENT);

        if (is_current && reading->outcome == LCM_READING_NG &&
            !(reading->value < OPEN_SHARE * lcm_supplies_get_nominal(profile, reading->name)))
            return true;
    }
    return false;
}

bool lcm_soak_put_to_rest(LcmRig *rig, GError **error)
{
    const LcmPatternSet *set = rig->profile->controller->patterns;
    const LcmPattern *blank = lcm_pattern_find(set, blank_patterns[rig->profile->glass.kind]);

    if (!rig->wiring->is_instrumented && rig->fixture != NULL)
        lcm_rig_show(rig, blank, false, NULL);
    return lcm_rig_release(rig, error);
}
