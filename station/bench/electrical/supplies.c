#include "station/bench/electrical/supplies.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/error.h"
#include "fixtures/instruments/tca9534.h"

#define SUPPLY_TOLERANCE 0.1 /* where the datasheet gives only a typical voltage */
#define LEAK_SHARE 0.25      /* of the typical current, which no open switch lets through */
#define BACKLIGHT_SHORT_FACTOR 2.0

double lcm_supplies_get_nominal(const LcmProfile *profile, const char *name)
{
    const LcmLimit *limit = lcm_profile_find_limit(profile, name);

    return limit ? lcm_limit_get_nominal(limit) : NAN;
}

bool lcm_supplies_have_backlight(const LcmProfile *profile)
{
    return lcm_profile_find_limit(profile, LCM_BACKLIGHT_CURRENT) != NULL;
}

double lcm_supplies_get_backlight_v(const LcmProfile *profile)
{
    const LcmLimit *current = lcm_profile_find_limit(profile, LCM_BACKLIGHT_CURRENT);
    const double condition_v = current ? lcm_limit_get_condition_v(current) : NAN;

    return isnan(condition_v) ? lcm_supplies_get_nominal(profile, LCM_BACKLIGHT_VOLTAGE)
                              : condition_v;
}

bool lcm_electrical_check_profile(const LcmProfile *profile, GError **error)
{
    static const char *const names[] = {LCM_LOGIC_VOLTAGE, LCM_LOGIC_CURRENT, LCM_BACKLIGHT_VOLTAGE,
                                        LCM_BACKLIGHT_CURRENT};

    for (size_t i = 0; i < (lcm_supplies_have_backlight(profile) ? 4 : 2); i++)
        if (!(lcm_supplies_get_nominal(profile, names[i]) > 0))
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("%s: an instrumented fixture needs a value in [limit %s]"),
                            lcm_keys_get_origin(profile->keys), names[i]);
    return profile->short_circuit_ma != LCM_DECIMAL_NONE ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    _("%s: an instrumented fixture needs [power] short_circuit_ma"),
                    lcm_keys_get_origin(profile->keys));
}

LcmRatings lcm_electrical_get_ratings(const LcmProfile *profile)
{
    return (LcmRatings){
        .logic_v = lcm_supplies_get_nominal(profile, LCM_LOGIC_VOLTAGE),
        .logic_ma = lcm_supplies_get_nominal(profile, LCM_LOGIC_CURRENT),
        .backlight_v = fmax(lcm_supplies_get_backlight_v(profile), 0),
        .backlight_ma = fmax(lcm_supplies_get_nominal(profile, LCM_BACKLIGHT_CURRENT), 0),
        .lcd_v = fmax(lcm_supplies_get_nominal(profile, LCM_LCD_VOLTAGE), 0),
        .has_negative_output = lcm_profile_find_limit(profile, LCM_NEGATIVE_OUTPUT) != NULL,
        .has_touch_panel = lcm_profile_find_limit(profile, "touch-x-resistance") != NULL,
    };
}

double lcm_round_volts(double voltage_v)
{
    return round(voltage_v * 1000) / 1000;
}

double lcm_round_milliamps(double current_ma)
{
    return round(current_ma * 100) / 100;
}

/* `what` is marked for translation. */
static void expect_voltage(LcmFixture *fixture, const char *what, double voltage_v, double min_v,
                           double max_v)
{
    if (voltage_v >= min_v && voltage_v <= max_v)
        return;
    lcm_mpsse_fail(fixture->mpsse, LCM_CODE("fixture-supply-wrong", FACT("supply", what),
                                            FACT("voltage_v", lcm_round_volts(voltage_v)),
                                            FACT("min_v", lcm_round_volts(min_v)),
                                            FACT("max_v", lcm_round_volts(max_v))));
}

static double get_lowest_logic_v(const LcmTest *test)
{
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, LCM_LOGIC_VOLTAGE);
    const double min_v = lcm_decimal_to_double(limit->min);

    return isnan(min_v) ? lcm_limit_get_nominal(limit) * (1 - SUPPLY_TOLERANCE) : min_v;
}

static void expect_logic_voltage(const LcmTest *test, double voltage_v)
{
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, LCM_LOGIC_VOLTAGE);
    const double nominal_v = lcm_limit_get_nominal(limit);
    const double max_v = lcm_decimal_to_double(limit->max);

    expect_voltage(test->fixture, N_("logic supply"), lcm_round_volts(voltage_v),
                   get_lowest_logic_v(test),
                   isnan(max_v) ? nominal_v * (1 + SUPPLY_TOLERANCE) : max_v);
}

/* A current source with no load stands at its highest voltage, which must cover the LEDs'. */
void lcm_supplies_expect_unloaded_backlight(const LcmTest *test, double voltage_v)
{
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, LCM_BACKLIGHT_VOLTAGE);
    const double wanted_v = lcm_supplies_get_backlight_v(test->profile);
    const double highest_v = fmax(lcm_decimal_to_double(limit->max), wanted_v);

    if (test->fixture->wiring->circuit.sets_backlight_current)
        expect_voltage(test->fixture, N_("backlight supply"), voltage_v, highest_v,
                       1.5 * highest_v);
    else
        expect_voltage(test->fixture, N_("backlight supply"), voltage_v,
                       wanted_v * (1 - LCM_BACKLIGHT_TOLERANCE),
                       wanted_v * (1 + LCM_BACKLIGHT_TOLERANCE));
}

static double read_unloaded_v(const LcmTest *test, const LcmMonitor *monitor, const char *current,
                              const char *line)
{
    lcm_monitor_identify(&test->fixture->pins, monitor);

    const LcmSupplyReading reading =
        lcm_monitor_read(&test->fixture->pins, monitor, LCM_PACE_QUICK);
    if (!(fabs(reading.current_ma) < LEAK_SHARE * lcm_supplies_get_nominal(test->profile, current)))
        lcm_mpsse_fail(test->fixture->mpsse, LCM_CODE("fixture-switch-leaks", FACT("line", line)));
    return reading.voltage_v;
}

void lcm_supplies_check_unloaded(LcmTest *test)
{
    const LcmCircuit *circuit = &test->fixture->wiring->circuit;

    lcm_tca9534_verify(&test->fixture->pins);
    expect_logic_voltage(test, read_unloaded_v(test, &circuit->logic, LCM_LOGIC_CURRENT, "POWER"));
    if (lcm_supplies_have_backlight(test->profile))
        lcm_supplies_expect_unloaded_backlight(
            test, read_unloaded_v(test, &circuit->backlight, LCM_BACKLIGHT_CURRENT, "BACKLIGHT"));
}

/* A current beyond the monitor's range is no value. It shows a short only if the range reaches so
 * far. */
static bool cut_off_overload(const LcmTest *test, const LcmSupplyReading *reading, double short_ma)
{
    if (reading->current_ma < short_ma)
        return false;
    lcm_fixture_cut_power(test->fixture);
    if (isnan(reading->current_ma) && reading->range_ma < short_ma)
        lcm_mpsse_fail(test->fixture->mpsse,
                       LCM_CODE("fixture-shunt-range", FACT("limit_ma", floor(reading->range_ma))));
    return true;
}

static bool is_logic_shorted(const LcmTest *test, LcmPace pace, LcmSupplyReading *reading)
{
    *reading = lcm_monitor_read(&test->fixture->pins, &test->fixture->wiring->circuit.logic, pace);
    return cut_off_overload(test, reading, lcm_decimal_to_double(test->profile->short_circuit_ma));
}

/* True at a short. One that begins during a reading may show only in its voltage. */
static bool check_logic(const LcmTest *test, LcmPace pace, LcmSupplyReading *reading)
{
    if (is_logic_shorted(test, pace, reading))
        return true;

    const double voltage_v = reading->voltage_v;
    if (lcm_round_volts(voltage_v) < get_lowest_logic_v(test) &&
        is_logic_shorted(test, LCM_PACE_QUICK, reading))
        return true;
    expect_logic_voltage(test, voltage_v);
    return false;
}

void lcm_electrical_report_short(LcmTest *test, double current_ma)
{
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, LCM_LOGIC_CURRENT);

    lcm_test_record(test, limit, lcm_round_milliamps(current_ma), LCM_READING_NG);
    lcm_test_fail_limit(
        test, limit,
        LCM_CODE("supply-shorted",
                 FACT("limit_ma", lcm_decimal_to_double(test->profile->short_circuit_ma))));
}

bool lcm_supplies_read_logic(LcmTest *test, LcmPace pace, LcmSupplyReading *reading)
{
    const bool is_shorted = check_logic(test, pace, reading);

    if (is_shorted)
        lcm_electrical_report_short(test, reading->current_ma);
    return !is_shorted && lcm_mpsse_check(test->fixture->mpsse, NULL);
}

bool lcm_supplies_read_backlight(LcmTest *test, LcmPace pace, LcmSupplyReading *reading)
{
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, LCM_BACKLIGHT_CURRENT);
    const double nominal_ma = lcm_limit_get_nominal(limit);
    const double short_ma =
        fmax(BACKLIGHT_SHORT_FACTOR * nominal_ma, 1.1 * lcm_decimal_to_double(limit->max));

    *reading =
        lcm_monitor_read(&test->fixture->pins, &test->fixture->wiring->circuit.backlight, pace);

    /* A supply that limits its current shows a short by its voltage. */
    const bool has_collapsed = reading->voltage_v < lcm_supplies_get_backlight_v(test->profile) / 2;
    if (has_collapsed && reading->current_ma < nominal_ma / 2) {
        lcm_mpsse_fail(test->fixture->mpsse, LCM_CODE("fixture-backlight-supply-failed"));
    } else if (cut_off_overload(test, reading, has_collapsed ? 0 : short_ma)) {
        lcm_test_record(test, limit, lcm_round_milliamps(reading->current_ma), LCM_READING_NG);
        lcm_test_fail_limit(test, limit, LCM_CODE("backlight-shorted"));
        return false;
    }
    return lcm_mpsse_check(test->fixture->mpsse, NULL);
}

bool lcm_electrical_find_short(LcmTest *test, double *current_ma)
{
    LcmSupplyReading reading;

    if (!test->fixture->wiring->is_instrumented || !test->fixture->connected)
        return false;
    lcm_fixture_connect(test->fixture, false);
    lcm_tca9534_verify(&test->fixture->pins);

    const bool is_shorted = check_logic(test, LCM_PACE_QUICK, &reading);
    *current_ma = reading.current_ma;
    return is_shorted;
}
