#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/instruments/ads1115.h"
#include "fixtures/instruments/tca9534.h"
#include "station/bench/electrical/supplies.h"

#define DARK_SHARE 0.1            /* of the backlight's typical current */
#define ASTRAY_SHARE 0.1          /* of a setting that has only a typical value */
#define MISSING_NEGATIVE_V (-1.0) /* an output that is no lower is not there */

enum {
    INRUSH_NS = 3000000,    /* 300 uF charge to 5 V in this time, at the switch's 0.5 A */
    POWER_ON_NS = 50000000, /* for the module's own converters and reset */
    WATCH_NS = 6250000,     /* between looks for a short meanwhile */
    SETTLE_NS = 50000000,   /* for its LCD voltages, once it is displaying */
};

static void power_up(LcmTest *test)
{
    LcmFixture *fixture = test->fixture;
    LcmSupplyReading reading;

    lcm_supplies_check_unloaded(test);
    lcm_fixture_set_line(fixture, LCM_SIGNAL_POWER, false);
    lcm_mpsse_rest(fixture->mpsse, INRUSH_NS);
    if (!lcm_supplies_read_logic(test, LCM_PACE_QUICK, &reading))
        return;
    if (lcm_supplies_have_backlight(test->profile)) {
        lcm_fixture_set_line(fixture, LCM_SIGNAL_BACKLIGHT, false);
        lcm_mpsse_rest(fixture->mpsse, INRUSH_NS);
        if (!lcm_supplies_read_backlight(test, LCM_PACE_QUICK, &reading))
            return;
    }
    for (unsigned waited_ns = 0; waited_ns < POWER_ON_NS; waited_ns += WATCH_NS) {
        lcm_mpsse_rest(fixture->mpsse, WATCH_NS);
        if (!lcm_supplies_read_logic(test, LCM_PACE_QUICK, &reading))
            return;
    }
    lcm_fixture_connect(fixture, true);
}

const LcmStepProgram lcm_power_step = {N_("power"), power_up, NULL};

/* What the fixture sets can be outside its limit, but is never the module's fault. */
static void measure_setting(LcmTest *test, const LcmLimit *limit, double value)
{
    LcmLimit lenient = *limit;

    lenient.clause = NULL;
    lcm_test_measure(test, &lenient, value);

    const LcmReadingOutcome outcome = lcm_limit_judge(&lenient, value);
    const bool is_astray = outcome == LCM_READING_RECORDED &&
                           fabs(value / lcm_limit_get_nominal(limit) - 1) > ASTRAY_SHARE;
    if (is_astray)
        lcm_test_warn(test, LCM_CODE("setting-astray", FACT("title", limit->title),
                                     FACT("value", value), FACT("unit", limit->unit),
                                     FACT("typical", lcm_decimal_to_double(limit->typical)),
                                     FACT("quantity", limit->name)));
    if (is_astray || outcome == LCM_READING_WARNING)
        lcm_test_note(test, LCM_CODE("adjust-fixture"));
}

/* A limit holds only at its voltage. But a current that is too high at less than that voltage, or
 * too low at more, fails it all the more. */
static void measure_current(LcmTest *test, const LcmLimit *limit, const LcmSupplyReading *reading,
                            double tolerance)
{
    const double current_ma = lcm_round_milliamps(reading->current_ma);
    const double excess = reading->voltage_v / lcm_limit_get_condition_v(limit) - 1;
    const LcmReadingOutcome outcome = lcm_limit_judge(limit, current_ma);
    const bool is_too_high = current_ma > lcm_decimal_to_double(limit->max);

    if (!(fabs(excess) > tolerance) || outcome == LCM_READING_RECORDED ||
        (outcome != LCM_READING_PASS && is_too_high == (excess < 0))) {
        lcm_test_measure(test, limit, current_ma);
        return;
    }
    lcm_test_record(test, limit, current_ma, LCM_READING_RECORDED);
    lcm_test_blame_station(test, LCM_CODE("reading-off-condition", FACT("title", limit->title),
                                          FACT("condition", limit->condition),
                                          FACT("voltage_v", lcm_round_volts(reading->voltage_v)),
                                          FACT("quantity", limit->name)));
}

static const LcmLimit *find(const LcmTest *test, const char *name)
{
    return lcm_profile_find_limit(test->profile, name);
}

static void measure_backlight(LcmTest *test)
{
    const LcmLimit *current = find(test, LCM_BACKLIGHT_CURRENT);
    const LcmLimit *voltage = find(test, LCM_BACKLIGHT_VOLTAGE);
    LcmSupplyReading reading;

    if (current == NULL || !lcm_supplies_read_backlight(test, LCM_PACE_AVERAGED, &reading))
        return;
    if (reading.current_ma < DARK_SHARE * lcm_limit_get_nominal(current)) {
        /* An open backlight is no load, so only a weak supply sags. */
        lcm_supplies_expect_unloaded_backlight(test, reading.voltage_v);
        lcm_test_record(test, current, lcm_round_milliamps(reading.current_ma), LCM_READING_NG);
        lcm_test_fail_limit(test, current, LCM_CODE("backlight-open"));
    } else if (test->fixture->wiring->circuit.sets_backlight_current) {
        measure_setting(test, current, lcm_round_milliamps(reading.current_ma));
        lcm_test_measure(test, voltage, lcm_round_volts(reading.voltage_v));
    } else {
        measure_current(test, current, &reading, LCM_BACKLIGHT_TOLERANCE);
        measure_setting(test, voltage, lcm_round_volts(reading.voltage_v));
    }
}

static double read_pin_v(const LcmTest *test, const LcmLimit *limit, LcmAdcInput input,
                         const LcmDivider *divider)
{
    const double rail_v = lcm_ads1115_read_rail_v(&test->fixture->pins);
    const double voltage_v =
        lcm_ads1115_read_divided_v(&test->fixture->pins, input, divider, rail_v);

    if (isnan(voltage_v))
        lcm_mpsse_fail(test->fixture->mpsse,
                       LCM_CODE("fixture-divider-range", FACT("title", limit->title),
                                FACT("quantity", limit->name)));
    return voltage_v;
}

/* False if it is missing. */
static bool measure_negative_output(LcmTest *test)
{
    const LcmLimit *limit = find(test, LCM_NEGATIVE_OUTPUT);
    const LcmDivider *divider = &test->fixture->wiring->circuit.negative;

    if (limit == NULL || divider->ratio == 0)
        return true;

    const double voltage_v = lcm_round_volts(read_pin_v(test, limit, LCM_AIN_NEGATIVE, divider));
    if (!(voltage_v > MISSING_NEGATIVE_V)) {
        lcm_test_measure(test, limit, voltage_v);
        return true;
    }
    lcm_test_record(test, limit, voltage_v, LCM_READING_NG);
    lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                      LCM_CODE("negative-output-missing", FACT("voltage_v", voltage_v)));
    return false;
}

/* It is set by a potentiometer below VDD, or else by a divider on the module's own charge pump. */
static void measure_lcd_voltage(LcmTest *test, double logic_v)
{
    const LcmLimit *limit = find(test, LCM_LCD_VOLTAGE);
    const LcmWiring *wiring = test->fixture->wiring;
    const bool has_pump = test->controller->has_charge_pump;

    if (limit == NULL || wiring->circuit.lcd.ratio == 0)
        return;

    const double pin_v = read_pin_v(test, limit, LCM_AIN_LCD, &wiring->circuit.lcd);
    const double voltage_v = lcm_round_volts(has_pump ? pin_v : logic_v - pin_v);
    if (has_pump && voltage_v <= logic_v) {
        lcm_test_record(test, limit, voltage_v, LCM_READING_NG);
        lcm_test_fail_pin(test, LCM_DEFECT_NO_FUNCTION,
                          LCM_CODE("charge-pump-dead", FACT("voltage_v", voltage_v)));
    } else {
        measure_setting(test, limit, voltage_v);
    }
}

static void take_readings(LcmTest *test)
{
    const LcmController *controller = test->controller;
    const LcmPattern *checker = lcm_pattern_find(controller->traits.patterns, "checker");
    LcmSupplyReading logic;

    controller->start(test->driver);
    controller->show(test->driver, checker);
    lcm_mpsse_rest(test->fixture->mpsse, SETTLE_NS);
    if (!lcm_supplies_read_logic(test, LCM_PACE_AVERAGED, &logic))
        return;
    measure_setting(test, find(test, LCM_LOGIC_VOLTAGE), lcm_round_volts(logic.voltage_v));
    measure_current(test, find(test, LCM_LOGIC_CURRENT), &logic, LCM_LOGIC_TOLERANCE);
    if (measure_negative_output(test))
        measure_lcd_voltage(test, logic.voltage_v);
    measure_backlight(test);
    lcm_tca9534_verify(&test->fixture->pins);
    /* Not by its picture, of which that check would forgive a wrong bit. */
    if (test->fixture->connected && !controller->is_unchanged(test->driver, NULL))
        lcm_test_blame_station(test, LCM_CODE("contact-lost"));
}

const LcmStepProgram lcm_readings_step = {N_("readings"), take_readings, NULL};

static bool has_measurement(const LcmRun *run, const char *name)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        if (g_str_equal(lcm_run_get_measurement(run, i)->name, name))
            return true;
    return false;
}

void lcm_electrical_note_unmeasured(LcmTest *test)
{
    static const char *const names[] = {LCM_LOGIC_VOLTAGE,     LCM_LOGIC_CURRENT,
                                        LCM_NEGATIVE_OUTPUT,   LCM_LCD_VOLTAGE,
                                        LCM_BACKLIGHT_CURRENT, LCM_BACKLIGHT_VOLTAGE};

    test->step = lcm_readings_step.name;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (find(test, names[i]) != NULL && !has_measurement(test->run, names[i]))
            lcm_test_measure(test, find(test, names[i]), NAN);
}
